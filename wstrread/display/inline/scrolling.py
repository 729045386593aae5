"""Which rows of an inline prompt are on the screen."""

from ...editing.scene import Scene
from ..cells import Glyphs, Row, Size
from ..footer import footer_rows
from ..layout import Layout, lead_inline
from ..prompt import Prompt

_LONGEST_SCROLL = 200  # rows; of a longer jump only the first and the last screenful are written


class Viewport:
    """Rows scroll off the top as any output does. Once they are needed again, the screen is a window on the text."""

    def __init__(self, glyphs: Glyphs, prompt: Prompt, scene: Scene, size: Size) -> None:
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._in_sequence = True  # each row above the top was written once, and scrolled away
        self._fills_screen = False
        self.has_footer = False
        self._size = size
        self._top = 0
        self._lay_out(margin=0)

    @property
    def scrolled_away(self) -> int:
        return self._top if self._in_sequence else 0

    def place(self, size: Size, margin: int, scrolled_away: int) -> None:
        """The text starts `margin` columns in, on a screen of that size, with so many rows out of reach."""
        self._size, self._fills_screen = size, False
        self._top = scrolled_away if self._in_sequence else 0
        self._lay_out(margin if self._in_sequence else 0)
        self.layout.update()

    def cleared(self) -> list[Row]:
        """The rows with nothing of ours in them."""
        return [Row([] if self._top else self.layout.rows(0, 1)[0].cells[: self._margin])]

    def frame(self, final: bool = False) -> tuple[list[Row], tuple[int, int]]:
        """The rows to paint from the first in reach on, and the cursor among them."""
        changed = self.layout.update(final)
        rows_on_screen, width = self._size
        footer = [] if final else footer_rows(self._glyphs, self._scene, width, rows_on_screen - 1, self._prompt.dim)
        height = rows_on_screen - len(footer)
        if self._top and (min(changed + 1, self.layout.cursor[0]) < self._top or self._has_shrunk(height)):
            self._rewind(height, final)

        y, x = self.layout.cursor
        start, self._top = self._top, max(self._top, y - height + 1)
        if not self._in_sequence:
            scrolling = []
        elif self._top - start > _LONGEST_SCROLL:
            scrolling, self._in_sequence = _unjoined(self.layout.rows(start, start + height)), False
        else:
            scrolling = self.layout.rows(start, self._top)
        rows = _unjoined(self.layout.rows(self._top, self._top + height)) + footer
        self._fills_screen, self.has_footer = len(rows) == rows_on_screen, bool(footer)
        return scrolling + rows, (len(scrolling) + y - self._top, x)

    def _lay_out(self, margin: int) -> None:
        self._margin = margin
        lead = lead_inline(self._glyphs, self._prompt, self._size.columns, margin)
        self.layout = Layout(self._glyphs, self._prompt, self._scene, self._size.columns, lead)

    def _has_shrunk(self, height: int) -> bool:
        return self._fills_screen and self.layout.pulled_back(self._top, height) < self._top

    def _rewind(self, height: int, final: bool) -> None:
        if self._margin:  # what stood in it has scrolled away too
            self._lay_out(margin=0)
            self.layout.update(final)
        self._top = self.layout.pulled_back(min(self._top, self.layout.cursor[0]), height)
        self._in_sequence = not self._top


def _unjoined(rows: list[Row]) -> list[Row]:
    return [*rows[:-1], Row(rows[-1].cells)]
