"""Files of lines: the history, and a list of completions."""

import contextlib
import fcntl
import io
import os
import time
from collections.abc import Callable

from ..asking.options import Path
from ..errors import TimedOut
from ..text.encodings import MARK_UNDECODABLE, find_mark, is_text
from ..waiting import has_passed, wait_for

Warn = Callable[[str], None]

_LARGEST_FILE = 64 << 20
_CHUNK = 1 << 20
_LOCK_WAIT, _LOCK_RETRY = 2.0, 0.005


def read_whole(path: Path, deadline: float | None) -> bytes:
    """A file's bytes, or a pipe's, as process substitution gives."""
    descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK | os.O_NOCTTY)
    try:
        chunks, size = [], 0
        while size <= _LARGEST_FILE:
            if not wait_for([descriptor], (), deadline):
                raise TimedOut
            chunks.append(chunk := os.read(descriptor, _CHUNK))
            size += len(chunk)
            if not chunk:
                return b"".join(chunks)
        raise OSError(f"it is larger than {_LARGEST_FILE >> 20} MiB")
    finally:
        os.close(descriptor)


def decode_lines(data: bytes, encoding: str, path: Path, warn: Warn) -> list[str]:
    """The lines that are not blank. A byte-order mark outranks `encoding`; lines that are not text are left out."""
    encoding, skip = find_mark(data) or (encoding, 0)
    text = data[skip:].decode(encoding, MARK_UNDECODABLE)
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if not is_text(text):
        first = next(number for number, line in enumerate(lines, 1) if not is_text(line))
        warn(f"{path}: skipped lines that are not {encoding}, the first being line {first}; save the file as UTF-8")
        lines = list(filter(is_text, lines))
    return list(filter(str.strip, lines))


def describe(error: OSError) -> str:
    return error.strerror or str(error)


class HistoryFile:
    """Plain UTF-8, one answer a line. Whatever goes wrong with it costs one warning."""

    def __init__(self, path: Path, warn: Warn) -> None:
        self._path = path
        self._warn = warn

    def load(self) -> list[str]:
        try:
            with self._open(os.O_RDONLY) as file:
                # Of a huge file, the newest answers.
                file.seek(start := max(os.fstat(file.fileno()).st_size - _LARGEST_FILE, 0))
                data = file.read(_LARGEST_FILE)
        except FileNotFoundError:
            return []
        except OSError as error:
            self._cannot_use(describe(error))
            return []
        return decode_lines(data.partition(b"\n")[2] if start else data, "utf-8", self._path, self._warn)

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
        except OSError as error:
            self._cannot_use(describe(error))

    def _open(self, flags: int) -> io.BufferedReader:
        path = self._path
        if os.path.exists(path) and not (os.path.isfile(path) or os.path.samefile(path, os.devnull)):
            raise OSError("it is not a regular file")
        return open(os.open(path, flags, 0o600), "rb")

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
    """In the file's own encoding, and on a line of its own even if the last writer was killed half-way."""
    start, size = os.pread(descriptor, 4, 0), os.fstat(descriptor).st_size
    encoding, mark = find_mark(start) or ("utf-8", 0)
    if not mark and b"\0" in start:
        raise OSError("it is not UTF-8")
    newline = "\n".encode(encoding)
    data = line.encode(encoding) + newline
    if size > mark and os.pread(descriptor, len(newline), max(size - len(newline), 0)) != newline:
        data = b"\0" * (-size % len(newline)) + newline + data
    while data:
        data = data[os.write(descriptor, data) :]
