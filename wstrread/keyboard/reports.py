"""Picking the answer to our cursor-position query out of the input."""

import re

from .events import CursorReport
from .sequences import ESC

_REPORT = rb"\x1b\[(\d{1,5});(\d{1,5})R"
_UNFINISHED = rb"\x1b(\[(\d{1,5}(;\d{0,5})?)?)?"


class ReportFilter:
    """Works on bytes, since the answer may land in the middle of a character, a key or a paste."""

    def __init__(self) -> None:
        self.expecting = False  # at other times the same bytes may be F3 with a modifier
        self.held = b""

    def feed(self, data: bytes) -> tuple[bytes, CursorReport | None]:
        """The bytes that are not the answer, and the answer if it came."""
        data = self.release() + data
        if not self.expecting:
            return data, None
        if found := re.search(_REPORT, data):
            self.expecting = False
            return data[: found.start()] + data[found.end() :], CursorReport(
                max(int(found[1]) - 1, 0), max(int(found[2]) - 1, 0)
            )
        escape = data.rfind(ESC)
        if escape >= 0 and re.fullmatch(_UNFINISHED, data[escape:]):
            data, self.held = data[:escape], data[escape:]
        return data, None

    def release(self) -> bytes:
        held, self.held = self.held, b""
        return held
