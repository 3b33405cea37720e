"""Does 'ignore' help on signal that it has not seen? Uses the seven wearers of daily-life.zip.

Each is calibrated on ten brief gestures of each kind, with the default pipeline, and then lives through the first
minute of five daily activities. A stretch around each of the five longest movements is added with 'ignore'. The models
from before and after play the second minute of each activity, and ten more gestures of each kind.
"""

import csv
import datetime
import io
import json
import statistics
import zipfile

import numpy as np

from .product import add_data_option

RATE = 200
NAMES = {9: "rest", 1: "extend", 3: "flex", 4: "close", 5: "open"}
ACTIVITIES = ("walk", "write", "type", "phone", "other")
STRETCHES = 5
STEP_SECONDS = 0.05
LEAST_TRAVEL = 0.2


def add_options(parser):
    add_data_option(parser)
    parser.add_argument("--wearers", type=int, default=7, help="how many of them (default 7)")
    parser.add_argument("--seconds", type=float, default=4, help="of each stretch (default 4)")


def measure(product, figures, options):
    margin = datetime.timedelta(seconds=options.seconds / 2)
    with zipfile.ZipFile(options.data / "daily-life.zip") as data:
        wearers = sorted({name.split("/")[0] for name in data.namelist() if name.endswith("/walk.csv")})
        results = [_wearer(product, data, wearer, margin) for wearer in wearers[: options.wearers]]
    for index, when in enumerate(("before", "after")):
        for place, name in enumerate(("time moving in later activity", "later gestures obeyed")):
            figures.show(f"{when}: {name}", 100 * statistics.mean(one[index][place] for one in results), "%")
    figures.show("wearers whose hand moves less", sum(after[0] < before[0] for before, after in results))
    figures.show("wearers whose hand moves more", sum(after[0] > before[0] for before, after in results))


def _wearer(product, data, wearer, margin):
    def read(name):
        return np.loadtxt(io.BytesIO(data.read(f"{wearer}/{name}.csv")), delimiter=",")

    halves = [np.array_split(read(activity), 2) for activity in ACTIVITIES]
    np.save(product.scratch / "lived.npy", np.concatenate([first for first, _ in halves]))
    idle = np.concatenate([second for _, second in halves])
    gestures = [(NAMES[label], read(f"R_{number}_C_{label}")) for number in range(10, 20) for label in NAMES]
    np.save(product.scratch / "later.npy", np.concatenate([idle, *(samples for _, samples in gestures)]))
    seconds = sum(len(first) for first, _ in halves) // RATE - 1
    _live(product, f"{data.filename}/{wearer}", f"wearer-{wearer}", seconds, margin)
    return [_score(product, model, len(idle), gestures) for model in ("before.zip", "after.zip")]


def _live(product, folder, patient, seconds, margin):
    product.run("patient", "create", patient, "--record", "on")
    names = ",".join(f"{number}={name}" for number, name in NAMES.items())
    pattern = f"{folder}/R_{{repetition}}_C_{{label}}.csv"
    with product.session("--patient", patient, "--device", f"replay:file=lived.npy,rate={RATE},speed=max") as session:
        session.ask(f"calibrate --from '{pattern}' --rate {RATE} --names '{names}' --repetitions 0-9")
        session.ask(f"await {seconds}")
        session.ask("record stop")
        # Both models then start from their calibration, so that the stretches are the only difference.
        session.ask("adapt reset")
        session.ask("save before.zip")
        for middle in _longest(product, patient, margin):
            session.ask(f"ignore --from {(middle - margin).isoformat()} --to {(middle + margin).isoformat()}")
        session.ask("adapt reset")
        session.ask("save after.zip")


def _longest(product, patient, margin):
    listing = product.scratch / "movements.json"
    with listing.open("w") as out:
        product.run("patient", "movements", patient, "--json", stdout=out)
    chosen = []
    for movement in sorted(json.loads(listing.read_text()), key=lambda one: -one["seconds"]):
        began = datetime.datetime.fromisoformat(movement["time"].replace("Z", "+00:00"))
        if all(abs(began - other) >= 2 * margin for other in chosen):
            chosen.append(began)
    return chosen[:STRETCHES]


def _score(product, model, idle_samples, gestures):
    predictions = product.scratch / "predictions.csv"
    with predictions.open("w") as out:
        product.run("predict", "later.npy", "--rate", RATE, "--model", model, "--control", stdout=out)
    with predictions.open() as lines:
        rows = [(int(row["sample"]), row["acted"], float(row["speed"])) for row in csv.DictReader(lines)]
    moving = statistics.mean(speed > 0 for sample, _, speed in rows if sample <= idle_samples)
    obeyed, end = [], idle_samples
    for label, samples in gestures:
        start, end = end, end + len(samples)
        travel = STEP_SECONDS * sum(speed for sample, acted, speed in rows if start < sample <= end and acted == label)
        if label != "rest":
            obeyed.append(travel >= LEAST_TRAVEL)
    return moving, statistics.mean(obeyed)
