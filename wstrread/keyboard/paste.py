"""The inside of a bracketed paste."""

from ..text.encodings import marking_decoder
from .events import Pasted
from .sequences import ESC, PASTE_END

_MOST_BREAKS_HELD = 1 << 21  # more than any line holds, so that a flood of them needs bounded memory


class Paste:
    """Turns pasted bytes into text: inner line breaks become spaces, and those at the end are dropped."""

    def __init__(self, encoding: str) -> None:
        self._characters = marking_decoder(encoding)
        self._marker = b""  # what may be the start of the closing marker
        self._breaks = 0
        self._after_return = False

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
        text = self._characters.decode(data, last)
        if text:
            split_crlf = self._after_return and text[0] == "\n"
            self._after_return = text[-1] == "\r"
            text = text[split_crlf:].replace("\r\n", "\n").replace("\r", "\n")
        body = text.rstrip("\n")
        spaces = ""
        if body:
            spaces, self._breaks = " " * self._breaks, 0
        self._breaks = min(self._breaks + len(text) - len(body), _MOST_BREAKS_HELD)
        return Pasted(spaces + body.replace("\n", " "), last)
