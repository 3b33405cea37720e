"""Drives a live Sinew session, and reads its recordings."""

from .errors import CommandError, SinewError
from .recording import Recording, Stream, load_recording
from .session import Session, Steps, attach, start
from .steps import Samples, Step

__all__ = [
    "CommandError",
    "Recording",
    "Samples",
    "Session",
    "SinewError",
    "Step",
    "Steps",
    "Stream",
    "attach",
    "load_recording",
    "start",
]
