"""Where each moving command leads. A vi operator takes any of them."""

from collections.abc import Callable

from ...keyboard.events import Key
from ..line import Line, is_not_space
from .state import Command, EditState

_PARTNERS = dict(zip("()[]{}", ")(][}{", strict=True))


def is_vi_word(char: str) -> bool:
    return char.isalnum() or char == "_"


def repeated(step: Callable[[int], int], index: int, count: int) -> int:
    for _ in range(count):
        index, before = step(index), index
        if index == before:
            break
    return index


def after_words(line: Line, index: int, count: int) -> int:
    """The end of so many of emacs's words, or the start of as many before if `count` is negative."""
    step = line.word_end if count > 0 else line.word_start
    return repeated(lambda at: step(at, str.isalnum), index, abs(count))


def same_kind(line: Line, index: int, big: bool) -> Callable[[str], bool]:
    """Vi's words are runs of letters or runs of other signs; its big words are runs of anything but spaces."""
    char = line.clusters[index][0]
    if char.isspace():
        return str.isspace
    if big:
        return is_not_space
    return is_vi_word if is_vi_word(char) else lambda other: not (is_vi_word(other) or other.isspace())


def vi_word_start_before(line: Line, index: int, big: bool) -> int:
    index = line.skip(index, str.isspace, backwards=True)
    return line.skip(index, same_kind(line, index - 1, big), backwards=True) if index else 0


def arrive(state: EditState, target: int | None, inclusive: bool = False) -> None:
    """Moves there, or has the waiting operator act on the way there. With `inclusive`, that takes the far end too.

    A `target` of None was not found. Then only c goes on, as in readline: what is typed next is meant as text.
    """
    line, operator = state.line, state.vi.operator
    if target is None:
        state.beep()
        target = line.cursor
        operator = operator if _is_changing(state) else None
    state.vi.operator = None
    if operator:
        start, end = sorted((line.cursor, max(target, 0)))
        operator(start, min(end + 1 if inclusive else end, len(line.clusters)))
    else:
        line.move_to(target)


def _is_changing(state: EditState) -> bool:
    return state.vi.operator is not None and state.keymap.command_for([state.keys[0]]) == "vi-change-to"


def _find(line: Line, char: str, count: int) -> int | None:
    """The nth cluster after the cursor that begins with `char`, or before it if `count` is negative; or the last."""
    bases, index, found = line.bases, line.cursor, None
    for _ in range(abs(count)):
        index = bases.find(char, index + 1) if count > 0 else bases.rfind(char, 0, index)
        if index < 0:
            break
        found = index
    return found


def read_character(state: EditState, use: Callable[[str], None]) -> None:
    """Has the next key, if it is a character, given to `use`."""

    def reader(key: Key) -> None:
        if key.name == key.text:
            use(key.text)
        else:
            state.vi.operator = None

    state.takes_next_key = reader


def character_search(state: EditState, count: int) -> None:
    read_character(state, lambda char: arrive(state, _find(state.line, char, count)))


def vi_char_search(state: EditState, count: int) -> None:
    """f, F, t and T; and ; and , which repeat the last of them."""
    line, key = state.line, state.key

    def search(kind: str, char: str) -> None:
        step = 1 if kind.islower() else -1
        index = _find(line, char, step * count)
        if index is not None and kind in "tT":
            index -= step
        arrive(state, index, inclusive=step > 0)

    def search_anew(char: str) -> None:
        state.vi.last_character_search = (key, char)
        search(key, char)

    if key not in ";,":
        key = key if key in "fFtT" else "f"
        read_character(state, search_anew)
    elif state.vi.last_character_search:
        kind, char = state.vi.last_character_search
        search(kind if key == ";" else kind.swapcase(), char)
    else:
        arrive(state, None, inclusive=True)


def _vi_next_word(state: EditState, count: int, big: bool) -> None:
    line, end = state.line, len(state.line.clusters)

    def past_word(index: int) -> int:
        if index >= end or line.clusters[index].isspace():
            return index
        return line.skip(index, same_kind(line, index, big))

    def step(index: int) -> int:
        return line.skip(past_word(index), str.isspace)

    if _is_changing(state) and line.cursor < end:  # cw stops at the last word's end, and on a space takes just that
        last = repeated(step, line.cursor, count - 1)
        target = line.skip(past_word(last), str.isspace, backwards=True)
        arrive(state, max(target, line.cursor + 1))
    else:
        arrive(state, repeated(step, line.cursor, count))


def _vi_previous_word(state: EditState, count: int, big: bool) -> None:
    line = state.line
    arrive(state, repeated(lambda index: vi_word_start_before(line, index, big), line.cursor, count))


def _vi_end_of_word(state: EditState, count: int, big: bool) -> None:
    line, last = state.line, len(state.line.clusters) - 1

    def step(index: int) -> int:
        index = line.skip(index + 1, str.isspace)
        return max(last, 0) if index > last else line.skip(index, same_kind(line, index, big)) - 1

    arrive(state, repeated(step, line.cursor, count), inclusive=True)


def vi_match(state: EditState, count: int) -> None:
    """To the partner of the first bracket from the cursor on."""
    line = state.line
    start = line.skip(line.cursor, lambda char: char not in _PARTNERS)
    if start == len(line.clusters):
        return arrive(state, None, inclusive=True)
    bracket = line.clusters[start][0]
    depths, depth = {bracket: 1, _PARTNERS[bracket]: -1}, 0
    for index in range(start, len(line.clusters)) if bracket in "([{" else range(start, -1, -1):
        depth += depths.get(line.clusters[index][0], 0)
        if not depth:
            return arrive(state, index, inclusive=True)
    return arrive(state, None, inclusive=True)


def _to(target: Callable[[Line, int], int]) -> Command:
    return lambda state, count: arrive(state, target(state.line, count))


def _by_word(motion: Callable[[EditState, int, bool], None], big: bool | None) -> Command:
    """With `big` None, an upper-case key means big words."""
    return lambda state, count: motion(state, count, state.key.isupper() if big is None else big)


MOTIONS: dict[str, Command] = {
    "beginning-of-line": _to(lambda line, count: 0),
    "end-of-line": _to(lambda line, count: len(line.clusters)),
    "forward-char": _to(lambda line, count: line.cursor + count),
    "backward-char": _to(lambda line, count: line.cursor - count),
    "forward-word": _to(lambda line, count: after_words(line, line.cursor, count)),
    "backward-word": _to(lambda line, count: after_words(line, line.cursor, -count)),
    "character-search": character_search,
    "character-search-backward": lambda state, count: character_search(state, -count),
    "vi-first-print": _to(lambda line, count: line.skip(0, str.isspace)),
    "vi-column": _to(lambda line, count: count - 1),
    "vi-char-search": vi_char_search,
    "vi-match": vi_match,
    "vi-next-word": _by_word(_vi_next_word, None),
    "vi-prev-word": _by_word(_vi_previous_word, None),
    "vi-end-word": _by_word(_vi_end_of_word, None),
    "vi-forward-word": _by_word(_vi_next_word, False),
    "vi-backward-word": _by_word(_vi_previous_word, False),
    "vi-forward-bigword": _by_word(_vi_next_word, True),
    "vi-backward-bigword": _by_word(_vi_previous_word, True),
    "vi-end-bigword": _by_word(_vi_end_of_word, True),
}
