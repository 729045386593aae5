"""Working out from the cursor's column how the rows that we wrote lie on the screen."""

from collections.abc import Sequence

from ...quirks import Quirks
from ..cells import BLANK, COVERED, FOREIGN, Cell, Row


def start_of(rows: Sequence[Row]) -> int:
    return rows[0].cells.count(FOREIGN)


def _rewrap(rows: Sequence[Row], width: int, start: int) -> list[Row]:
    """`rows` joined wherever they wrap, and broken anew at `width` with the text starting in column `start`."""
    line: list[Cell] = [FOREIGN] * (start % width)
    rewrapped = []
    for cells, wraps in [Row(rows[0].cells[start_of(rows) :], rows[0].wraps), *rows[1:]]:
        line += cells
        if not wraps:
            first = 0
            while len(line) - first > width:
                end = first + width
                while end > first + 1 and line[end] == COVERED:
                    end -= 1
                rewrapped.append(Row(line[first:end] + [BLANK] * (first + width - end), wraps=True))
                first = end
            rewrapped.append(Row(line[first:]))
            line = []
    return rewrapped


def ending_at(rows: list[Row], width: int, column: int) -> list[Row] | None:
    """`rows`, if the cursor after them can be reported in `column`. After a full row it may be on the next."""
    end = len(rows[-1].cells)
    if end == column or (end >= width and column >= width - 1):
        return rows
    return [*rows[:-1], Row(rows[-1].cells, wraps=True), Row([])] if (end, column) == (width, 0) else None


def shifted_to(rows: list[Row], width: int, column: int) -> list[Row] | None:
    """`rows` from the latest start that brings their end to `column`, if there is one."""
    latest = column - sum(len(row.cells) for row in rows) + start_of(rows)
    tried = (_rewrap(rows, width, latest - skipped) for skipped in range(min(len(rows) + 1, width)))
    return next((shifted for shifted in tried if len(shifted[-1].cells) == column), None)


def may_start_earlier(rows: list[Row], shifted: list[Row], width: int) -> bool:
    """A wide character that does not fit a row skips a column, so two neighbouring starts may end alike."""
    start = start_of(shifted)
    return start > 0 and len(_rewrap(rows, width, start - 1)[-1].cells) == len(shifted[-1].cells)


def after_resize(
    rows: list[Row], width: int, column: int | None, is_start_sure: bool, quirks: Quirks
) -> list[Row] | None:
    """What `rows`, which end at the cursor, have become. In doubt the fewest rows, and None if there is no telling."""
    if quirks.resizing == "moves the cursor":
        return None
    rewraps, cuts = quirks.resizing == "rewraps", quirks.resizing == "cuts"
    cut = rows if start_of(rows) < width else None
    if not cut and not rewraps:  # the text may have been cut off whole, and then the row above is the script's
        return None
    rewrapped = _rewrap(rows, width, start_of(rows))
    if column is None:
        return _fewest(None if cuts else rewrapped, None if rewraps else cut) if is_start_sure else None

    # A terminal that breaks a row within a wide character ends up to one column early for each row.
    slack = len(rewrapped) if quirks.splits_wide and any(COVERED in row.cells for row in rows) else 0
    if is_start_sure:
        as_rewrapped = ending_at(rewrapped, width, column)
        if cuts and column <= len(rows[-1].cells):  # a drag may have pushed the cursor further left
            return cut
        if rewraps and (as_rewrapped or 0 < len(rewrapped[-1].cells) - column <= slack):
            return as_rewrapped or rewrapped
        if found := _fewest(as_rewrapped, ending_at(cut, width, column) if cut else None):
            return found
    if slack or column in (0, width - 1):
        return None
    shifted = shifted_to(rows, width, column)
    return shifted if shifted and (rewraps or len(shifted) == len(rows) == 1) else None


def _fewest(*outcomes: list[Row] | None) -> list[Row] | None:
    return min(filter(None, outcomes), key=len, default=None)
