"""The calls that reading needs around it: windows, the cursor, output and modes."""

from ..display.cells import Size
from ..display.fullscreen.placement import Box
from ..errors import HangUp
from .constants import ERR, OK
from .screen import current_screen, stdscr
from .window import Window, own


def _status(succeeded: object) -> int:
    return OK if succeeded else ERR


def moved(win: Window | None, y: int, x: int) -> Window | None:
    """The first step of every mv function: the window with its cursor moved, or None if that failed."""
    return win if (win := own(win)) and win.move(y, x) else None


def newwin(nlines: int, ncols: int, begin_y: int, begin_x: int) -> Window | None:
    """A window at that place, or None if it is not on the screen. A size of 0 reaches to the screen's edge."""
    screen = current_screen()
    if not screen:
        return None
    size = screen.console.tty.size()
    box = Box(nlines, ncols, begin_y, begin_x).reaching_edges(size)
    return Window(screen.glyphs, Size(box.rows, box.columns), (box.y, box.x)) if box.lies_on(size) else None


def newpad(nlines: int, ncols: int) -> Window | None:
    """A window of any size that only `prefresh` shows, or None if the size is not positive."""
    screen = current_screen()
    return Window(screen.glyphs, Size(nlines, ncols), None) if screen and nlines > 0 and ncols > 0 else None


def wmove(win: Window | None, y: int, x: int) -> int:
    """Moves the window's cursor. ERR if the position is outside the window."""
    return _status(moved(win, y, x))


def move(y: int, x: int) -> int:
    """`wmove` for stdscr."""
    return wmove(stdscr(), y, x)


def getyx(win: Window | None) -> tuple[int, int]:
    """The row and column of the window's cursor."""
    return (win.y, win.x) if (win := own(win)) else (ERR, ERR)


def waddwstr(win: Window | None, wstr: str) -> int:
    """Writes text at the cursor. ERR if it reaches the window's last cell and the window does not scroll."""
    return _status((win := own(win)) and win.add(wstr))


def addwstr(wstr: str) -> int:
    """`waddwstr` for stdscr."""
    return waddwstr(stdscr(), wstr)


def wdelch(win: Window | None) -> int:
    """Deletes the character under the cursor, and moves the rest of the row left."""
    if win := own(win):
        win.delete()
    return _status(win)


def wrefresh(win: Window | None) -> int:
    """Shows the window's changes, and puts the terminal's cursor at the window's. ERR for a pad."""
    screen, win = current_screen(), own(win)
    if not (screen and win and win.origin):
        return ERR
    screen.stage(win)
    return _status(screen.show())


def prefresh(
    pad: Window | None, pminrow: int, pmincol: int, sminrow: int, smincol: int, smaxrow: int, smaxcol: int
) -> int:
    """Shows the pad from pminrow, pmincol on in that rectangle of the screen, corners included."""
    screen, pad = current_screen(), own(pad)
    if not (screen and pad) or pad.origin:
        return ERR
    top, left, y, x = (max(number, 0) for number in (pminrow, pmincol, sminrow, smincol))
    box = Box(min(smaxrow - y + 1, pad.grid.size.rows - top), min(smaxcol - x + 1, pad.grid.size.columns - left), y, x)
    if not box.lies_on(screen.console.tty.size()):
        return ERR
    screen.stage_pad(pad, top, left, box)
    return _status(screen.show())


def _set_echo(on: bool) -> int:
    if screen := current_screen():
        screen.echo = on
    return _status(screen)


def echo() -> int:
    """Has typed characters drawn in the window that is read from."""
    return _set_echo(True)


def noecho() -> int:
    """Has typed characters drawn nowhere."""
    return _set_echo(False)


def keypad(win: Window | None, bf: bool) -> int:
    """Whether reading from the window takes a function key as one key, or as the characters that it sends."""
    if win := own(win):
        win.keypad = bf
    return _status(win)


def scrollok(win: Window | None, bf: bool) -> int:
    """Whether the window scrolls when text goes past its last row."""
    if win := own(win):
        win.scrolls = bf
    return _status(win)


def wtimeout(win: Window | None, delay: int) -> None:
    """How many milliseconds reading from the window waits for each key. A negative delay waits for ever."""
    if win := own(win):
        win.timeout = None if delay < 0 else delay / 1000


def timeout(delay: int) -> None:
    """`wtimeout` for stdscr."""
    wtimeout(stdscr(), delay)


def beep() -> int:
    """Alerts the person, in the way that WSTRREAD_BELL names."""
    if screen := current_screen():
        screen.console.bell.ring()
    return _status(screen and screen.show())


def flushinp() -> int:
    """Drops the keys that have been typed and not yet read."""
    screen = current_screen()
    try:
        if screen:
            screen.console.keyboard.discard()
    except HangUp:
        return ERR
    return _status(screen)


def _special(char: str | None) -> tuple[int, str]:
    return _status(char), char or ""


def erasewchar() -> tuple[int, str]:
    """(OK, the tty's erase character), or (ERR, "") if it has none."""
    screen = current_screen()
    return _special(screen.console.special_chars.erase if screen else None)


def killwchar() -> tuple[int, str]:
    """(OK, the tty's kill character), or (ERR, "") if it has none."""
    screen = current_screen()
    return _special(screen.console.special_chars.kill if screen else None)
