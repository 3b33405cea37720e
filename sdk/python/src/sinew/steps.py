"""What a stream gives."""

from __future__ import annotations

import base64
import json
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Samples:
    """The raw signal since the step before, on all the device's channels."""

    first: int
    """The session's count of samples before these."""
    rate: float
    gap: bool
    """True if the device lost signal just before or among these."""
    values: NDArray[np.float64]
    """As [sample, channel]."""


@dataclass(frozen=True, eq=False)
class Step:
    """One decision. Unless the state is "active", the label and the scores are empty."""

    sample: int
    state: str
    label: str
    confidence: float
    scores: dict[str, float]
    learner: str
    joints: dict[str, float]
    grip: str
    acted: str
    speed: float
    signal: Samples | None


def parse_step(line: bytes) -> Step:
    fields = json.loads(line)
    signal = fields.get("signal")
    if signal is not None:
        values = np.frombuffer(base64.b64decode(signal["data"]), "<f8").reshape(-1, signal["channels"])
        signal = Samples(signal["first"], signal["rate"], signal["gap"], values.astype(np.float64))
    # A later Sinew may send more.
    known = {name: fields[name] for name in Step.__dataclass_fields__ if name != "signal"}
    return Step(**known, signal=signal)
