"""Runs the JMH benchmarks of src/ on the product's own jars, each in a fresh JVM with the serial collector."""

import json
import os
import statistics
import subprocess
from typing import NamedTuple

from .product import BUILT, built, jdk_tool


class Result(NamedTuple):
    name: str
    parameters: dict
    iterations: list
    allocated: float

    @property
    def seconds(self):
        """For each operation, in the median iteration."""
        return statistics.median(self.iterations)


def add_options(parser):
    parser.add_argument("--seconds", type=float, default=2, help="to warm each up, and again to time it (default 2)")
    parser.add_argument("--jmh", action="append", default=[], metavar="WORD", help="passed on to JMH, as --jmh=WORD")


def java(product, main_class, *arguments):
    folders = [BUILT / "lib", *(product.folder / name for name in ("lib", "bundles", "plugins", "runtimes"))]
    class_path = [built(BUILT / "classes"), *(jar for folder in folders for jar in sorted(folder.glob("*.jar")))]
    command = [jdk_tool("java"), "-XX:+UseSerialGC", "-cp", os.pathsep.join(map(str, class_path)), main_class]
    done = subprocess.run([*command, *map(str, arguments)], capture_output=True, text=True, cwd=product.scratch)
    if done.returncode:
        raise SystemExit(done.stdout + done.stderr)
    return done.stdout


def average(product, options, pattern, **parameters):
    """Times a benchmark in a loop, after warming it up."""
    timing = f"-bm avgt -wi 2 -w {options.seconds * 500:.0f}ms -i 5 -r {options.seconds * 200:.0f}ms"
    return _run(product, pattern, timing.split() + options.jmh, parameters)


def single_shots(product, count, pattern, **parameters):
    """Times so many calls one by one, from a cold JVM."""
    return _run(product, pattern, f"-bm ss -wi 0 -i {count}".split(), parameters)[0]


def _run(product, pattern, timing, parameters):
    file = product.scratch / "jmh.json"
    settings = [word for name, value in parameters.items() for word in ("-p", f"{name}={value}")]
    usual = "-f 1 -foe true -tu s -prof gc -rf json -rff".split()
    java(product, "org.openjdk.jmh.Main", pattern, *timing, *settings, *usual, file)
    return [
        Result(
            run["benchmark"].rpartition(".")[2],
            run.get("params", {}),
            run["primaryMetric"]["rawData"][0],
            statistics.median(run["secondaryMetrics"]["gc.alloc.rate.norm"]["rawData"][0]),
        )
        for run in json.loads(file.read_text())
    ]
