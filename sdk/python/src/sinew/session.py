"""A live session."""

from __future__ import annotations

import collections
import contextlib
import json
import logging
import os
import queue
import re
import socket
import subprocess
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .errors import CommandError, SinewError
from .links import HttpLink, Link, SocketLink
from .steps import Step, parse_step

LOG = logging.getLogger("sinew")
SECONDS_TO_END = 15
Word = str | float | os.PathLike[str]


class Steps:
    """Every step from now on. A thread collects them, so the session never waits for the reader. Close it when done."""

    def __init__(self, link: socket.socket, lines: Iterator[bytes]) -> None:
        self._link = link
        self._waiting: queue.SimpleQueue[bytes | SinewError | None] = queue.SimpleQueue()
        self._closed = False
        # The first line says that the session has begun to send.
        self._waiting.put(next(lines, b""))
        # The thread must not hold this object, so that leaving a for loop closes the stream.
        threading.Thread(target=_collect, args=(lines, self._waiting), daemon=True).start()

    def __iter__(self) -> Steps:
        return self

    def __next__(self) -> Step:
        while not self._closed:
            line = self._waiting.get()
            if not isinstance(line, bytes):
                self.close()
                if line is not None:
                    raise line
            elif line.strip():
                return parse_step(line)
        raise StopIteration

    def close(self) -> None:
        self._closed = True
        self._waiting.put(None)
        with contextlib.suppress(OSError):
            self._link.shutdown(socket.SHUT_RDWR)
        self._link.close()

    def __enter__(self) -> Steps:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __del__(self) -> None:
        self.close()


def _collect(lines: Iterator[bytes], waiting: queue.SimpleQueue[bytes | SinewError | None]) -> None:
    try:
        for line in lines:
            waiting.put(line)
    except SinewError as error:
        waiting.put(error)
    finally:
        waiting.put(None)


class Session:
    """Get one from `start` or `attach`. Closing it ends a session that was started, and leaves any other running."""

    def __init__(self, link: Link, url: str | None = None, process: subprocess.Popen[str] | None = None) -> None:
        self._link = link
        self._process = process
        self.url = url
        """The console's address, if it is known."""

    def run(self, line: str, *words: Word) -> str:
        """Runs a line of the shell and returns its output. Further words are quoted, so they may be any text.

        Relative paths are taken from this program's folder. Warnings go to the logger "sinew".
        """
        reply = self._link.run(" ".join([line, *map(_quoted, words)]))
        if reply.status:
            raise CommandError(reply.err.strip(), reply.status)
        for remark in reply.err.splitlines():
            LOG.log(logging.WARNING if remark.startswith("sinew: warning") else logging.INFO, "%s", remark)
        return reply.out

    def status(self) -> dict[str, Any]:
        status: dict[str, Any] = json.loads(self.run("status --json"))
        return status

    def use(self, **stages: Word) -> None:
        """Swaps these together: use(features="logcov", learner="lda")."""
        self.run("use", *(word for pair in stages.items() for word in pair))

    def stream(self, seconds: float | None = None, *, signal: bool = False) -> Steps:
        """The steps of so much signal, or until the session or its replay ends, with the raw signal if asked."""
        return Steps(*self._link.stream(signal, seconds))

    def close(self) -> None:
        if self._process is not None:
            _end(self._process)

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _quoted(word: Word) -> str:
    text = os.fspath(word) if isinstance(word, os.PathLike) else str(word)
    return "'" + text.replace("'", "'\\''") + "'"


def _end(process: subprocess.Popen[str]) -> None:
    """At a signal, a session flushes its outputs and finishes its recording."""
    process.terminate()
    try:
        process.wait(SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


def attach(url: str | None = None, *, home: str | os.PathLike[str] | None = None) -> Session:
    """Attaches to the session at a console's address, or else to the one in a home, by default SINEW_HOME."""
    folder = Path(home or os.environ.get("SINEW_HOME") or Path.home() / ".sinew")
    session = Session(SocketLink(folder) if url is None else HttpLink(url), url)
    session.status()
    return session


def start(
    *options: Word, program: str | os.PathLike[str] | None = None, home: str | os.PathLike[str] | None = None
) -> Session:
    """Starts `sinew run` with these options. The program is the variable SINEW_PROGRAM, or else `sinew` on the path."""
    launcher = os.fspath(program or os.environ.get("SINEW_PROGRAM") or "sinew")
    command = [launcher, "run", *map(str, options)]
    if not any(word.split("=")[0] == "--console" for word in command):
        command += ["--console", "0"]
    environment = {**os.environ, **({} if home is None else {"SINEW_HOME": os.fspath(home)})}
    try:
        process = subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            env=environment,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise SinewError(f"cannot run {launcher}: give its path as program= or SINEW_PROGRAM ({error})") from error
    try:
        url = _await_address(process)
    except BaseException:
        _end(process)
        raise
    return Session(HttpLink(url), url, process)


def _await_address(process: subprocess.Popen[str]) -> str:
    """Reads what the session says until it has started, and leaves the rest to a thread that logs it."""
    said: collections.deque[str] = collections.deque(maxlen=20)
    outcome: queue.Queue[str | None] = queue.Queue()

    def read() -> None:
        assert process.stderr is not None
        with process.stderr as lines:
            for line in lines:
                if found := re.match(r"sinew: the console is at (\S+)", line):
                    outcome.put(found[1])
                else:
                    said.append(line)
                    LOG.info("%s", line.rstrip())
        outcome.put(None)

    threading.Thread(target=read, daemon=True).start()
    url = outcome.get()
    if url is None:
        raise SinewError("the session did not start:\n" + "".join(said).rstrip())
    return url
