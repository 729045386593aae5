"""The footer under a line that may have wrapped unseen, since its start is not known.

It is painted under whatever row the cursor is in, and taken away before more text is written, which might run into it.

Coming back is the hard part. After the last column a terminal puts off the wrap, and most forget that when the cursor
is saved and restored: the next character would then overwrite the last. So the cursor is saved *before* the text, at
the *anchor*, and the way back is to write that text again. Enough rows are opened below the anchor beforehand, since
it is of no use once the screen has scrolled.
"""

import math
import unicodedata
from itertools import zip_longest

from ..cells import Row, is_ascii
from ..controls import DOWN, RESTORE_CURSOR, SAVE_CURSOR, Controls


class FloatingFooter:
    def __init__(self, controls: Controls) -> None:
        self.rows: list[Row] = []  # as painted
        self._controls = controls
        self.drop_anchor()

    def drop_anchor(self) -> None:
        """The next one is set where the cursor then stands."""
        self._open_rows: int | None = None  # under the anchor; None while there is none
        self._text = ""  # sent since
        self._columns = 0  # that it takes
        self._wraps = 0  # at most

    def around_edit(self, update: str, rows: list[Row]) -> str:
        """`update`, with the footer taken away before it and `rows` painted after it. It leaves no anchor."""
        out = self._paint([]) + update if update or self._text else ""
        self.drop_anchor()
        out += self._paint(rows)
        self.drop_anchor()
        return out

    def around_append(self, text: str, columns: int, width: int, rows: list[Row]) -> str:
        """The same for `text` that adds so many `columns` to the line. The anchor stays."""
        if not text:
            return self._paint(rows) if self._text else self.around_edit("", rows)
        joins_last_cell = not self._text and unicodedata.category(text[0]) in ("Mn", "Me", "Cf")
        if SAVE_CURSOR in text or joins_last_cell:  # it cannot be written twice
            return self.around_edit(text, rows)
        out = self._paint([])
        self._columns += columns
        self._wraps = math.ceil(self._columns / max(width - 1, 1))  # a wide character may skip a row's last column
        out += self._open(self._wraps) + text
        self._text += text
        return out + self._paint(rows)

    def take_away(self) -> str:
        return self.around_edit("", [])

    def _paint(self, rows: list[Row]) -> str:
        if rows == self.rows:
            return ""
        controls = self._controls
        out = self._open(self._wraps + max(len(rows), len(self.rows)))
        for old, new in zip_longest(self.rows, rows, fillvalue=Row([])):
            erase = controls.erase(len(old.cells)) if is_ascii(old.cells) else controls["el"]
            out += "\r" + DOWN + erase + controls.write(new.cells)
        self.rows = rows
        return out + RESTORE_CURSOR + SAVE_CURSOR + self._text  # some terminals restore only once for each save

    def _open(self, count: int) -> str:
        """Sees to an anchor that has so many rows under it."""
        if self._open_rows is not None and count <= self._open_rows:
            return ""
        to_anchor = "" if self._open_rows is None else RESTORE_CURSOR
        self._open_rows = count
        return to_anchor + DOWN * count + self._controls.up(count) + SAVE_CURSOR + self._text
