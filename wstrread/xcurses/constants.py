"""Statuses and key codes, numbered as in curses."""

from typing import Final

from ..keyboard import names
from ..text.spelling import visible

OK: Final = 0
ERR: Final = -1
KEY_CODE_YES: Final = 256
WEOF: Final = 0xFFFFFFFF  # as in <wchar.h>

# Written out, since a Python may be built without its curses module.
KEY_DOWN: Final = 258
KEY_UP: Final = 259
KEY_LEFT: Final = 260
KEY_RIGHT: Final = 261
KEY_HOME: Final = 262
KEY_BACKSPACE: Final = 263
KEY_F0: Final = 264
KEY_DC: Final = 330
KEY_IC: Final = 331
KEY_CLEAR: Final = 333
KEY_SF: Final = 336
KEY_SR: Final = 337
KEY_NPAGE: Final = 338
KEY_PPAGE: Final = 339
KEY_ENTER: Final = 343
KEY_A1: Final = 348
KEY_A3: Final = 349
KEY_B2: Final = 350
KEY_C1: Final = 351
KEY_C3: Final = 352
KEY_BTAB: Final = 353
KEY_BEG: Final = 354
KEY_END: Final = 360
KEY_FIND: Final = 362
KEY_HELP: Final = 363
KEY_REDO: Final = 371
KEY_SDC: Final = 383
KEY_SELECT: Final = 385
KEY_SEND: Final = 386
KEY_SHOME: Final = 391
KEY_SIC: Final = 392
KEY_SLEFT: Final = 393
KEY_SNEXT: Final = 396
KEY_SPREVIOUS: Final = 398
KEY_SRIGHT: Final = 402
KEY_UNDO: Final = 408
KEY_RESIZE: Final = 410
_FIRST_EXTENDED = 512


def KEY_F(n: int) -> int:
    """The code of function key `n`, from 0 to 63."""
    return KEY_F0 + n


CODES: Final[dict[str, int]] = {
    **{name: globals()[name] for name in (*names.BY_CAPABILITY.values(), "KEY_RESIZE") if "(" not in name},
    **{names.function_key(n): KEY_F(n) for n in range(names.LAST_FUNCTION_KEY + 1)},
    **{name: code for code, name in enumerate(names.EXTENDED, _FIRST_EXTENDED)},
}
_NAMES = {code: name for name, code in CODES.items()}


def keyname(key: int | str) -> str | None:
    """The name of a key code or a character: "KEY_LEFT", "^A", "a". None for a code that no key has."""
    if isinstance(key, int):
        if not 0 <= key <= 0xFF:
            return _NAMES.get(key)
        return visible(chr(key)) if key < 0x80 else names.ALT + visible(chr(key - 0x80))
    return visible(key)
