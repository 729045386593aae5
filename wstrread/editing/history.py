"""Browsing and searching earlier answers."""

from collections.abc import Callable
from functools import cached_property
from itertools import groupby

_LONGEST_QUERY = 1024


class History:
    """Calls `load` only when an earlier answer is first wanted."""

    def __init__(self, load: Callable[[], list[str]]) -> None:
        self._load = load
        self.back = 0  # how many entries before the new line

    @cached_property
    def entries(self) -> list[str]:
        """The newest first, after the line being written. Edits to them last as long as this object."""
        return ["", *(entry for entry, _ in groupby(reversed(self._load())))]

    def step(self, direction: int, current: str) -> str | None:
        """The entry before (-1) or after (1) the `current` one, if there is one."""
        if not 0 <= self.back - direction < len(self.entries):
            return None
        self.entries[self.back] = current
        self.back -= direction
        return self.entries[self.back]


class Search:
    """Ctrl-R. Each step says whether it found an entry; if not, the last one found stays."""

    def __init__(self, history: History, current: str) -> None:
        history.entries[history.back] = current
        self._history = history
        self._origin = history.back
        self._query = ""
        self._found = True

    @property
    def text(self) -> str:
        return self._history.entries[self._history.back]

    @property
    def note(self) -> str:
        return f"{'search' if self._found else 'no match'}: {self._query}"

    def extend(self, text: str) -> bool:
        self._query = (self._query + text)[:_LONGEST_QUERY]
        return self._find(max(self._history.back, 1))

    def shorten(self) -> bool:
        self._query = self._query[:-1]
        self._history.back, self._found = self._origin, True
        return not self._query or self._find(max(self._origin, 1))

    def older(self) -> bool:
        return self._find(self._history.back + 1, unlike=self.text)

    def cancel(self) -> str:
        self._history.back = self._origin
        return self.text

    def _find(self, start: int, unlike: str | None = None) -> bool:
        entries, query = self._history.entries, self._query
        matches = (back for back in range(start, len(entries)) if query in entries[back] and entries[back] != unlike)
        back = next(matches, None)
        self._found = back is not None
        if back is not None:
            self._history.back = back
        return self._found
