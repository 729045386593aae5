"""Picking the reply to our cursor-position query out of the input."""

import re

from .events import CursorReply
from .sequences import ESC

_REPLY = rb"\x1b\[(\d{1,5});(\d{1,5})R"
_UNFINISHED = rb"\x1b(\[(\d{1,5}(;\d{0,5})?)?)?"


class OwedReply:
    """Works on bytes, since the reply may land in the middle of a character, a key or a paste."""

    def __init__(self) -> None:
        self.is_owed = False
        self.held = b""

    def feed(self, data: bytes) -> tuple[bytes, CursorReply | None]:
        """The bytes that are not the reply, and the reply if it came."""
        data = self.release() + data
        if not self.is_owed:
            return data, None
        if found := re.search(_REPLY, data):
            self.is_owed = False
            row, column = (max(int(number) - 1, 0) for number in found.groups())
            return data[: found.start()] + data[found.end() :], CursorReply(row, column)
        escape = data.rfind(ESC)
        if escape >= 0 and re.fullmatch(_UNFINISHED, data[escape:]):
            data, self.held = data[:escape], data[escape:]
        return data, None

    def release(self) -> bytes:
        held, self.held = self.held, b""
        return held
