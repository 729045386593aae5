"""What a cluster looks like in the cells of a terminal."""

import os
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..text.clusters import LONGEST_CLUSTER, ZERO_WIDTH_JOINER, is_emoji_sequence

TAB_SIZE = 8
BLANK = " "
COVERED = ""  # lies under the wide character to its left
FOREIGN = "\0"  # was on the screen before us, and is never written

_REORDERING = frozenset(["LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"])


class Styled(NamedTuple):
    text: str
    style: str  # SGR sequences


Cell = str | Styled  # a base character and its marks


class Row(NamedTuple):
    cells: list[Cell]
    wraps: bool = False  # the same line of text goes on in the next row


class Size(NamedTuple):
    rows: int
    columns: int


class Glyph(NamedTuple):
    cells: tuple[str, ...]
    spelled: bool = False  # in ASCII, as ^A is, and so may break across rows
    disputed: bool = False  # terminals differ on its width
    excess: int = 0  # the further columns it takes on a terminal that measures each code point
    reserve: int = 0  # how many of those a row keeps free for it


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else cell.text


def is_ascii(cells: Iterable[Cell]) -> bool:
    return "".join(map(text_of, cells)).isascii()


def character_start(cells: Sequence[Cell], x: int) -> int:
    """The first column of the character that lies in column `x`."""
    while x and cells[x] == COVERED:
        x -= 1
    return x


def character_end(cells: Sequence[Cell], x: int) -> int:
    """The column after the character that lies in column `x`."""
    x += 1
    while x < len(cells) and cells[x] == COVERED:
        x += 1
    return x


def shared_prefix(old: Sequence[Cell], new: Sequence[Cell]) -> int:
    """How many leading cells two rows share, in whole characters."""
    length = min(len(old), len(new))
    if old[:length] != new[:length]:
        length = next(x for x in range(length) if old[x] != new[x])
    while length and COVERED in (*old[length : length + 1], *new[length : length + 1]):
        length -= 1
    return length


def spell(char: str) -> str:
    """A character in printable ASCII: ^A, <9B> for a C1 control or an undecodable byte, <U+202E>."""
    code = ord(char)
    if code < 0x20 or code == 0x7F:
        return "^" + chr(code ^ 0x40)
    if code <= 0xFF or 0xDC80 <= code <= 0xDCFF:
        return f"<{code & 0xFF:02X}>"
    return f"<U+{code:04X}>"


def is_control(char: str) -> bool:
    """Whether a terminal might obey the character rather than show it."""
    return unicodedata.category(char) in ("Cc", "Cs", "Zl", "Zp") or unicodedata.bidirectional(char) in _REORDERING


def visible(text: str, keep: str = "") -> str:
    """`text` with its control characters spelled out, but for those in `keep`."""
    if text.isprintable():
        return text
    return "".join(spell(char) if is_control(char) and char not in keep else char for char in text)


class Glyphs(dict[str, Glyph]):
    """The glyph of each cluster, worked out when first asked for."""

    def __init__(self, *, reserve: bool = True) -> None:
        super().__init__()
        self.ambiguous_width = 2 if os.environ.get("WSTRREAD_AMBIGUOUS_WIDTH") == "2" else 1
        self.by_sure_width: dict[int, set[str]] = {1: set(), 2: set()}  # of the clusters met so far
        self._reserve = reserve

    def __missing__(self, cluster: str) -> Glyph:
        if len(cluster) > LONGEST_CLUSTER:
            return self[cluster[:LONGEST_CLUSTER]]
        glyph = self[cluster] = self._measure(cluster)
        if not (glyph.spelled or glyph.disputed) and len(glyph.cells) in self.by_sure_width:
            self.by_sure_width[len(glyph.cells)].add(cluster)
        return glyph

    def width(self, cluster: str) -> int:
        """The most columns that a cluster takes, wherever it stands."""
        return TAB_SIZE if cluster == "\t" else len(self[cluster].cells)

    def is_narrow(self, cluster: str) -> bool:
        """Whether a cluster takes one cell, in any column of any terminal."""
        return len(self[cluster].cells) == 1 and not self[cluster].disputed

    def disputed(self, cells: Iterable[Cell]) -> bool:
        return any(glyph.disputed for glyph in self._beyond_ascii(cells))

    def widest(self, cells: Sequence[Cell]) -> int:
        """The columns that `cells` take on the terminal that gives them most."""
        return len(cells) + sum(glyph.excess for glyph in self._beyond_ascii(cells))

    def _beyond_ascii(self, cells: Iterable[Cell]) -> list[Glyph]:
        return [self[text] for text in map(text_of, cells) if not text.isascii()]

    def _measure(self, cluster: str) -> Glyph:
        shown = visible(cluster)
        if shown != cluster:
            spelled = "".join(char if " " <= char <= "~" else spell(char) for char in cluster)
            return Glyph(tuple(spelled), spelled=True)
        if cluster.isascii():
            return Glyph((cluster,))
        from wcwidth import wcswidth, wcwidth

        width = wcswidth(cluster, ambiguous_width=self.ambiguous_width)
        if width <= 0:
            return Glyph(())
        # The C library, and so many a terminal, gives a spacing mark a column of its own.
        summed = sum(wcwidth(char) or unicodedata.category(char) == "Mc" for char in cluster)
        is_flag = "\U0001f1e6" <= cluster[0] <= "\U0001f1ff"
        disputed = summed != width or is_flag or unicodedata.category(cluster[0]) == "Cn"
        excess = max(summed - width, 0)
        # Most terminals do draw flags and joined emoji as one, and room for each part would waste half a row.
        drawn_as_one = is_flag or (ZERO_WIDTH_JOINER in cluster and is_emoji_sequence(cluster))
        reserve = excess if self._reserve and not drawn_as_one else 0
        return Glyph((cluster,) + (COVERED,) * (width - 1), False, disputed, excess, reserve)
