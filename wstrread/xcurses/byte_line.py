"""getstr and its kin: a line as bytes in the locale's encoding."""

from ..outcome import Status
from ..text.encodings import locale_encoding
from .constants import ERR, KEY_RESIZE, OK
from .line_input import read_window_line
from .screen import stdscr
from .support_calls import moved
from .window import Window


def wgetnstr(win: Window | None, n: int) -> tuple[int, bytes]:
    """Reads a line of at most `n` bytes at the window's cursor; a negative `n` means LINE_MAX - 1.

    A character is never split. Gives (OK, line), even if the end of the file ends it. On a resize it gives
    (KEY_RESIZE, line so far), and on a timeout (ERR, line so far). The end of the file with no text, or a window of
    None, gives (ERR, b"").
    """
    status, text = read_window_line(win, n, "byte")
    return {Status.OK: OK, Status.KEY_RESIZE: KEY_RESIZE}.get(status, ERR), text.encode(locale_encoding(), "replace")


def getnstr(n: int) -> tuple[int, bytes]:
    """`wgetnstr` for stdscr."""
    return wgetnstr(stdscr(), n)


def mvwgetnstr(win: Window | None, y: int, x: int, n: int) -> tuple[int, bytes]:
    """`wmove`, then `wgetnstr`. A position outside the window gives ERR."""
    return wgetnstr(moved(win, y, x), n)


def mvgetnstr(y: int, x: int, n: int) -> tuple[int, bytes]:
    """`mvwgetnstr` for stdscr."""
    return mvwgetnstr(stdscr(), y, x, n)


def wgetstr(win: Window | None) -> tuple[int, bytes]:
    """`wgetnstr` with a limit of LINE_MAX - 1."""
    return wgetnstr(win, -1)


def getstr() -> tuple[int, bytes]:
    """`wgetstr` for stdscr."""
    return wgetstr(stdscr())


def mvwgetstr(win: Window | None, y: int, x: int) -> tuple[int, bytes]:
    """`wmove`, then `wgetstr`. A position outside the window gives ERR."""
    return wgetstr(moved(win, y, x))


def mvgetstr(y: int, x: int) -> tuple[int, bytes]:
    """`mvwgetstr` for stdscr."""
    return mvwgetstr(stdscr(), y, x)
