"""Wrapping text that nobody edits, such as a prompt, a header or a reason."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

from ..text.clusters import split_clusters
from ..text.widths import TAB_SIZE, unicode_width
from .cells import BLANK, COVERED, Cell, Row, ascii_runs, character_end, character_start, styled, text_of
from .flow import TOO_WIDE, Flow
from .glyphs import Glyphs
from .prompt import Span

_UNBOUNDED = 1 << 30
_CELLS_AHEAD = 8  # whether Unicode allows a break can depend on the three characters after it


def flow_spans(glyphs: Glyphs, width: int, head: Sequence[Cell], spans: Iterable[Span]) -> list[Row]:
    """All the rows of fixed text."""
    rows = [Row(list(head))]
    for text, style in spans:
        for number, part in enumerate(text.split("\n")):
            if number:
                end_line(rows)
                rows.append(Row([]))
            kept = len(rows[-1].cells)
            flow = Flow(glyphs, width, rows.pop().cells, split_clusters(part))
            for cells, wraps in flow.rows(0, flow.locate(len(flow.clusters))[0] + 1):
                cells[kept:] = styled(cells[kept:], style)
                rows.append(Row(cells, wraps))
                kept = 0
    return rows


def flow_words(
    glyphs: Glyphs, width: int, spans: Iterable[Span], address_widths: range = range(0), fills_rows: bool = False
) -> list[Row]:
    """All the rows of fixed text, broken between words, or else beside a wide character, or else where a row is full.

    A run of visible ASCII that has one of the `address_widths` begins a word, even with no space before it.
    With `fills_rows`, wide characters give no place to break, so a row that has no space to break at is always full.
    """
    rows = []
    for cells in unwrapped_lines(glyphs, spans):
        addresses = {run.start for run in ascii_runs(cells) if len(run) in address_widths} if address_widths else ()
        start = 0
        while len(cells) - start > width:
            breaks = [x for x in range(start + 1, start + width + 1) if text_of(cells[x]) == BLANK or x in addresses]
            if breaks:
                end = breaks[-1]
                if 2 * (end - start) < width and not fills_rows:
                    end = _later_break(cells, start, start + width, end)
            elif fills_rows:
                end = character_start(cells, start + width)
            else:
                end = _break_without_space(cells, start, start + width)
            rows.append(Row(cells[start:end] or list(TOO_WIDE.cells)))
            start = end if end > start else character_end(cells, start)
            while start < len(cells) and text_of(cells[start]) == BLANK:
                start += 1
        if start < len(cells) or not cells:
            rows.append(Row(cells[start:]))
    return rows


def _later_break(cells: Sequence[Cell], start: int, stop: int, last_space: int) -> int:
    """Where a row ends that its last space would leave less than half full: within Chinese or Japanese, if it can.

    A fuller row keeps to its space, or names in an English sentence would be split.
    """
    columns = [x for x in range(last_space, stop + 1) if cells[x] != COVERED]
    places = [right for left, right in pairwise(columns) if _is_unspaced(cells, left) and _is_unspaced(cells, right)]
    return max(_allowed_by_unicode(cells, start, stop, places), default=last_space)


def _break_without_space(cells: Sequence[Cell], start: int, stop: int) -> int:
    """Where a row with no space ends: beside a wide character, so that a Latin word in Chinese stays whole.

    It is the last such place that Unicode allows, or else the last of all. Unicode's other places would split a path.
    """
    columns = [x for x in range(start, stop + 1) if cells[x] != COVERED]
    places = [right for left, right in pairwise(columns) if _is_wide(cells, left) or _is_wide(cells, right)]
    return max(_allowed_by_unicode(cells, start, stop, places) or places, default=columns[-1])


def _allowed_by_unicode(cells: Sequence[Cell], start: int, stop: int, places: list[int]) -> list[int]:
    """Those of a row's `places` at which UAX #14 lets the next begin: not at a comma, nor after an opening bracket."""
    if not places:  # as in ASCII text, which must not wait for wcwidth
        return []
    from wcwidth import iter_line_breaks

    texts = [text_of(cell) for cell in cells[start : stop + _CELLS_AHEAD]]
    offsets = list(accumulate(map(len, texts), initial=0))
    allowed = {found.index for found in iter_line_breaks("".join(texts))}
    return [x for x in places if offsets[x - start] in allowed]


def _is_unspaced(cells: Sequence[Cell], x: int) -> bool:
    """Whether it is wide, and of a script with no spaces between words. Korean has them."""
    return _is_wide(cells, x) and "HANGUL" not in unicodedata.name(text_of(cells[x])[0], "")


def _is_wide(cells: Sequence[Cell], x: int) -> bool:
    """Its first code point decides: a Thai or Indic letter with a vowel sign can take two cells too, in mid-word."""
    text = text_of(cells[x])
    return not text.isascii() and unicode_width(text[0]) == 2


def unwrapped_lines(glyphs: Glyphs, spans: Iterable[Span]) -> list[list[Cell]]:
    """The cells of each line. Of what stands before it, a span needs only its tab stop and a base for its marks."""
    lines: list[list[Cell]] = [[]]
    for span in spans:
        settled = max(len(lines[-1]) // TAB_SIZE - 2, 0) * TAB_SIZE
        first, *others = flow_spans(glyphs, _UNBOUNDED, lines[-1][settled:], [span])
        lines[-1][settled:] = first.cells
        lines += [row.cells for row in others]
    return lines


def end_line(rows: list[Row]) -> list[Row]:
    """Drops the empty row after a full one, which only a cursor needs."""
    if len(rows) > 1 and not rows[-1].cells and rows[-2].wraps:
        rows[-2:] = [Row(rows[-2].cells)]
    return rows
