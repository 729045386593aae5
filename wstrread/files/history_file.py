"""The history file: plain UTF-8, one answer a line, the newest last. Whatever goes wrong with it costs one warning."""

import contextlib
import fcntl
import io
import os
import re
import time
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from ..text.encodings import MARK_UNDECODABLE, find_mark, is_text
from ..text.limit import CEILING
from ..waiting import Attend, has_passed
from .text_files import Path, Warn, decode_blocks, describe, not_text_warning, read_blocks

_FIRST_BLOCK, _LARGEST_BLOCK = 1 << 12, 1 << 16
_LONGEST_ENTRY = 4 * CEILING  # bytes; no line could hold more
_LOST_LINE = rb"(?m)^\0+$"  # after a crash, a file system may hold NULs in place of what was written last
_LOCK_WAIT, _LOCK_RETRY = 2.0, 0.005


class Entry(NamedTuple):
    place: int  # its offset in the file; later entries have greater ones
    text: str


class HistoryFile:
    """Reads only the part that is asked for, as the file was when first needed. So its size costs nothing."""

    def __init__(self, path: Path, warn: Warn, attend: Attend = lambda: None) -> None:
        self._path = path
        self._warn = warn
        self._attend = attend
        self._file: BinaryIO | None = None
        self._start = self._end = 0
        self._has_met_other_bytes = False

    def close(self) -> None:
        if self._file:
            self._file.close()

    def entries(self, place: int, backwards: bool, holding: str = "") -> Iterator[Entry]:
        """Those before `place`, newest first, or those after it. Blank lines and lines that are not text are none."""
        needle = holding.encode("utf-8", "surrogatepass")
        try:
            file = self._file or self._open_for_reading()
            for offset, block in self._blocks(file, min(max(place, self._start), self._end), backwards):
                lines = [*re.finditer(rb"[^\r\n]+", block)] if needle in block else []
                for line in reversed(lines) if backwards else lines:
                    start, end = line.span()
                    if (not backwards and offset + start <= place) or block.find(needle, start, end) < 0:
                        continue
                    if text := self._decode(file, offset + start, block[start : min(end, start + _LONGEST_ENTRY)]):
                        yield Entry(offset + start, text)
        except FileNotFoundError:
            pass
        except (OSError, MemoryError) as error:
            self._cannot_use(describe(error))

    def append(self, answer: str) -> None:
        if not answer.strip():
            return
        try:
            if "\n" in answer or "\r" in answer:
                raise OSError("the answer holds a line break")
            with self._open(os.O_RDWR | os.O_APPEND | os.O_CREAT) as file:
                _lock(file.fileno())
                _append_line(file.fileno(), answer)
        except UnicodeError:
            self._cannot_use("the answer holds bytes that are not text")
        except (OSError, MemoryError) as error:
            self._cannot_use(describe(error))

    def _open(self, flags: int) -> BinaryIO:
        path = self._path
        if os.path.exists(path) and not (os.path.isfile(path) or os.path.samefile(path, os.devnull)):
            raise OSError("it is not a regular file")
        return open(os.open(path, flags, 0o600), "rb", buffering=0)

    def _open_for_reading(self) -> BinaryIO:
        file = self._open(os.O_RDONLY)
        encoding, self._start = find_mark(file.read(4)) or ("utf-8", 0)
        if encoding != "utf-8":  # an editor has saved it as UTF-16, whose lines cannot be found by their bytes
            with file as wide:
                file = io.BytesIO()
                self._start = 0
                for text in decode_blocks(read_blocks(wide.fileno()), encoding):
                    self._attend()
                    file.write(text.encode("utf-8", "surrogatepass"))
        self._file = file
        self._end = file.seek(0, os.SEEK_END)
        return file

    def _blocks(self, file: BinaryIO, edge: int, backwards: bool) -> Iterator[tuple[int, bytes]]:
        """Pieces of whole lines and their offsets, going away from `edge`, where a line starts."""
        size = _FIRST_BLOCK
        while edge > self._start if backwards else edge < self._end:
            start, end = (max(edge - size, self._start), edge) if backwards else (edge, min(edge + size, self._end))
            file.seek(start)
            block = file.read(end - start)
            if backwards and start > self._start:
                cut = re.search(rb"[\r\n]", block)
                start, block = (start + cut.end(), block[cut.end() :]) if cut else (end, b"")
            elif not backwards and end < self._end:
                block = block[: max(block.rfind(b"\n"), block.rfind(b"\r")) + 1]
                end = start + len(block)
            yield start, block
            self._attend()
            edge = start if backwards else end
            size = min(2 * size, _LARGEST_BLOCK) if start < end else 2 * size  # until it holds a whole line

    def _decode(self, file: BinaryIO, place: int, data: bytes) -> str:
        text = data.lstrip(b"\0").decode("utf-8", MARK_UNDECODABLE if len(data) < _LONGEST_ENTRY else "ignore")
        if is_text(text):
            return text if text.strip() else ""
        if not self._has_met_other_bytes:
            self._has_met_other_bytes = True
            before = (block[: max(place - at, 0)] for at, block in self._blocks(file, self._start, backwards=False))
            number = 1 + sum(block.count(b"\n") or block.count(b"\r") for block in before)
            self._warn(not_text_warning(self._path, "utf-8", number))
        return ""

    def _cannot_use(self, cause: str) -> None:
        self._warn(f"cannot use the history file {self._path}: {cause}")


def _lock(descriptor: int) -> None:
    """An append is whole without the lock too, so a stuck holder, or a file system without locks, is passed over."""
    deadline = time.monotonic() + _LOCK_WAIT
    with contextlib.suppress(OSError):
        while not has_passed(deadline):
            with contextlib.suppress(BlockingIOError):
                return fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            time.sleep(_LOCK_RETRY)
    return None


def _append_line(descriptor: int, line: str) -> None:
    """In the file's own encoding, on a line of its own even if the last writer was killed, and whole or not at all."""
    start, size = os.pread(descriptor, 4, 0), os.fstat(descriptor).st_size
    encoding, mark = find_mark(start) or ("utf-8", 0)
    if not mark and b"\0" in re.sub(_LOST_LINE, b"", start):  # as in UTF-16 without its mark
        raise OSError("it is not UTF-8")
    newline = "\n".encode(encoding)
    data = line.encode(encoding) + newline
    if size > mark and os.pread(descriptor, len(newline), max(size - len(newline), 0)) != newline:
        data = b"\0" * (-size % len(newline)) + newline + data
    written = 0
    try:
        while written < len(data):
            written += os.write(descriptor, data[written:])
    except OSError:
        if written and os.fstat(descriptor).st_size == size + written:  # nobody has appended after our half
            os.ftruncate(descriptor, size)
        raise
