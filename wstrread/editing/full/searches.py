"""Searching the history for text that is typed under the line."""

import re
from collections.abc import Callable
from itertools import takewhile

from ...keyboard.events import Key
from ...keyboard.names import ESCAPE
from ...text.clusters import split_clusters
from ..listener import Request, backs_out
from .history import OWN_LINE
from .keymaps import is_character
from .state import Command, EditState

_LONGEST_QUERY = 1024
_CONTROL_U, _CONTROL_W, _CONTROL_Y = "\x15", "\x17", "\x19"


def _shortened(query: str) -> str:
    return "".join(split_clusters(query)[:-1])


class IncrementalSearch:
    """Ctrl-R and Ctrl-S. The line shows the latest match as the query grows, with the cursor at its start."""

    def __init__(self, state: EditState, backwards: bool) -> None:
        self._state = state
        self._backwards = backwards
        self._origin = (state.history.current, state.line.cursor)
        self.query = ""
        self._offset = len("".join(state.line.clusters[: state.line.cursor]))  # where in the line to look next
        self._last_found: str | None = None
        self._show(is_found=True)

    def __call__(self, key: Key) -> Request | None:
        command = self._state.keymap.command_for([key])
        if command in ("reverse-search-history", "forward-search-history"):
            self._again(backwards=command == "reverse-search-history")
        elif command == "backward-delete-char":
            self._look_for(_shortened(self.query))
        elif key.text == _CONTROL_W:
            self._look_for(self.query + "".join(takewhile(lambda cluster: cluster[0].isalnum(), self._after_match())))
        elif key.text == _CONTROL_Y:
            self._look_for(self.query + "".join(self._after_match()))
        elif is_character(key):
            self._look_for(self.query + key.text)
        else:
            return self._finish(key)
        return None

    def _after_match(self) -> list[str]:
        start = self._state.line.index_at(self._offset + len(self.query))
        return self._state.line.clusters[start : start + _LONGEST_QUERY]

    def _again(self, backwards: bool) -> None:
        if backwards != self._backwards:
            self._backwards = backwards
        elif self.query:
            self._offset += -1 if backwards else 1
        else:
            self.query = self._state.last_search
        self._look_for(self.query)

    def _look_for(self, query: str) -> None:
        state = self._state
        self.query = query[:_LONGEST_QUERY]
        if not query:
            return self._show(is_found=True)
        history, text = state.history, state.line.text
        if self._backwards:
            offset = text.rfind(query, 0, self._offset + len(query)) if self._offset >= 0 else -1
        else:
            offset = text.find(query, max(self._offset, 0))
        if offset < 0:
            entries = history.holding(query, history.current, self._backwards)
            if entry := next((entry for entry in entries if history.text_of(entry) != self._last_found), None):
                state.show_entry(entry)
                text = history.text_of(entry)
                offset = text.rfind(query) if self._backwards else text.find(query)
        if offset >= 0:
            self._offset = offset
            self._last_found = text
            state.line.move_to(state.line.index_at(offset))
        else:  # the search has run off the line, and as in readline that is where finishing leaves the cursor
            self._offset = -1 if self._backwards else max(self._offset, len(text) - len(query) + 1)
        return self._show(is_found=offset >= 0)

    def _show(self, is_found: bool) -> None:
        state, line = self._state, self._state.line
        label = "no match" if not is_found else "search" if self._backwards else "search forward"
        state.scene.search = f"{label}: {self.query}"
        state.takes_next_key = self
        if not is_found:
            state.beep()
        elif self.query:
            last = line.index_at(self._offset + len(self.query) - 1)
            state.scene.match = (line.cursor, min(last + 1, len(line.clusters)))
        else:
            state.scene.match = None

    def _finish(self, key: Key) -> Request | None:
        """Ctrl-G brings the line back and Esc keeps the match. Any other key keeps it too, and then does its job."""
        state = self._state
        state.scene.search = ""
        state.scene.match = None
        if key.text == "\a":
            state.show_entry(self._origin[0])
            state.line.move_to(self._origin[1])
            return None
        state.last_search = self.query
        state.line.move_to(state.line.index_at(max(self._offset, 0)))
        return None if key.name == ESCAPE else state.replay([key], None)


class ViSearch:
    """/ and ?. The query is typed whole, and Enter looks for it. A leading ^ ties it to the start."""

    def __init__(self, state: EditState, backwards: bool) -> None:
        self._state = state
        self._backwards = backwards
        self._go_on("")

    def __call__(self, key: Key) -> None:
        state, query = self._state, self.query
        state.scene.search = ""
        if key.text in ("\r", "\n") or key.name == "KEY_ENTER":
            state.last_search = query or state.last_search
            state.last_search_was_backwards = self._backwards
            _find_again(state, self._backwards)
        elif key.text in ("\x7f", "\b"):
            if query:
                self._go_on(_shortened(query))
        elif key.text == _CONTROL_U:
            self._go_on("")
        elif key.text == _CONTROL_W:
            self._go_on(re.sub(r"\S*$", "", query.rstrip()))
        elif is_character(key):
            self._go_on(query + key.text)
        elif not backs_out(key):
            self._go_on(query)

    def _go_on(self, query: str) -> None:
        self.query = query[:_LONGEST_QUERY]
        self._state.scene.search = ("/" if self._backwards else "?") + self.query
        self._state.takes_next_key = self


def _find_again(state: EditState, backwards: bool) -> None:
    history, query = state.history, state.last_search
    text = query.removeprefix("^")
    if not text:
        state.beep()
        return
    entries = (entry for entry in history.holding(text, history.current, backwards) if entry is not OWN_LINE)
    if entry := next((entry for entry in entries if text == query or history.text_of(entry).startswith(text)), None):
        state.show_entry(entry)
    else:
        state.line.move_to(0)
        state.beep()


def _starting(search: Callable[[EditState, bool], object], backwards: Callable[[EditState, int], bool]) -> Command:
    def command(state: EditState, count: int) -> None:
        if state.history.exists:
            search(state, backwards(state, count))
        else:  # a secret never has one, and its next keys must not be shown as a query
            state.beep()

    return command


def vi_search_again(state: EditState, count: int) -> None:
    _find_again(state, state.last_search_was_backwards != state.key.isupper())


SEARCHES: dict[str, Command] = {
    "reverse-search-history": _starting(IncrementalSearch, lambda state, count: count >= 0),
    "forward-search-history": _starting(IncrementalSearch, lambda state, count: count < 0),
    "vi-search": _starting(ViSearch, lambda state, count: state.key != "?"),
    "vi-search-again": vi_search_again,
}
