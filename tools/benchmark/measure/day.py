"""Times 'patient movements' on a day of a Myo, and the live loop while the console looks back.

The day is made by a real session, from seeded noise in a Myo's 8 channels of whole numbers at 200 Hz, with a gesture
every 10 s. It is recorded twice: by the flight recorder, and as one whole file. Sinew keeps no index, so every run
is a first one, though the files are in the system's cache.
"""

import datetime
import itertools
import json
import re
import threading
import time
import urllib.request

import numpy as np

from . import synthetic
from .amplifier import streaming_to
from .figures import percentile

RATE = 200
GESTURE_EVERY_SECONDS = 10
AMPLITUDES = {
    "rest": [2] * 8,
    "close": [40, 35, 20, 6, 4, 4, 6, 20],
    "open": [4, 6, 20, 40, 35, 20, 6, 4],
}
DECISIONS_A_SECOND = 20


def add_options(parser):
    parser.add_argument("--hours", type=float, default=16, help="of wear (default 16)")
    parser.add_argument("--seconds", type=int, default=30, help="of latencies, with and without looking (default 30)")


def measure(product, figures, options):
    _write_myo(product.scratch)
    for mode, name in (("recent", "in pieces"), ("on", "in one file")):
        _list(product, figures, mode, name, options.hours)
    if options.seconds:
        _look_back(product, figures, options.seconds)


def _write_myo(folder):
    random = np.random.default_rng(1)

    def noise(label, seconds):
        return np.clip(np.rint(AMPLITUDES[label] * random.standard_normal((seconds * RATE, 8))), -128, 127)

    for label, number in itertools.product(AMPLITUDES, (1, 2)):
        np.save(folder / f"myo-{label}-{number}.npy", noise(label, 4))
    gestures = ("close", "open") * 3
    cycle = [part for label in gestures for part in (noise("rest", GESTURE_EVERY_SECONDS - 2), noise(label, 2))]
    np.save(folder / "wear.npy", np.concatenate(cycle))


def _list(product, figures, mode, name, hours):
    product.run("patient", "create", mode, "--record", mode)
    script = product.scratch / "wear.gosh"
    script.write_text(f"calibrate --from 'myo-{{label}}-{{repetition}}.npy' --rate {RATE}\nawait {hours * 3600}\n")
    device = f"replay:file=wear.npy,rate={RATE},speed=max,loop=true"
    product.run("run", "--patient", mode, "--device", device, "--script", script)
    listing = product.scratch / "movements.json"
    with listing.open("w") as out:
        first = product.run("patient", "movements", mode, "--json", stdout=out)
    found = len(json.loads(listing.read_text()))
    figures.show(f"{hours:g} h {name}: movements found", found, at_least=hours * 3600 / GESTURE_EVERY_SECONDS - 1)
    figures.show(f"{hours:g} h {name}: listing as JSON", first.seconds, "s", under=3)
    text = product.run("patient", "movements", mode)
    figures.show(f"{hours:g} h {name}: listing as text", text.seconds, "s", under=3)


def _look_back(product, figures, seconds):
    model = synthetic.train_delta(product, synthetic.calibration())
    product.run("patient", "create", "grid", "--record", "recent")
    with streaming_to(product, model, "--patient", "grid", "--console", "0") as (session, amplifier):
        latencies = amplifier.latencies()

        def show(name):
            holds = amplifier.holds
            millis = [1000 * one for one in itertools.islice(latencies, seconds * DECISIONS_A_SECOND)]
            figures.show(f"64 channels, {name}: 99% of decisions within", percentile(millis, 99), "ms")
            figures.show(f"64 channels, {name}: the latest decision", max(millis), "ms")
            figures.show(f"64 channels, {name}: holds", amplifier.holds - holds, at_most=0)

        next(latencies)
        began = datetime.datetime.now().astimezone()
        show("left alone")
        waits, done = [], threading.Event()
        address = re.search(r"(http://\S+)/(\?token=\w+)", (product.scratch / "session.log").read_text())
        middle = began + datetime.timedelta(seconds=seconds / 2)
        asker = threading.Thread(target=_ask, args=(f"{address[1]}/api/moment{address[2]}", middle, waits, done))
        asker.start()
        show("while looking back")
        done.set()
        asker.join()
        session.require_running()
        figures.show("moments shown meanwhile, each through two pipelines", len(waits), at_least=1)
        figures.show("the wait for the last of them", waits[-1], "s")


def _ask(address, middle, waits, done):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    question = json.dumps({"time": middle.isoformat(), "now": True}).encode()
    while not done.is_set():
        began = time.perf_counter()
        with direct.open(address, question) as answer:
            answer.read()
        waits.append(time.perf_counter() - began)
