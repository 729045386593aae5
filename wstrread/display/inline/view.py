"""The prompt in the flow of the terminal's output, from wherever the cursor is.

Only the terminal knows which column that is. Asking races with the person's typing, and may get no answer, so this
view takes it to be the first and asks only for a frame that depends on it. Appending narrow characters does not.
"""

import enum
from typing import NamedTuple

from ...editing.scene import Scene
from ...keyboard.events import CursorReport
from ...text.clusters import split_clusters
from ..cells import BLANK, FOREIGN, Glyphs, Row, Size
from ..controls import Controls
from ..flow import end_line
from ..prompt import Prompt
from ..view import Ask, View
from .painter import InlinePainter
from .rewrap import after_resize, known_to_rewrap, rewrap
from .scrolling import Viewport

_ANSWER_WAIT = 0.2  # how long a frame is held back for a cursor report
_RESIZE_WAIT = 0.05
_REWRAPPED_RESIZE_WAIT = 0.3  # tmux rewraps at once, but tells the new size up to 250 ms later


class _About(enum.Enum):
    START = enum.auto()  # asked before anything was written
    CURSOR = enum.auto()
    RESIZE = enum.auto()


class _Query(NamedTuple):
    about: _About
    until: float
    column: int  # where we took the cursor to be


class _Resize(NamedTuple):
    settled: float
    keystrokes: int


