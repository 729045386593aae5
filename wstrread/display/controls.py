"""Every control sequence that drawing uses."""

from collections.abc import Callable, Iterable, Mapping
from itertools import groupby

from .cells import Cell, text_of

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
    "dim": "\x1b[2m",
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
_WRAP_ON, _WRAP_OFF = "\x1b[?7h", "\x1b[?7l"
_PLAIN = "\x1b[m"


def _fill_in_ansi(name: str, *numbers: int) -> str:
    return ANSI[name].format(*(number + (name == "cup") for number in numbers))


def _style_of(cell: Cell) -> str:
    return "" if isinstance(cell, str) else cell.style


class Controls:
    """One terminal's sequences. `fill_in` gives those that take parameters."""

    def __init__(
        self,
        strings: Mapping[str, str] = ANSI,
        fill_in: Callable[..., str] = _fill_in_ansi,
        corner_scrolls: bool = False,
    ) -> None:
        self._strings = strings
        self._fill_in = fill_in
        self.corner_scrolls = corner_scrolls  # writing the screen's last cell scrolls it
        self.is_dumb = not all(map(strings.get, ("clear", "cub1", "cup", "cuu1", "el")))
        self.is_ansi = not self.is_dumb and strings["el"].startswith("\x1b[")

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

    def erase(self, count: int) -> str:
        """Blanks `count` cells from the cursor on, or failing that the rest of the row."""
        return self._fill_in("ech", count) if self["ech"] else self["el"]

    def unwrapped(self, text: str) -> str:
        """`text`, cut off at the right margin should it reach that far."""
        return _WRAP_OFF + text + _WRAP_ON if self.is_ansi else text

    def write(self, cells: Iterable[Cell]) -> str:
        runs = []
        for style, run in groupby(cells, _style_of):
            text = "".join(map(text_of, run))
            runs.append(style + text + _PLAIN if style and self.is_ansi else text)
        return "".join(runs)

    def _repeat(self, name: str, count: int) -> str:
        single = self[name + "1"]
        if count <= 0:
            return ""
        return self._fill_in(name, count) if self[name] and (count > 1 or not single) else single * count
