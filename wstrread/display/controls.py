"""Every control sequence that drawing uses."""

from collections.abc import Callable, Iterable, Mapping
from itertools import groupby

from .cells import BLANK, Cell, style_of, text_of

# By terminfo name. These serve where TERM is unset or unknown; {0} and {1} are parameters.
ANSI = {
    "bel": "\a",
    "clear": "\x1b[H\x1b[J",
    "cub": "\x1b[{0}D",
    "cub1": "\b",
    "cuf": "\x1b[{0}C",
    "cup": "\x1b[{0};{1}H",
    "cuu": "\x1b[{0}A",
    "cuu1": "\x1b[A",
    "ech": "\x1b[{0}X",
    "ed": "\x1b[J",
    "el": "\x1b[K",
    "flash": "\x1b[?5h$<100>\x1b[?5l",
    "rmcup": "\x1b[?1049l",
    "smcup": "\x1b[?1049h",
}
DUMB = {"bel": "\a"}

# Terminfo lacks these for many terminals that have them, and an ANSI terminal without them ignores them.
PASTE_ON, PASTE_OFF = "\x1b[?2004h", "\x1b[?2004l"
CURSOR_QUERY = "\x1b[6n"
SAVE_CURSOR, RESTORE_CURSOR = "\x1b7", "\x1b8"  # of no use if the screen scrolls between them
DOWN = "\x1bD"  # keeps the column, and scrolls on the last row
DOWN_WITHOUT_SCROLLING = "\x1b[B"
WRAP_NOW = " \b"  # after a full row, the terminal puts off the wrap until the next character
_WRAP_ON, _WRAP_OFF = "\x1b[?7h", "\x1b[?7l"
_PLAIN = "\x1b[m"


def _fill_in_ansi(name: str, *numbers: int) -> str:
    origin = 1 if name == "cup" else 0  # ANSI counts rows and columns from 1
    return ANSI[name].format(*(origin + number for number in numbers))


class Controls:
    """One terminal's sequences. `fill_in` gives those that take parameters."""

    def __init__(
        self,
        strings: Mapping[str, str] = ANSI,
        fill_in: Callable[..., str] = _fill_in_ansi,
        corner_scrolls: bool = False,
        has_colours: bool = True,
    ) -> None:
        self._strings = strings
        self._fill_in = fill_in
        self.corner_scrolls = corner_scrolls  # writing the screen's last cell scrolls it
        self.is_dumb = not all(map(strings.get, ("clear", "cub1", "cup", "cuu1", "el")))
        self.is_ansi = not self.is_dumb and strings["el"].startswith("\x1b[")
        self.has_colours = has_colours and self.is_ansi

    def __getitem__(self, name: str) -> str:
        return self._strings.get(name, "")

    def move_to(self, row: int, column: int) -> str:
        return self._fill_in("cup", row, column)

    def up(self, count: int) -> str:
        return self._repeat("cuu", count)

    def left(self, count: int) -> str:
        return self._repeat("cub", count)

    def right(self, count: int) -> str:
        return self._repeat("cuf", count)

    def sideways(self, count: int) -> str:
        return self.right(count) + self.left(-count)

    def erase(self, count: int) -> str:
        """Blanks `count` cells from the cursor on, short of the row's last."""
        if count <= 0:
            return ""
        return self._fill_in("ech", count) if self["ech"] else BLANK * count + self.left(count)

    def fresh_row(self, width: int, column: int = 0) -> str:
        """Empties the cursor's row and goes to its start; or the next row's, if the cursor is right of `column`.

        It needs no query. From `column` the blanks just fill the row, and from further right they wrap into the next.
        """
        return BLANK * (width - column) + "\r" + self["el"]

    def unwrapped(self, text: str) -> str:
        """`text`, cut off at the right margin should it reach that far."""
        return _WRAP_OFF + text + _WRAP_ON if self.is_ansi else text

    def in_style(self, text: str, style: str) -> str:
        return style + text + _PLAIN if style and self.is_ansi else text

    def write(self, cells: Iterable[Cell]) -> str:
        return "".join(self.in_style("".join(map(text_of, run)), style) for style, run in groupby(cells, style_of))

    def _repeat(self, name: str, count: int) -> str:
        single = self[name + "1"]
        if count <= 0:
            return ""
        return self._fill_in(name, count) if self[name] and (count > 1 or not single) else single * count
