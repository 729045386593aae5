"""How many columns a dialog's prompt and field want, and whether they can share a row."""

from ..flow import flow_words, unwrapped_lines
from ..glyphs import Glyphs
from ..layout import NARROWEST_FIELD
from ..prompt import Prompt, Spans

_USUAL_FIELD = 40
_READABLE = 52  # longer text above the field is wrapped


def readable_width(glyphs: Glyphs, text: Spans) -> int:
    return max(len(row.cells) for row in flow_words(glyphs, _READABLE, text))


class DialogWidths:
    """For a screen that has so many columns of `room` inside the box."""

    def __init__(self, glyphs: Glyphs, prompt: Prompt, room: int) -> None:
        self._glyphs = glyphs
        self._room = room
        if prompt.field_width:
            self._wanted_field = self._least_field = max(prompt.field_width, NARROWEST_FIELD)
        else:
            self._wanted_field = _USUAL_FIELD
            self._least_field = min(_USUAL_FIELD, room * 2 // 3)  # a narrow screen keeps a short prompt beside it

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

    def _last_line(self, text: Spans) -> int:
        return len(unwrapped_lines(self._glyphs, text)[-1])
