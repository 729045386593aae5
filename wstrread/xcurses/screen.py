"""The screen between `initscr` and its end."""

import contextlib
from collections.abc import Callable, Iterator

from ..display.cells import Row, Size, whole_characters, without_trailing_blanks
from ..display.dumb.painter import DumbPainter
from ..display.fullscreen.grid import Grid
from ..display.fullscreen.painter import ScreenPainter
from ..display.fullscreen.placement import Box
from ..display.glyphs import Glyphs
from ..display.view import Query, View
from ..errors import Failure, HangUp
from ..terminal.bell import bell_from_environment
from ..terminal.console import Console
from ..terminal.find_tty import open_terminal
from ..terminal.takeover import Takeover
from ..terminal.tty import Tty
from ..text.encodings import locale_encoding
from .window import Window


class Screen(View):
    """Refreshing a window copies its changes to one grid, which is what the terminal shows."""

    def __init__(self, console: Console) -> None:
        self.console = console
        self.glyphs = Glyphs(console.quirks, by_unicode=True)
        self.stdscr = Window(self.glyphs, console.tty.size(), (0, 0))
        self.echo = True
        self._grid = Grid(console.tty.size())
        self._cursor = (0, 0)
        self._painter = ScreenPainter(console.takeover.controls, self.glyphs)
        self._dumb_painter = DumbPainter() if console.takeover.controls.is_dumb else None
        self.reading: Callable[[], None] | None = None  # redraws the line being read, after a resize

    @contextlib.contextmanager
    def in_use(self) -> Iterator[Console]:
        """The terminal, taken again if an exception has given it back, and at its present size."""
        self.console.takeover.enter()
        with self.console.takeover.holding_signals():
            self.console.follow_resize()
            yield self.console

    def listen_for(self, keys: bool, pastes: bool) -> None:
        self.console.listen_for(keys, pastes)
        self.console.takeover.use_modes(keys=keys, pastes=pastes, own_screen=True)

    def stage(self, window: Window) -> None:
        """Takes over a window's changes and cursor, for the next update. A pad is never shown unasked."""
        if window.origin is None:
            return
        top, left = window.origin
        for y, (start, end) in window.grid.touched.items():
            self._grid.put(top + y, left + start, whole_characters(window.grid.rows[y], start, end))
        window.grid.touched.clear()
        window.moved = False
        self._cursor = (top + window.y, left + window.x)

    def stage_if_changed(self, window: Window) -> None:
        if window.moved or window.grid.touched:
            self.stage(window)

    def stage_pad(self, pad: Window, top: int, left: int, box: Box) -> None:
        for y in range(box.rows):
            self._grid.put(box.y + y, box.x, whole_characters(pad.grid.rows[top + y], left, left + box.columns))
        if 0 <= pad.y - top < box.rows and 0 <= pad.x - left < box.columns:
            self._cursor = (box.y + pad.y - top, box.x + pad.x - left)

    def show(self) -> bool:
        """Sends the update. False if the terminal is gone."""
        try:
            with self.in_use() as console:
                console.draw()
        except HangUp:
            return False
        return True

    def open(self, size: Size) -> str:
        self.resize(size, 0)
        self._painter.distrust()
        return self.draw(0, None)

    def draw(self, now: float, query: Query | None) -> str:
        rows, columns = self._grid.size
        y, x = min(self._cursor[0], rows - 1), min(self._cursor[1], columns - 1)
        if not self._dumb_painter:
            return self._painter.paint(self._grid, (y, x))
        *above, current = self._grid.rows[: y + 1]
        current = current[:x] + without_trailing_blanks(current[x:])
        return self._dumb_painter.paint(0, [*(Row(without_trailing_blanks(row)) for row in above), Row(current)], x)

    def close(self) -> str:
        return self._dumb_painter.next_line() if self._dumb_painter else self._painter.close()

    def resize(self, size: Size, now: float) -> None:
        if size != self._grid.size:
            self._grid = self._grid.resized(size)
            self.stdscr.resize(size)
            self._painter.distrust()
            if self.reading:
                self.reading()

    def redraw(self, clear_screen: bool) -> None:
        self._painter.distrust()


_current: Screen | None = None


def current_screen() -> Screen | None:
    return _current


def stdscr() -> Window | None:
    return _current.stdscr if _current else None


@contextlib.contextmanager
def initscr() -> Iterator[Window]:
    """Opens the screen for a `with` block, gives its window, and restores the terminal however the block ends.

    Echo starts on and keypad off. Raises OSError if there is no terminal, and RuntimeError if the screen is open.
    """
    global _current
    if _current:
        raise RuntimeError("the screen is already open")
    terminal = open_terminal()
    if terminal is None:
        raise Failure("there is no terminal to open a screen on")
    # It takes no turn: the program may run prompts of its own while the screen is open.
    with contextlib.closing(Takeover(Tty(*terminal), locale_encoding(), takes_turns=False)) as takeover:
        try:
            _current = Screen(Console(takeover, bell_from_environment()))
            _current.listen_for(keys=False, pastes=False)
            _current.console.start(_current)
            yield _current.stdscr
        finally:
            _current = None
