"""The same pipelines in NumPy and SciPy. Samples are rows, at 2 kHz; a window is 200 ms, every 50 ms.

As a program, it prints the features of a .npy file as CSV, as 'sinew features' does.
"""

import collections
import sys

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

RATE = 2000
WINDOW = 400
STEP = 100


def windows(samples, length=WINDOW):
    """A view, by window, channel and time."""
    return sliding_window_view(samples, length, axis=0)[::STEP]


def features(samples):
    """RMS, MAV, ZC, SSC and WL, each by its formula on all the windows at once."""
    cut = windows(samples)
    slopes = np.diff(cut)
    return np.hstack(
        [
            np.sqrt(np.mean(cut**2, axis=-1)),
            np.mean(np.abs(cut), axis=-1),
            np.count_nonzero(cut[..., :-1] * cut[..., 1:] < 0, axis=-1),
            np.count_nonzero(slopes[..., :-1] * slopes[..., 1:] < 0, axis=-1),
            np.sum(np.abs(slopes), axis=-1),
        ]
    )


def tuned_features(samples):
    """The same values, with each term worked out once although four windows share it."""
    slopes = np.diff(samples, axis=0)
    return np.hstack(
        [
            np.sqrt(windows(samples**2).mean(axis=-1)),
            windows(np.abs(samples)).mean(axis=-1),
            windows(samples[:-1] * samples[1:] < 0, WINDOW - 1).sum(axis=-1, dtype=np.int16),
            windows(slopes[:-1] * slopes[1:] < 0, WINDOW - 2).sum(axis=-1, dtype=np.int16),
            windows(np.abs(slopes), WINDOW - 1).sum(axis=-1),
        ]
    )


class Delta:
    """Notch, band-pass, RMS, min-max scaling, RF-RLSC and a majority vote, a step at a time."""

    def __init__(self, repetitions, trim, frequencies, phases):
        """Fits to pairs of a label and samples. Only the random features are given."""
        # Imported here, so that the features program is not charged for it.
        from scipy import linalg, signal

        self._filter = signal.sosfilt
        notch = signal.tf2sos(*signal.iirnotch(50, 10, RATE))
        self._sections = np.vstack([notch, signal.butter(4, (20, 500), "bandpass", fs=RATE, output="sos")])
        self._steady = signal.sosfilt_zi(self._sections)[:, :, None]
        self._frequencies, self._phases = frequencies, phases
        self._labels = list(dict.fromkeys(label for label, _ in repetitions))

        rows, classes = [], []
        for label, samples in repetitions:
            filtered, _ = self._filter(self._sections, samples, axis=0, zi=self._steady * samples[0])
            rows.append(np.sqrt(np.mean(windows(filtered[trim:-trim]) ** 2, axis=-1)))
            classes += [self._labels.index(label)] * len(rows[-1])
        rows = np.vstack(rows)
        self._lowest, self._range = rows.min(axis=0), np.ptp(rows, axis=0)
        terms = self._terms(rows)
        gram = terms.T @ terms + 0.01 * np.eye(len(phases))
        self._weights = linalg.solve(gram, terms.T @ np.eye(len(self._labels))[classes], assume_a="pos")

    def _terms(self, rms):
        scaled = (rms - self._lowest) / self._range
        return np.sqrt(2 / len(self._phases)) * np.cos(scaled @ self._frequencies + self._phases)

    def decisions(self, samples):
        """Yields each step's label and the label after the vote."""
        window, state = self._filter(self._sections, samples[: WINDOW - STEP], axis=0, zi=self._steady * samples[0])
        recent = collections.deque(maxlen=5)
        for end in range(WINDOW, len(samples) + 1, STEP):
            filtered, state = self._filter(self._sections, samples[end - STEP : end], axis=0, zi=state)
            window = np.vstack([window[STEP - WINDOW :], filtered])
            rms = np.sqrt(np.mean(window**2, axis=0))
            recent.append(self._labels[np.argmax(self._terms(rms) @ self._weights)])
            yield recent[-1], max(recent, key=recent.count)


if __name__ == "__main__":
    np.savetxt(sys.stdout, features(np.load(sys.argv[1]).astype(float)), fmt="%.15g", delimiter=",")
