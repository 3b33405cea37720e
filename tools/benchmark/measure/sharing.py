"""Times five learners on the same features: in one 'evaluate --compare', and as five commands."""

import json
import statistics

from .commands import KANOGA
from .product import add_data_option

EVALUATION = "--rate 200 --labels 1-8 --calibrate 1,2 --test 3,4 --filter none --features hudgins --scale standard"

# Those of the reference figures.
LEARNERS = "lda forest:trees=100 svm:c=10 knn:k=5 mlp:layers=50"


def add_options(parser):
    add_data_option(parser)
    parser.add_argument("--runs", type=int, default=3, help="of each command (default 3)")
    parser.add_argument("--learners", default=LEARNERS, help=f"with spaces between them (default {LEARNERS})")
    parser.add_argument("--strategy", default="frozen,today", help="as for evaluate (default frozen,today)")


def measure(product, figures, options):
    def evaluate(*arguments):
        common = ("evaluate", options.data / KANOGA, *EVALUATION.split(), "--strategy", options.strategy, "--json")
        with (product.scratch / "results.json").open("w+") as out:
            seconds = product.run(*common, *arguments, stdout=out).seconds
            out.seek(0)
            return seconds, json.load(out)

    learners = options.learners.split()
    apart, together = [], []
    for _ in range(options.runs):
        alone = {learner: evaluate("--learner", learner) for learner in learners}
        seconds, compared = evaluate(*(f"--compare={i}=--learner {learner}" for i, learner in enumerate(learners)))
        if list(compared["comparisons"].values()) != [results["summary"] for _, results in alone.values()]:
            raise SystemExit("the comparison and the separate commands give different results")
        apart.append({learner: run[0] for learner, run in alone.items()})
        together.append(seconds)
    for learner in learners:
        figures.show(learner, statistics.median(run[learner] for run in apart), "s")
    separate = statistics.median(sum(run.values()) for run in apart)
    figures.show("separate commands", separate, "s")
    figures.show("one comparison", statistics.median(together), "s")
    figures.show("its share", 100 * statistics.median(together) / separate, "%", under=60)
