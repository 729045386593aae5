"""The terminal while it is ours: taken over, drawn on, and given back on every way out."""

import atexit
import codecs
import contextlib
import os
import signal
import sys
import time
from collections.abc import Iterator, Sequence

from ..display.controls import PASTE_OFF, PASTE_ON
from ..display.view import View
from ..encoding import suits_terminal
from ..keyboard.decoder import Recognize
from ..result import Failure, HangUp
from . import terminfo
from .bell import Bell
from .descriptors import has_passed
from .device import Device, allowed_in_background
from .keyboard import Keyboard
from .signals import SignalTrap, on_main_thread

_FILL_IN = "wstrread.fill_in"


def _fill_in(error: UnicodeError) -> tuple[bytes, int]:
    """Question marks for what the terminal's encoding lacks, as wide as it is. Surrogates are terminfo's bytes."""
    assert isinstance(error, UnicodeEncodeError)
    from wcwidth import wcwidth

    char = error.object[error.start]
    is_byte = "\udc80" <= char <= "\udcff"
    return (bytes([ord(char) & 0xFF]) if is_byte else b"?" * wcwidth(char)), error.start + 1


codecs.register_error(_FILL_IN, _fill_in)


class Console:
    """Owns `descriptor`. Set `view`, then `enter`; in the end, `close`.

    Any signal is met in one way: give the terminal back, let the signal do what it would have done, and if the process
    is still running, take the terminal again and draw afresh.
    """

    view: View

    def __init__(self, descriptor: int, encoding: str, bell: str, deadline: float | None = None) -> None:
        if not suits_terminal(encoding):
            os.close(descriptor)
            raise Failure(f"a terminal cannot use {encoding}; leave out --encoding, or add --stdin for piped input")
        self.encoding = encoding
        self.device = Device(descriptor)
        self.controls, terminfo_keys = terminfo.load(descriptor)
        self.keyboard = Keyboard(self.device, encoding, terminfo_keys)
        self.bell = Bell(bell, self.controls)
        self.size = self.device.size()
        self.guards_secret = False  # while set, what is still queued must not reach the next reader
        self._deadline = deadline
        self._trap = SignalTrap(self._on_signal)
        self._entered = False
        self._holding_signals = False
        self._modes: dict[str, str] = {}  # what switches a screen mode on, and what switches it off
        atexit.register(self.leave)  # a daemon thread never gets to its `finally`

    def enter(self, flush: bool = False) -> None:
        if self._entered:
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
            self._entered = True
            self.size = self.device.size()
            self.write("".join(self._modes) + self.view.open(self.size))

    def leave(self) -> None:
        if not self._entered:
            return
        self._entered = False
        try:
            with allowed_in_background(), contextlib.suppress(HangUp):
                try:
                    self._restore_screen()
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

    def listen_for(self, keys: bool, pastes: bool) -> None:
        """Sets up the decoder and the terminal for function keys, and for bracketed pastes."""
        without_keys = Recognize.PASTES if pastes else Recognize.NOTHING
        self.keyboard.decoder.recognize = Recognize.KEYS if keys else without_keys
        modes = {self.controls["smkx"]: self.controls["rmkx"]} if keys and self.controls["smkx"] else {}
        if pastes and self.controls.is_ansi:
            modes[PASTE_ON] = PASTE_OFF
        old, self._modes = self._modes, modes
        if self._entered:
            self.write("".join([old[on] for on in old if on not in modes] + [on for on in modes if on not in old]))

    def end_line(self, keep_queued_keys: bool) -> None:
        """The line is over, though the terminal stays ours."""
        self.keyboard.discard_paste()
        self.device.set_verbatim(False)
        if self.guards_secret and not keep_queued_keys:
            self.keyboard.discard()
        self.guards_secret = False

    def draw(self, may_ask: bool = True) -> None:
        decoder = self.keyboard.decoder
        # One query at a time: a terminal that has left one unanswered is not asked again.
        may_ask = may_ask and self.controls.is_ansi and not decoder.reports.expecting and not decoder.paste
        self.bell.send(self.write, self.view.draw(time.monotonic(), self.keyboard.ask_cursor if may_ask else None))

    def write(self, text: str) -> None:
        if text:
            self.device.write(text.encode(self.encoding, _FILL_IN), self._is_ending)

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
        continued = signal.SIGCONT in self._trap.notices
        self._trap.notices.discard(signal.SIGCONT)
        if self._trap.pending or (continued and not (self.device.is_in_front() and self.device.has_our_modes())):
            self.leave()
            self.enter()

    def follow_resize(self) -> bool:
        """Tells the view of a new size, and says whether there was a resize."""
        size = self.device.size()  # off the main thread no signal comes
        signalled = signal.SIGWINCH in self._trap.notices
        self._trap.notices.discard(signal.SIGWINCH)
        if size == self.size:
            return signalled
        self.size = size
        self.view.resize(size, time.monotonic())
        return True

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
        if self._entered and not self._holding_signals:
            self.attend()

    def _is_ending(self) -> bool:
        return bool(self._trap.pending) or has_passed(self._deadline)

    def _restore_screen(self) -> None:
        in_front = self.device.is_in_front()
        if in_front:
            self.keyboard.discard_paste()
            if report := self.keyboard.collect_report():
                self.view.report(report)
        self.follow_resize()
        self.bell.send(self.write, self.view.close(in_front) + "".join(self._modes.values()))
        if in_front and self.guards_secret:
            self.keyboard.discard()
