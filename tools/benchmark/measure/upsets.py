"""The swaps and faults of the endurance run. Each leaves the session on the simulated arm, and able to work."""

import random
import re
import time
import zipfile

from .product import Refused

CHANNELS = 8
RATE = 1000
WINDOW_MILLIS = 200
STEP_MILLIS = 50
ARM = f"simulated:channels={CHANNELS},rate={RATE},speed=max"
LABELS = ("rest", "close", "open")

CHOICES = {
    "filter": ("none", "bandpass", "bandpass+notch", "notch:harmonics=3"),
    "features": ("rms", "hudgins", "mav+wl", "logcov", "logcov:notch=true+ar", "atdm"),
    "learner": (
        *("lda", "rlsc", "ridge", "rf-rlsc:size=50", "kernel-rlsc", "knn", "svm", "forest:trees=5"),
        *("adaptive", "phases", "mlp:epochs=5", "boost:trees=5"),
    ),
    "controller": ("gesture", "gesture:vote=3", "intent", "two-site:open=1,close=5"),
    "prosthesis": ("default", "elbow", "fingers", "arm"),
}

# A built-in jar, its symbolic name, and what puts it in use.
BUNDLES = (
    ("sinew-filter-iir.jar", "sinew.filter.iir", "filter bandpass"),
    ("sinew-feature-time.jar", "sinew.feature.time", "features rms"),
    ("sinew-learner-lda.jar", "sinew.learner.lda", "learner lda"),
)

# More windows than a fit or a trial gives one instance, so that the fault comes while it is in use.
WINDOWS_BEFORE_FAULT = 600
SECONDS_TO_RECOVER = 60


class Upsets:
    def __init__(self, session, product, seed):
        self._session = session
        self._ask = session.ask
        self._random = random.Random(seed)
        self.stalls = 0
        self._calibrations = 0
        self._jars = {
            name: [_versioned(product.folder / "plugins" / jar, version, product.scratch) for version in ("8", "9")]
            for jar, name, _ in BUNDLES
        }
        self._bad_signal = _write_bad_signal(product.scratch / "bad.csv", self._random)
        self._recording = product.scratch / "upset.xdf"
        self._shares = {
            self.use: 40,
            self.undo: 10,
            self.calibrate: 10,
            self.deploy: 8,
            self.update: 8,
            self.refused_swap: 8,
            self.fault_in_use: 8,
            self.dropped_link: 4,
            self.record: 3,
            self.bad_samples: 3,
            self.hang: 1,
        }

    def next(self):
        return self._random.choices(list(self._shares), self._shares.values())[0]

    def use(self):
        kind = self._random.choice(list(CHOICES))
        self._ask(f"use {kind} '{self._random.choice(CHOICES[kind])}'")

    def undo(self):
        self.use()
        self._ask("await 1")
        self._ask("undo")

    def calibrate(self):
        """The electrodes are put on again for each round, so the oldest repetitions are let go."""
        turn = self._calibrations % len(LABELS)
        if turn == 0 and self._calibrations:
            self._ask("don")
        self._calibrations += 1
        self._ask(f"calibrate {LABELS[turn]} 1")

    def record(self):
        self._ask(f"record '{self._recording}'")
        self.use()
        self._ask("await 1; mark upset; record stop")
        self._recording.unlink()

    def deploy(self):
        name = self._bundle_in_use()
        self._jars[name].reverse()
        self._ask(f"deploy '{self._jars[name][0]}'")

    def update(self):
        self._ask(f"update {self._number(self._bundle_in_use())}")

    def refused_swap(self):
        try:
            self._ask(f"use features 'rms+faulty:fault={self._random.choice(('throw', 'nan'))}'")
        except Refused as refusal:
            if "feature faulty" in str(refusal):
                return
            raise
        raise Refused("a feature that always fails was accepted")

    def fault_in_use(self, fault=None):
        fault = fault or self._random.choice(("throw", "nan"))
        self._ask(f"use features 'rms+faulty:fault={fault},after={WINDOWS_BEFORE_FAULT}'")
        self._ask(f"await {WINDOWS_BEFORE_FAULT * STEP_MILLIS / 1000}")
        self.await_state("hold")
        self._ask("undo")

    def hang(self):
        self.fault_in_use("hang")

    def dropped_link(self):
        driver = self._number("sinew.device.virtual")
        self._ask(f"stop {driver}")
        self._ask(f"start {driver}")

    def bad_samples(self):
        self._ask(f"use device 'replay:file={self._bad_signal},rate={RATE},speed=max'")
        self._ask("await end")
        self._ask(f"use device '{ARM}'")

    def use_plain_pipeline(self):
        self._ask("use filter bandpass features rms learner lda controller gesture")

    def await_state(self, wanted):
        deadline = time.monotonic() + SECONDS_TO_RECOVER
        while (status := self._session.status())["state"] != wanted:
            if time.monotonic() > deadline:
                raise Refused(f"the state is {status['state']}, not {wanted}: {status['reason']}")
            # On a busy computer, the watchdog also stops sound stages that were kept waiting.
            if " hung" in status["reason"] and "faulty" not in status["features"]:
                self.stalls += 1
                self.use_plain_pipeline()
            # A bundle comes back by the clock, and signal must not race ahead meanwhile.
            time.sleep(0.002)
            self._ask("await 0.25")
        return status

    def _bundle_in_use(self):
        _, name, stage = self._random.choice(BUNDLES)
        self._ask(f"use {stage}")
        return name

    def _number(self, name):
        return re.search(rf"(?m)^ *(\d+)\|.*\|{re.escape(name)}\b", self._ask("lb -s"))[1]


def _versioned(jar, version, folder):
    copy = folder / f"{jar.stem}-{version}.jar"
    with zipfile.ZipFile(jar) as original, zipfile.ZipFile(copy, "w") as changed:
        for entry in original.infolist():
            content = original.read(entry)
            if entry.filename == "META-INF/MANIFEST.MF":
                content = re.sub(rb"(?m)^Bundle-Version: \S+", f"Bundle-Version: {version}".encode(), content)
            changed.writestr(entry, content)
    return copy


def _write_bad_signal(file, chance):
    """Three seconds of noise, with a NaN early on and a last channel that is dead."""
    rows = [[chance.gauss(0, 50) for _ in range(CHANNELS - 1)] + [0] for _ in range(3 * RATE)]
    rows[RATE // 2][0] = "NaN"
    file.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return file
