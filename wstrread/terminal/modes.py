"""The tty's modes: as they were found, and as reading needs them."""

import contextlib
import signal
import termios
from collections.abc import Iterator
from typing import Any

from ..errors import HangUp
from ..system import DISABLED_CHAR

_INPUT, _OUTPUT, _LOCAL, _CHARS = 0, 1, 3, 6  # in the list that tcgetattr gives
_SIGNAL_CHARS = {termios.VINTR: signal.SIGINT, termios.VQUIT: signal.SIGQUIT, termios.VSUSP: signal.SIGTSTP}


class Modes:
    """With `signals_arrive` false, the tty is not our controlling one: its signals would go to others and not to us."""

    def __init__(self, descriptor: int, signals_arrive: bool) -> None:
        self._descriptor = descriptor
        self._signal_flag = termios.ISIG if signals_arrive else 0
        self._found: list[Any] = []
        self._ours: list[Any] = []

    def note_found(self) -> None:
        # At `fg`, fish brings back the modes that it saw when the script stopped, which may be our own.
        if not self.are_ours():
            self._found = self._get()

    def take(self, suspends: bool) -> None:
        """Has keys delivered one by one and unechoed. ICRNL stays: the shell's `read` may be the next to get them.

        Unless the tty `suspends` us, Ctrl-Z comes as a key too.
        """
        modes = self._get()
        if not suspends:
            modes[_CHARS][termios.VSUSP] = DISABLED_CHAR
        modes[_INPUT] &= ~(termios.IXON | termios.ISTRIP | termios.INLCR | termios.IGNCR)
        modes[_LOCAL] &= ~(termios.ICANON | termios.ECHO | termios.ECHONL | termios.IEXTEN | termios.ISIG)
        modes[_LOCAL] |= self._signal_flag
        modes[_CHARS][termios.VMIN], modes[_CHARS][termios.VTIME] = 1, 0
        self._set(modes)
        self._ours = self._get_settled()

    def take_again(self) -> None:
        self._set(self._ours)

    def give_back(self) -> None:
        self._set(self._found)

    def are_ours(self) -> bool:
        return self._get_settled() == self._ours

    def are_a_prompts(self) -> bool:
        """Whether they are now as some prompt would have them. A shell's line editor leaves IEXTEN on."""
        return not self._get()[_LOCAL] & (termios.ECHO | termios.IEXTEN)

    def set_verbatim(self, verbatim: bool) -> None:
        """Lets Ctrl-C and Return through as the characters they are."""
        modes = list(self._ours)
        if verbatim:
            modes[_LOCAL] &= ~termios.ISIG
            modes[_INPUT] &= ~termios.ICRNL
        else:
            modes[_LOCAL] |= self._signal_flag
            modes[_INPUT] |= self._found[_INPUT] & termios.ICRNL
        if modes != self._ours:
            self._set(modes)
            self._ours = modes

    @contextlib.contextmanager
    def ending_lines_at(self, char: bytes) -> Iterator[None]:
        """Line mode with no editing. The count of queued bytes then reaches only to the last newline or `char`."""
        modes = self._get()
        modes[_LOCAL] |= termios.ICANON
        for index in (termios.VERASE, termios.VKILL, termios.VEOF, termios.VEOL2):
            modes[_CHARS][index] = DISABLED_CHAR
        modes[_CHARS][termios.VEOL] = char
        self._set(modes)
        try:
            yield
        finally:
            self.take_again()

    def special_char(self, index: int) -> bytes:
        """The tty's VERASE, VKILL and so on, as we found it. Empty if it is disabled."""
        char: bytes = self._found[_CHARS][index]
        return b"" if char == DISABLED_CHAR else char

    def signal_chars(self) -> dict[str, int]:
        chars = {self.special_char(index).decode("latin-1"): number for index, number in _SIGNAL_CHARS.items()}
        return {char: number for char, number in chars.items() if char}

    @property
    def has_host(self) -> bool:
        """A tty found out of line mode belongs to a program, the host, that has set screen modes of its own."""
        return not self._found[_LOCAL] & termios.ICANON

    @property
    def host_may_have_own_screen(self) -> bool:
        """False for a shell's line editor: readline and zle leave output alone, and change how Return is read."""
        flags, usual_output = self._found[_INPUT], termios.OPOST | termios.ONLCR
        reads_return = flags & termios.INLCR or not flags & termios.ICRNL
        return self.has_host and not (reads_return and self._found[_OUTPUT] & usual_output == usual_output)

    @property
    def is_echoing(self) -> bool:
        return bool(self._get()[_LOCAL] & termios.ECHO)

    @property
    def is_in_line_mode(self) -> bool:
        return bool(self._get()[_LOCAL] & termios.ICANON)

    @property
    def was_echoing(self) -> bool:
        return bool(self._found[_LOCAL] & termios.ECHO)

    def _get(self) -> list[Any]:
        with as_hang_up():
            return termios.tcgetattr(self._descriptor)

    def _get_settled(self) -> list[Any]:
        """Without PENDIN, which macOS and the BSDs set and clear by themselves."""
        modes = self._get()
        modes[_LOCAL] &= ~termios.PENDIN
        return modes

    def _set(self, modes: list[Any]) -> None:
        with as_hang_up():
            termios.tcsetattr(self._descriptor, termios.TCSANOW, modes)  # TCSAFLUSH would lose type-ahead


@contextlib.contextmanager
def as_hang_up() -> Iterator[None]:
    try:
        yield
    except (termios.error, OSError):
        raise HangUp from None
