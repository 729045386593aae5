"""Rows of cells: what a terminal holds."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

BLANK = " "
COVERED = ""  # lies under the wide character to its left
FOREIGN = "\0"  # stands before the text in an inline row: the script's output or the opening; never written


class Styled(NamedTuple):
    text: str
    style: str  # SGR sequences


class TopEdge(Styled):
    """A piece of the line at the top of a frame. Unlike text that looks the same, it may be repeated to close a gap."""


Cell = str | Styled  # a base character and its marks


class Row(NamedTuple):
    cells: list[Cell]
    wraps: bool = False  # the same line of text goes on in the next row


class Size(NamedTuple):
    rows: int
    columns: int


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else cell.text


def style_of(cell: Cell) -> str:
    return "" if isinstance(cell, str) else cell.style


def character_start(cells: Sequence[Cell], x: int) -> int:
    """The first column of the character that lies in column `x`."""
    while x and cells[x] == COVERED:
        x -= 1
    return x


def character_end(cells: Sequence[Cell], x: int) -> int:
    """The column after the character that lies in column `x`."""
    x += 1
    while x < len(cells) and cells[x] == COVERED:
        x += 1
    return x


def shared_prefix(old: Sequence[Cell], new: Sequence[Cell]) -> int:
    """How many leading cells two rows share, in whole characters."""
    length = min(len(old), len(new))
    if old[:length] != new[:length]:
        length = next(x for x in range(length) if old[x] != new[x])
    while length and COVERED in (*old[length : length + 1], *new[length : length + 1]):
        length -= 1
    return length


def styled(cells: Iterable[Cell], style: str) -> list[Cell]:
    """`cells` with `style` under their own."""
    if not style:
        return list(cells)
    return [cell if cell == COVERED else Styled(text_of(cell), style + style_of(cell)) for cell in cells]


def whole_characters(cells: Sequence[Cell], start: int, end: int) -> list[Cell]:
    """Those columns of `cells`, with blanks for a wide character that is cut at either edge."""
    part = list(cells[start:end])
    x = 0
    while x < len(part) and part[x] == COVERED:
        part[x] = BLANK
        x += 1
    if part and end < len(cells) and cells[end] == COVERED:
        x = character_start(part, len(part) - 1)
        part[x:] = [BLANK] * (len(part) - x)
    return part


def without_trailing_blanks(cells: Sequence[Cell]) -> list[Cell]:
    end = len(cells)
    while end and cells[end - 1] == BLANK:
        end -= 1
    return list(cells[:end])


def ascii_runs(cells: Sequence[Cell]) -> Iterator[range]:
    """The columns of each run of visible ASCII."""
    start = 0
    for is_visible_ascii, run in groupby(cells, lambda cell: "!" <= text_of(cell) <= "~"):
        end = start + len(list(run))
        if is_visible_ascii:
            yield range(start, end)
        start = end
