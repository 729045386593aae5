"""Reading a line in a window: what the wide and the byte functions share."""

from ..display.cells import BLANK
from ..display.flow import Flow
from ..editing.line import Line
from ..editing.listener import Request
from ..editing.plain import PlainEditor
from ..editing.scene import Scene
from ..editing.writer import Rules, Writer
from ..errors import HangUp
from ..keyboard.events import Input
from ..outcome import Status
from ..terminal.read_loop import read
from ..text.limit import Limit, Unit
from .screen import Screen, current_screen
from .window import Window, own


class _Echo:
    """Keeps a window in step with a line that started at its cursor."""

    def __init__(self, window: Window, line: Line) -> None:
        self._window = window
        self._line = line
        self._y, self._x = window.y, window.x  # the row is negative once it has scrolled away
        self._ends: dict[int, int] = {}  # by row of the flow, the column up to which we have written
        self._head = window.left_of(self._y, self._x)
        self._start_flow()

    def has_room(self) -> bool:
        last, column = self._locate()
        if last > 0 and not column:  # only the cursor would be in that row
            last -= 1
        return self._y + last < self._window.grid.size.rows

    def update(self) -> None:
        window = self._window
        rows, columns = window.grid.size
        if columns != self._columns:
            self._wipe()
            self._x = min(self._x, columns - 1)
            self._head = self._head[: self._x]
            self._start_flow()
        last, column = self._locate()
        # A full window that does not scroll keeps the cursor on its last cell.
        if not window.scrolls and self._y + last == rows and not column and last > 0:
            last, column = last - 1, columns - 1
        bottom = self._y + last
        if bottom >= rows or bottom < 0:
            shift = bottom - rows + 1 if bottom > 0 else max(self._y, bottom - rows + 1)
            window.grid.scroll(shift)
            self._y -= shift

        first = max(-self._y, 0)
        shown = dict(enumerate(self._flow.rows(first, rows - self._y), first))
        self._wipe({number: len(row.cells) for number, row in shown.items()})
        for number, row in shown.items():
            window.put_row(self._y + number, 0 if number else self._x, row)
        window.move(self._y + last, column)

    def _start_flow(self) -> None:
        self._columns = self._window.grid.size.columns
        self._flow = Flow(self._window.glyphs, self._columns, self._head, self._line.clusters)

    def _locate(self) -> tuple[int, int]:
        self._flow.changed_from(self._line.take_damage())
        return self._flow.locate(len(self._line.clusters))

    def _wipe(self, ends: dict[int, int] | None = None) -> None:
        """Blanks what we have written beyond the new `ends`."""
        ends = ends or {}
        for number, end in self._ends.items():
            start = ends.get(number, 0 if number else self._x)
            self._window.grid.put(self._y + number, start, [BLANK] * (end - start))
        self._ends = ends


class _WindowEditor(PlainEditor):
    """Writes to the window after every key, so that its cells do not depend on how fast the keys came."""

    def __init__(self, screen: Screen, window: Window, line: Line) -> None:
        super().__init__(Writer(Scene(line), Rules(), screen.console.bell.ring), screen.console.special_chars)
        self._screen = screen
        self._window = window
        self._echo = _Echo(window, line) if screen.echo else None
        if self._echo and not window.scrolls:
            line.has_room = self._echo.has_room

    def handle(self, event: Input) -> Request | None:
        request = super().handle(event)
        self.show()
        return request

    def show(self) -> None:
        if self._echo:
            self._echo.update()
            self._screen.stage(self._window)


def read_window_line(window: Window | None, n: int, unit: Unit) -> tuple[Status, str]:
    """Only the byte functions return on a resize."""
    screen, window = current_screen(), own(window)
    if not (screen and window):
        return Status.ERR, ""
    line = Line(Limit(n, unit, screen.console.takeover.encoding))
    try:
        with screen.in_use() as console:
            screen.stage_if_changed(window)
            editor = _WindowEditor(screen, window, line)
            screen.reading = editor.show
            screen.listen_for(keys=window.keypad, pastes=True)
            console.draw()
            console.begin_line(is_secret=not screen.echo)
            status = read(console, editor, idle_timeout=window.timeout, return_on_resize=unit == "byte")
            console.end_line(is_finished=status is not Status.TIMEOUT)
            screen.listen_for(keys=window.keypad, pastes=False)
            if not (screen.echo and window.next_row()):
                window.move(min(window.y + 1, window.grid.size.rows - 1), 0)
            screen.stage(window)
            console.draw()
    except HangUp:
        return Status.ERR, ""
    finally:
        screen.reading = None
    return status, line.text
