"""The two ways to a session: the console's routes, and the socket of `sinew shell`."""

from __future__ import annotations

import contextlib
import http.client
import json
import os
import socket
import struct
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Protocol
from urllib.parse import urlsplit

from .errors import CommandError, SinewError


class Reply(NamedTuple):
    status: int
    out: str
    err: str


class Link(Protocol):
    """Each call has a connection of its own, so a command can be given while a stream is open."""

    def run(self, line: str) -> Reply: ...

    def stream(self, signal: bool, seconds: float | None) -> tuple[socket.socket, Iterator[bytes]]:
        """The stream's lines, and the socket whose shutdown ends them."""


@contextlib.contextmanager
def reaching(place: object) -> Iterator[None]:
    try:
        yield
    except (OSError, http.client.HTTPException) as error:
        raise SinewError(f"no session answers at {place}: {error}") from error


class HttpLink:
    def __init__(self, url: str) -> None:
        parts = urlsplit(url)
        if parts.scheme != "http" or not parts.query.startswith("token="):
            raise SinewError("give the console's address as 'sinew run --console' printed it, with its token")
        self._address = parts.netloc
        self._query = parts.query

    def _post(self, route: str, body: dict[str, object]) -> tuple[socket.socket, http.client.HTTPResponse]:
        connection = http.client.HTTPConnection(self._address)
        connection.request("POST", f"{route}?{self._query}", json.dumps(body), {"Content-Type": "application/json"})
        own = connection.sock.dup()
        response = connection.getresponse()
        if connection.sock is not None:
            # The response keeps it open until that is closed too.
            connection.sock.close()
        if response.status != http.client.OK:
            with own, response:
                raise SinewError(f"the console refused: {response.read().decode(errors='replace')}")
        return own, response

    def run(self, line: str) -> Reply:
        with reaching(self._address):
            link, response = self._post("/api/shell", {"line": line, "folder": os.getcwd()})
            with link, response:
                answer = json.load(response)
        return Reply(answer["status"], answer["out"], answer["err"])

    def stream(self, signal: bool, seconds: float | None) -> tuple[socket.socket, Iterator[bytes]]:
        body: dict[str, object] = {"signal": signal} if seconds is None else {"signal": signal, "seconds": seconds}
        with reaching(self._address):
            link, response = self._post("/api/stream", body)

        def lines() -> Iterator[bytes]:
            with reaching(self._address), response:
                yield from (line for line in response if line.endswith(b"\n"))

        return link, lines()


class SocketLink:
    """A message is a letter, a big-endian length and that many bytes. O and E are output, and S is the status."""

    def __init__(self, home: Path) -> None:
        if not hasattr(socket, "AF_UNIX"):
            raise SinewError("on this system, attach by the address that 'sinew run --console' prints")
        self._home = home

    def _in_use(self) -> bool:
        """True if a session has the home's lock, as one has that is still starting."""
        import fcntl  # Windows has none, and never gets here.

        try:
            with open(self._home / "run/lock", "rb") as lock:
                fcntl.lockf(lock, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except BlockingIOError:
            return True
        except FileNotFoundError:
            pass
        return False

    def _send(self, line: str) -> tuple[socket.socket, Iterator[tuple[bytes, bytes]]]:
        # Where the home's path is too long for a socket, this is a link to a shorter one.
        usual = self._home / "run/shell.sock"
        request = f"{os.getcwd()}\0{line}".encode()
        with reaching(self._home), socket.socket(socket.AF_UNIX) as link:
            while problem := link.connect_ex(str(usual.readlink() if usual.is_symlink() else usual)):
                if not self._in_use():
                    raise OSError(problem, os.strerror(problem))
                time.sleep(0.05)
            link.sendall(struct.pack(">ci", b"X", len(request)) + request)
            own = link.dup()
        return own, self._receive(own)

    def _receive(self, link: socket.socket) -> Iterator[tuple[bytes, bytes]]:
        with reaching(self._home), link.makefile("rb") as answer:
            letter = b""
            while letter != b"S":
                head = answer.read(5)
                if len(head) < 5:
                    raise ConnectionError("it ended before it answered")
                letter, length = struct.unpack(">ci", head)
                yield letter, answer.read(length)

    def run(self, line: str) -> Reply:
        link, messages = self._send(line)
        said = {b"O": b"", b"E": b"", b"S": b""}
        with link:
            for letter, body in messages:
                said[letter] += body
        return Reply(said[b"S"][0], said[b"O"].decode(), said[b"E"].decode())

    def stream(self, signal: bool, seconds: float | None) -> tuple[socket.socket, Iterator[bytes]]:
        options = (" --signal" if signal else "") + ("" if seconds is None else f" --seconds '{seconds:f}'")
        link, messages = self._send("stream" + options)

        def lines() -> Iterator[bytes]:
            begun = errors = b""
            for letter, body in messages:
                if letter == b"O":
                    *whole, begun = (begun + body).split(b"\n")
                    yield from whole
                elif letter == b"E":
                    errors += body
                elif body[0]:
                    raise CommandError(errors.decode().strip(), body[0])

        return link, lines()
