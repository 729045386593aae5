"""One line of a pipe or a file, and not a byte more."""

import codecs
import errno
import io
import os

from ..errors import Failure, TimedOut
from ..outcome import Status
from ..text.encodings import (
    BYTE_ORDER_MARKS,
    MARK_UNDECODABLE,
    UNDECODABLE,
    MarkingDecoder,
    canonical_encoding,
    find_mark,
    is_text,
    locale_encoding,
)
from ..text.limit import CEILING
from ..waiting import STDIN, after, earliest, queued_bytes, wait_for
from .wide_encodings import guess_from_line_end, hides_utf_16, in_other_order

BEYOND_CEILING = f"is longer than the ceiling of {CEILING:,} characters"
_CHUNK = 1 << 16
_MOST_BYTES = 8 * CEILING  # for encodings whose shift sequences could go on without a character


def read_piped(named_encoding: str | None, deadline: float | None, idle_timeout: float | None) -> tuple[Status, str]:
    """The line with its end. A byte-order mark outranks `named_encoding`, and that outranks the locale's."""
    try:
        with io.FileIO(STDIN, closefd=False) as file:
            reader = _LineReader(file, deadline, idle_timeout)
            line = reader.read(named_encoding)
    except OSError as error:
        raise Failure(f"cannot read standard input: {error.strerror}; give it a pipe, a file or a terminal") from None
    if reader.fault:
        raise Failure(f"the line on standard input {reader.fault}")
    return line


def is_at_end(deadline: float | None) -> bool:
    """Waits for the end of standard input or for a byte, and takes nothing. Raises TimedOut or OSError."""
    if not wait_for([STDIN], (), deadline):
        raise TimedOut
    with io.FileIO(STDIN, closefd=False) as file:
        if file.seekable():
            return not os.pread(STDIN, 1, file.tell())
    try:
        return not queued_bytes(STDIN)
    except OSError as error:
        return error.errno == errno.EIO  # from a terminal that has hung up, where a read would find the end


class _LineReader:
    def __init__(self, file: io.FileIO, deadline: float | None, idle_timeout: float | None) -> None:
        self.fault = ""  # why the line cannot be used
        self._file = file
        self._deadline = deadline
        self._idle_timeout = idle_timeout
        self._parts: list[str] = []
        self._data = bytearray()
        self._has_ended = False

    def read(self, named: str | None) -> tuple[Status, str]:
        try:
            start = self._read_possible_mark()
            declared, skip = find_mark(start) or (self._declared_earlier(), 0)
            encoding = declared or (canonical_encoding(named) if named else locale_encoding())
            other_order = None if declared else in_other_order(encoding)
            self._read_to_newline(start[skip:], encoding, other_order)
        except TimedOut:
            return Status.TIMEOUT, "".join(self._parts).replace(UNDECODABLE, "\ufffd")
        line, data = "".join(self._parts), bytes(self._data)
        actual = None
        if other_order and _ends_line(data, other_order) and not _ends_line(data, encoding):
            if named and codecs.lookup(named).name != encoding:  # "utf-16" leaves the order open
                line = data.decode(other_order, MARK_UNDECODABLE)
            else:
                actual = other_order
        elif not declared and not is_text(line):
            actual = guess_from_line_end(data)
        elif not declared and not named and hides_utf_16(data, STDIN):
            actual = "utf-16-le"

        if not is_text(line):
            found = "a NUL" if "\0" in line else f"bytes that are not {encoding}"
            advice = f"if it is {actual}, add --encoding {actual}" if actual else "name its encoding with --encoding"
            self.fault = f"holds {found}; {advice}"
        elif actual:
            self.fault = f"seems to be {actual} with no byte-order mark; add --encoding {actual}"
        elif len(data) > _MOST_BYTES:
            self.fault = BEYOND_CEILING
        return Status.OK if line else Status.WEOF, line

    def _read_possible_mark(self) -> bytes:
        start = b""
        while any(mark != start and mark.startswith(start) for mark in BYTE_ORDER_MARKS) and (byte := self._read(1)):
            start += byte
        return start

    def _declared_earlier(self) -> str | None:
        """An earlier reader took the mark at the top of the file, but it holds for every line."""
        found = find_mark(os.pread(STDIN, 4, 0)) if self._file.seekable() else None
        return found[0] if found else None

    def _read_to_newline(self, data: bytes, encoding: str, other_order: str | None) -> None:
        """A newline in the `other_order` ends the line too: read in this one, it is no character."""
        decoder = MarkingDecoder(encoding)
        newline = "\n".encode(encoding)
        length = 0
        while length <= CEILING + len("\r") and len(self._data) <= _MOST_BYTES:
            self._data += data
            self._parts.append(text := decoder.decode(data))
            length += len(text)
            if "\n" in text or (other_order and _ends_line(self._data, other_order)):
                return
            # In UTF-16 and UTF-32 the byte 0A may be the start of a newline, whose rest must be read singly.
            may_end_unseen = b"\n" not in newline or (len(newline) > 1 and decoder.is_within_character)
            data = self._read(1 if may_end_unseen else _CHUNK)
            if not data:
                self._parts.append(decoder.decode(b"", True))
                return

    def _read(self, most: int) -> bytes:
        """Up to `most` bytes, ending at the byte 0A. Nothing at the end of the file."""
        if self._has_ended:  # on macOS, a named pipe reports its end only once
            return b""
        if not wait_for([STDIN], (), earliest(self._deadline, after(self._idle_timeout))):
            raise TimedOut
        try:
            available = queued_bytes(STDIN)
        except OSError:
            available = most if self._file.seekable() else 1
        # On a raw file, readline takes one byte at a time, and does so in C.
        data = self._file.readline(max(min(most, available), 1))
        self._has_ended = not data
        return data


def _ends_line(data: bytes | bytearray, wide_encoding: str) -> bool:
    newline = "\n".encode(wide_encoding)
    return data.endswith(newline) and not len(data) % len(newline)
