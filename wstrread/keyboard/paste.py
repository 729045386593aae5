"""The inside of a bracketed paste."""

import re

from ..text.encodings import MarkingDecoder
from .events import Pasted
from .sequences import ESC, PASTE_END


class Paste:
    """Turns pasted bytes into text.

    Each inner run of line breaks becomes a space, those at the end are dropped, and those at the start are only noted.
    """

    def __init__(self, encoding: str) -> None:
        self._characters = MarkingDecoder(encoding)
        self._marker = b""  # what may be the start of the closing marker
        self._after_break = False  # it becomes a space only if more text follows
        self._has_text = False
        self._has_begun = False

    @property
    def certain_bytes(self) -> int:
        """How many more bytes are sure to belong to the paste."""
        return len(PASTE_END) - len(self._marker)

    def feed(self, data: bytes) -> tuple[Pasted, bytes]:
        """The next piece, and the bytes that follow the paste if this is its last."""
        inside, marker, after = (self._marker + data).partition(PASTE_END)
        self._marker = b""
        escape = inside.rfind(ESC, -len(PASTE_END))
        if not marker and escape >= 0 and PASTE_END.startswith(inside[escape:]):
            inside, self._marker = inside[:escape], inside[escape:]
        return self._piece(inside, last=bool(marker)), after

    def abandon(self) -> Pasted:
        return self._piece(b"", last=True)

    def _piece(self, data: bytes, last: bool) -> Pasted:
        text = ("\n" if self._after_break else "") + self._characters.decode(data, last)
        body = text.rstrip("\r\n")
        self._after_break = body != text
        follows_opening_break = not self._has_text and body.startswith(("\r", "\n"))
        if follows_opening_break:
            body = body.lstrip("\r\n")
        self._has_text |= bool(body)
        if "\n" in body or "\r" in body:
            body = re.sub("[\r\n]+", " ", body)
        first, self._has_begun = not self._has_begun, True
        return Pasted(body, first, last, follows_opening_break)
