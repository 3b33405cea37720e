"""Plays a new wearer's fist through a live session: on the network alone, and then with lda on top of it.

Run train_wrist.py first, in the same folder, without that wearer.
"""

import argparse
from collections import Counter
from pathlib import Path

import sinew

NAMES = "0=rest,1=flex,2=extend,3=radial,4=ulnar,5=pronate,6=supinate,7=close"


def watch(title: str, session: sinew.Session) -> None:
    steps = list(session.stream(seconds=20))
    decided = ", ".join(f"{label or 'none'} {count}" for label, count in Counter(s.label for s in steps).most_common())
    print(f"{title}: {decided}; the hand is at {steps[-1].joints['hand']:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archive", type=Path)
    parser.add_argument("wearer")
    parser.add_argument("--program", help="Sinew's launcher")
    options = parser.parse_args()
    wearing = options.archive / f"{options.wearer}-1"
    device = f"replay:file={wearing}/7.txt,rate=200,label=last,speed=max"
    with sinew.start("--device", device, "--learner", "onnx:file=wrist.onnx", program=options.program) as session:
        watch("alone", session)
        # Each gesture's first repetition. The fist's has been played by now, so it is not watched again.
        data = ["--rate", "200", "--label-column", "last", "--names", NAMES, "--trim", "1", "--repetitions", "1"]
        session.run("calibrate --from", wearing / "*.txt", *data)
        session.use(features="onnx:file=wrist-features.onnx", learner="lda")
        watch("with lda", session)


if __name__ == "__main__":
    main()
