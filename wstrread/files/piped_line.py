"""One line of a pipe or a file, and not a byte more."""

import io
import os
from typing import NamedTuple

from ..asking.options import CEILING
from ..errors import Failure, TimedOut
from ..result import Status
from ..text.encodings import BYTE_ORDER_MARKS, UNDECODABLE, find_mark, is_text, marking_decoder
from ..waiting import STDIN, after, earliest, queued_bytes, wait_for

_CHUNK = 1 << 16
_MOST_BYTES = 8 * CEILING  # for encodings whose shift sequences could go on without a character


class PipedLine(NamedTuple):
    status: Status  # OK, WEOF or TIMEOUT
    text: str
    ends_in_return: bool = False  # at the end of the file, as old Macintosh text does


def read_piped(encoding: str, deadline: float | None, idle_timeout: float | None) -> PipedLine:
    try:
        with io.FileIO(STDIN, closefd=False) as file:
            return _LineReader(file, deadline, idle_timeout).read(encoding)
    except Failure:
        raise
    except OSError as error:
        raise Failure(f"cannot read standard input: {error.strerror}; give it a pipe, a file or a terminal") from None


class _LineReader:
    def __init__(self, file: io.FileIO, deadline: float | None, idle_timeout: float | None) -> None:
        self._file = file
        self._deadline = deadline
        self._idle_timeout = idle_timeout
        self._parts: list[str] = []
        self._consumed = 0

    def read(self, encoding: str) -> PipedLine:
        try:
            start = self._read_possible_mark()
            encoding, skip = find_mark(start) or (self._declared_earlier() or encoding, 0)
            self._read_to_newline(start[skip:], encoding)
        except TimedOut:
            return PipedLine(Status.TIMEOUT, "".join(self._parts).replace(UNDECODABLE, "\ufffd"))
        line = "".join(self._parts)
        text = line.removesuffix("\n").removesuffix("\r")
        if not is_text(text):
            found = "a NUL" if "\0" in text else f"bytes that are not {encoding}"
            raise Failure(f"the line on standard input holds {found}; name its encoding with --encoding")
        if len(text) > CEILING or self._consumed > _MOST_BYTES:
            raise Failure(f"the line on standard input is longer than the ceiling of {CEILING:,} characters")
        return PipedLine(Status.OK if line else Status.WEOF, text, line.endswith("\r"))

    def _read_possible_mark(self) -> bytes:
        start = b""
        while any(mark != start and mark.startswith(start) for mark in BYTE_ORDER_MARKS) and (byte := self._read(1)):
            start += byte
        return start

    def _declared_earlier(self) -> str | None:
        """An earlier reader took the mark at the top of the file, but it holds for every line."""
        found = find_mark(os.pread(STDIN, 4, 0)) if self._file.seekable() else None
        return found[0] if found else None

    def _read_to_newline(self, data: bytes, encoding: str) -> None:
        decoder = marking_decoder(encoding)
        newline = "\n".encode(encoding)
        length, self._consumed = 0, len(data)
        while length <= CEILING + len("\r") and self._consumed <= _MOST_BYTES:
            self._parts.append(text := decoder.decode(data))
            length += len(text)
            if "\n" in text:
                return
            # In UTF-16 and UTF-32 the byte 0A may be the start of a newline, whose rest must be read singly.
            may_end_unseen = b"\n" not in newline or (len(newline) > 1 and decoder.getstate()[0])
            data = self._read(1 if may_end_unseen else _CHUNK)
            self._consumed += len(data)
            if not data:
                self._parts.append(decoder.decode(b"", True))
                return

    def _read(self, most: int) -> bytes:
        """Up to `most` bytes, ending at the byte 0A. Nothing at the end of the file."""
        if not wait_for([STDIN], (), earliest(self._deadline, after(self._idle_timeout))):
            raise TimedOut
        try:
            available = queued_bytes(STDIN)
        except OSError:
            available = most if self._file.seekable() else 1
        # On a raw file, readline takes one byte at a time, and does so in C.
        return self._file.readline(max(min(most, available), 1))
