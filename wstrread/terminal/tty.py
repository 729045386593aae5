"""The tty as a file: its bytes and its size."""

import contextlib
import math
import os
import termios
import time
from collections.abc import Callable, Set
from itertools import repeat

from ..display.cells import Size
from ..errors import HangUp
from ..system import may_hold_end_of_file
from ..waiting import STDERR, queued_bytes, wait_for
from .find_tty import group_in_front, is_controlling
from .modes import Modes, as_hang_up
from .signals import on_main_thread

_LARGEST_SIDE = 2000  # a size of 65535 by 65535 is a mistake, and its grid would fill the memory
_STALL = 0.1


class Tty:
    """Owns its descriptors, until `close`. With none for `output`, it draws on stderr, as the shell's `read` does."""

    def __init__(self, descriptor: int, output: int | None) -> None:
        self.descriptor = descriptor
        self.can_draw = output is not None
        self.output = os.dup(STDERR) if output is None else output
        self.modes = Modes(descriptor, signals_arrive=self.has_job_control)
        self.has_echoed_keys = False  # whether `take` found keys that the tty may have shown
        self._typed_in_line_mode = 0

    def close(self) -> None:
        os.close(self.descriptor)
        os.close(self.output)

    def size(self) -> Size:
        try:
            columns, rows = os.get_terminal_size(self.descriptor)
        except OSError:
            columns = rows = 0
        rows, columns = rows or _from_environment("LINES", 24), columns or _from_environment("COLUMNS", 80)
        return Size(min(rows, _LARGEST_SIDE), min(columns, _LARGEST_SIDE))

    @property
    def has_job_control(self) -> bool:
        return is_controlling(self.descriptor)

    def is_in_front(self) -> bool:
        return group_in_front(self.descriptor) in (os.getpgrp(), 0, None)

    def is_surely_in_front(self) -> bool:
        """Needs a controlling terminal. Groups outside our PID namespace are all 0, and cannot be told apart."""
        return group_in_front(self.descriptor) == os.getpgrp()

    def take(self, flush: bool) -> None:
        self.modes.note_found()
        line_waits = not self.modes.has_host and may_hold_end_of_file(self.descriptor)
        self.modes.take(suspends=on_main_thread())  # no other thread could restore the terminal first
        queued = self.queued()
        self.has_echoed_keys = queued > 0 and self.modes.was_echoing
        self._typed_in_line_mode = queued if line_waits else 0
        if flush:
            self.discard_input()

    def take_again(self) -> None:
        """After another program has set modes of its own. Queued keys stay, and so do the modes to give back."""
        line_waits = self.modes.is_in_line_mode and may_hold_end_of_file(self.descriptor)
        self.modes.take_again()
        if line_waits:
            self._typed_in_line_mode = self.queued()

    def give_back(self) -> None:
        if self.is_in_front():
            is_one_key_left = self.queued() == 1 and not self._typed_in_line_mode
            self.modes.give_back()
            if is_one_key_left and not self.modes.has_host:
                self._drop_lone_nul()
        elif self.modes.are_ours():  # or else the shell that has moved us to the background has set its own
            self.modes.give_back()

    def queued(self) -> int:
        try:
            return queued_bytes(self.descriptor)
        except OSError:
            raise HangUp from None

    def read(self, count: int, step: int = 1, stops: Set[int] = frozenset()) -> bytes:
        """About `count` queued bytes, `step` at a time, ending with the first step that holds one of `stops`."""
        chunks: list[bytes] = []
        add, goes_on = chunks.append, stops.isdisjoint
        try:
            for chunk in map(os.read, repeat(self.descriptor, math.ceil(count / step)), repeat(step)):
                add(chunk)
                if not (chunk and goes_on(chunk)):
                    break
        except BlockingIOError:
            pass  # Ctrl-C empties the queue
        except OSError:
            raise HangUp from None
        if chunks and not chunks[-1]:
            raise HangUp
        return self._with_end_of_file(b"".join(chunks))

    def discard_input(self) -> None:
        self._typed_in_line_mode = 0
        with as_hang_up():
            termios.tcflush(self.descriptor, termios.TCIFLUSH)

    def write(self, data: bytes, give_up: Callable[[], bool]) -> None:
        """`give_up` is asked whenever the terminal has stopped taking output."""
        while data:
            try:
                data = data[os.write(self.output, data) :]
            except BlockingIOError:
                if not wait_for((), [self.output], time.monotonic() + _STALL) and give_up():
                    return
            except OSError:
                if self.can_draw:
                    raise HangUp from None
                return

    def _drop_lone_nul(self) -> None:
        """Some clients send Enter as CR NUL. Back in line mode, Linux would make that NUL the next reader's Ctrl-D."""
        if may_hold_end_of_file(self.descriptor) and not self.queued():  # a line is ready, and yet has no bytes
            with contextlib.suppress(OSError):
                os.read(self.descriptor, 1)

    def _with_end_of_file(self, data: bytes) -> bytes:
        """In line mode, Linux queues the end-of-file character as a NUL."""
        count = min(self._typed_in_line_mode, len(data))
        if not count:
            return data
        self._typed_in_line_mode -= count
        return data[:count].replace(b"\0", self.modes.special_char(termios.VEOF)) + data[count:]


def _from_environment(name: str, default: int) -> int:
    value = os.environ.get(name, "")
    return (int(value) if value.isdecimal() and len(value) <= 4 else 0) or default
