"""Recognizing UTF-16 and UTF-32 without a byte-order mark: in a pipe, an earlier reader has taken it."""

import contextlib
import os

from ..system import peek_at_pipe

_WIDE_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_PEEK = 256


def in_other_order(encoding: str) -> str | None:
    return encoding[:-2] + {"le": "be", "be": "le"}[encoding[-2:]] if encoding in _WIDE_ENCODINGS else None


def guess_from_line_end(line: bytes) -> str | None:
    """The wide encoding of a line that was read up to its byte 0A and holds a NUL or undecodable bytes."""
    for encoding in _WIDE_ENCODINGS:
        newline = "\n".encode(encoding)
        whole = line + newline[1:] if encoding.endswith("le") else line
        if whole.endswith(newline) and _is_printable(whole, encoding):
            return encoding
    return None


def hides_utf_16(line: bytes, descriptor: int) -> bool:
    """Whether a line that passes for text is UTF-16-LE: the NUL of its newline is still unread.

    Where that NUL cannot be peeked at, Greek and Cyrillic still show by the same control code in every second byte.
    """
    body = line.removesuffix(b"\n")
    if len(body) % 2:
        return False
    high_bytes = set(body[1::2])
    if len(body) > 2 and len(high_bytes) == 1 and 2 <= min(high_bytes) <= 6:
        return True
    rest = _peek(descriptor) if body != line else b""
    if rest[:1] != b"\0" or not _is_printable(body, "utf-16-le"):
        return False
    if b"\n" in rest[: _PEEK - 1]:  # a NUL may also be the start of binary data, but then its newlines have none
        return b"\n\0" in rest
    return len(rest) % 2 == 1 or len(rest) == _PEEK


def _is_printable(data: bytes, encoding: str) -> bool:
    try:
        return "".join(data.decode(encoding).split()).isprintable()
    except UnicodeError:
        return False


def _peek(descriptor: int) -> bytes:
    """The next bytes of a file or a pipe, without taking them."""
    with contextlib.suppress(OSError):
        return os.pread(descriptor, _PEEK, os.lseek(descriptor, 0, os.SEEK_CUR))
    return peek_at_pipe(descriptor, _PEEK)
