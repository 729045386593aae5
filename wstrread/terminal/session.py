"""Taking the terminal over, and giving it back on every way out."""

import atexit
import contextlib
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence

from ..errors import HangUp
from ..waiting import has_passed
from .device import Device, allowed_in_background
from .signals import SignalTrap, on_main_thread


class Session:
    """Owns `descriptor`, until `close`.

    Any signal is met in one way: give the terminal back, let the signal do what it would have done, and if the process
    is still running, take the terminal again.
    """

    def __init__(self, descriptor: int, deadline: float | None = None) -> None:
        self.device = Device(descriptor)
        self.is_entered = False
        self.after_entering: Callable[[], None] = lambda: None
        self.before_leaving: Callable[[], None] = lambda: None
        self._deadline = deadline
        self._trap = SignalTrap(self._on_signal)
        self._holding_signals = False
        atexit.register(self.leave)  # a daemon thread never gets to its `finally`

    def enter(self, flush: bool = False) -> None:
        if self.is_entered:
            return
        self.device.wait_until_in_front(self._deadline)
        with contextlib.suppress(AttributeError, OSError, ValueError):
            sys.stdout.flush()  # what the program has printed comes first
        with self.holding_signals():
            self._trap.install()
            try:
                self.device.take(flush)
            except HangUp:
                self._trap.remove()
                raise
            self.is_entered = True
            self.after_entering()

    def leave(self) -> None:
        if not self.is_entered:
            return
        self.is_entered = False
        try:
            with allowed_in_background(), contextlib.suppress(HangUp):
                try:
                    self.before_leaving()
                finally:
                    self.device.give_back()
        finally:
            self._trap.remove()

    def close(self) -> None:
        try:
            self.leave()
        finally:
            atexit.unregister(self.leave)
            self._trap.close()
            os.close(self.device.descriptor)

    def write(self, data: bytes) -> None:
        self.device.write(data, give_up=lambda: bool(self._trap.pending) or has_passed(self._deadline))

    def wait(self, readers: Sequence[int], writers: Sequence[int], until: float | None) -> list[int]:
        """Those descriptors that are ready. A signal ends the wait with none, once it is attended to."""
        ready = self._trap.wait(readers, writers, until)
        self.attend()
        return ready

    def wait_for_keys(self, until: float | None) -> bool:
        return bool(self.wait([self.device.descriptor], (), until))

    def attend(self) -> None:
        """Acts on the signals that have come."""
        if not (self._trap.pending or self._trap.notices) or not on_main_thread():
            return
        if self._holding_signals:
            self._trap.unwind_if_fatal()
        continued = self.take_notice(signal.SIGCONT)
        if self._trap.pending or (continued and not (self.device.is_in_front() and self.device.has_our_modes())):
            self.leave()
            self.enter()

    def take_notice(self, number: int) -> bool:
        """Whether SIGWINCH, or SIGCONT, has come since the last call."""
        came = number in self._trap.notices
        if came:
            self._trap.notices.discard(number)
        return came

    @contextlib.contextmanager
    def holding_signals(self, hold: bool = True) -> Iterator[None]:
        """Held signals wait for `attend`, so that they never find a frame half drawn. Others act at once."""
        before, self._holding_signals = self._holding_signals, hold and on_main_thread()
        try:
            self._on_signal()
            yield
        finally:
            self._holding_signals = before
            self._on_signal()

    def _on_signal(self) -> None:
        if self.is_entered and not self._holding_signals:
            self.attend()
