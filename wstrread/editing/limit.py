"""How long a line may be."""

import os
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..asking.options import Unit

Measure = Callable[[Sequence[str]], int]


def count_chars(clusters: Sequence[str]) -> int:
    return sum(map(len, clusters))


class Limit(NamedTuple):
    most: int | None = None
    measure: Measure = count_chars


def make_limit(n: int | None, unit: Unit, encoding: str, width: Callable[[str], int]) -> Limit:
    """A limit of `n` units. As in ncurses, a negative `n` means LINE_MAX - 1."""
    if n is None:
        return Limit()
    measures: dict[Unit, Measure] = {
        "char": count_chars,
        "grapheme": len,
        "column": lambda clusters: sum(map(width, clusters)),
        "byte": lambda clusters: len("".join(clusters).encode(encoding, "replace")),
    }
    return Limit(n if n >= 0 else os.sysconf("SC_LINE_MAX") - 1, measures[unit])
