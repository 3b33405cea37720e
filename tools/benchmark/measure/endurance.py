"""A day of signal at full speed, with seeded swaps and faults: no decision may be lost, and nothing may grow."""

import collections
import csv
import re
import statistics
import subprocess
import time
from typing import NamedTuple

from .product import BUILT, Refused, built, jdk_tool
from .upsets import ARM, LABELS, RATE, STEP_MILLIS, WINDOW_MILLIS, Upsets

READINGS = 12
HISTORY_LENGTH = 200


class Reading(NamedTuple):
    """What the session holds after a full collection."""

    heap: float
    class_metadata: float
    threads: int
    open_files: int


def add_options(parser):
    parser.add_argument("--hours", type=float, default=24, help="of signal, at least (default 24)")
    parser.add_argument("--upsets", type=int, default=10_000, help="swaps and faults (default 10000)")
    parser.add_argument("--seed", type=int, default=1)


def measure(product, figures, options):
    if options.upsets < READINGS:
        raise SystemExit(f"--upsets must be at least {READINGS}")
    decisions = product.scratch / "decisions.csv"
    began = time.monotonic()
    with product.session(
        *("--device", ARM, "--window", WINDOW_MILLIS, "--step", STEP_MILLIS, "--keep-sessions", 2),
        *("--output", f"csv:file={decisions}", "--bundle", built(BUILT / "sinew-benchmark.jar")),
    ) as session:
        readings, counts = _endure(session, Upsets(session, product, options.seed), options)
        status = session.status()
        session.ask("quit")
        session.process.wait()

    for name, count in counts.most_common():
        figures.show(name.replace("_", " "), count, "times")
    figures.show("wall time", (time.monotonic() - began) / 60, "min")
    figures.show("signal", status["samples"] / RATE / 3600, "h", at_least=options.hours)
    figures.show("decisions", status["decisions"])
    figures.show("decisions lost, repeated or misplaced", _misplaced(decisions, status["samples"]), at_most=0)
    figures.show("threads that would not stop", len(status["stuckThreads"]), at_most=0)
    judge_holdings(readings, figures)


def _endure(session, upsets, options):
    for _ in LABELS:
        upsets.calibrate()
    readings, counts = [], collections.Counter()
    print("upsets   hours  heap MB  class metadata MB  threads  open files", flush=True)
    for done in range(1, options.upsets + 1):
        upset = upsets.next()
        try:
            upset()
            _play(session, upsets, round(options.hours * 3600 * RATE * done / options.upsets))
            counts[upset.__name__] += 1
        except Refused as refusal:
            raise SystemExit(f"upset {done} ({upset.__name__}) went wrong: {refusal}") from None
        if done * READINGS // options.upsets > len(readings):
            _level(session, upsets)
            readings.append(read_holdings(session))
            hours = session.status()["samples"] / RATE / 3600
            print("{:6}{:8.2f}{:9.1f}{:19.1f}{:9}{:12}".format(done, hours, *readings[-1]), flush=True)
    counts["watchdog stops of a sound stage"] = upsets.stalls
    return readings, counts


def _play(session, upsets, until):
    """Control must have come back before the signal goes on to that count of samples."""
    samples = upsets.await_state("active")["samples"]
    session.ask(f"await {max(until - samples, 0) / RATE}")


def _level(session, upsets):
    """Makes readings comparable: the same pipeline, and a history that refers to no other models or repetitions."""
    upsets.use_plain_pipeline()
    for _ in range(HISTORY_LENGTH):
        session.ask("gain close 1")


def read_holdings(session):
    def jcmd(command):
        arguments = [jdk_tool("jcmd"), str(session.process.pid), command]
        return subprocess.run(arguments, check=True, capture_output=True, text=True).stdout

    # The first collection lets go of classes, and the second of what they held.
    jcmd("GC.run")
    jcmd("GC.run")
    heap = int(jcmd("GC.class_histogram").split()[-1])
    number, unit = re.search(r"Both:.*?([\d.]+) ([KMG])B \([^)]*\) used", jcmd("VM.metaspace")).groups()
    metadata = float(number) * 1024 ** (1 + "KMG".index(unit))
    return Reading(heap / 1e6, metadata / 1e6, session.entries("task"), session.entries("fd"))


def _misplaced(file, samples):
    """Decisions are due at window + k x step, whatever happens."""
    # Another prosthesis has other columns, so the output goes on in a new file.
    parts = []
    for part in file.parent.glob(f"{file.stem}*.csv"):
        with part.open(newline="") as rows:
            parts.append([int(row["sample"]) for row in csv.DictReader(rows)])
    made = [sample for part in sorted(parts) for sample in part]
    due = range(WINDOW_MILLIS * RATE // 1000, samples + 1, STEP_MILLIS * RATE // 1000)
    return sum(one != other for one, other in zip(made, due)) + abs(len(made) - len(due))


def judge_holdings(readings, figures):
    """The first third is left out: in it the history fills, and every class is loaded and compiled."""
    third = READINGS // 3
    middle, last = (Reading(*map(statistics.median, zip(*readings[at : at + third]))) for at in (third, 2 * third))
    span = "from the middle third to the last"
    figures.show(f"heap, {span}", 100 * (last.heap / middle.heap - 1), "%", at_most=5)
    figures.show(f"class metadata, {span}", 100 * (last.class_metadata / middle.class_metadata - 1), "%", at_most=2)
    figures.show(f"threads, {span}", last.threads - middle.threads, at_most=1)
    figures.show(f"open files, {span}", last.open_files - middle.open_files, at_most=1)
