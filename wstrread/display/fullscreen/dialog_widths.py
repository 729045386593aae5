"""How many columns a dialog's text and field want, and whether its prompt and field can share a row."""

from collections.abc import Sequence

from ...text.clusters import split_clusters
from ..cells import Cell, Row, ascii_runs, text_of, without_trailing_blanks
from ..fixed_text import flow_words, unwrapped_lines
from ..glyphs import Glyphs
from ..layout import NARROWEST_FIELD
from ..prompt import Prompt, Spans, plain_text

_USUAL_FIELD = 40
_READABLE = 52  # longer text above the field is wrapped, but for a table or an address
_WIDEST_UNBROKEN = 120


def readable_width(glyphs: Glyphs, text: Spans) -> int:
    return max(len(row.cells) for row in flow_words(glyphs, _READABLE, text))


def flow_in_box(glyphs: Glyphs, width: int, text: Spans) -> list[Row]:
    """An address that the box has widened for stays whole, even after a quotation mark or in a Chinese sentence."""
    return flow_words(glyphs, width, text, address_widths=range(_READABLE + 1, width + 1))


def lines_with_text(glyphs: Glyphs, text: Spans) -> list[list[Cell]]:
    """The lines that are not blank, without their styles and trailing blanks."""
    lines = (without_trailing_blanks([*map(text_of, cells)]) for cells in unwrapped_lines(glyphs, text))
    return [cells for cells in lines if cells]


class DialogWidths:
    """For a screen that has so many columns of `room` inside the box, and a field that must show `first_text`."""

    def __init__(self, glyphs: Glyphs, prompt: Prompt, first_text: Sequence[str], room: int) -> None:
        self._glyphs = glyphs
        self._room = room
        if prompt.field_width:
            self._wanted_field = self._least_field = max(prompt.field_width, NARROWEST_FIELD)
        else:
            hint = split_clusters(plain_text(prompt.hint).partition("\n")[0])
            text = max(self._with_cursor(first_text), self._with_cursor(hint))
            self._wanted_field = max(text, _USUAL_FIELD)
            # On a narrow screen a short prompt may take a third of the row, if the text can spare it.
            self._least_field = max(text, min(_USUAL_FIELD, room * 2 // 3))

    def fits_beside_field(self, text: Spans, width: int) -> bool:
        """Whether the prompt's last line and the field can share a row of that width."""
        label = self._last_line(text)
        return not label or label + self._least_field <= width

    def wanted_with_field(self, text: Spans) -> int:
        """The width for that prompt and the field, which may be more than there is room for."""
        wrapped = readable_width(self._glyphs, text)
        if self.fits_beside_field(text, self._room):
            return max(wrapped, self._last_line(text)) + self._wanted_field
        return max(wrapped, self._wanted_field)

    def unbroken(self, text: Spans) -> int:
        """The width that keeps an address whole, and the rows of a table. What is too wide for that does not count.

        An address is a run of visible ASCII and not a word, since a whole sentence in Chinese or Thai has no space.
        """
        lines = lines_with_text(self._glyphs, text)
        widths = [len(run) for cells in lines for run in ascii_runs(cells)]
        if len(lines) > 1:
            widths += map(len, lines)
        return max((width for width in widths if width <= min(self._room, _WIDEST_UNBROKEN)), default=0)

    def _with_cursor(self, clusters: Sequence[str]) -> int:
        """The columns that a field needs to show them all, with the cursor after them."""
        glyphs = self._glyphs
        return sum(glyphs.width(cluster) + glyphs[cluster].reserve for cluster in clusters[: self._room]) + 1

    def _last_line(self, text: Spans) -> int:
        return len(unwrapped_lines(self._glyphs, text)[-1])
