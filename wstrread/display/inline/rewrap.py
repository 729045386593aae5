"""What a terminal makes of our rows when their width, or the column they start in, is not what we painted for."""

import os
from collections.abc import Sequence

from ..cells import COVERED, FOREIGN, Cell, Row

_REWRAPPING_TERMS = ("tmux", "screen", "alacritty", "foot", "rxvt-unicode", "wezterm", "xterm-ghostty", "xterm-kitty")
_REWRAPPING_SIGNS = ("TMUX", "STY", "VTE_VERSION", "KONSOLE_VERSION", "WT_SESSION", "TERM_PROGRAM")


def known_to_rewrap() -> bool:
    """Whether the environment names a terminal that rewraps its lines on a resize. xterm and Linux's cut them off."""
    if os.environ.get("TERM", "").startswith(_REWRAPPING_TERMS):
        return True
    return "XTERM_VERSION" not in os.environ and any(name in os.environ for name in _REWRAPPING_SIGNS)


def rewrap(rows: Sequence[Row], width: int, shift: int = 0) -> list[Row]:
    """`rows` joined wherever they wrap and broken anew at `width`, with the first starting `shift` columns further on.

    The first row returned is the one that holds the first cell of ours.
    """
    margin = rows[0].cells.count(FOREIGN)
    line: list[Cell] = [FOREIGN] * ((margin + shift) % width)
    rewrapped = []
    for number, row in enumerate(rows):
        line += row.cells if number else row.cells[margin:]
        if not row.wraps:
            rewrapped += _broken(line, width)
            line = []
    return rewrapped


def after_resize(
    rows: list[Row], old_width: int, width: int, column: int | None, start_in_doubt: bool
) -> tuple[list[Row], int]:
    """What `rows`, which end at the cursor, have become, and how many now lie above the cursor's.

    `column` is where the terminal reports the cursor. It tells a terminal that rewraps from one that cuts rows off, and
    corrects a start that was in doubt. Failing that the guess is the one that spares the rows above ours.
    """
    rewrapped = rewrap(rows, width)
    old_end, end = len(rows[-1].cells), len(rewrapped[-1].cells)
    rewraps = known_to_rewrap()
    as_if_rewrapped = column is not None and min(column, width - 1) in (min(end, width - 1), end % width)
    as_if_cut = column is not None and min(column, width - 1) == min(old_end, width - 1)

    if column is not None and start_in_doubt and not as_if_rewrapped and (rewraps or not as_if_cut):
        if rewraps or len(rows) == 1:
            rewraps, rewrapped = True, rewrap(rows, width, column - end)
        else:
            rows = rewrap(rows, old_width, column - old_end)
    elif not rewraps:
        rewraps = as_if_rewrapped if as_if_rewrapped != as_if_cut else len(rewrapped) < len(rows)

    if not rewraps:
        return rows, len(rows) - 1
    if column is None:
        return rewrapped, len(rewrapped) - 1
    # The cursor's column settles a full last row, and a terminal whose widths differ a little from ours.
    return rewrapped, max(len(rewrapped) - 1 + round((len(rewrapped[-1].cells) - column) / width), 0)


def _broken(line: list[Cell], width: int) -> list[Row]:
    rows = []
    start = 0
    while len(line) - start > width:
        end = start + width
        while end > start + 1 and line[end] == COVERED:
            end -= 1
        rows.append(Row(line[start:end], wraps=True))
        start = end
    return [*rows, Row(line[start:])]
