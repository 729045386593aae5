"""The prompt in a window on the alternate screen."""

from ...editing.scene import Scene
from ..cells import BLANK, Glyphs, Row, Size
from ..controls import Controls
from ..footer import footer_rows
from ..grid import Grid
from ..layout import Layout, lead_at
from ..prompt import Prompt
from ..view import Ask, View
from .painter import ScreenPainter
from .placement import Box, Placement

# Top left, top right, bottom left, bottom right, horizontal, vertical.
LINE_FRAME = "┌┐└┘─│"
ASCII_FRAME = "++++-|"


class FullScreenView(View):
    def __init__(
        self, controls: Controls, glyphs: Glyphs, prompt: Prompt, scene: Scene, placement: Placement, frame: str
    ) -> None:
        self._painter = ScreenPainter(controls, glyphs)
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._placement = placement
        self._frame = frame

    def open(self, size: Size) -> str:
        self.resize(size, 0)
        return self._painter.open()

    def close(self, in_front: bool) -> str:
        return self._painter.close()

    def redraw(self, clear_screen: bool) -> None:
        self._painter.distrust()

    def resize(self, size: Size, now: float) -> None:
        """A window that no longer fits gives way: it moves, shrinks, and at last loses its border."""
        self._grid = Grid(size)
        self._painter.distrust()
        window = self._placement.window.reaching_edges(size).forced_onto(size)
        inside = window.inside_frame() if self._placement.border else None
        if inside:
            self._draw_frame(window)
        self._box = box = inside or window
        y, x = self._placement.at
        lead = lead_at(self._glyphs, self._prompt, box.columns, min(y, box.rows - 1), min(x, box.columns - 1))
        self._layout = Layout(self._glyphs, self._prompt, self._scene, box.columns, lead)
        self._top = 0
        self._shown: dict[int, Row] = {}
        # A window of one row has no room for a reason, so that goes next to it.
        beside = (window.y + window.rows, window.y - 1) if box.rows == 1 else ()
        self._spare_rows = [y for y in beside if 0 <= y < size.rows][:1]

    def draw(self, now: float, ask: Ask | None) -> str:
        box, layout = self._box, self._layout
        layout.update()
        most = len(self._spare_rows) or box.rows - 1
        footer = footer_rows(self._glyphs, self._scene, box.columns, most, self._prompt.dim)
        inside, outside = ([], footer) if self._spare_rows else (footer, [])
        height = box.rows - len(inside)
        y, x = layout.cursor
        top = min(self._top, y) if self._scene.line.clusters else 0
        self._top = layout.pulled_back(max(top, y - height + 1), height)

        rows = dict(enumerate(layout.rows(self._top, self._top + height) + inside, box.y))
        rows.update(zip(self._spare_rows, outside, strict=False))
        for number in rows.keys() | self._shown.keys():
            if rows.get(number) != self._shown.get(number):
                cells = rows[number].cells if number in rows else []
                self._grid.put(number, box.x, cells + [BLANK] * (box.columns - len(cells)))
        self._shown = rows
        return self._painter.paint(self._grid, (box.y + y - self._top, box.x + x), box.x + box.columns)

    def _draw_frame(self, window: Box) -> None:
        top_left, top_right, bottom_left, bottom_right, horizontal, vertical = list(self._frame)
        across = window.columns - 2
        sides = [vertical + BLANK * across + vertical] * (window.rows - 2)
        rows = [top_left + horizontal * across + top_right, *sides, bottom_left + horizontal * across + bottom_right]
        for y, row in enumerate(rows, window.y):
            self._grid.put(y, window.x, row)
