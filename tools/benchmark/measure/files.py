"""Times the reading of text, and puts an hour of 64 channels at 2 kHz through 'features' in a 512 MB heap."""

import numpy as np

from . import jmh, synthetic

MINUTE = 60 * synthetic.RATE


def add_options(parser):
    jmh.add_options(parser)
    parser.add_argument("--minutes", type=int, default=60, help="of signal; each takes 15 MB of disk (default 60)")


def measure(product, figures, options):
    minute = synthetic.wandering(MINUTE)
    for name, form, scale in ("whole numbers", "%d", 1), ("decimals", "%.4f", 0.2861), ("exponents", "%.6e", 2.861e-7):
        file = product.scratch / "samples.csv"
        np.savetxt(file, minute[: MINUTE // 4] * scale, form, ",")
        (reading,) = jmh.average(product, options, "TextReading", file=file)
        figures.show(f"text of {name}", file.stat().st_size / 1e6 / reading.seconds, "MB/s", at_least=100)

    tenth = max(1, options.minutes // 10)
    short, long = (_features(product, minute, minutes) for minutes in (tenth, 10 * tenth))
    figures.show(f"features of {tenth} min", short.seconds, "s")
    figures.show(f"features of {10 * tenth} min", long.seconds, "s")
    figures.show(f"features of {10 * tenth} min: resident memory", long.megabytes, "MB")
    figures.show("time for ten times the data", long.seconds / short.seconds, "times", at_most=11)


def _features(product, minute, minutes):
    file = product.scratch / "long.npy"
    with file.open("wb") as out:
        header = {"descr": "<i2", "fortran_order": False, "shape": (minutes * MINUTE, synthetic.CHANNELS)}
        np.lib.format.write_array_header_1_0(out, header)
        out.writelines([minute.astype("<i2").tobytes()] * minutes)
    return product.run("features", file, "--rate", synthetic.RATE, "--method", "delta", java_options="-Xmx512m")
