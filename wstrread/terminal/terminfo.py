"""What the terminfo database says of this terminal. Where it says nothing, the terminal is taken for an ANSI one."""

import os
import re
from collections.abc import Mapping

from ..display.controls import ANSI, DUMB, Controls

try:
    import curses
except ImportError:  # some Pythons are built without it
    _HAS_CURSES = False
else:
    _HAS_CURSES = True

PADDING = r"\$<[\d.*/]+>"  # a delay for slow hardware, such as $<5>; never to be printed
_FURTHER_STRINGS = ("cuf1", "smkx", "rmkx")
_KEYPAD_APPLICATION_MODE = "\x1b="


def load_controls(descriptor: int) -> Controls:
    if _is_named_dumb():
        return Controls(DUMB)
    if not _set_up(descriptor):
        return Controls()
    strings = {name: _decode(curses.tigetstr(name), keep_delay=name == "flash") for name in (*ANSI, *_FURTHER_STRINGS)}
    # That mode would turn the number pad's digits into function keys.
    strings["smkx"] = strings["smkx"].replace(_KEYPAD_APPLICATION_MODE, "")
    corner_scrolls = curses.tigetflag("am") > 0 and curses.tigetflag("xenl") <= 0
    controls = Controls(strings, _fill_in, corner_scrolls, has_colours=curses.tigetnum("colors") > 0)
    return Controls(DUMB) if controls.is_dumb else controls


def load_keys(descriptor: int, names_by_capability: Mapping[str, str]) -> dict[bytes, str]:
    """The names of keys, by their bytes."""
    if not _set_up(descriptor):
        return {}
    return {key: name for capability, name in names_by_capability.items() if (key := curses.tigetstr(capability))}


def _is_named_dumb() -> bool:
    """A variant such as dumb-emacs-ansi may show colours, but follows no cursor movement."""
    return os.environ.get("TERM", "").partition("-")[0] == "dumb"


def _set_up(descriptor: int) -> bool:
    name = os.environ.get("TERM", "")
    if not _HAS_CURSES or not name or _is_named_dumb():
        return False
    try:
        curses.setupterm(name, descriptor)
    except (curses.error, ValueError):
        return False
    return True


def _fill_in(name: str, *numbers: int) -> str:
    return _decode(curses.tparm(curses.tigetstr(name) or b"", *numbers))


def _decode(sequence: bytes | None, keep_delay: bool = False) -> str:
    text = (sequence or b"").decode("ascii", "surrogateescape")
    return re.sub(PADDING, "", text) if "$<" in text and not keep_delay else text
