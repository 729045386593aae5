"""inwstr and its kin: the text that a window holds."""

from ..display.cells import text_of
from .constants import ERR, OK
from .screen import stdscr
from .support_calls import moved
from .window import Window, own


def winnwstr(win: Window | None, n: int) -> tuple[int, str]:
    """At most `n` characters from the cursor to the end of its row, in whole cells; a negative `n` means all.

    Gives (count, text), or (ERR, "") if not even the first cell fits or the window is None. The cursor stays.
    """
    if not (win := own(win)):
        return ERR, ""
    text = ""
    for cell in map(text_of, win.grid.rows[win.y][win.x :]):
        if 0 <= n < len(text) + len(cell):
            return len(text) or ERR, text
        text += cell
    return len(text), text


def winwstr(win: Window | None) -> tuple[int, str]:
    """(OK, the text from the cursor to the end of its row, blanks included), or (ERR, "") for a window of None."""
    count, text = winnwstr(win, -1)
    return ERR if count == ERR else OK, text


def innwstr(n: int) -> tuple[int, str]:
    """`winnwstr` for stdscr."""
    return winnwstr(stdscr(), n)


def mvwinnwstr(win: Window | None, y: int, x: int, n: int) -> tuple[int, str]:
    """`wmove`, then `winnwstr`. A position outside the window gives ERR."""
    return winnwstr(moved(win, y, x), n)


def mvinnwstr(y: int, x: int, n: int) -> tuple[int, str]:
    """`mvwinnwstr` for stdscr."""
    return mvwinnwstr(stdscr(), y, x, n)


def inwstr() -> tuple[int, str]:
    """`winwstr` for stdscr."""
    return winwstr(stdscr())


def mvwinwstr(win: Window | None, y: int, x: int) -> tuple[int, str]:
    """`wmove`, then `winwstr`. A position outside the window gives ERR."""
    return winwstr(moved(win, y, x))


def mvinwstr(y: int, x: int) -> tuple[int, str]:
    """`mvwinwstr` for stdscr."""
    return mvwinwstr(stdscr(), y, x)
