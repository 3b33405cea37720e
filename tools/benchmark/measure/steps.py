"""Times a whole step of each preset, and the electrode monitor, on the simulated arm. A step that allocates fails."""

from . import jmh

LIMITS = {"delta": 250, "armband": 50}  # microseconds


def add_options(parser):
    jmh.add_options(parser)
    parser.add_argument("presets", nargs="*", metavar="PRESET/CHANNELS/RATE", help="such as delta/64/2000")


def measure(product, figures, options):
    chosen = {"preset": ",".join(options.presets)} if options.presets else {}
    for result in jmh.average(product, options, r"\.Steps\.", **chosen):
        preset = result.parameters["preset"]
        if "/256/" in preset:
            figures.show(f"{preset}: step", result.seconds * 1e6, "us")
            figures.show(f"{preset}: headroom in 50 ms", 0.05 / result.seconds, "times", at_least=1)
        else:
            figures.show(f"{preset}: step", result.seconds * 1e6, "us", under=LIMITS.get(preset.split("/")[0], 1000))
    if not chosen:
        loads = {result.parameters["load"]: result.seconds for result in jmh.average(product, options, "Limbs")}
        for load, limits in (("joints+imu", {"under": 10}), ("joints+imu+posture", {})):
            figures.show(f"armband/8/200 with {load}: more", 100 * (loads[load] / loads["plain"] - 1), "%", **limits)
        (monitor,) = jmh.average(product, options, "Electrodes")
        figures.show("electrode monitor, 64 channels at 2 kHz", 100 * monitor.seconds, "% of a core")
