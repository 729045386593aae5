"""Which rows of an inline line are on the screen."""

from typing import NamedTuple

from ..cells import Row
from ..layout import Layout

_LONGEST_SCROLL = 200  # rows; of a longer jump only the first and the last screenful are written


class Picture(NamedTuple):
    """What to paint. Rows beyond the screen's height scroll as many off its top, as any output does."""

    rows: list[Row]
    footer: list[Row]
    cursor: tuple[int, int]
    first: int  # the row of the layout that is painted first
    top: int  # the one that is then first on the screen


def picture(layout: Layout, footer: list[Row], screen_rows: int, top: int, changed: int, is_full: bool) -> Picture:
    """`top` is the layout's first row on the screen now, and `changed` the first that may have changed since."""
    height, (y, x) = screen_rows - len(footer), layout.cursor
    if is_full or min(changed + 1, y) < top:  # rows that have scrolled away may be needed again
        top = layout.pulled_back(min(top, y), height)
    first, top = top, max(top, y - height + 1)
    jumps = top - first > _LONGEST_SCROLL
    scrolling = _unjoined(layout.rows(first, first + height)) if jumps else layout.rows(first, top)
    rows = scrolling + _unjoined(layout.rows(top, top + height))
    return Picture(rows, footer, (len(scrolling) + y - top, x), first, top)


def _unjoined(rows: list[Row]) -> list[Row]:
    return [*rows[:-1], Row(rows[-1].cells)]
