"""The tty: its modes, its bytes and its size."""

import contextlib
import errno
import fcntl
import os
import signal
import termios
import time
from collections.abc import Callable, Iterator, Set
from typing import Any

from ..errors import Failure, HangUp, TimedOut
from ..waiting import has_passed, queued_bytes, wait_for

_INPUT, _LOCAL, _CHARS = 0, 3, 6  # in the list that tcgetattr gives
_DISABLED = (b"\0", b"\xff")  # _POSIX_VDISABLE on Linux, and on the BSDs
_LARGEST_SIDE = 2000  # a size of 65535 by 65535 is a mistake, and its grid would fill the memory
_STALL = 0.2
_BACKGROUND_POLL = 0.1


class Device:
    def __init__(self, descriptor: int) -> None:
        self.descriptor = descriptor
        self._found: list[Any] = []
        self._ours: list[Any] = []
        self._typed_in_line_mode = 0

    def size(self) -> tuple[int, int]:
        """Rows and columns."""
        try:
            columns, rows = os.get_terminal_size(self.descriptor)
        except OSError:
            columns = rows = 0
        rows, columns = rows or _from_environment("LINES", 24), columns or _from_environment("COLUMNS", 80)
        return min(rows, _LARGEST_SIDE), min(columns, _LARGEST_SIDE)

    def special_char(self, index: int) -> bytes:
        """The tty's VERASE, VKILL and so on, as we found it. Empty if it is disabled."""
        char: bytes = self._found[_CHARS][index]
        return b"" if char in _DISABLED else char

    def is_in_front(self) -> bool:
        try:
            return os.tcgetpgrp(self.descriptor) in (os.getpgrp(), 0)
        except OSError:  # not our controlling terminal, so no job control applies
            return True

    def wait_until_in_front(self, deadline: float | None) -> None:
        while not self.is_in_front():
            try:
                termios.tcdrain(self.descriptor)  # from the background, this stops us until `fg`
            except termios.error as error:
                if error.args[0] != errno.EINTR:
                    raise Failure(
                        "no shell can bring this job to the foreground; run it there, or use --stdin"
                    ) from None
            if not self.is_in_front():  # SIGTTOU is ignored, and nothing announces `fg`
                if has_passed(deadline):
                    raise TimedOut
                time.sleep(_BACKGROUND_POLL)

    def take(self, flush: bool) -> None:
        """Has keys delivered one by one and unechoed. ICRNL stays: the shell's `read` may be the next to get them."""
        with _as_hang_up():
            modes = termios.tcgetattr(self.descriptor)
            if modes != self._ours:  # for `fg`, zsh puts back what it saw at the stop, which may have been ours
                self._found = termios.tcgetattr(self.descriptor)
            modes[_INPUT] &= ~(termios.IXON | termios.ISTRIP | termios.INLCR | termios.IGNCR)
            modes[_LOCAL] &= ~(termios.ICANON | termios.ECHO | termios.ECHONL | termios.IEXTEN)
            modes[_LOCAL] |= termios.ISIG
            modes[_CHARS][termios.VMIN], modes[_CHARS][termios.VTIME] = 1, 0
            if flush:
                self.discard_input()
            line_waits = self._found[_LOCAL] & termios.ICANON and wait_for([self.descriptor], (), 0)
            self._set(modes)
        self._typed_in_line_mode = self.queued() if line_waits else 0

    def set_verbatim(self, verbatim: bool) -> None:
        """Lets Ctrl-C and Return through as the characters they are."""
        modes = list(self._ours)
        modes[_LOCAL] = modes[_LOCAL] & ~termios.ISIG | (0 if verbatim else termios.ISIG)
        modes[_INPUT] = modes[_INPUT] & ~termios.ICRNL | (0 if verbatim else self._found[_INPUT] & termios.ICRNL)
        if modes != self._ours:
            with _as_hang_up():
                self._set(modes)

    def has_our_modes(self) -> bool:
        with _as_hang_up():
            return termios.tcgetattr(self.descriptor) == self._ours

    def give_back(self) -> None:
        # A shell that has moved us to the background may have set modes of its own by now.
        if self.is_in_front() or self.has_our_modes():
            with _as_hang_up():
                termios.tcsetattr(self.descriptor, termios.TCSANOW, self._found)

    def queued(self) -> int:
        try:
            return queued_bytes(self.descriptor)
        except OSError:
            raise HangUp from None

    def read(self, count: int, step: int = 1, stops: Set[int] = frozenset()) -> bytes:
        """About `count` queued bytes, `step` at a time, ending with the first step that holds one of `stops`."""
        read, descriptor, goes_on = os.read, self.descriptor, stops.isdisjoint
        chunks = []
        try:
            for _ in range(0, count, step):
                chunks.append(chunk := read(descriptor, step))
                if not chunk:
                    raise HangUp
                if not goes_on(chunk):
                    break
        except BlockingIOError:
            pass  # Ctrl-C empties the queue
        except OSError:
            raise HangUp from None
        return self._with_end_of_file(b"".join(chunks))

    def can_unread(self) -> bool:
        """Linux allows TIOCSTI only where it is configured to, and tells so before it looks at the argument."""
        try:
            fcntl.ioctl(self.descriptor, termios.TIOCSTI, 0)
        except (OSError, AttributeError) as error:
            return isinstance(error, OSError) and error.errno == errno.EFAULT
        return False

    def unread(self, data: bytes) -> None:
        with contextlib.suppress(OSError):
            for byte in data:
                fcntl.ioctl(self.descriptor, termios.TIOCSTI, bytes([byte]))

    def discard_input(self) -> None:
        self._typed_in_line_mode = 0
        with _as_hang_up():
            termios.tcflush(self.descriptor, termios.TCIFLUSH)

    def write(self, data: bytes, give_up: Callable[[], bool]) -> None:
        """`give_up` is asked whenever the terminal has stopped taking output."""
        while data:
            try:
                data = data[os.write(self.descriptor, data) :]
            except BlockingIOError:
                if not wait_for((), [self.descriptor], time.monotonic() + _STALL) and give_up():
                    return
            except OSError:
                raise HangUp from None

    def _set(self, modes: list[Any]) -> None:
        termios.tcsetattr(self.descriptor, termios.TCSANOW, modes)  # TCSAFLUSH would lose type-ahead
        self._ours = termios.tcgetattr(self.descriptor)

    def _with_end_of_file(self, data: bytes) -> bytes:
        """In line mode, Linux queues the end-of-file character as a NUL."""
        count, self._typed_in_line_mode = self._typed_in_line_mode, max(self._typed_in_line_mode - len(data), 0)
        return data[:count].replace(b"\0", self._found[_CHARS][termios.VEOF]) + data[count:] if count else data


@contextlib.contextmanager
def allowed_in_background() -> Iterator[None]:
    """Writing and setting modes do not stop the process."""
    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTTOU])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)


@contextlib.contextmanager
def _as_hang_up() -> Iterator[None]:
    try:
        yield
    except termios.error:
        raise HangUp from None


def _from_environment(name: str, default: int) -> int:
    value = os.environ.get(name, "")
    return (int(value) if value.isdecimal() and len(value) <= 4 else 0) or default
