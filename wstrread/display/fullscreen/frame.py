"""The frame around a window."""

from ...text.encodings import can_encode
from ...text.widths import ambiguous_width
from ..cells import BLANK, Cell, TopEdge, styled, text_of, whole_characters
from ..fixed_text import flow_words
from ..glyphs import Glyphs
from ..prompt import Prompt, Span
from .grid import Grid
from .placement import Box

# Top left, top right, bottom left, bottom right, horizontal, vertical.
LINES = "┌┐└┘─│"
_ASCII_LINES = "++++-|"


def frame_lines(encoding: str) -> str:
    """Box drawing characters are of ambiguous width, and wide in the two-byte CJK encodings."""
    are_narrow = (
        ambiguous_width() == 1 and can_encode(LINES, encoding) and len(LINES.encode(encoding)) != 2 * len(LINES)
    )
    return LINES if are_narrow else _ASCII_LINES


def draw_frame(grid: Grid, window: Box, lines: str, style: str, title: list[Cell]) -> None:
    top_left, top_right, bottom_left, bottom_right, horizontal, vertical = styled(lines, style)
    across = window.columns - 2
    top: list[Cell] = [TopEdge(text_of(horizontal), style)] * across
    if title and across > 4:
        label = [BLANK, *whole_characters(title, 0, across - 4), BLANK]
        top[1 : 1 + len(label)] = label
    sides = [[vertical, *BLANK * across, vertical]] * (window.rows - 2)
    rows = [[top_left, *top, top_right], *sides, [bottom_left, *[horizontal] * across, bottom_right]]
    for y, row in enumerate(rows, window.y):
        grid.put(y, window.x, row)


def title_cells(glyphs: Glyphs, prompt: Prompt, width: int) -> list[Cell]:
    """The title as one row, of as many words as fit. No next row takes the rest, so a long word fills this one."""
    spans = [Span(text.replace("\n", " "), prompt.styles["strong"] + style) for text, style in prompt.title]
    return flow_words(glyphs, max(width, 1), spans, fills_rows=True)[0].cells
