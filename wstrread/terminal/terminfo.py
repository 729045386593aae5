"""What the terminfo database says of this terminal."""

import curses
import os
import re

from ..display.controls import ANSI, DUMB, Controls
from ..keyboard.names import BY_CAPABILITY

PADDING = r"\$<[\d.*/]+>"  # a delay for slow hardware, such as $<5>; never to be printed
_FURTHER_STRINGS = ("cuf1", "smkx", "rmkx")
_KEYPAD_APPLICATION_MODE = "\x1b="


def load(descriptor: int) -> tuple[Controls, dict[bytes, str]]:
    """The control sequences, and the names of keys by their bytes."""
    name = os.environ.get("TERM", "")
    if name == "dumb":
        return Controls(DUMB), {}
    if not _set_up(name, descriptor):
        return Controls(), {}
    strings = {name: _decode(curses.tigetstr(name), keep_delay=name == "flash") for name in (*ANSI, *_FURTHER_STRINGS)}
    # That mode would turn the number pad's digits into function keys.
    strings["smkx"] = strings["smkx"].replace(_KEYPAD_APPLICATION_MODE, "")
    corner_scrolls = curses.tigetflag("am") > 0 and curses.tigetflag("xenl") <= 0
    controls = Controls(strings, _fill_in, corner_scrolls)
    keys = {key: name for capability, name in BY_CAPABILITY.items() if (key := curses.tigetstr(capability))}
    return Controls(DUMB) if controls.is_dumb else controls, keys


def _set_up(name: str, descriptor: int) -> bool:
    try:
        if name:
            curses.setupterm(name, descriptor)
    except (curses.error, ValueError):
        return False
    return bool(name)


def _fill_in(name: str, *numbers: int) -> str:
    return _decode(curses.tparm(curses.tigetstr(name) or b"", *numbers))


def _decode(sequence: bytes | None, keep_delay: bool = False) -> str:
    text = (sequence or b"").decode("ascii", "surrogateescape")
    return re.sub(PADDING, "", text) if "$<" in text and not keep_delay else text
