"""Encoding text for a terminal whose encoding may lack some of it."""

import codecs

from ..text.widths import unicode_width

_FILL_IN = "wstrread.fill_in"


def encode_for_terminal(text: str, encoding: str) -> bytes:
    return text.encode(encoding, _FILL_IN)


def _fill_in(error: UnicodeError) -> tuple[bytes, int]:
    """Question marks for what the terminal's encoding lacks, as wide as it is. Surrogates are terminfo's bytes."""
    assert isinstance(error, UnicodeEncodeError)
    char = error.object[error.start]
    is_byte = "\udc80" <= char <= "\udcff"
    return (bytes([ord(char) & 0xFF]) if is_byte else b"?" * unicode_width(char)), error.start + 1


codecs.register_error(_FILL_IN, _fill_in)
