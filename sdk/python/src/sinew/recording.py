"""Reads what the shell's `record` wrote. docs/recordings.md describes its streams and events."""

from __future__ import annotations

import json
import os
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, BinaryIO
from xml.etree import ElementTree

import numpy as np
from numpy.typing import NDArray

from .errors import SinewError

NEWEST_VERSION = 3
FILE_HEADER, STREAM_HEADER, SAMPLES, STREAM_FOOTER = 1, 2, 3, 6
NUMBERS = {"int8": "i1", "int16": "<i2", "int32": "<i4", "float32": "<f4", "double64": "<f8"}
STATES = ["uncalibrated", "active", "hold"]
GRIPS = ["power", "pinch", "lateral", "point", "tripod"]
CUE_STREAMS = ["label", "repetition", "trial"]


@dataclass(frozen=True, eq=False)
class Stream:
    """Numbers over time. The rate is 0 if they come irregularly."""

    channels: list[str]
    rate: float
    unit: str
    times: NDArray[np.float64]
    """In seconds from the start, on the clock that all streams share."""
    values: NDArray[np.float64]
    """As [sample, channel]."""


@dataclass(frozen=True, eq=False)
class Recording:
    emg: Stream
    """The raw signal of the first device. A device with another signal goes on in `streams`, as "EMG 2"."""
    samples: NDArray[np.int64]
    """For each row of `emg`, the session's count of samples before it. A decision's window ends before its sample."""
    decisions: dict[str, NDArray[Any]]
    """A column for each channel, and "time". "state", "label", "acted" and "grip" are names, or empty for none.
    A joint is NaN while the prosthesis lacks it."""
    labels: list[str]
    """Every label that a model had."""
    events: list[dict[str, Any]]
    marks: list[tuple[float, str]]
    """The time and the text of each, from the shell or from a marker stream."""
    streams: dict[str, Stream]
    """Every stream of numbers, by name."""
    finished: bool
    """False if the recorder was killed or is still writing. All up to the last whole chunk is here."""
    cues: dict[str, NDArray[np.str_]] = field(default_factory=dict)
    """For each row of `emg`, what the wearer was asked: its "label", "repetition" and "trial", or empty for none."""


class _Collector:
    """Gathers one stream's chunks."""

    def __init__(self, info: ElementTree.Element) -> None:
        channels = info.findall("desc/channels/channel")
        self.name = info.findtext("name", "")
        self.type = info.findtext("type", "")
        self.numeric = info.findtext("channel_format") != "string"
        self.rate = float(info.findtext("nominal_srate", "0"))
        self.channels = [channel.findtext("label", "") for channel in channels]
        self.unit: str = channels[0].findtext("sinew_unit", "") or channels[0].findtext("unit", "")
        self.times: list[NDArray[np.float64]] = [np.empty(0)]
        self.rows: list[NDArray[np.float64]] = [np.empty((0, len(self.channels)))]
        self.store_as(info)

    def store_as(self, info: ElementTree.Element) -> None:
        """Takes the form of the next chunks from this stream's header, or from that of one which continues it."""
        channels = info.findall("desc/channels/channel")
        self.number = NUMBERS[info.findtext("channel_format", "")] if self.numeric else ""
        self.scales = np.array([float(channel.findtext("sinew_scale", "1")) for channel in channels])
        self.offsets = np.array([float(channel.findtext("sinew_offset", "0")) for channel in channels])

    def add_numbers(self, data: bytes) -> int:
        """Sinew gives a time either to every sample of a chunk, or to the first alone."""
        count, at = _count(data, 0)
        values = ("values", self.number, (len(self.channels),))
        stamped = np.dtype([("stamp", "u1"), ("time", "<f8"), values])
        if len(data) - at == count * stamped.itemsize:
            rows = np.frombuffer(data, stamped, count, at)
            self.times.append(rows["time"].copy())
            self.rows.append(rows["values"] * self.scales + self.offsets)
        else:
            first = np.frombuffer(data, stamped, 1, at)
            rest = np.frombuffer(data, np.dtype([("stamp", "u1"), values]), count - 1, at + stamped.itemsize)
            if rest["stamp"].any() or not self.rate:
                raise ValueError("its times are not as Sinew writes them")
            self.times.append(first["time"][0] + np.arange(count) / self.rate)
            self.rows += [part["values"] * self.scales + self.offsets for part in (first, rest)]
        return count

    def stream(self) -> Stream:
        return Stream(self.channels, self.rate, self.unit, np.concatenate(self.times), np.concatenate(self.rows))


def _count(data: bytes, at: int) -> tuple[int, int]:
    """A number after the count of its bytes, and where it ends."""
    if data[at] not in (1, 4, 8):
        raise ValueError("a length has an impossible size")
    end = at + 1 + data[at]
    return int.from_bytes(data[at + 1 : end], "little"), end


def _texts(data: bytes) -> Iterator[tuple[float, str]]:
    count, at = _count(data, 0)
    for _ in range(count):
        (time,) = struct.unpack_from("<d", data, at + 1)
        length, at = _count(data, at + 9)
        yield time, data[at : at + length].decode()
        at += length


def _chunks(file: BinaryIO) -> Iterator[tuple[int, bytes]]:
    size = os.fstat(file.fileno()).st_size
    while width := file.read(1):
        if width == b"\0" and not file.read().strip(b"\0"):
            return  # A power cut left zeros at the end.
        length, _ = _count(width + file.read(width[0]), 0)
        if length < 2 or file.tell() + length > size:
            return
        yield int.from_bytes(file.read(2), "little"), file.read(length - 2)


