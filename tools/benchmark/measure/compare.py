"""Measures Sinew and the baseline in one run, once it has checked that they give the same results."""

import csv
import json
import statistics
import sys
import timeit
import tracemalloc
import zipfile

import numpy as np
from sklearn.ensemble import RandomForestClassifier

from . import baseline, jmh, synthetic
from .product import add_data_option, cost_of

SAMPLES = 280_000
ROUNDS = 3


def add_options(parser):
    jmh.add_options(parser)
    add_data_option(parser)
    parser.add_argument("--only", choices=("step", "features", "forest"))


def measure(product, figures, options):
    for name, comparison in {"step": _step, "features": _features, "forest": _forest}.items():
        if options.only in (None, name):
            comparison(product, figures, options)


def _step(product, figures, options):
    repetitions = synthetic.calibration()
    model = synthetic.train_delta(product, repetitions)
    labelled = [(label, samples) for (label, _), samples in repetitions.items()]
    delta = baseline.Delta(labelled, synthetic.TRIM_SECONDS * synthetic.RATE, *_random_features(model))
    samples = synthetic.wandering(60 * synthetic.RATE)
    np.save(product.scratch / "minute.npy", samples)

    _, rows = _table(product, "predict", "minute.npy", "--model", model)
    ours = [row["label"] for row in rows]
    theirs = [label for label, _ in delta.decisions(samples)]
    figures.show("delta: decisions compared", len(theirs))
    figures.show("delta: labels among them", len(set(theirs)), at_least=len(synthetic.LABELS))
    figures.show("delta: decisions that differ", sum(a != b for a, b in zip(ours, theirs, strict=True)), at_most=0)

    slow, fast = _in_turns(
        lambda: _median_seconds(lambda: list(delta.decisions(samples)), 5) / len(theirs),
        lambda: jmh.average(product, options, r"\.Steps\.", preset="delta/64/2000")[0].seconds,
    )
    _show_pair(figures, "delta step", slow * 1e6, fast * 1e6, "us", at_least=10)


def _features(product, figures, options):
    samples = synthetic.wandering(SAMPLES)
    file = product.scratch / "samples.npy"
    np.save(file, samples.astype(np.int16))
    pipeline = ("--rate", synthetic.RATE, "--filter", "none", "--features", "rms+hudgins")
    process, rows = _table(product, "features", file, *pipeline)
    ours = np.array([[float(value) for name, value in row.items() if name != "sample"] for row in rows])

    runs = []

    def sinew_seconds():
        runs.extend(jmh.average(product, options, "Features", file=file))
        return runs[-1].seconds

    fast, plain, tuned = _in_turns(
        sinew_seconds,
        lambda: _median_seconds(lambda: baseline.features(samples), 3),
        lambda: _median_seconds(lambda: baseline.tuned_features(samples), 3),
    )
    for name, extract, slow, target in (
        ("features", baseline.features, plain, {"at_least": 10}),
        ("features, tuned", baseline.tuned_features, tuned, {}),
    ):
        tracemalloc.start()
        theirs = extract(samples)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        figures.show(f"{name}: values that differ", np.sum(~np.isclose(ours, theirs, 1e-12, 0)), at_most=0)
        _show_pair(figures, f"{name}: time", slow * 1e3, fast * 1e3, "ms", **target)
        _show_pair(figures, f"{name}: working memory", peak / 1e6, runs[-1].allocated / 1e6, "MB", **target)

    script = cost_of([sys.executable, baseline.__file__, file])
    _show_pair(figures, "features, whole process: time", script.seconds, process.seconds, "s", at_least=2)
    _show_pair(figures, "features, whole process: memory", script.megabytes, process.megabytes, "MB")


def _forest(product, figures, options):
    data = (options.data / "ninapro-db1/S1_A1_E1.mat", "--rate", 100, "--label-column", "restimulus")
    _, rows = _table(product, "features", *data, "--labels", "1-12", "--filter", "none", "--features", "mdwt+mav+var")
    names = [name for name in rows[0] if name not in ("label", "repetition", "sample")]
    table = np.array([[float(row[name]) for name in (*names, "label")] for row in rows])
    np.save(product.scratch / "examples.npy", table)
    figures.show(f"forest: rows of {len(names)} features", len(rows))

    forest = RandomForestClassifier(100, n_jobs=-1, random_state=0)
    slow = _median_seconds(lambda: forest.fit(table[:, :-1], table[:, -1]), 3)
    first, *later = jmh.single_shots(product, 4, "ForestTraining", file="examples.npy").iterations
    _show_pair(figures, "forest, first fit in a JVM", slow, first, "s", at_least=1)
    _show_pair(figures, "forest, later fits", slow, statistics.median(later), "s", at_least=1)


def _show_pair(figures, name, theirs, ours, unit, **target):
    figures.show(f"{name}: baseline", theirs, unit)
    figures.show(f"{name}: Sinew", ours, unit)
    figures.show(f"{name}: ratio", theirs / ours, "times", **target)


def _in_turns(*timings):
    """The median of each. They take turns, since a shared computer's speed drifts from one minute to the next."""
    rounds = [[timing() for timing in timings] for _ in range(ROUNDS)]
    return [statistics.median(seconds) for seconds in zip(*rounds)]


def _median_seconds(work, times):
    return statistics.median(timeit.repeat(work, number=1, repeat=times))


def _table(product, *arguments):
    """What a command cost, and the rows that it printed."""
    with (product.scratch / "result.csv").open("w+", newline="") as result:
        cost = product.run(*arguments, stdout=result)
        result.seek(0)
        return cost, list(csv.DictReader(result))


def _random_features(model):
    """The frequencies and phases in a model file, since NumPy cannot draw Java's random numbers."""
    with zipfile.ZipFile(model) as archive, archive.open("tables.bin") as stream:
        places = json.loads(archive.read("model.json"))["fit"]["model"]["tables"]

        def count():
            return int.from_bytes(stream.read(4), "big")

        tables = [[np.frombuffer(stream.read(8 * count()), ">f8") for _ in range(count())] for _ in range(count())]
    return np.array(tables[places["frequencies"]], float), np.array(tables[places["phases"]][0], float)
