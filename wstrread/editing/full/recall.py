"""Commands that bring back earlier answers, or words of them."""

import re
from collections import deque
from itertools import islice

from ...files.history_file import Entry
from .history import BEFORE_FIRST, OWN_LINE
from .state import Command, EditState
from .traces import PrefixSearch, YankedWord

_WORD = r"""(?:"(?:\\.|[^\\"])*"|'[^']*'|\\.|\S)+"""  # quotes hold a word together, as in the shell


def _go(state: EditState, start: Entry, count: int) -> None:
    """So many entries on, or back if `count` is negative, as far as there are any."""
    if last := deque(islice(state.history.neighbours(start, backwards=count < 0), abs(count)), maxlen=1):
        state.show_entry(last[0])
    elif count:
        state.beep()


def beginning_of_history(state: EditState, count: int) -> None:
    first = next(state.history.neighbours(BEFORE_FIRST, backwards=False))
    if first == state.history.current:
        state.beep()
    else:
        state.show_entry(first)


def end_of_history(state: EditState, count: int) -> None:
    if state.history.current is not OWN_LINE:
        state.show_entry(OWN_LINE)


def fetch_history(state: EditState, count: int) -> None:
    """To the entry of that number, the oldest being 1."""
    entry = next(islice(state.history.neighbours(BEFORE_FIRST, backwards=False), max(count - 1, 0), None), OWN_LINE)
    if entry is OWN_LINE or entry == state.history.current:
        state.beep()
    else:
        state.show_entry(entry)


def history_search(state: EditState, count: int) -> None:
    """Fills the line from the next entry that starts with the text before the cursor, which stays where it is."""
    line, history = state.line, state.history
    search = state.left_by_previous
    if not isinstance(search, PrefixSearch):
        search = PrefixSearch("".join(line.clusters[: line.cursor]), history.current)
    state.left_for_next = search
    start, found = search
    if not start:
        return _go(state, history.current, count)
    text = None if found == history.current else history.text_of(found)
    for entry in history.holding(start, found, backwards=count < 0) if count else ():
        if entry is not OWN_LINE and (other := history.text_of(entry)).startswith(start) and other != text:
            found, text = entry, other
            count += -1 if count > 0 else 1
            if not count:
                break
    if text is None or found == search.found:
        return state.beep()
    state.set_text(0, len(line.clusters), text)
    line.move_to(line.index_at(len(start)))
    state.left_for_next = PrefixSearch(start, found)
    return None


def _yank_word(state: EditState, number: int, back: int) -> bool:
    history = state.history
    entry = next(islice(history.neighbours(history.current, backwards=True), back, None), None)
    words = re.findall(_WORD, history.text_of(entry)) if entry else []
    if not -len(words) <= number < len(words):
        state.beep()
        return False
    edits = state.line.edits
    state.set_text(state.line.cursor, state.line.cursor, words[number])
    return state.line.edits != edits


def _word_number(count: int) -> int:
    """As in readline, a count of -1 is the last word but one."""
    return count - 1 if count < 0 else count


def yank_nth_arg(state: EditState, count: int) -> None:
    _yank_word(state, _word_number(count), 0)


def yank_last_arg(state: EditState, count: int) -> None:
    """The last word of the answer before. Again, and it is swapped for that of the one before that."""
    if isinstance(before := state.left_by_previous, YankedWord):
        if before.is_inserted:
            state.line.undo()
        step = -before.step if count < 0 else before.step
        number, back = before.number, max(before.back + step, 0)
    else:
        number = _word_number(count) if state.has_argument else -1
        back, step = 0, 1
    state.left_for_next = YankedWord(number, back, step, _yank_word(state, number, back))


RECALLS: dict[str, Command] = {
    "previous-history": lambda state, count: _go(state, state.history.current, -count),
    "next-history": lambda state, count: _go(state, state.history.current, count),
    "beginning-of-history": beginning_of_history,
    "end-of-history": end_of_history,
    "vi-fetch-history": fetch_history,
    "history-search-backward": lambda state, count: history_search(state, -count),
    "history-search-forward": history_search,
    "yank-nth-arg": yank_nth_arg,
    "yank-last-arg": yank_last_arg,
    "insert-last-argument": yank_last_arg,
}
