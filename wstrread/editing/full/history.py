"""Earlier answers, each of which can be edited for as long as the prompt lasts."""

import heapq
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from ...files.history_file import Entry
from ..line import Line

OWN_LINE = Entry(sys.maxsize, "")  # the line being written, which comes after every entry
BEFORE_FIRST = Entry(-1, "")

Entries = Callable[[int, bool, str], Iterable[Entry]]  # as HistoryFile.entries


class History:
    def __init__(self, entries: Entries | None = None) -> None:
        self.current = OWN_LINE
        self.exists = entries is not None
        self._entries: Entries = entries or (lambda place, backwards, holding: ())
        self._edited: dict[Entry, Line] = {}

    def leave(self, line: Line, to: Entry) -> Line | None:
        """`line` holds the current entry, and is kept if it was edited. Gives the line that was kept for `to`."""
        if self.current is OWN_LINE or line.undo_list or self.current in self._edited:
            self._edited[self.current] = line
        self.current = to
        return self._edited.get(to)

    def text_of(self, entry: Entry) -> str:
        return self._edited[entry].text if entry in self._edited else entry.text

    def neighbours(self, entry: Entry, backwards: bool) -> Iterator[Entry]:
        """The entries before or after one, the nearest first. A run of equal answers is one entry: its newest."""
        for number, (text, run) in enumerate(groupby(self._entries(entry.place, backwards, ""), lambda e: e.text)):
            if number or text != entry.text:
                yield next(run) if backwards else deque(run, maxlen=1)[0]
        if not backwards and entry is not OWN_LINE:
            yield OWN_LINE

    def holding(self, text: str, entry: Entry, backwards: bool) -> Iterator[Entry]:
        """The entries before or after one that now hold `text`, the nearest first."""
        stored = (other for other in self._entries(entry.place, backwards, text) if other not in self._edited)
        edited = [other for other in self._edited if (other < entry if backwards else other > entry)]
        edited = sorted((other for other in edited if text in self.text_of(other)), reverse=backwards)
        return heapq.merge(stored, edited, reverse=backwards)
