"""The built product, run as a user runs it, in a home of its own. Figures of a process come from Linux's /proc."""

import contextlib
import json
import os
import re
import shutil
import socket
import struct
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[3]
BUILT = ROOT / "tools/benchmark/target"


class Refused(Exception):
    """A shell line failed."""


class Cost(NamedTuple):
    """What a whole process took: wall time, and its largest resident size."""

    seconds: float
    megabytes: float


def add_data_option(parser):
    usual = ROOT.parent / "shared/data"
    parser.add_argument("--data", type=lambda text: Path(text).resolve(), default=usual, help="the recordings' folder")


def jdk_tool(name):
    home = os.environ.get("JAVA_HOME")
    tool = shutil.which(Path(home, "bin", name) if home else name)
    if not tool:
        raise SystemExit(f"{name} was not found: install a JDK, or set JAVA_HOME")
    return tool


def built(path):
    if not path.exists():
        raise SystemExit(f"{path} is missing: run 'tools/benchmark/run build' first")
    return path


def cost_of(command, stdout=subprocess.DEVNULL, **options):
    """Runs a command to its end. Its memory is watched meanwhile, as getrusage would count this process's too."""
    began, peak = time.perf_counter(), 0
    with tempfile.TemporaryFile("w+") as errors:
        with subprocess.Popen(command, stdout=stdout, stderr=errors, **options) as process:
            while process.poll() is None:
                peak = max(peak, _megabytes(process, "VmHWM"))
                time.sleep(0.005)
        if process.returncode:
            errors.seek(0)
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{errors.read()}")
    return Cost(time.perf_counter() - began, peak)


def _megabytes(process, field, file="status"):
    found = re.search(rf"{field}:\s*(\d+) kB", Path(f"/proc/{process.pid}/{file}").read_text())
    return int(found[1]) * 1024 / 1e6 if found else 0


class Product:
    """A folder with bin/sinew in it, and a scratch folder to work in."""

    def __init__(self, folder, scratch):
        self.folder = folder
        self.scratch = scratch
        self.home = scratch / "home"

    def _invocation(self, arguments, java_options):
        java_options = f"{os.environ.get('SINEW_JAVA_OPTS', '')} {java_options}"
        environment = {**os.environ, "SINEW_HOME": str(self.home), "SINEW_JAVA_OPTS": java_options}
        command = ["sh", built(self.folder / "bin/sinew"), *map(str, arguments)]
        return command, {"env": environment, "cwd": self.scratch, "stdin": subprocess.DEVNULL}

    def run(self, *arguments, java_options="", stdout=subprocess.DEVNULL):
        command, options = self._invocation(arguments, java_options)
        return cost_of(command, stdout=stdout, **options)

    @contextlib.contextmanager
    def background(self, *arguments):
        """Runs a command, such as an emulator, for as long as the block lasts."""
        command, options = self._invocation(arguments, "")
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, **options) as process:
            try:
                yield
            finally:
                process.terminate()

    @contextlib.contextmanager
    def session(self, *arguments, java_options=""):
        """Starts 'sinew run', without waiting for it."""
        command, options = self._invocation(["run", *arguments], java_options)
        log = self.scratch / "session.log"
        with log.open("w") as errors, subprocess.Popen(command, stderr=errors, **options) as process:
            try:
                with contextlib.closing(Session(process, self.home / "run/shell.sock", log)) as session:
                    yield session
            finally:
                process.terminate()


class Session:
    """A running session. Lines go over the socket of 'sinew shell', which saves starting Java for each."""

    def __init__(self, process, address, log):
        self.process = process
        self.began = time.perf_counter()
        self._address = address
        self._log = log
        self._link = None

    def require_running(self):
        if self.process.poll() is not None:
            raise SystemExit(f"the session has ended:\n{self._log.read_text()}")

    def _connect(self):
        with socket.socket(socket.AF_UNIX) as link:
            while link.connect_ex(str(self._address)):
                self.require_running()
                time.sleep(0.05)
            return link.makefile("rwb")

    def ask(self, line):
        self._link = self._link or self._connect()
        request = f"{self._log.parent}\0{line}".encode()
        self._link.write(struct.pack(">ci", b"X", len(request)) + request)
        self._link.flush()
        said = {b"O": b"", b"E": b""}
        while True:
            kind, length = struct.unpack(">ci", self._link.read(5))
            body = self._link.read(length)
            if kind != b"S":
                said[kind] += body
            elif body[0]:
                raise Refused(f"{line}: {said[b'E'].decode().strip()}")
            else:
                return said[b"O"].decode()

    def status(self):
        return json.loads(self.ask("status --json"))

    def entries(self, folder):
        return len(os.listdir(f"/proc/{self.process.pid}/{folder}"))

    def cpu_seconds(self):
        """Of all its threads, the compiler's and the collector's included."""
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def resident_megabytes(self):
        return _megabytes(self.process, "VmRSS")

    def proportional_megabytes(self):
        """Counts a page once, however often it is mapped, and in part if another process shares it."""
        return _megabytes(self.process, "Pss", "smaps_rollup")

    def close(self):
        if self._link:
            self._link.close()
