"""Seeded noise that stands in for a grid of 64 electrodes at 2 kHz. Each gesture is a pattern of amplitudes."""

import numpy as np

CHANNELS = 64
RATE = 2000
LABELS = ("rest", "close", "open", "flex", "extend")
# As much as a live session keeps of a repetition, with its lead-in.
REPETITION_SECONDS = 4
TRIM_SECONDS = 1
_PATTERNS = np.random.default_rng(0).uniform(40, 120, (len(LABELS), CHANNELS))


def _signal(amplitudes, random):
    hum = 30 * np.sin(2 * np.pi * 50 * np.arange(len(amplitudes)) / RATE)
    return np.rint(amplitudes * random.standard_normal(amplitudes.shape) + hum[:, None])


def calibration():
    """Two repetitions of each label, by label and number."""
    random = np.random.default_rng(1)
    length = REPETITION_SECONDS * RATE
    return {
        (label, number): _signal(np.tile(pattern * random.uniform(0.9, 1.1), (length, 1)), random)
        for label, pattern in zip(LABELS, _PATTERNS)
        for number in (1, 2)
    }


def wandering(samples):
    """A blend of gestures that changes every quarter second, so that many decisions are close calls."""
    random = np.random.default_rng(2)
    blends = random.dirichlet(np.ones(len(LABELS)), samples // (RATE // 4) + 1) @ _PATTERNS
    return _signal(np.repeat(blends, RATE // 4, axis=0)[:samples], random)


def train_delta(product, repetitions):
    """Has Sinew train its delta preset, and returns the model file."""
    for (label, number), samples in repetitions.items():
        np.save(product.scratch / f"cue-{label}-{number}.npy", samples)
    return train(product, "delta")


def train(product, name, *options, java_options=""):
    """Trains on the files that train_delta left, with these changes to the preset."""
    model = product.scratch / f"{name}.sinew"
    data = ("cue-{label}-{repetition}.npy", "--rate", RATE, "--trim", TRIM_SECONDS)
    product.run("train", *data, "--method", "delta", *options, "--model", model, java_options=java_options)
    return model