def _in_force(markers: list[tuple[float, str]], times: NDArray[np.float64]) -> NDArray[np.str_]:
    """The latest marker's text at each time. A marker reaches the sample that it was meant for, despite rounding."""
    ordered = sorted(markers, key=lambda marker: marker[0])
    texts: NDArray[np.str_] = np.array(["", *(text for _, text in ordered)], str)
    return texts[np.searchsorted([time - 1e-6 for time, _ in ordered], times, side="right")]


class _Reader:
    """Takes the chunks in order, since an event holds for what follows it."""

    def __init__(self) -> None:
        self.streams: dict[bytes, _Collector] = {}
        self.events: list[dict[str, Any]] = []
        self.marks: list[tuple[float, str]] = []
        self.cues: dict[str, list[tuple[float, str]]] = {name: [] for name in CUE_STREAMS}
        self.cued = False
        self.samples: list[NDArray[np.int64]] = [np.empty(0, np.int64)]
        self.position = 0
        self.labels: list[str] = []
        self.labels_by_step: list[list[str]] = []
        self.grips = GRIPS
        self.grips_by_step: list[list[str]] = []
        self.finished = False

    def take(self, tag: int, data: bytes) -> None:
        if tag == STREAM_HEADER:
            self.take_header(data[:4], ElementTree.fromstring(data[4:]))
        elif tag == SAMPLES:
            self.take_samples(self.streams[data[:4]], data[4:])
        self.finished |= tag == STREAM_FOOTER

    def take_header(self, number: bytes, info: ElementTree.Element) -> None:
        if earlier := info.findtext("desc/sinew_continues"):
            self.streams[number] = self.streams.pop(int(earlier).to_bytes(4, "little"))
            self.streams[number].store_as(info)
        else:
            self.streams[number] = _Collector(info)

    def take_samples(self, stream: _Collector, data: bytes) -> None:
        if stream.numeric:
            count = stream.add_numbers(data)
            if stream.type == "SinewDecisions":
                self.labels_by_step += [self.labels] * count
                self.grips_by_step += [self.grips] * count
            elif stream.name == "EMG":
                self.samples.append(np.arange(self.position, self.position + count, dtype=np.int64))
                self.position += count
        elif stream.type == "Markers" and self.cued and stream.name in self.cues:
            self.cues[stream.name] += _texts(data)
        elif stream.type == "Markers":
            self.marks += _texts(data)
        elif stream.type == "SinewEvents":
            for time, text in _texts(data):
                self.take_event({**json.loads(text), "time": time})

    def take_event(self, event: dict[str, Any]) -> None:
        self.events.append(event)
        self.cued |= event["event"] in ("cue", "trial")
        if event["event"] == "start":
            self.position = event["sample"]
        elif event["event"] == "loss":
            self.position += event["samples"]
        elif event["event"] == "labels":
            self.labels = event["labels"]
        elif event["event"] == "pipeline":
            self.grips = event.get("grips", GRIPS)

    def decisions(self, streams: list[Stream]) -> dict[str, NDArray[Any]]:
        """Each prosthesis has a stream of its own, and they follow one another."""
        parts = [dict(zip(one.channels, one.values.T, strict=True)) | {"time": one.times} for one in streams]
        columns: dict[str, NDArray[Any]] = {
            name: np.concatenate([part.get(name, np.full(len(part["time"]), np.nan)) for part in parts])
            for name in dict.fromkeys(name for part in parts for name in part)
        }
        columns["sample"] = columns["sample"].astype(np.int64)
        names = {"state": [STATES] * len(columns["time"]), "grip": self.grips_by_step}
        for column, lists in (names | dict.fromkeys(("label", "acted"), self.labels_by_step)).items():
            places = zip(lists, columns[column], strict=True)
            columns[column] = np.array([known[int(place)] if place >= 0 else "" for known, place in places], str)
        return columns

    def recording(self) -> Recording:
        streams = {stream.name: stream.stream() for stream in self.streams.values() if stream.numeric}
        decided = [streams[stream.name] for stream in self.streams.values() if stream.type == "SinewDecisions"]
        labels = [label for event in self.events if event["event"] == "labels" for label in event["labels"]]
        emg = streams.get("EMG", Stream([], 0, "", np.empty(0), np.empty((0, 0))))
        return Recording(
            emg,
            np.concatenate(self.samples),
            self.decisions(decided) if decided else {},
            list(dict.fromkeys(labels)),
            self.events,
            self.marks,
            streams,
            self.finished,
            {name: _in_force(markers, emg.times) for name, markers in self.cues.items()},
        )


def load_recording(path: str | os.PathLike[str]) -> Recording:
    """Reads a whole recording into memory. It runs nothing that the recording holds."""
    with open(path, "rb") as file:
        try:
            tag, header = next(_chunks(file), (0, b"")) if file.read(4) == b"XDF:" else (0, b"")
            version = ElementTree.fromstring(header).findtext("sinew_recording") if tag == FILE_HEADER else None
            if version is None:
                raise SinewError(f"{path} was not made by Sinew's 'record'")
            if int(version) > NEWEST_VERSION:
                raise SinewError(f"{path} has format version {version}: use a newer sinew package")
            reader = _Reader()
            for chunk in _chunks(file):
                reader.take(*chunk)
            return reader.recording()
        except (ValueError, LookupError, TypeError, OverflowError, struct.error, ElementTree.ParseError) as error:
            raise SinewError(f"{path} is damaged near byte {file.tell()}: {error}") from error
