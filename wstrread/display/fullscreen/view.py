"""The prompt in a window on a screen of its own."""

from abc import abstractmethod

from ...editing.scene import Scene
from ..cells import BLANK, Row, Size
from ..controls import Controls
from ..fixed_text import flow_spans, flow_words
from ..footer import footer_rows
from ..glyphs import Glyphs
from ..layout import Layout
from ..prompt import Prompt
from ..view import Query, View
from .frame import draw_frame, title_cells
from .grid import Grid
from .painter import ScreenPainter
from .placement import Box, Placement


class ScreenView(View):
    """What a window and a dialog share: a grid, and a layout that scrolls. `lines` are the characters of a frame."""

    def __init__(self, controls: Controls, glyphs: Glyphs, prompt: Prompt, scene: Scene, lines: str) -> None:
        self._painter = ScreenPainter(controls, glyphs)
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._lines = lines
        glyphs.take_as_narrow(lines)

    def open(self, size: Size) -> str:
        self.resize(size, 0)
        return ""

    def close(self) -> str:
        return self._painter.close()

    def redraw(self, clear_screen: bool) -> None:
        self._painter.distrust()

    def resize(self, size: Size, now: float) -> None:
        self._painter.distrust()
        self._size = size
        self._arrange_afresh()

    def draw(self, now: float, query: Query | None) -> str:
        if self._scene.confirming != self._confirming:
            self._arrange_afresh()
        return self._update()

    def _arrange_afresh(self) -> None:
        self._grid = Grid(self._size)
        self._confirming = self._scene.confirming
        self._shown: dict[int, Row] = {}
        self._arrange()

    @abstractmethod
    def _arrange(self) -> None:
        """Places what changes only with the screen's size or the prompt."""

    @abstractmethod
    def _update(self) -> str: ...

    def _show(self, rows: dict[int, Row], box: Box, cursor: tuple[int, int]) -> str:
        """Puts `rows`, by their number on the screen, between the sides of `box`."""
        for number in rows.keys() | self._shown.keys():
            if rows.get(number) != self._shown.get(number):
                cells = rows[number].cells if number in rows else []
                self._grid.put(number, box.x, cells + [BLANK] * (box.columns - len(cells)))
        self._shown = rows
        return self._painter.paint(self._grid, cursor, box.x + box.columns)


class WindowView(ScreenView):
    def __init__(
        self, controls: Controls, glyphs: Glyphs, prompt: Prompt, scene: Scene, lines: str, placement: Placement
    ) -> None:
        super().__init__(controls, glyphs, prompt, scene, lines)
        self._placement = placement

    def _arrange(self) -> None:
        """A window that no longer fits gives way: it moves, shrinks, and at last loses its frame."""
        size = self._size
        window = self._placement.window.reaching_edges(size).forced_onto(size)
        inside = window.inside_frame() if self._placement.border else None
        if inside:
            draw_frame(self._grid, window, self._lines, "", title_cells(self._glyphs, self._prompt, inside.columns - 4))
        self._box = box = inside or window
        y, x = self._placement.at
        lead = self._lead(box.columns, min(y, box.rows - 1), min(x, box.columns - 1))
        self._layout = Layout(self._glyphs, self._prompt, self._scene, box.columns, lead)
        self._top = 0
        # A window of one row has no room for a reason, so that goes next to it.
        beside = (window.y + window.rows, window.y - 1) if box.rows == 1 else ()
        self._spare_rows = [y for y in beside if 0 <= y < size.rows][:1]

    def _lead(self, width: int, y: int, x: int) -> list[Row]:
        """The prompt at y, x, and the header above it, which pushes it down if it must."""
        header: list[Row] = []
        if self._prompt.header:
            aligned, flush = (flow_words(self._glyphs, width - indent, self._prompt.header) for indent in (x, 0))
            header = [Row([*BLANK * x, *row.cells]) for row in aligned] if len(aligned) <= len(flush) else flush
        prompt = flow_spans(self._glyphs, width, [BLANK] * x, self._prompt.text_for(self._confirming))
        return [Row([])] * (y - len(header)) + header + prompt

    def _update(self) -> str:
        box, layout = self._box, self._layout
        layout.update()
        most = len(self._spare_rows) or box.rows - 1
        footer = footer_rows(self._glyphs, self._prompt.styles, self._scene, box.columns, most)
        inside, outside = ([], footer) if self._spare_rows else (footer, [])
        height = box.rows - len(inside)
        y, x = layout.cursor
        top = min(self._top, y) if self._scene.line.clusters else 0
        self._top = layout.pulled_back(max(top, y - height + 1), height)

        rows = dict(enumerate(layout.rows(self._top, self._top + height) + inside, box.y))
        rows.update(zip(self._spare_rows, outside, strict=False))
        return self._show(rows, box, (box.y + y - self._top, box.x + x))
