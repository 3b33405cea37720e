"""What an hour of recording takes on the disk, and whether a month with the flight recorder stays level.

Sizes through a driver are the file's growth in half a minute of an emulator. The month plays simulated 8-bit signal of
a Myo's shape at full speed, 16 hours a day.
"""

import contextlib
import random
import socket
import time

from .endurance import READINGS, judge_holdings, read_holdings

GESTURE_SECONDS = 4
MYO_RATE = 200
HOURS_A_DAY = 16
GROWTH_SECONDS = 30
KEPT_MEGABYTES = 300
USUAL_STEP = 50


def add_options(parser):
    parser.add_argument("--days", type=float, default=30, help="of wear; 0 leaves the month out (default 30)")
    parser.add_argument("--megabytes", type=float, default=KEPT_MEGABYTES, help="to keep (default %(default)s)")
    parser.add_argument("--step", type=int, default=USUAL_STEP, help="in ms; 500 makes the month ten times quicker")
    parser.add_argument("--no-drivers", action="store_true", help="leave out the sizes through drivers")


def measure(product, figures, options):
    if not options.no_drivers:
        _measure_drivers(product, figures)
    if options.days:
        _measure_month(product, figures, options)


def _measure_drivers(product, figures):
    with socket.create_server(("127.0.0.1", 0)) as free:
        amplifier = f"sessantaquattro:listen=127.0.0.1,port={free.getsockname()[1]}"
    myo = f"myo:port={product.scratch}/myo"
    for name, device, target in (
        ("Myo", myo, {"at_most": 12}),
        ("Myo with its motion sensors", f"{myo},imu=true", {}),
        ("Sessantaquattro, 64 channels of 16 bits at 2 kHz", amplifier, {"at_most": 1000}),
        ("Sessantaquattro+, with its motion sensor and trigger", f"{amplifier},model=plus", {"at_most": 1000}),
    ):
        figures.show(name, _growth(product, device), "MB an hour", **target)


def _growth(product, device):
    file = product.scratch / "growth.xdf"
    with product.background("emulate", device), product.session("--device", device, "--wait") as session:
        session.ask("await 3")
        session.ask(f"record {file}")
        session.ask("await 2")
        seconds, size = _progress(session, file)
        session.ask(f"await {GROWTH_SECONDS}")
        later_seconds, later_size = _progress(session, file)
        session.ask("quit")
        session.process.wait()
    file.unlink()
    return (later_size - size) / (later_seconds - seconds) * 3600 / 1e6


def _progress(session, file):
    """The seconds and the bytes of one and the same write."""
    while True:
        size, seconds = file.stat().st_size, session.status()["recording"]["seconds"]
        time.sleep(0.05)
        if (size, seconds) == (file.stat().st_size, session.status()["recording"]["seconds"]):
            return seconds, size


def _write_wear(file):
    """Each gesture in turn, on channels of its own, with rest between them."""
    chance = random.Random(1)
    with file.open("w") as rows:
        for label in (0, 1, 0, 2) * 5:
            spreads = [30 if label and channel // 4 == label - 1 else 3 for channel in range(8)]
            for _ in range(GESTURE_SECONDS * MYO_RATE):
                counts = (max(-128, min(127, round(chance.gauss(0, spread)))) for spread in spreads)
                print(*counts, sep=",", file=rows)


def _measure_month(product, figures, options):
    _write_wear(product.scratch / "wear.csv")
    device = f"replay:file={product.scratch}/wear.csv,rate={MYO_RATE},speed=max,loop=true"
    product.run("patient", "create", "month", "--record", "recent", "--keep-megabytes", options.megabytes)
    folder = product.home / "patients/month/recordings"
    sizes, largest, readings = {}, 0, []
    with product.session("--patient", "month", "--device", device, "--step", options.step) as session:
        _calibrate(session)
        session.ask("mark the first day")
        hours = options.days * HOURS_A_DAY
        print("   hours  folder MB  heap MB  class metadata MB  threads  open files", flush=True)
        for reading in range(1, READINGS + 1):
            while (left := hours * 3600 * reading / READINGS - session.status()["samples"] / MYO_RATE) > 1:
                session.ask(f"await {min(left, 600)}")
                present = _sizes(folder)
                sizes |= present
                largest = max(largest, sum(present.values()))
            readings.append(read_holdings(session))
            row = (hours * reading / READINGS, sum(_sizes(folder).values()) / 1e6, *readings[-1])
            print("{:8.1f}{:11.1f}{:9.1f}{:19.1f}{:9}{:12}".format(*row), flush=True)
        status = session.status()
        session.ask("quit")
        session.process.wait()

    pieces = sorted(folder.glob("*.xdf"))
    if options.step == USUAL_STEP:
        hourly = sum(sizes.values()) / 1e6 / hours
        figures.show("a Myo's pieces, calibrations included", hourly, "MB an hour", at_most=12)
    figures.show("the folder at its largest", largest / 1e6, "MB", at_most=options.megabytes)
    figures.show("samples lost", status["recording"]["lostSamples"], at_most=0)
    figures.show("the marked piece is kept", int(pieces[0].name.startswith("recent-000000000-")), at_least=1)
    judge_holdings(readings, figures)
    for piece in (pieces[0], pieces[len(pieces) // 2], pieces[-1]):
        figures.show(f"verifying {piece.name}", product.run("replay", piece, "--verify").seconds, "s")


def _calibrate(session):
    """Three seconds from the middle of each gesture, three times over."""
    for turn, label in enumerate(("rest", "close", "rest", "open") * 3):
        start = (turn * GESTURE_SECONDS + 0.5) * MYO_RATE
        session.ask(f"await {max(0, start - session.status()['samples']) / MYO_RATE}")
        session.ask(f"calibrate {label} 3")


def _sizes(folder):
    sizes = {}
    for file in folder.glob("*.xdf"):
        with contextlib.suppress(FileNotFoundError):
            sizes[file.name] = file.stat().st_size
    return sizes