class InlineView(View):
    def __init__(self, controls: Controls, glyphs: Glyphs, prompt: Prompt, scene: Scene, clear: bool) -> None:
        self._controls = controls
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._clear = clear

    def open(self, size: Size) -> str:
        self._size = size
        self._painter = InlinePainter(self._controls, self._glyphs, size.columns)
        self._viewport = Viewport(self._glyphs, self._prompt, self._scene, size)
        self._started = False
        self._query: _Query | None = None
        self._resize: _Resize | None = None
        self._probing = False
        self._distrusted = False
        self._before_frame = ""
        return ""

    def resize(self, size: Size, now: float) -> None:
        if self._started:
            wait = _REWRAPPED_RESIZE_WAIT if known_to_rewrap() else _RESIZE_WAIT
            self._size, self._query, self._resize = size, None, _Resize(now + wait, self._scene.keystrokes)
        else:
            self.open(size)

    def redraw(self, clear_screen: bool) -> None:
        if clear_screen:
            self.open(self._size)
            self._before_frame = self._controls["clear"]
            self._started = self._painter.anchored = True
        else:
            self._distrusted = True

    def draw(self, now: float, ask: Ask | None) -> str:
        self.due = None
        if not self._started:
            return self._draw_first(now, ask)
        if self._resize:
            if now < self._resize.settled and self._resize.keystrokes == self._scene.keystrokes:
                self.due = self._resize.settled
                return ""
            if (held := self._hold(_About.RESIZE, now, ask)) is not None:
                return held
            self._follow_resize(None)
        if self._painter.anchored:
            return self._paint(*self._viewport.frame())
        return self._draw_unanchored(now, ask)

    def report(self, report: CursorReport) -> None:
        query, self._query = self._query, None
        if query and query.about is _About.RESIZE:
            self._follow_resize(report)
        elif query and not self._painter.anchored:
            self._anchor(query, report.column)

    def ask_before_closing(self, now: float, ask: Ask) -> str:
        if self._painter.anchored or self._resize or self._viewport.layout.keeps_text():
            return ""
        self._probing = False  # there is no time for a second query
        return self._hold(_About.CURSOR, now, ask) or ""

    def close(self, in_front: bool) -> str:
        if not in_front:
            return ""
        if self._resize:
            self._follow_resize(None)
        if self._clear:
            rows = self._viewport.cleared()
            return self._paint(rows, (0, len(rows[0].cells)))
        rows = end_line(self._viewport.frame(final=True)[0])
        return self._paint([*rows, Row([])], (len(rows), 0))

    def _draw_first(self, now: float, ask: Ask | None) -> str:
        """The prompt never waits for an answer. What stands after the cursor does."""
        self._started = True
        prompt = split_clusters("".join(span.text for span in self._prompt.text))
        plain = not (self._clear or self._prompt.header) and all(map(self._glyphs.is_narrow, prompt))
        query = ""
        if not (plain and self._only_appends(len(prompt))):
            self.due = now
            query = self._hold(_About.START, now, ask) or ""
        rows, (y, x) = self._viewport.frame()
        rows = [*rows[:y], Row(rows[y].cells[:x])]
        if len(rows) <= self._size.rows:
            end_line(rows)
        return query + self._paint(rows, (len(rows) - 1, len(rows[-1].cells)))

    def _draw_unanchored(self, now: float, ask: Ask | None) -> str:
        painter = self._painter
        if not self._query and painter.y and not painter.runs_on(painter.rows[painter.y - 1]):
            painter.anchored = True  # past a line break the columns are as we took them
        elif not self._only_appends(0) and (held := self._hold(_About.CURSOR, now, ask)) is not None:
            return held
        self._probing &= self._query is not None
        return self._paint(*self._viewport.frame())

    def _only_appends(self, unpainted: int) -> bool:
        """Whether the frame, after so many `unpainted` cells, is right whichever column the text started in."""
        scene = self._scene
        if self._distrusted or self._viewport.has_footer or scene.note or scene.candidates or scene.instruction:
            return False
        growth = self._viewport.layout.growth()
        if growth is None:
            return False
        added = unpainted + growth
        return not added or (self._painter.x + added) % self._painter.width > 0  # a full row needs a push to wrap

    def _hold(self, about: _About, now: float, ask: Ask | None) -> str | None:
        """Asks where the cursor is, or waits for the answer. None if the frame has to do without."""
        out = ""
        if ask and not self._query:
            out = (self._painter.write_blank() if self._probing and about is _About.CURSOR else "") + ask()
            self._query = _Query(about, now + _ANSWER_WAIT, self._painter.x)
        if not self._query or now >= self._query.until:
            return None
        self.due = self._query.until
        return out

    def _paint(self, rows: list[Row], cursor: tuple[int, int]) -> str:
        if self._distrusted:
            self._painter.distrust()
        before, self._before_frame, self._distrusted = self._before_frame, "", False
        return before + self._painter.paint(rows, cursor, self._size.rows)

    def _anchor(self, query: _Query, column: int) -> None:
        width = self._painter.width
        rows = self._painter.rows_to_cursor(self._viewport.scrolled_away)
        if query.about is _About.CURSOR:
            if column == width - 1:
                # xterm says the same on the last column and past it. One more blank tells which it was.
                self._probing = not self._probing
                if self._probing:
                    return
                column = width
            elif any(self._glyphs.disputed(row.cells) for row in rows):
                column = max(column, query.column)  # the terminal drew them narrower; it did not wrap
        self._painter.anchored = True
        if (column - query.column) % width:
            rows = rewrap(rows, width, column - query.column)
            is_all = self._painter.is_at_end
            self._start_over(rows, len(rows) - 1, self._size.rows - 1)
            if is_all:
                self._painter.take_for_painted(rows)

    def _follow_resize(self, report: CursorReport | None) -> None:
        painter = self._painter
        old = painter.rows_to_cursor(self._viewport.scrolled_away)
        one_sure_line = all(row.wraps for row in old[:-1]) and not any(self._glyphs.disputed(row.cells) for row in old)
        start_in_doubt = one_sure_line and (not painter.anchored or FOREIGN in old[0].cells)
        column = report.column if report else None
        rows, above = after_resize(old, painter.width, self._size.columns, column, start_in_doubt)
        at_home = report == (0, 0) if report else not (above or rows[-1].cells)
        self._before_frame += BLANK * at_home + self._controls["ed"]
        anchored, end = painter.anchored or report is not None, len(rows[-1].cells)
        painter.width = self._size.columns
        self._start_over(rows, above, report.row if report else self._size.rows - 1)
        as_expected = above == len(rows) - 1 and column in (None, end) and end < painter.width
        if as_expected and (known_to_rewrap() or len(old) == len(rows) == 1):
            painter.take_for_painted(rows)  # what is right already is left alone, even if we misjudge where it starts
            painter.anchored = anchored
        self._resize = self._query = None

    def _start_over(self, rows: list[Row], above: int, reach: int) -> None:
        """The terminal holds `rows`, `above` of them over the cursor's, and the cursor can go up `reach` rows."""
        hidden = max(above - reach, 0)
        self._viewport.place(self._size, min(rows[0].cells.count(FOREIGN), self._size.columns - 1), hidden)
        self._painter.start_over(rows[:hidden], above - hidden, above - hidden + 1)
