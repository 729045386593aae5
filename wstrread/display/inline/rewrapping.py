"""Working out from the cursor's column how the rows that we wrote lie on the screen."""

import os
from collections.abc import Sequence

from ..cells import BLANK, COVERED, FOREIGN, Cell, Row

_REWRAPPING_TERMS = ("tmux", "screen", "alacritty", "foot", "wezterm", "xterm-ghostty", "xterm-kitty")
_REWRAPPING_SIGNS = ("VTE_VERSION", "KONSOLE_VERSION", "WT_SESSION", "TERM_PROGRAM")
_CUTTING_TERMS = ("linux", "st-", "stterm")


def _rewraps_on_resize() -> bool | None:
    """Whether the terminal rewraps its lines or cuts them off. None if the environment does not tell."""
    term = os.environ.get("TERM", "")
    if term.startswith((*_REWRAPPING_TERMS, *_CUTTING_TERMS)):
        return term.startswith(_REWRAPPING_TERMS)
    rewraps, is_xterm = any(name in os.environ for name in _REWRAPPING_SIGNS), "XTERM_VERSION" in os.environ
    return rewraps if rewraps != is_xterm and term.startswith("xterm") else None


def resize_delay() -> float:
    """How long to let a resize settle. tmux rewraps at once, but tells the new size up to 250 ms later."""
    return 0.3 if _rewraps_on_resize() else 0.05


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
    """`rows` from the start that brings their end to `column`, if there is one.

    A wide character that does not fit a row skips a column, so two neighbouring starts may end alike. The later is
    taken: if it is wrong it leaves a stale column of ours, where the earlier would erase one of the script's.
    """
    latest = column - sum(len(row.cells) for row in rows) + start_of(rows)
    tried = (_rewrap(rows, width, latest - skipped) for skipped in range(min(len(rows) + 1, width)))
    return next((shifted for shifted in tried if len(shifted[-1].cells) == column), None)


def after_resize(rows: list[Row], width: int, column: int | None, is_start_sure: bool) -> list[Row] | None:
    """What `rows`, which end at the cursor, have become. In doubt the fewest rows, and None if there is no telling."""
    term = os.environ.get("TERM", "")
    if term.startswith("rxvt"):  # it moves the cursor to the first row of a wrapped line
        return None
    rewraps = _rewraps_on_resize()
    rewrapped, cut = _rewrap(rows, width, start_of(rows)), rows if start_of(rows) < width else None
    if column is None:
        outcomes = [rewrapped if rewraps is not False else None, None if rewraps else cut]
        return min(filter(None, outcomes), key=len, default=None) if is_start_sure else None

    # Older kitty and GNU screen break a row within a wide character, and so end a few columns early.
    splits_wide = term == "xterm-kitty" or (term.startswith("screen") and "TMUX" not in os.environ)
    slack = len(rewrapped) if splits_wide and any(COVERED in row.cells for row in rows) else 0
    if is_start_sure:
        as_rewrapped, as_cut = ending_at(rewrapped, width, column), cut and ending_at(cut, width, column)
        if rewraps is False and column <= len(rows[-1].cells):  # a drag may have pushed the cursor further left
            return cut
        if rewraps and (as_rewrapped or 0 < len(rewrapped[-1].cells) - column <= slack):
            return as_rewrapped or rewrapped
        if as_rewrapped or as_cut:
            return min(filter(None, [as_rewrapped, as_cut]), key=len)
    shifted = shifted_to(rows, width, column) if 0 < column != width - 1 and not slack else None
    return shifted if shifted and (rewraps or len(shifted) == len(rows) == 1) else None
