"""Holding signals back until the terminal is restored."""

import contextlib
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from types import FrameType

from ..waiting import wait_for

Handler = Callable[[int, FrameType | None], object] | int

_ALWAYS = (signal.SIGINT, signal.SIGQUIT, signal.SIGTERM, signal.SIGHUP, signal.SIGTSTP)
_NOTICES = (signal.SIGWINCH, signal.SIGCONT)  # the program's own handler just runs too
_IF_FATAL = (signal.SIGALRM, signal.SIGUSR1, signal.SIGUSR2)
TRAPPED = (*_ALWAYS, *_NOTICES, *_IF_FATAL)


def on_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


class SignalTrap:
    """Notes signals and wakes `descriptor`. Off the main thread, where Python allows no handlers, it does nothing."""

    def __init__(self, on_signal: Callable[[], None] = lambda: None) -> None:
        self.descriptor, self._alarm = os.pipe()
        os.set_blocking(self.descriptor, False)
        os.set_blocking(self._alarm, False)
        self.pending: list[int] = []
        self.notices: set[int] = set()
        self._on_signal = on_signal
        self._handlers: dict[int, Handler] = {}
        self._wakeup = -1
        self._is_stop_overtaken = False  # by a quick `fg`, after which nothing would wake us

    def install(self) -> None:
        if not on_main_thread():
            return
        self._wakeup = signal.set_wakeup_fd(self._alarm, warn_on_full_buffer=False)
        for number in TRAPPED:
            handler = signal.getsignal(number)
            if handler is None or (handler == signal.SIG_IGN and number not in _NOTICES):
                continue  # None was set from C and could not be put back
            if number not in _IF_FATAL or handler == signal.SIG_DFL:
                self._handlers[number] = handler
                signal.signal(number, self._note)

    def remove(self) -> None:
        """Puts the handlers back, and lets each pending signal do what it would have done."""
        if not self._handlers or not on_main_thread():
            return
        self.drain()
        fatal = self.fatal_signal()
        signal.set_wakeup_fd(self._wakeup)
        handlers, self._handlers = self._handlers, {}
        for number, handler in handlers.items():
            if signal.getsignal(number) == self._note:  # or the program has set another since
                signal.signal(number, handler)
        pending, self.pending = self.pending, []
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
        ending = (number for number in self.pending if number != signal.SIGTSTP)
        return next((number for number in ending if self._handlers.get(number) == signal.SIG_DFL), None)

    def drain(self) -> None:
        """Empties the pipe. An event loop that had set its own is told of the signals that we will not raise again."""
        with contextlib.suppress(OSError):
            numbers = os.read(self.descriptor, 4096)
            theirs = bytes(number for number in numbers if number in _NOTICES or number not in self._handlers)
            if theirs and self._wakeup >= 0:
                os.write(self._wakeup, theirs)

    def close(self) -> None:
        os.close(self.descriptor)
        os.close(self._alarm)

    def _note(self, number: int, frame: FrameType | None) -> None:
        if number in (signal.SIGTSTP, signal.SIGCONT):
            self._is_stop_overtaken = number == signal.SIGCONT
        if number in _NOTICES:
            self.notices.add(number)
            if callable(handler := self._handlers.get(number)):
                handler(number, frame)
        else:
            self.pending.append(number)
        self._on_signal()
