"""How long a line may be."""

from collections.abc import Callable, Sequence
from typing import Literal

from ..system import line_max
from .widths import unicode_width

CEILING = 1_048_576  # code points in a line, whatever the unit

Unit = Literal["char", "grapheme", "column", "byte"]


def count_chars(clusters: Sequence[str]) -> int:
    return sum(map(len, clusters))


class Limit:
    """At most `n` units, or None for no limit but the ceiling. As in ncurses, a negative `n` means LINE_MAX - 1."""

    def __init__(self, n: int | None = None, unit: Unit = "char", encoding: str = "utf-8") -> None:
        self.most = line_max() - 1 if n is not None and n < 0 else n
        measures: dict[Unit, Callable[[Sequence[str]], int]] = {
            "char": count_chars,
            "grapheme": len,
            "column": lambda clusters: sum(map(unicode_width, clusters)),
            "byte": lambda clusters: len("".join(clusters).encode(encoding, "replace")),
        }
        self.measure = len if n is None else measures[unit]
