"""The cells that each grapheme cluster takes."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..quirks import Quirks
from ..text.clusters import LONGEST_CLUSTER
from ..text.spelling import spell_cluster
from ..text.widths import TAB_SIZE, unicode_width
from .cells import COVERED, Cell, text_of
from .terminal_widths import expected_width, possible_widths


class Glyph(NamedTuple):
    cells: tuple[str, ...]
    spelled: bool = False  # in ASCII, as ^A is, and so may break across rows
    disputed: bool = False  # terminals differ on its width
    excess: int = 0  # how far it sticks out of its cells on the terminal that draws it widest
    reserve: int = 0  # columns that must be left in the row after it, so that it never makes the terminal wrap


class Glyphs(dict[str, Glyph]):
    """The glyph of each cluster, worked out when first asked for.

    With `by_unicode`, cells follow Unicode alone and not the terminal, for a caller to whom they are an interface.
    """

    def __init__(self, quirks: Quirks, *, by_unicode: bool = False) -> None:
        super().__init__()
        self.by_sure_width: dict[int, set[str]] = {1: set(), 2: set()}  # of the clusters met so far
        self._by_unicode = by_unicode
        self._quirks = quirks

    def __missing__(self, cluster: str) -> Glyph:
        if len(cluster) > LONGEST_CLUSTER:
            return self[cluster[:LONGEST_CLUSTER]]
        glyph = self[cluster] = self._measure(cluster)
        if not (glyph.spelled or glyph.reserve) and len(glyph.cells) in self.by_sure_width:
            self.by_sure_width[len(glyph.cells)].add(cluster)
        return glyph

    def take_as_narrow(self, chars: str) -> None:
        """Spares loading the width tables for characters that are known to take one cell."""
        self.update({char: Glyph((char,)) for char in chars})

    def width(self, cluster: str) -> int:
        """The most cells that a cluster takes, wherever it stands."""
        return TAB_SIZE if cluster == "\t" else len(self[cluster].cells)

    def is_disputed(self, cell: Cell) -> bool:
        text = text_of(cell)
        return not text.isascii() and self[text].disputed

    def any_disputed(self, cells: Iterable[Cell]) -> bool:
        return any(map(self.is_disputed, set(cells)))

    def widest(self, cells: Sequence[Cell]) -> int:
        """The columns that `cells` take on the terminal that gives them most."""
        return len(cells) + sum(self[text].excess for text in map(text_of, cells) if not text.isascii())

    def _measure(self, cluster: str) -> Glyph:
        if spelled := spell_cluster(cluster):
            return Glyph(tuple(spelled), spelled=True)
        if cluster.isascii():
            return Glyph((cluster,))
        if not (width := unicode_width(cluster)):
            return Glyph(())
        widths = possible_widths(cluster, self._quirks)
        disputed = len(widths) > 1
        if disputed and not self._by_unicode:
            width = expected_width(cluster, self._quirks) or 1
        excess = max(max(widths) - width, 0)
        if self._quirks.wraps_at_marks and len(cluster) > 1:  # as if the mark took the next cell
            excess = max(excess, 1)
        reserve = 0 if self._by_unicode else max(excess, 1 if disputed else 0)
        return Glyph((cluster,) + (COVERED,) * (width - 1), False, disputed, excess, reserve)
