"""The file of --complete-from: one candidate a line."""

import os
import stat
from collections.abc import Iterator

from ..errors import Failure, TimedOut
from ..text.encodings import UNDECODABLE, find_mark, is_text
from ..waiting import Attend, wait_for
from .text_files import BLOCK, Path, Warn, decode_blocks, describe, not_text_warning, read_blocks

_LARGEST_FILE = 64 << 20


class WordList:
    """A file is read again at each use, and never held. A pipe is read at once: its writer may need the terminal."""

    def __init__(self, path: Path, other_encoding: str, deadline: float | None) -> None:
        self._path = path
        self._other_encoding = other_encoding  # for a file that is not UTF-8
        self._descriptor = -1
        self._piped: list[bytes] | None = None
        try:
            self._descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK | os.O_NOCTTY)
            status = os.fstat(self._descriptor)
            if not stat.S_ISREG(status.st_mode):
                self._piped = self._drain(deadline)
            _check_size(status.st_size)
        except (OSError, MemoryError) as error:
            self.close()
            raise Failure(self._cannot_read(error)) from None
        except TimedOut:
            self.close()
            raise

    def close(self) -> None:
        if self._descriptor >= 0:
            os.close(self._descriptor)

    def pieces(self, warn: Warn, attend: Attend) -> Iterator[str]:
        """The text in pieces of whole lines, each line ending in LF. Lines that are not text are left out."""
        lines_before, has_warned = 0, False
        try:
            encoding = self._encoding(attend)
            for number, text in enumerate(decode_blocks(self._blocks(), encoding)):
                if number:
                    attend()
                count = text.count("\n")
                if not is_text(text):
                    lines = text.split("\n")
                    if not has_warned:
                        first = next(number for number, line in enumerate(lines, 1) if not is_text(line))
                        warn(not_text_warning(self._path, encoding, lines_before + first))
                    text, has_warned = "\n".join(filter(is_text, lines)), True
                lines_before += count
                yield text
        except (OSError, MemoryError) as error:
            warn(self._cannot_read(error))

    def _blocks(self) -> Iterator[bytes]:
        return read_blocks(self._descriptor) if self._piped is None else iter(self._piped)

    def _encoding(self, attend: Attend) -> str:
        if declared := find_mark(next(self._blocks(), b"")):
            return declared[0]
        if self._other_encoding != "utf-8":
            for text in decode_blocks(self._blocks(), "utf-8"):
                attend()
                if UNDECODABLE in text:
                    return self._other_encoding
        return "utf-8"

    def _drain(self, deadline: float | None) -> list[bytes]:
        blocks, size = [b""], 0
        while True:
            if not wait_for([self._descriptor], (), deadline):
                raise TimedOut
            if not (data := os.read(self._descriptor, BLOCK)):
                return blocks
            _check_size(size := size + len(data))
            if len(blocks[-1]) < BLOCK // 16:  # a writer may send a line at a time
                blocks[-1] += data
            else:
                blocks.append(data)

    def _cannot_read(self, error: OSError | MemoryError) -> str:
        return f"cannot read the --complete-from file {self._path}: {describe(error)}"


def _check_size(size: int) -> None:
    if size > _LARGEST_FILE:
        raise OSError(f"it is larger than {_LARGEST_FILE >> 20} MiB")
