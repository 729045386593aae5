"""Statuses and key codes, numbered as in curses."""

import curses
from typing import Final

from ..display.cells import visible
from ..keyboard import names

OK: Final = 0
ERR: Final = -1
KEY_CODE_YES: Final = 256
WEOF: Final = 0xFFFFFFFF  # as in <wchar.h>

_FIRST_EXTENDED = curses.KEY_MAX + 1


def KEY_F(n: int) -> int:
    """The code of function key `n`, from 0 to 63."""
    return curses.KEY_F0 + n


CODES: Final[dict[str, int]] = {
    **{name: getattr(curses, name) for name in (*names.BY_CAPABILITY.values(), "KEY_RESIZE") if "(" not in name},
    **{names.function_key(n): KEY_F(n) for n in range(names.LAST_FUNCTION_KEY + 1)},
    **{name: code for code, name in enumerate(names.EXTENDED, _FIRST_EXTENDED)},
}
_NAMES = {code: name for name, code in CODES.items()}


def keyname(key: int | str) -> str | None:
    """The name of a key code or a character: "KEY_LEFT", "^A", "a". None for a code that no key has."""
    if isinstance(key, int):
        if not 0 <= key <= 0xFF:
            return _NAMES.get(key)
        return names.ALT * (key >= 0x80) + visible(chr(key & 0x7F))
    return visible(key)
