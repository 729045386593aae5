"""What the files that people save have in common: any byte-order mark, and any kind of line end."""

import os
from collections.abc import Callable, Iterable, Iterator

from ..text.encodings import MarkingDecoder, find_mark
from ..text.limit import CEILING

Path = str | os.PathLike[str]
Warn = Callable[[str], None]

BLOCK = 1 << 18  # little enough to be worked through between two looks at the signals and the clock


def read_blocks(descriptor: int) -> Iterator[bytes]:
    offset = 0
    while block := os.pread(descriptor, BLOCK, offset):
        offset += len(block)
        yield block


def decode_blocks(blocks: Iterable[bytes], encoding: str) -> Iterator[str]:
    """The text in pieces of whole lines, each line ending in LF. A byte-order mark outranks `encoding`."""
    decoder: MarkingDecoder | None = None
    unfinished: list[str] = []
    for block in blocks:
        if not decoder:
            encoding, skip = find_mark(block) or (encoding, 0)
            decoder, block = MarkingDecoder(encoding), block[skip:]
        text = decoder.decode(block)
        end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1  # a last CR may be half of a CRLF
        if end:
            yield _with_line_feeds("".join([*unfinished, text[:end]]))
            unfinished.clear()
        if sum(map(len, unfinished)) <= CEILING:  # no line could hold the rest
            unfinished.append(text[end:])
    if last := "".join(unfinished) + (decoder.decode(b"", True) if decoder else ""):
        yield _with_line_feeds(last + "\n")


def not_text_warning(path: Path, encoding: str, line_number: int) -> str:
    return f"{path}: skipped lines that are not {encoding}, such as line {line_number}; save the file as UTF-8"


def describe(error: OSError | MemoryError) -> str:
    return error.strerror or str(error) if isinstance(error, OSError) else "there is not enough memory"


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
