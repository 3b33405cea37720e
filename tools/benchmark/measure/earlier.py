"""Start-up and a step, as ratios to an earlier release. The two products take turns."""

import json
import statistics
from pathlib import Path

from .product import Product, add_data_option

STEP = "--channels 64 --rate 2000 --filter bandpass+notch --features hudgins --learner lda --controller gesture"


def add_options(parser):
    add_data_option(parser)
    parser.add_argument("earlier", type=Path, help="where the earlier release's bin/sinew is, after its --warm-up")
    parser.add_argument("--runs", type=int, default=9, help="of each command; a third as many of the step (default 9)")


def measure(product, figures, options):
    scratch = product.scratch / "earlier"
    scratch.mkdir()
    earlier = Product(options.earlier.resolve(), scratch)

    def compare(name, unit, runs, timing):
        turns = [(timing(earlier), timing(product)) for _ in range(runs)]
        before, now = (statistics.median(side) for side in zip(*turns))
        figures.show(f"{name}: earlier", before, unit)
        figures.show(f"{name}: now", now, unit)
        figures.show(f"{name}: ratio", now / before, "times", at_most=0.5)

    for arguments in (["--version"], ["--help"], ["inspect", options.data / "formats/myo-labelled.txt"]):
        compare(arguments[0], "s", options.runs, lambda one, words=arguments: one.run(*words).seconds)
    compare("band-pass, notch, hudgins and lda: step", "us", max(1, options.runs // 3), _step_micros)


def _step_micros(product):
    with (product.scratch / "bench.json").open("w+") as result:
        product.run("bench", *STEP.split(), "--seconds", 6, "--json", stdout=result)
        result.seek(0)
        return json.load(result)["stepMicros"]["p50"]
