"""A delta session on a fake Sessantaquattro: from its last sample to the UDP packet, and what it costs."""

import itertools
import statistics
import time
from concurrent.futures import ThreadPoolExecutor

from . import synthetic
from .amplifier import streaming_to
from .figures import percentile

STEPS_A_SECOND = 20


def add_options(parser):
    parser.add_argument("--warm-up", type=int, default=45, help="seconds that are reported apart (default 45)")
    parser.add_argument("--seconds", type=int, default=30, help="to measure for (default 30)")
    parser.add_argument("--forests", type=int, default=50, help="to train afterwards (default 50)")
    parser.add_argument("--apart", action="store_true", help="train them in other processes, and load their models")


def measure(product, figures, options):
    model = synthetic.train_delta(product, synthetic.calibration())
    with streaming_to(product, model) as (session, amplifier):
        latencies = amplifier.latencies()

        def stretch(seconds):
            cpu, began = session.cpu_seconds(), time.perf_counter()
            millis = [1e3 * latency for latency in itertools.islice(latencies, seconds * STEPS_A_SECOND)]
            return millis, 100 * (session.cpu_seconds() - cpu) / (time.perf_counter() - began)

        millis, load = stretch(options.warm_up)
        _show(figures, f"first {options.warm_up} s", millis, {}, {})
        figures.show(f"first {options.warm_up} s: processor", load, "% of a core")

        millis, load = stretch(options.seconds)
        _show(figures, "steady", millis, {"under": 1}, {"under": 2})
        figures.show("steady: processor", load, "% of a core", under=3)
        figures.show("steady: resident memory", session.resident_megabytes(), "MB", under=150)
        figures.show("steady: proportional memory", session.proportional_megabytes(), "MB")

        with ThreadPoolExecutor(1) as other:
            training = other.submit(_train_forests, product, session, options)
            millis = [1e3 * latency for latency in itertools.takewhile(lambda _: not training.done(), latencies)]
            training.result()
        _show(figures, "while forests train", millis, {}, {"under": 5}, under=10)
        figures.show("samples lost", session.status()["lostSamples"], at_most=0)
        figures.show("steps that were holds", amplifier.holds, at_most=0)


def _train_forests(product, session, options):
    for seed in range(options.forests):
        learner = f"forest:trees=5000,seed={seed}"
        if options.apart:
            session.ask(f"use model '{synthetic.train(product, f'forest-{seed}', '--learner', learner)}'")
        else:
            session.ask(f"use learner '{learner}'")


def _show(figures, name, millis, median_target, tail_target, **longest_target):
    figures.show(f"{name}: decisions", len(millis))
    figures.show(f"{name}: median latency", statistics.median(millis), "ms", **median_target)
    figures.show(f"{name}: 99th percentile", percentile(millis, 99), "ms", **tail_target)
    figures.show(f"{name}: longest", max(millis), "ms", **longest_target)
