"""Commands that cut text to the kill ring, and bring it back."""

from collections.abc import Callable

from ..line import Line, is_not_space
from .motions import after_words, is_vi_word, repeated
from .state import Command, EditState
from .traces import Yanked


def _killing_to(target: Callable[[Line, int], int]) -> Command:
    return lambda state, count: state.kill(state.line.cursor, target(state.line, count))


def _before_words(is_word: Callable[[str], bool]) -> Callable[[Line, int], int]:
    return lambda line, count: repeated(lambda index: line.word_start(index, is_word), line.cursor, max(count, 1))


def _before_vi_words(line: Line, count: int) -> int:
    def step(index: int) -> int:
        if index == len(line.clusters):
            index = line.skip(index, str.isspace, backwards=True)
        if not index or is_vi_word(line.clusters[index - 1][0]):
            return line.skip(index, is_vi_word, backwards=True)
        return line.skip(index, lambda char: not is_vi_word(char), backwards=True)

    return repeated(step, line.cursor, max(count, 1))


def yank(state: EditState, count: int) -> None:
    if not state.kill_ring:
        state.beep()
        return
    state.left_for_next = Yanked(state.line.cursor)
    state.writer.put(state.kill_ring[state.yank_index])


def yank_pop(state: EditState, count: int) -> None:
    """Straight after a yank, swaps its text for the kill before."""
    if not isinstance(state.left_by_previous, Yanked):
        state.beep()
        return
    state.line.replace(min(state.left_by_previous.start, state.line.cursor), state.line.cursor)
    state.yank_index = (state.yank_index - 1) % len(state.kill_ring)
    yank(state, 1)


KILLS: dict[str, Command] = {
    "kill-line": _killing_to(lambda line, count: len(line.clusters) if count >= 0 else 0),
    "backward-kill-line": _killing_to(lambda line, count: 0 if count >= 0 else len(line.clusters)),
    "unix-line-discard": _killing_to(lambda line, count: 0),
    "kill-whole-line": lambda state, count: state.kill(0, len(state.line.clusters)),
    "kill-word": _killing_to(lambda line, count: after_words(line, line.cursor, count)),
    "backward-kill-word": _killing_to(lambda line, count: after_words(line, line.cursor, -count)),
    "unix-word-rubout": _killing_to(_before_words(is_not_space)),
    "unix-filename-rubout": _killing_to(_before_words(lambda char: char != "/" and is_not_space(char))),
    "vi-unix-word-rubout": _killing_to(_before_vi_words),
    "yank": yank,
    "yank-pop": yank_pop,
}
