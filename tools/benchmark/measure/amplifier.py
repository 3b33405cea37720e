"""A fake Sessantaquattro+ on loopback, which also listens for the decisions that its samples cause."""

import contextlib
import itertools
import json
import select
import socket
import time

import numpy as np

from . import synthetic

LOOPBACK = "127.0.0.1"
WIRE_CHANNELS = 72
COUNTER_TURN = 1 << 16
# About one TCP segment, and a divisor of the step: a window's last sample is the last of its burst.
BURST_FRAMES = 10
MOST_HOLDS = 100


class Amplifier:
    def __init__(self, opened):
        self._opened = opened
        self._decisions = opened.enter_context(socket.socket(type=socket.SOCK_DGRAM))
        self._decisions.bind((LOOPBACK, 0))
        with socket.create_server((LOOPBACK, 0)) as free:
            self._port = free.getsockname()[1]
        frames = np.zeros((COUNTER_TURN, WIRE_CHANNELS), np.int16)
        frames[:, : synthetic.CHANNELS] = synthetic.wandering(COUNTER_TURN) / 0.2861
        frames[:, -1] = np.arange(COUNTER_TURN).astype(np.int16)
        self._frames = np.vstack([frames, frames[:BURST_FRAMES]]).astype(">i2")
        self._link = None
        self._began = 0
        self.holds = 0

    def options(self):
        """What 'sinew run' needs to read this amplifier and answer it."""
        return (
            *("--device", f"sessantaquattro:listen={LOOPBACK},port={self._port},model=plus"),
            *("--output", f"udp:host={LOOPBACK},port={self._decisions.getsockname()[1]}"),
        )

    def dial(self, session):
        while not self._link:
            session.require_running()
            with contextlib.suppress(ConnectionRefusedError):
                self._link = self._opened.enter_context(socket.create_connection((LOOPBACK, self._port)))
            time.sleep(0.005)
        self._link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._link.recv(2, socket.MSG_WAITALL)
        self._began = time.perf_counter()

    def latencies(self):
        """Streams in real time, and yields the seconds to each active decision from just before its last sample."""
        sent_at = {}
        for sent in itertools.count(BURST_FRAMES, BURST_FRAMES):
            first = (sent - BURST_FRAMES) % COUNTER_TURN
            burst = self._frames[first : first + BURST_FRAMES].tobytes()
            while select.select([self._decisions], [], [], self._until(sent))[0]:
                packet = self._decisions.recv(4096)
                received = time.perf_counter()
                decision = json.loads(packet)
                if decision["state"] == "active":
                    yield received - sent_at[decision["sample"]]
                elif (holds := self.holds + 1) > MOST_HOLDS:
                    raise SystemExit(f"the session does not decide: {decision}")
                else:
                    self.holds = holds
            sent_at[sent] = time.perf_counter()
            self._link.sendall(burst)

    def _until(self, sample):
        return max(0, self._began + sample / synthetic.RATE - time.perf_counter())


@contextlib.contextmanager
def streaming_to(product, model, *arguments):
    """Starts a session with that model, and gives it with an amplifier that has dialled in."""
    with contextlib.ExitStack() as opened:
        amplifier = Amplifier(opened)
        session = opened.enter_context(product.session("--model", model, *amplifier.options(), *arguments))
        amplifier.dial(session)
        yield session, amplifier
