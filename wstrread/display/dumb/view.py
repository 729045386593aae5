"""The line on a dumb terminal, which can change only the cursor's row."""

from ...editing.scene import Scene
from ..cells import Row, Size, text_of, whole_characters
from ..controls import Controls
from ..fixed_text import flow_spans
from ..footer import message_rows
from ..glyphs import Glyphs
from ..layout import Layout
from ..opening import opening_lines, write_opening
from ..prompt import Prompt, Span, plain_text
from ..view import Query, View
from .painter import DumbPainter

_MOST_ROWS = 200  # of a longer text, only the end is printed
_CUT_MARK = "...]"


class DumbView(View):
    """A message gets lines of its own, and then the prompt and the text are printed again."""

    can_wipe_messages = False

    def __init__(self, controls: Controls, glyphs: Glyphs, prompt: Prompt, scene: Scene) -> None:
        self._controls = controls
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene

    def open(self, size: Size) -> str:
        self._painter = DumbPainter()
        self._message: list[Row] = []
        self._reprint = self._confirming = False
        self.resize(size, 0)
        self._painter.paint(0, self._lead, len(self._lead[-1].cells))  # what the opening prints
        return write_opening(self._controls, self._prompt, size.columns)

    def resize(self, size: Size, now: float) -> None:
        self._size = size
        text = "\n".join(map(plain_text, opening_lines(self._prompt, self._confirming)))
        self._lead = flow_spans(self._glyphs, size.columns, (), [Span(text)])
        self._layout = Layout(self._glyphs, self._prompt, self._scene, size.columns, self._lead)

    def redraw(self, clear_screen: bool) -> None:
        self._reprint = True

    def draw(self, now: float, query: Query | None) -> str:
        out, scene = "", self._scene
        message = message_rows(self._glyphs, self._prompt.styles, scene, self._size.columns, self._size.rows)
        prompt_changes = self._prompt.second_text is not None and scene.confirming != self._confirming
        if self._reprint or prompt_changes or (message and message != self._message):
            out = ("" if prompt_changes else self._paint(final=True)) + self._painter.next_line()
            out += "".join("".join(map(text_of, row.cells)) + "\r\n" for row in message)
        if prompt_changes:
            self._confirming = scene.confirming
            self.resize(self._size, now)
        self._message = message
        self._reprint = False
        return out + self._paint(final=False)

    def close(self) -> str:
        if self._prompt.clears:  # only the cursor's row can be wiped
            return self._painter.paint(self._layout.cursor[0], [Row([])], 0)
        return self._paint(final=True) + self._painter.next_line()

    def _paint(self, final: bool) -> str:
        layout, was = self._layout, self._layout.cursor[0]
        layout.update(final)
        y, x = layout.cursor
        first = max(min(was, y - self._size.rows), y - _MOST_ROWS, 0)
        rows = layout.rows(first, y + 1)
        # What stands after the cursor is stepped back over, which works only if the terminal has not wrapped it.
        room = self._size.columns - 1 if self._prompt.text else self._size.columns // 2
        if layout.shows_hint and len(rows[-1].cells) > room:
            end = max(room - len(_CUT_MARK), x)
            rows[-1] = Row([*whole_characters(rows[-1].cells, 0, end), *_CUT_MARK][: max(room, x)])
        if final:
            rows = layout.with_ending(rows)
            x = len(rows[-1].cells)
        elif self._scene.countdown:
            with_countdown = [*rows[-1].cells, " ", *self._scene.countdown]
            if len(with_countdown) <= min(room, layout.field_columns.stop - 1):
                rows[-1] = Row(with_countdown)
        return self._painter.paint(first, rows, x)
