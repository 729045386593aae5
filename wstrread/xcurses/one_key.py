"""get_wch and its kin: one key."""

from ..editing.single_key import KeyPicker
from ..errors import HangUp
from ..keyboard.events import Key, split_alt
from ..outcome import Status
from ..terminal.read_loop import read
from ..text.encodings import UNDECODABLE
from .constants import CODES, ERR, KEY_CODE_YES, OK, WEOF
from .screen import Screen, current_screen, stdscr
from .support_calls import moved
from .window import Window, own


def wget_wch(win: Window | None) -> tuple[int, str | int]:
    """Reads one key, and with echo on adds it to the window.

    Gives (OK, character), or with keypad on (KEY_CODE_YES, code) for a function key. A timeout, the end of the file or
    a window of None gives (ERR, WEOF).
    """
    screen, win = current_screen(), own(win)
    if not (screen and win):
        return ERR, WEOF
    picker = KeyPicker(screen.console.special_chars.end_of_file, _has_value, screen.console.bell.ring)
    try:
        with screen.in_use() as console:
            screen.stage_if_changed(win)
            screen.listen_for(keys=win.keypad, pastes=False)
            console.draw()
            if read(console, picker, idle_timeout=win.timeout) is not Status.OK:
                return ERR, WEOF
            key, *after_escape = split_alt(picker.key)
            console.keyboard.events.extendleft(filter(None, [picker.rest, *after_escape]))
            char = key.text.replace("\r", "\n")
            if screen.echo:
                _echo(screen, win, key.name, char)
                screen.stage(win)
            console.draw()
    except HangUp:
        return ERR, WEOF
    return (KEY_CODE_YES, CODES[key.name]) if key.name in CODES else (OK, char)


def _has_value(key: Key) -> bool:
    return bool(key.name) and UNDECODABLE not in key.text


def _echo(screen: Screen, win: Window, name: str, char: str) -> None:
    erases = name in ("KEY_BACKSPACE", "KEY_LEFT") or char in ("\b", screen.console.special_chars.erase)
    if erases and win.move(win.y, win.x - 1):
        win.delete()
    elif erases or name in CODES:
        screen.console.bell.ring()
    else:
        win.add(char)


def get_wch() -> tuple[int, str | int]:
    """`wget_wch` for stdscr."""
    return wget_wch(stdscr())


def mvwget_wch(win: Window | None, y: int, x: int) -> tuple[int, str | int]:
    """`wmove`, then `wget_wch`. A position outside the window gives ERR."""
    return wget_wch(moved(win, y, x))


def mvget_wch(y: int, x: int) -> tuple[int, str | int]:
    """`mvwget_wch` for stdscr."""
    return mvwget_wch(stdscr(), y, x)
