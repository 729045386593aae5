"""A bare pseudo-terminal that costs the measured program as little as possible."""

import contextlib
import fcntl
import os
import select
import signal
import struct
import subprocess
import tempfile
import termios
import time
from pathlib import Path

from ..support.programs import environment

PROMPT = "Ask:"
PATIENCE = 30


class GaveUp(Exception):
    pass


class Rig:
    """24 by 80, answering cursor queries at once. The program's answer goes to the file named by $ANSWER."""

    def __init__(self, argv):
        self._master, self._slave = os.openpty()
        fcntl.ioctl(self._master, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        os.set_blocking(self._master, False)
        self._answer = tempfile.NamedTemporaryFile()  # noqa: SIM115
        self.drawn = bytearray()
        self.started = time.perf_counter()
        # A shell gives the session its terminal by opening it, which spares this large process a slow fork.
        self.process = subprocess.Popen(
            ["sh", "-c", f'exec "$@" <>{os.ttyname(self._slave)} >&0 2>&0', "sh", *argv],
            env=environment(ANSWER=self._answer.name),
            start_new_session=True,
        )
        self._ended = os.pidfd_open(self.process.pid)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        for descriptor in (self._master, self._slave, self._ended):
            os.close(descriptor)
        self._answer.close()

    def _take(self):
        data = os.read(self._master, 1 << 16)
        self.drawn += data
        if b"\x1b[6n" in data:
            os.write(self._master, b"\x1b[1;1R")

    def wait_for(self, text, start=0):
        while self.drawn.find(text.encode(), start) < 0:
            if not select.select([self._master], [], [], PATIENCE)[0]:
                raise GaveUp
            self._take()
        return time.perf_counter()

    def settle(self, quiet):
        while select.select([self._master], [], [], quiet)[0]:
            self._take()

    def send(self, text):
        rest, deadline = memoryview(text.encode()), time.monotonic() + PATIENCE
        while rest:
            readable, writable, _ = select.select([self._master], [self._master], [], PATIENCE)
            if time.monotonic() > deadline:
                raise GaveUp
            if readable:
                self._take()
            if writable:
                with contextlib.suppress(BlockingIOError):
                    rest = rest[os.write(self._master, rest[:4096]) :]

    def wait_for_exit(self):
        while self._ended not in (ready := select.select([self._master, self._ended], [], [], PATIENCE)[0]):
            if not ready:
                raise GaveUp
            self._take()
        return time.perf_counter()

    @property
    def answer(self):
        return Path(self._answer.name).read_text("utf-8", "replace").removesuffix("\n")

    @property
    def peak_memory(self):
        """In MiB."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) / 1024
