"""An emulated screen."""

import unicodedata

import pyte


def composed(text):
    return unicodedata.normalize("NFC", text)


class Screen(pyte.Screen):
    """pyte's, noting beeps, and closer to xterm where pyte takes a short cut."""

    def __init__(self, rows, columns, widths=None):
        """`widths` gives code points another width than wcwidth's."""
        super().__init__(columns, rows)
        self.widths = widths or {}
        self.at_beeps = []  # where the cursor was at each
        self.replies = []
        self.feed = pyte.Stream(self).feed

    def bell(self, *_):
        self.at_beeps.append(self.position)

    def draw(self, data):
        for char in data:  # pyte drops the rest of its data after a character it cannot draw
            width = self.widths.get(char, pyte.screens.wcwidth(char))
            if self.cursor.x == self.columns - 1 and width == 2:
                self.cursor.x += 1
            if width == 0 and self.cursor.x:
                self._add_mark(char)
            elif char in self.widths and width:
                super().draw("x" if width == 1 else "日")
                row, x = self.buffer[self.cursor.y], self.cursor.x - width
                row[x] = row[x]._replace(data=char)
            else:
                super().draw(char)

    def _add_mark(self, mark):
        row, x = self.buffer[self.cursor.y], self.cursor.x - 1
        x -= not row[x].data
        row[x] = row[x]._replace(data=composed(row[x].data + mark))

    def report_device_status(self, mode):
        self.replies.append((self.cursor.y, min(self.cursor.x, self.columns - 1)))

    @property
    def rows(self):
        rows = ["".join(self.buffer[y][x].data for x in range(self.columns)).rstrip() for y in range(self.lines)]
        while rows and not rows[-1]:
            rows.pop()
        return rows

    @property
    def position(self):
        return self.cursor.y, self.cursor.x
