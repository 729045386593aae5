"""A program on a pseudo-terminal of its own, with an emulated screen."""

import codecs
import contextlib
import fcntl
import os
import select
import signal
import sys
import tempfile
import termios
import time
from pathlib import Path

import pexpect

from .programs import PATIENCE, Outcome, command, environment, text
from .screen import Screen

_LOCAL, _CHARS = 3, 6
_IUTF8 = 0o40000
_SCREEN_MODES = [("?2004h", "?2004l"), ("?1049h", "?1049l"), ("?1h", "?1l"), ("?5h", "?5l"), ("?7l", "?7h")]


class Terminal:
    """Use it in a `with`. Standard output and error are captured, unless `capture` is false."""

    def __init__(self, argv, *, size=(24, 80), env=None, chars=None, typed_ahead="", capture=True, **settings):
        self.answers = settings.pop("answers", True)  # whether cursor queries are answered at once
        self.emulates = settings.pop("emulates", True)
        self.encoding = settings.pop("encoding", "utf-8")
        self.screen = Screen(*size)
        self.raw = ""
        self._decoder = codecs.getincrementaldecoder(self.encoding)("replace")
        self._folder = tempfile.TemporaryDirectory()
        self._files = Path(self._folder.name)
        os.mkfifo(self._files / "gate")
        redirect = f">{self._files}/out 2>{self._files}/err" if capture else ""
        self.child = pexpect.spawn(
            "/bin/sh",
            ["-c", f'read _ <{self._files}/gate; exec "$@" {redirect}', "sh", *map(str, argv)],
            env=environment(**env or {}),
            dimensions=size,
            preexec_fn=self._prepare_child,
            **settings,
        )
        self.child.ptyproc.delayafterclose = 0
        self.master = self.child.child_fd
        os.set_blocking(self.master, False)
        self.tty = os.open((self._files / "name").read_text(), os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
        modes = self.modes
        modes[0] |= _IUTF8
        for index, char in (chars or {}).items():
            modes[_CHARS][index] = char
        termios.tcsetattr(self.tty, termios.TCSANOW, modes)
        self.modes_before = self.modes
        self.send(typed_ahead)
        select.select([self.tty], [], [], 0)  # Linux moves written bytes to the queue no later than this
        (self._files / "gate").write_text("\n")

    def _prepare_child(self):
        (self._files / "name").write_text(os.ttyname(0))
        for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGTSTP, signal.SIGTTOU, signal.SIGPIPE):
            signal.signal(number, signal.SIG_DFL)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self.child.isalive():
            os.killpg(self.child.pid, signal.SIGKILL)
            self.child.wait()
        self.child.close()
        os.close(self.tty)
        self._folder.cleanup()

    @property
    def modes(self):
        return termios.tcgetattr(self.tty)

    @property
    def echoes(self):
        return bool(self.modes[_LOCAL] & termios.ECHO)

    @property
    def sends_signals(self):
        return bool(self.modes[_LOCAL] & termios.ISIG)

    @property
    def is_in_line_mode(self):
        return bool(self.modes[_LOCAL] & termios.ICANON)

    @property
    def queued(self):
        select.select([self.tty], [], [], 0)
        return int.from_bytes(fcntl.ioctl(self.tty, termios.FIONREAD, bytes(4)), sys.byteorder)

    @property
    def rows(self):
        return self.screen.rows

    @property
    def beeps(self):
        return self.raw.count("\a")

    @property
    def is_restored(self):
        switched_off = all(self.raw.rfind("\x1b[" + on) <= self.raw.rfind("\x1b[" + off) for on, off in _SCREEN_MODES)
        return switched_off and self.modes == self.modes_before

    def pump(self, wait=0.0):
        if self.master is None or not select.select([self.master], [], [], wait)[0]:
            return False
        drawn = self._decoder.decode(os.read(self.master, 1 << 16))
        self.raw += drawn
        if self.emulates:
            self.screen.feed(drawn)
        if self.answers:
            self.answer_queries()
        return True

    def answer_queries(self):
        while self.screen.replies:
            y, x = self.screen.replies.pop(0)
            self.send(f"\x1b[{y + 1};{x + 1}R")

    def until(self, holds, what="a condition"):
        deadline = time.monotonic() + PATIENCE
        while not holds():
            assert time.monotonic() < deadline, f"waited for {what}; saw {self.rows}, cursor {self.screen.position}"
            self.pump(0.002)
        return self

    def ready(self):
        return self.until(lambda: not self.echoes or not self.child.isalive(), "the terminal to be taken")

    def shows(self, rows, cursor=None):
        return self.until(lambda: self.rows == rows and cursor in (None, self.screen.position), f"{rows}, {cursor}")

    def shows_row(self, row):
        return self.until(lambda: row in self.rows, repr(row))

    def send(self, keys):
        rest = memoryview(keys.encode(self.encoding) if isinstance(keys, str) else keys)
        while rest:
            self.until(lambda: select.select([], [self.master], [], 0)[1], "room for input")
            with contextlib.suppress(BlockingIOError):
                rest = rest[os.write(self.master, rest[:4096]) :]
        return self

    def type(self, *chunks):
        """Sends each chunk once the one before has been read."""
        for chunk in chunks:
            self.send(chunk).until(lambda: not self.queued or not self.child.isalive(), "the keys to be read")
        return self

    def resize(self, rows, columns):
        self.screen.resize(rows, columns)
        self.child.setwinsize(rows, columns)
        return self

    def hang_up(self):
        with open(os.devnull) as nothing:
            os.dup2(nothing.fileno(), self.master)  # closes the terminal, and leaves pexpect a descriptor to close
        self.master = None
        return self

    def finish(self):
        self.until(lambda: not self.child.isalive(), "the program to end")
        while self.pump():
            pass
        out, err = (
            text(path.read_bytes()) if path.exists() else "" for path in map(self._files.joinpath, ("out", "err"))
        )
        return Outcome(-self.child.signalstatus if self.child.signalstatus else self.child.exitstatus, out, err)

    def left_over(self):
        """What the terminal's next reader would get."""
        modes = self.modes
        modes[_LOCAL] &= ~termios.ICANON
        termios.tcsetattr(self.tty, termios.TCSANOW, modes)
        data = b""
        while self.queued:  # Linux hurries written bytes into the queue only once that is empty
            data += os.read(self.tty, 4096)
        return text(data)


def start(flags="", **settings):
    return Terminal(command(flags), **settings).ready()


def script(source, shell="bash", **settings):
    return Terminal([shell, "-c", source], **settings).ready()


def python(source, **settings):
    return Terminal([sys.executable, "-c", source], **settings).ready()


def outcome(flags, *keys, **settings):
    with start(flags, **settings) as terminal:
        result = terminal.type(*keys).finish()
        assert terminal.is_restored
        return result


def answer(flags, keys, **settings):
    """Types the keys and Enter. Gives the answer, and the number of beeps."""
    with start(flags, **settings) as terminal:
        code, out, err = terminal.type(keys, "\r").finish()
        assert (code, out[-1:], err) == (0, "\n", "")
        assert terminal.is_restored
        return out[:-1], terminal.beeps
