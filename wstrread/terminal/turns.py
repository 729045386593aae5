"""Prompts on one terminal take turns.

While a prompt has the terminal, it keeps a lock on one byte of the device, its *claim*, which the system drops if it is
killed. A claim alone stops nobody. A newcomer waits only if the tty's modes are a prompt's, and the claim's holder can
go on: it is neither stopped nor the newcomer's own caller. Looking, claiming and setting the modes happen under a short
lock on another byte, the *gate*.

Another user may reach the terminal only as /dev/tty, and another session only by its own name, so both files are
locked where both can be opened. /dev/tty is one file for all terminals, so each has a region of its own there.
"""

import contextlib
import fcntl
import os
import threading
import time
from collections.abc import Iterator

from ..errors import TimedOut
from ..system import Lock, callers, controlling_terminal_key, describe_process, find_lock
from ..waiting import after, has_passed
from .find_tty import is_alias, open_under_other_name
from .foreground import Foreground
from .tty import Tty

_FIRST_CLAIM = 2  # the gate is byte 0, and the system would join a lock next to it into one
_REGION_SIZE = _FIRST_CLAIM + (1 << 24)
_GATE_PATIENCE, _GATE_POLL = 1.0, 0.001
_HOLDER_POLL = 0.25  # nothing announces that a holder has been stopped


class Turn:
    """Where locks do not work, nobody waits."""

    def __init__(self, tty: Tty, takes_turns: bool) -> None:
        self._tty = tty
        self._foreground = Foreground(tty)
        self._claim = _FIRST_CLAIM + int.from_bytes(os.urandom(3), "big")
        self._other_name: int | None = None
        self._regions: list[tuple[int, int]] = []  # a descriptor, and where our terminal's bytes begin
        if takes_turns and tty.can_draw:
            self._other_name = open_under_other_name(tty.output)
            descriptors = [tty.output] if self._other_name is None else [tty.output, self._other_name]
            for descriptor in sorted(descriptors, key=is_alias):  # all pass the gates in one order
                key = controlling_terminal_key(descriptor) if is_alias(descriptor) else 0
                self._regions.append((descriptor, key * _REGION_SIZE))

    @contextlib.contextmanager
    def beginning(self, deadline: float | None) -> Iterator[None]:
        """Waits for the foreground and for other prompts. The block must set the tty's modes, and be quick."""
        while True:
            self._foreground.wait(deadline)
            with self._holding_gates():
                rival = self._find_rival()
                if rival is None:
                    self._lock(self._claim, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    yield
                    return
            self._wait_for(*rival, deadline)
            if has_passed(deadline):
                raise TimedOut

    def end(self) -> None:
        self._lock(self._claim, fcntl.LOCK_UN)

    def close(self) -> None:
        if self._other_name is not None:
            os.close(self._other_name)

    @contextlib.contextmanager
    def _holding_gates(self) -> Iterator[None]:
        try:
            for descriptor, start in self._regions:
                _pass_gate(descriptor, start)
            yield
        finally:
            self._lock(0, fcntl.LOCK_UN)

    def _lock(self, offset: int, operation: int) -> None:
        for descriptor, start in self._regions:
            with contextlib.suppress(OSError):
                fcntl.lockf(descriptor, operation, 1, start + offset)

    def _find_rival(self) -> tuple[int, Lock] | None:
        """The claim of a prompt that is worth waiting for, and the descriptor on which it was found."""
        if self._regions and self._tty.modes.are_a_prompts():
            for descriptor, start in self._regions:
                for claim in _claims(descriptor, start + _FIRST_CLAIM, start + _REGION_SIZE):
                    if not _is_stopped(claim.holder) and claim.holder not in callers():
                        return descriptor, claim
        return None

    def _wait_for(self, descriptor: int, claim: Lock, deadline: float | None) -> None:
        """Echo is on between two turns, so this must end at once. A thread can block on a lock, and be left there."""

        def block() -> None:
            with contextlib.suppress(OSError):
                fcntl.lockf(descriptor, fcntl.LOCK_SH, 1, claim.start)
                fcntl.lockf(descriptor, fcntl.LOCK_UN, 1, claim.start)

        thread = threading.Thread(target=block, daemon=True)
        thread.start()
        while True:
            thread.join(_HOLDER_POLL if deadline is None else min(deadline - time.monotonic(), _HOLDER_POLL))
            if not thread.is_alive() or has_passed(deadline):
                return
            if not self._tty.modes.are_a_prompts() or _is_stopped(claim.holder):
                return


def _pass_gate(descriptor: int, gate: int) -> None:
    """Goes on without it if it stays shut, or if the lock on it is too long to be a prompt's."""
    give_up = after(_GATE_PATIENCE)
    while not has_passed(give_up):
        try:
            fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, gate)
            return
        except (BlockingIOError, PermissionError):
            lock = find_lock(descriptor, gate, 1, shared_too=True)
            if lock and lock.length != 1:
                return
        except OSError:
            return
        time.sleep(_GATE_POLL)


def _claims(descriptor: int, start: int, end: int) -> Iterator[Lock]:
    """The system names any one lock in a range, so the parts on both sides of it are searched in turn."""
    ranges = [(start, end)]
    while ranges:
        start, end = ranges.pop()
        if start < end and (lock := find_lock(descriptor, start, end - start)) and lock.length == 1:
            yield lock
            ranges += [(start, lock.start), (lock.start + 1, end)]


def _is_stopped(number: int) -> bool:
    process = describe_process(number)
    return process is not None and process.is_stopped
