"""Taking the terminal over, and giving it back on every way out."""

import atexit
import contextlib
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from typing import ClassVar

from ..display.controls import DUMB, Controls
from ..errors import Failure, HangUp, TimedOut
from ..text.encodings import suits_terminal
from ..waiting import after, earliest, flush_stdout, has_passed
from .fill_in import encode_for_terminal
from .screen_modes import ScreenModes
from .signals import SignalTrap, allowed_in_background, on_main_thread
from .terminfo import load_controls
from .tty import Tty
from .turns import Turn


class Takeover:
    """Owns `tty`, until `close`. While it is entered, the tty's modes and the screen's are ours.

    Any signal is met in one way: give the terminal back, let the signal do what it would have done, and if the process
    is still running, take the terminal again.

    A signal handler may itself leave and enter, because it never does so in the middle of a change to the terminal.
    It acts only while we are entered and signals are not held; at other times it just notes the signal. So code that
    draws or reads keys must run under `holding_signals`, as `enter` does, and call `attend` between its steps. Signals
    are let through only in code that does neither and may not return soon: a pattern, a check function, or a program
    between two xcurses calls. `leave` needs no hold: it first marks us as not entered, and it raises the noted signals
    last, once the terminal is restored.
    """

    _is_exiting: ClassVar[bool] = False  # of the process, since a thread may ask again as it unwinds

    def __init__(
        self,
        tty: Tty,
        encoding: str,
        *,
        deadline: float | None = None,
        idle_timeout: float | None = None,
        takes_turns: bool = True,
        wipes_echo: bool = False,
    ) -> None:
        self.tty = tty
        self.encoding = encoding
        self.controls = load_controls(tty.descriptor) if tty.can_draw else Controls(DUMB)
        self.idle_deadline: float | None = None  # the read loop moves it on at each key
        self.after_entering: Callable[[], None] = lambda: None
        self.before_leaving: Callable[[], None] = lambda: None
        self._entered_by: int | None = None
        self._deadline, self._idle_timeout = deadline, idle_timeout
        self._wipes_echo = wipes_echo and tty.can_draw  # keys typed ahead may be the start of a secret
        self._turn = Turn(tty, takes_turns)
        self._trap = SignalTrap(self._on_signal)
        self._holding_signals = False
        self._screen_modes = ScreenModes(self.controls, tty.modes)
        self._is_used_by_exit_hook = False
        self._is_closed = False
        atexit.register(self._leave_at_exit)  # a daemon thread never gets to its `finally`

    @property
    def is_entered(self) -> bool:
        """Never in a forked child, which must leave the terminal to its parent."""
        return self._entered_by == os.getpid()

    @property
    def is_closed_to_this_thread(self) -> bool:
        """After the exit hook, nothing would give the terminal back for a daemon thread."""
        return Takeover._is_exiting and not on_main_thread()

    @property
    def is_lost(self) -> bool:
        return not (self.tty.is_in_front() and self.tty.modes.are_ours())

    def enter(self, flush: bool = False) -> None:
        if self.is_entered:
            return
        if self.is_closed_to_this_thread:
            raise SystemExit  # it unwinds and ends quietly, and so frees its locks for an exit handler
        if not suits_terminal(self.encoding):
            raise Failure(
                f"a terminal cannot use {self.encoding}; leave out --encoding, or add --stdin for piped input"
            )
        flush_stdout()
        with self.holding_signals():
            with self._turn.beginning(earliest(self._deadline, after(self._idle_timeout))):
                self._trap.install()
                try:
                    self.tty.take(flush)
                except HangUp:
                    self._trap.remove()
                    raise
                self._entered_by = os.getpid()
            if self._wipes_echo and self.tty.has_echoed_keys:
                self._wipe_row()
            self._switch_screen_modes()
            self.after_entering()

    def leave(self) -> None:
        if not self.is_entered:
            return
        self._entered_by = None
        with contextlib.ExitStack() as steps:  # each step is taken, last first, whatever the one before has raised
            steps.callback(self._trap.remove)
            steps.callback(self._turn.end)
            # Not `enter_context`: on Python 3.15 it imports a module, which fails once descriptors or memory run out.
            with allowed_in_background(), contextlib.suppress(HangUp), contextlib.ExitStack() as terminal_steps:
                terminal_steps.callback(self.tty.give_back)
                terminal_steps.callback(self._switch_screen_modes)
                self.before_leaving()

    def close(self) -> None:
        try:
            self.leave()
        finally:
            if not self._is_used_by_exit_hook:  # if it is, the hook may still need these descriptors
                self._is_closed = True
                atexit.unregister(self._leave_at_exit)
                self._trap.close()
                self._turn.close()
                self.tty.close()

    def use_modes(self, *, keys: bool, pastes: bool, own_screen: bool) -> None:
        """Which screen modes to have while entered: function keys, bracketed paste, the alternate screen."""
        self._screen_modes.choose(keys=keys, pastes=pastes, own_screen=own_screen)
        self._switch_screen_modes()

    def write(self, text: str) -> None:
        if text:
            self.tty.write(encode_for_terminal(text, self.encoding), self._must_not_linger)

    def check_time(self) -> None:
        """For long work between two keys: acts on signals, and raises TimedOut."""
        self.attend()
        if has_passed(earliest(self._deadline, self.idle_deadline)):
            raise TimedOut

    def wait(self, readers: Sequence[int], writers: Sequence[int], until: float | None) -> list[int]:
        """Those descriptors that are ready. A signal ends the wait with none, once it is attended to."""
        ready = self._trap.wait(readers, writers, until)
        self.attend()
        return ready

    def wait_for_keys(self, until: float | None) -> bool:
        return bool(self.wait([self.tty.descriptor], (), until))

    def attend(self) -> None:
        """Acts on the signals that have come."""
        if not (self._trap.pending or self._trap.notices) or not on_main_thread():
            return
        if self._holding_signals:
            self._trap.unwind_if_fatal()
        continued = self.take_notice(signal.SIGCONT)
        if self._trap.pending:
            self.leave()
            self.enter()
        elif continued:
            self.take_back_if_lost()

    def take_back_if_lost(self) -> None:
        """After a stop that we could not prepare for, a shell has set modes of its own."""
        if self.is_lost and self.is_entered:  # asked last, since the exit of another thread may have left meanwhile
            self.leave()
            self.enter()

    def take_back_if_echoing(self) -> bool:
        """Sets our modes again if echo is on, and says whether it did. node switches it on as it ends.

        It does not leave and enter, which would discard a secret's queued keys. It acts only in the foreground of
        our controlling terminal: anywhere else, the modes may by now be those of the shell's next command.
        """
        is_exposed = self.tty.modes.is_echoing and self.tty.is_surely_in_front()
        if not (is_exposed and self.is_entered):  # asked last, as in `take_back_if_lost`
            return False
        self.tty.take_again()
        return True

    def repeat_screen_modes(self) -> None:
        self.write(self._screen_modes.switch_off() + self._screen_modes.switch_to_chosen())

    def take_notice(self, number: int) -> bool:
        """Whether SIGWINCH, or SIGCONT, has come since the last call."""
        came = number in self._trap.notices
        if came:
            self._trap.notices.discard(number)
        return came

    @contextlib.contextmanager
    def holding_signals(self, hold: bool = True) -> Iterator[None]:
        """Held signals wait for `attend`. Others act at once."""
        before, self._holding_signals = self._holding_signals, hold and on_main_thread()
        try:
            self._on_signal()
            yield
        finally:
            self._holding_signals = before
            self._on_signal()

    def _leave_at_exit(self) -> None:
        if self._is_closed:  # from 3.14 on, Python runs a hook even if it was unregistered during an earlier one
            return
        self._is_used_by_exit_hook = True
        Takeover._is_exiting = True
        self.leave()

    def _must_not_linger(self) -> bool:
        return bool(self._trap.pending) or has_passed(self._deadline)

    def _switch_screen_modes(self) -> None:
        modes = self._screen_modes
        self.write(modes.switch_to_chosen() if self.is_entered else modes.switch_off())

    def _wipe_row(self) -> None:
        blanks = " " * (self.tty.size().columns - 1) + "\r"  # for a terminal that cannot erase
        self.write("\r" + (self.controls["el"] or blanks))

    def _on_signal(self) -> None:
        if self.is_entered and not self._holding_signals:
            self.attend()
