"""Times each wire format's parser on made-up bytes, against its device's highest rate. One that allocates fails."""

from . import jmh

FRAMES_A_SECOND = {
    "sessantaquattro": 4000,
    "ads1298MessagePack": 8000,
    "ads1298Json": 8000,
    "myo": 200,
    # LSL has no highest rate, so it is given the fastest amplifier's.
    "lsl": 4000,
    # All that 460,800 baud can carry of replies of 41 bytes.
    "abilityHand": 460_800 / 10 / 41,
}

add_options = jmh.add_options


def measure(product, figures, options):
    for result in jmh.average(product, options, "Parsers"):
        speed = 1 / result.seconds / FRAMES_A_SECOND[result.name]
        figures.show(f"{result.name}: speed over the highest rate", speed, "times", at_least=100)
