"""Times whole commands, from starting bin/sinew. Each figure is the median of several runs."""

import statistics
import time

from . import synthetic
from .amplifier import streaming_to
from .product import add_data_option

KANOGA = "kanoga/sub{subject}.zip/day{session}/D{session}M{label}T{repetition}.csv"
EVALUATION = "--rate 200 --labels 1-8 --filter none --features rms --learner lda --calibrate 1,2 --test 3,4"


def add_options(parser):
    add_data_option(parser)
    parser.add_argument("--runs", type=int, default=3, help="of each command (default 3)")


def measure(product, figures, options):
    def show(name, run, limit):
        figures.show(name, statistics.median(run() for _ in range(options.runs)), "s", under=limit)

    def command(*arguments):
        return lambda: product.run(*arguments).seconds

    model = synthetic.train_delta(product, synthetic.calibration())
    show("start to first decision", lambda: _first_decision(product, model), 2)
    show("inspect", command("inspect", options.data / "formats/myo-labelled.txt"), 1)
    with product.session("--device", "simulated") as session:
        session.status()
        show("shell status", command("shell", "status"), 1)
    strategies = ("--strategy", "frozen,today,cumulative")
    show("evaluate", command("evaluate", options.data / KANOGA, *EVALUATION.split(), *strategies), 10)


def _first_decision(product, model):
    with streaming_to(product, model) as (session, amplifier):
        next(amplifier.latencies())
        return time.perf_counter() - session.began
