"""Holding signals back until the terminal is restored."""

import contextlib
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from types import FrameType

from ..waiting import wait_for
from .dispositions import Disposition

_ALWAYS = (signal.SIGINT, signal.SIGQUIT, signal.SIGTERM, signal.SIGHUP, signal.SIGTSTP)
_NOTICES = (signal.SIGWINCH, signal.SIGCONT)  # the program's own handler just runs too
_IF_FATAL = (signal.SIGALRM, signal.SIGUSR1, signal.SIGUSR2)
_TRAPPED = (*_ALWAYS, *_NOTICES, *_IF_FATAL)

_installed: list["SignalTrap"] = []
_masks_before_fork: dict[int, set[int | signal.Signals]] = {}  # by thread


def on_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


@contextlib.contextmanager
def blocked(number: int) -> Iterator[None]:
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [number])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def allowed_in_background() -> contextlib.AbstractContextManager[None]:
    """Writing and setting modes do not stop the process."""
    return blocked(signal.SIGTTOU)


class SignalTrap:
    """Notes signals and wakes `descriptor`. Off the main thread, where Python allows no handlers, it does nothing."""

    def __init__(self, on_signal: Callable[[], None] = lambda: None) -> None:
        self.descriptor, self._alarm = os.pipe()
        os.set_blocking(self.descriptor, False)
        os.set_blocking(self._alarm, False)
        self.pending: list[int] = []
        self.notices: set[int] = set()
        self._on_signal = on_signal
        self._found: dict[int, Disposition] = {}
        self._owed_to_c: set[int] = set()  # notices of which a handler that was set from C has not heard
        self._wakeup = -1
        self._is_stop_overtaken = False  # by a quick `fg`, after which nothing would wake us

    def install(self) -> None:
        if not on_main_thread():
            return
        _installed.append(self)
        self._wakeup = signal.set_wakeup_fd(self._alarm, warn_on_full_buffer=False)
        for number in _TRAPPED:
            found = Disposition(number)
            if found.python_handler is None:  # it could not be put back
                continue
            if number in _NOTICES or found.is_default or (number in _ALWAYS and not found.is_ignored):
                self._found[number] = found
                signal.signal(number, self._note)

    def remove(self) -> None:
        """Puts the handlers back, and lets each pending signal do what it would have done."""
        if not self._found or not on_main_thread():
            return
        self.drain()
        fatal = self.fatal_signal()
        self.put_back()
        pending, self.pending = [*self._owed_to_c, *self.pending], []
        self._owed_to_c.clear()
        for number in [fatal] if fatal else dict.fromkeys(pending):
            if not (number == signal.SIGTSTP and self._is_stop_overtaken):
                signal.raise_signal(number)
        if fatal:  # a container's first process is immune to its own signals
            raise SystemExit(128 + fatal)

    @contextlib.contextmanager
    def installed(self) -> Iterator[None]:
        self.install()
        try:
            yield
        finally:
            self.remove()

    def wait(self, readers: Sequence[int], writers: Sequence[int], until: float | None) -> list[int]:
        """Those descriptors that are ready. A signal ends the wait with none; a fatal one unwinds to `remove`."""
        ready = wait_for([*readers, self.descriptor], writers, until)
        if self.descriptor not in ready:
            return ready
        self.drain()
        self.unwind_if_fatal()
        return []

    def unwind_if_fatal(self) -> None:
        if number := self.fatal_signal():
            raise SystemExit(128 + number)

    def fatal_signal(self) -> int | None:
        """A pending signal that will end the process."""
        for number in self.pending:
            if number != signal.SIGTSTP and number in self._found and self._found[number].is_default:
                return number
        return None

    def drain(self) -> None:
        """Empties the pipe. An event loop that had set its own is told of the signals that we will not raise again."""
        with contextlib.suppress(OSError):
            numbers = os.read(self.descriptor, 4096)
            theirs = bytes(number for number in numbers if number in _NOTICES or number not in self._found)
            if theirs and self._wakeup >= 0:
                os.write(self._wakeup, theirs)

    def close(self) -> None:
        os.close(self.descriptor)
        os.close(self._alarm)

    def put_back(self) -> None:
        _installed.remove(self)
        signal.set_wakeup_fd(self._wakeup)
        for number, found in self._found.items():
            if signal.getsignal(number) == self._note:  # or the program has set another since
                found.put_back()
        self._found = {}

    def _note(self, number: int, frame: FrameType | None) -> None:
        if number in (signal.SIGTSTP, signal.SIGCONT):
            self._is_stop_overtaken = number == signal.SIGCONT
        if number not in _NOTICES:
            self.pending.append(number)
        elif found := self._found.get(number):
            self.notices.add(number)
            if callable(found.python_handler):
                found.python_handler(number, frame)
            elif not (found.is_default or found.is_ignored):
                self._owed_to_c.add(number)
        # With `read_line` inside an xcurses screen, two traps are installed, and the call above runs the outer one's
        # handler too. Only the inner trap may act on the signal, or both would take the terminal back.
        if self._is_innermost_for(number):
            self._on_signal()

    def _is_innermost_for(self, number: int) -> bool:
        """An inner trap leaves the signals in _IF_FATAL to the outer one, which has set a handler for them."""
        return [trap for trap in _installed if number in trap._found][-1:] == [self]


def _before_fork() -> None:
    """A signal for the child must wait until it has the program's own handlers again."""
    if _installed:
        _masks_before_fork[threading.get_ident()] = signal.pthread_sigmask(signal.SIG_BLOCK, _TRAPPED)


def _unblock_after_fork() -> None:
    if (mask := _masks_before_fork.pop(threading.get_ident(), None)) is not None:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _in_forked_child() -> None:
    while _installed:
        _installed[-1].pending.clear()
        _installed[-1].put_back()
    _unblock_after_fork()


os.register_at_fork(before=_before_fork, after_in_parent=_unblock_after_fork, after_in_child=_in_forked_child)
