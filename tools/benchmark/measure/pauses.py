"""The longest pause in frames to an Ability Hand while a fit runs out of memory, with every core kept busy."""

import contextlib
import functools
import itertools
import os
import select
import subprocess
import sys
import threading
import time
import tty

from . import synthetic
from .product import BUILT, Refused, built

# A short reply with every motor at 0 degrees: a header, zeros and a checksum, between flags.
REPLY = b"\x7e\x12" + bytes(37) + b"\xee\x7e"
WAYS = {
    "small arrays": 100,
    "rows of a large table": 30_000,
    "arrays of 200 MB": 25_000_000,
    "one array": 2_000_000_000,
}


def add_options(parser):
    parser.add_argument("--heap", default="1g", help="as for -Xmx (default 1g)")
    parser.add_argument("--rounds", type=int, default=3, help="of each way to run out (default 3)")
    parser.add_argument("--busy", type=int, default=os.cpu_count(), help="other busy processes (default: one a core)")
    parser.add_argument("--apart", action="store_true", help="fit in another process, with 'sinew train'")


def measure(product, figures, options):
    if options.apart:
        synthetic.train_delta(product, synthetic.calibration())
    with contextlib.ExitStack() as opened:
        hand = opened.enter_context(_Hand())
        session = opened.enter_context(
            product.session(
                *("--device", "simulated:channels=64,rate=2000", "--method", "delta"),
                *("--output", f"ability-hand:port={hand.port},touch=false"),
                *("--bundle", built(BUILT / "sinew-benchmark.jar")),
                java_options=f"-Xmx{options.heap}",
            )
        )
        for line in ("calibrate rest 2", "calibrate close 2", "calibrate open 2", "await 2"):
            session.ask(line)
        for _ in range(options.busy):
            busy = opened.enter_context(subprocess.Popen([sys.executable, "-c", "while True: pass"]))
            opened.callback(busy.kill)
        figures.show("no fit: longest pause", hand.longest_pause(lambda: session.ask("await 3")), "ms")
        for way, numbers in WAYS.items():
            run_out = functools.partial(_run_out, product, session, f"greedy:numbers={numbers}", options)
            pauses = [hand.longest_pause(run_out) for _ in range(options.rounds)]
            figures.show(f"{way}: longest pause", max(pauses), "ms", under=100)
        status = session.status()
        figures.show("still in control", status["state"] == "active", at_least=1)
        figures.show("samples lost", status["lostSamples"], at_most=0)


def _run_out(product, session, learner, options):
    try:
        if options.apart:
            bundle = ("--bundle", BUILT / "sinew-benchmark.jar")
            synthetic.train(product, "greedy", "--learner", learner, *bundle, java_options=f"-Xmx{options.heap}")
        else:
            session.ask(f"use learner '{learner}'")
    except (Refused, SystemExit) as refusal:
        if "memory" not in str(refusal).lower():
            raise
    else:
        raise SystemExit("the greedy learner was accepted")
    session.ask("await 2")


class _Hand:
    """Answers every request on a pseudo-terminal, and notes when it came."""

    def __init__(self):
        self._ours, self._theirs = os.openpty()
        tty.setraw(self._theirs)
        self.port = os.ttyname(self._theirs)
        self._arrivals = []
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._answer)

    def __enter__(self):
        self._thread.start()
        return self

    def __exit__(self, *_):
        self._closing.set()
        self._thread.join()
        os.close(self._ours)
        os.close(self._theirs)

    def _answer(self):
        while not self._closing.is_set():
            if select.select([self._ours], [], [], 0.1)[0]:
                os.read(self._ours, 4096)
                self._arrivals.append(time.perf_counter())
                os.write(self._ours, REPLY)

    def longest_pause(self, work):
        """In milliseconds, from the last frame before the work to its end."""
        first = len(self._arrivals) - 1
        work()
        times = [*self._arrivals[first:], time.perf_counter()]
        return 1e3 * max(later - earlier for earlier, later in itertools.pairwise(times))
