"""Keys as a terminal sends them in a mode that another program left on: CSI u, modifyOtherKeys, application keypad."""

import re
import sys

from ..text.spelling import is_control, with_control
from . import names
from .events import Key, Typed
from .sequences import modifier_bits

_SHIFT, _ALT, _CONTROL = 1, 2, 4
_CSI_U = r"\x1b\[(?P<code>\d+)(:(?P<shifted>\d*)(:(?P<latin>\d*))?)?(;(?P<modifier>\d*)(:\d)?(;(?P<text>[\d:]*))?)?u"
_MODIFY_OTHER_KEYS = r"\x1b\[27;(?P<modifier>\d+);(?P<code>\d+)~"
_RELEASE = r"\x1b\[[\d:]*;\d*:3(;[\d:]*)?[A-Zu~]"
_KEYPAD = r"\x1bO\d?(.)"
_MODIFIER_KEYS = (*range(57358, 57361), *range(57441, 57455))  # the lock keys, and Shift, Ctrl and their kin alone
_FUNCTION_KEYS = range(57344, 63744)
_CONTROL_ALIASES = dict(zip(" 2345678/-~", "\0\0\x1b\x1c\x1d\x1e\x1f\x7f\x1f\x1f\x1e", strict=True))


def as_usual(sequence: bytes) -> list[Typed | Key] | None:
    """What the key is in the usual mode: nothing, for a release. None if the sequence is not of these modes."""
    text = sequence.decode("latin-1")
    if re.fullmatch(_RELEASE, text):
        return []
    if (pad := re.fullmatch(_KEYPAD, text)) and pad[1] in names.BY_KEYPAD_LETTER:
        return [_unmodified(names.BY_KEYPAD_LETTER[pad[1]])]
    found = re.fullmatch(_CSI_U, text) or re.fullmatch(_MODIFY_OTHER_KEYS, text)
    if not found:
        return None
    fields = found.groupdict()
    if int(fields["code"]) in _MODIFIER_KEYS:
        return []
    return [_key(text, fields, modifier_bits(fields["modifier"])) or Key("", text)]


def _key(sequence: str, fields: dict[str, str], held: int) -> Typed | Key | None:
    char = _character(fields["code"])
    if len(char) > 1:
        return Key(names.with_modifier(char, held + 1), sequence)
    if char in ("\r", "\x1b"):
        return _unmodified(char)
    if char == "\t":
        return Key("KEY_BTAB", "\x1b[Z") if held & _SHIFT else _unmodified(char)
    if char in ("\x7f", "\b"):
        if held & _CONTROL:
            return Key(names.CONTROL_BACKSPACE, char)
    elif held & _CONTROL:
        if not char.isascii():  # as in Cyrillic, where Ctrl goes with the key's letter on a US keyboard
            char = _character(fields.get("latin")) or char
        char = with_control(char) or _CONTROL_ALIASES.get(char, "")
    elif text := fields.get("text"):
        char = "".join(map(_character, text.split(":")))
    elif held & _SHIFT:
        char = _character(fields.get("shifted")) or (char.upper() if len(char.upper()) == 1 else char)
    if not char or held & ~(_SHIFT | _ALT | _CONTROL):
        return None
    return Key(names.ALT + char, "\x1b" + char) if held & _ALT else _unmodified(char)


def _character(number: str | None) -> str:
    """The character or the curses name that a key's number stands for, or "" if there is none."""
    code = int(number or 0)
    if code in _FUNCTION_KEYS:
        return names.BY_KEYPAD_NUMBER.get(code, "")
    return chr(code) if 0 < code <= sys.maxunicode and not 0xD800 <= code <= 0xDFFF else ""


def _unmodified(char: str) -> Typed | Key:
    if char == "\x1b":
        return Key(names.ESCAPE, char)
    return Key(char, char) if char.isascii() and is_control(char[0]) else Typed(char)
