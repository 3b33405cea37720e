"""Times a step with an ONNX network beside the runtime's own time, and swaps networks while it watches the memory."""

import argparse
import statistics
from pathlib import Path

from . import jmh
from .figures import Figures
from .product import ROOT, Product

ANYTHING = ROOT / "integration-test/networks/anything.onnx"
PRESETS = "armband/8/200,armband/8/1000,grid/64/2000"
PADDING_BYTES = 200_000

# The whole heap is resident from the start, so whatever grows lies outside it.
FIXED_HEAP = "-Xms128m -Xmx128m -XX:+AlwaysPreTouch"


def add_options(parser: argparse.ArgumentParser) -> None:
    jmh.add_options(parser)
    parser.add_argument("--network", type=Path, default=ANYTHING, help="to time in place of a tiny one")
    parser.add_argument("--presets", default=PRESETS, help=f"to time it on, or none (default {PRESETS})")
    parser.add_argument("--swaps", type=int, default=1000, help="0 for none (default 1000)")


def measure(product: Product, figures: Figures, options: argparse.Namespace) -> None:
    if options.presets != "none":
        _time_steps(product, figures, options)
    if options.swaps:
        _swap(product, figures, options.swaps)


def _time_steps(product: Product, figures: Figures, options: argparse.Namespace) -> None:
    results = jmh.average(product, options, "NetworkSteps", preset=options.presets, network=options.network.resolve())
    for preset in options.presets.split(","):
        own = {result.name: result for result in results if result.parameters["preset"] == preset}
        step, runtime = own["step"], own["runtime"]
        figures.show(f"{preset}: the runtime alone", runtime.seconds * 1e6, "us")
        figures.show(f"{preset}: a whole step adds", (step.seconds - runtime.seconds) * 1e6, "us", under=100)
        figures.show(f"{preset}: the runtime allocates", runtime.allocated, "bytes")
        figures.show(f"{preset}: a whole step allocates", step.allocated, "bytes")


def _swap(product: Product, figures: Figures, swaps: int) -> None:
    """Each network is new, and is used as the learner and as the features in turn."""
    resident = []
    with product.session("--device", "simulated:channels=8,rate=200,speed=max", java_options=FIXED_HEAP) as session:
        session.ask("calibrate rest 1; calibrate close 1")
        for swap in range(swaps):
            (product.scratch / "net.onnx").write_bytes(_variant(swap))
            stages = (
                "features rms learner 'onnx:file=net.onnx'" if swap % 2 else "features 'onnx:file=net.onnx' learner lda"
            )
            session.ask(f"use {stages}; await 0.25")
            resident.append(session.resident_megabytes())
        if session.status()["state"] != "active":
            raise SystemExit("the session holds")
    quarter = swaps // 4
    second, last = statistics.median(resident[quarter : 2 * quarter]), statistics.median(resident[-quarter:])
    figures.show(f"{swaps} swaps: resident in the second quarter", second, "MB")
    figures.show(f"{swaps} swaps: growth from there to the last quarter", last - second, "MB", under=10)


def _variant(number: int) -> bytes:
    """Protocol buffers take further fields at the end. This one is a description, which the runtime keeps a copy of."""
    text = f"{number:<{PADDING_BYTES}}".encode()
    length = bytes([0x80 | len(text) & 0x7F, 0x80 | len(text) >> 7 & 0x7F, len(text) >> 14])
    return ANYTHING.read_bytes() + b"\x32" + length + text
