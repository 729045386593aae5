"""get_wstr and its kin: a line as a string."""

from ..outcome import Status
from .constants import ERR, OK, WEOF
from .line_input import read_window_line
from .screen import stdscr
from .support_calls import moved
from .window import Window


def wgetn_wstr(win: Window | None, n: int) -> tuple[int, str | int]:
    """Reads a line of at most `n` characters at the window's cursor; a negative `n` means LINE_MAX - 1.

    Gives (OK, text). On a timeout it gives (ERR, text so far). With no text, a timeout, the end of the file or a
    window of None gives (ERR, WEOF).
    """
    status, text = read_window_line(win, n, "char")
    return (OK, text) if status is Status.OK else (ERR, text or WEOF)


def getn_wstr(n: int) -> tuple[int, str | int]:
    """`wgetn_wstr` for stdscr."""
    return wgetn_wstr(stdscr(), n)


def mvwgetn_wstr(win: Window | None, y: int, x: int, n: int) -> tuple[int, str | int]:
    """`wmove`, then `wgetn_wstr`. A position outside the window gives ERR."""
    return wgetn_wstr(moved(win, y, x), n)


def mvgetn_wstr(y: int, x: int, n: int) -> tuple[int, str | int]:
    """`mvwgetn_wstr` for stdscr."""
    return mvwgetn_wstr(stdscr(), y, x, n)


def wget_wstr(win: Window | None) -> tuple[int, str | int]:
    """`wgetn_wstr` with a limit of LINE_MAX - 1."""
    return wgetn_wstr(win, -1)


def get_wstr() -> tuple[int, str | int]:
    """`wget_wstr` for stdscr."""
    return wget_wstr(stdscr())


def mvwget_wstr(win: Window | None, y: int, x: int) -> tuple[int, str | int]:
    """`wmove`, then `wget_wstr`. A position outside the window gives ERR."""
    return wget_wstr(moved(win, y, x))


def mvget_wstr(y: int, x: int) -> tuple[int, str | int]:
    """`mvwget_wstr` for stdscr."""
    return mvwget_wstr(stdscr(), y, x)
