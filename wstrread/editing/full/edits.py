"""Commands that change the text in place, undo changes, or end the line."""

import re
from collections.abc import Callable

from ...keyboard.events import Key
from ...text.clusters import continues_cluster, split_clusters
from ...text.limit import CEILING
from ..listener import Request
from .default_keys import EMACS
from .motions import after_words
from .state import Command, EditState


def insert(state: EditState, text: str, count: int) -> Request | None:
    if state.vi.overwritten is not None:
        return _overwrite(state, text, state.vi.overwritten)
    if count == 1:
        return state.writer.type(text)
    if count <= 0:
        return None
    put_repeatedly(state, text, count)
    if not state.line.is_full:
        state.writer.explain(text)
    return state.writer.accept_if_full()


def put_repeatedly(state: EditState, text: str, count: int) -> None:
    state.writer.put(text * min(count, CEILING // max(len(text), 1) + 1))


def _overwrite(state: EditState, text: str, overwritten: list[str]) -> Request | None:
    line, cursor = state.line, state.line.cursor
    if overwritten and continues_cluster(line.clusters[cursor - 1], text):
        return state.writer.type(text)
    old = "".join(line.clusters[cursor : cursor + 1])
    if state.writer.swap(cursor, cursor + 1 if old else cursor, text, undo_to=cursor, typed=True):
        overwritten.append(old)
    else:
        state.writer.explain(text)
    return None


def quoted_insert(state: EditState, count: int) -> None:
    def reader(key: Key) -> Request | None:
        state.writer.is_quoting = False
        return insert(state, key.text, count)

    state.writer.is_quoting = True
    state.takes_next_key = reader


def backward_delete_char(state: EditState, count: int) -> None:
    line = state.line
    if (overwritten := state.vi.overwritten) is not None:
        if overwritten and line.replace(line.cursor - 1, line.cursor, old := overwritten.pop()) and old:
            line.move_to(line.cursor - 1)
    elif state.has_argument:
        delete_char(state, -count)
    else:
        line.erase(state.writer.rules.erase_clusters)


def delete_char(state: EditState, count: int) -> None:
    """With a numeric argument, the text goes to the kill ring."""
    line = state.line
    end = max(min(line.cursor + count, len(line.clusters)), 0)
    if state.has_argument:
        state.kill(line.cursor, end)
    else:
        line.replace(line.cursor, end)


def delete_horizontal_space(state: EditState, count: int) -> None:
    line = state.line
    line.replace(line.skip(line.cursor, str.isspace, backwards=True), line.skip(line.cursor, str.isspace))


def transpose_chars(state: EditState, count: int) -> None:
    """Drags the character before the cursor forward; at the end of the line, swaps the last two."""
    clusters, cursor = state.line.clusters, state.line.cursor
    if not count:
        return
    if not cursor or len(clusters) < 2:
        state.beep()
        return
    if cursor == len(clusters):
        cursor, count = cursor - 1, 1
    source, target = cursor - 1, max(min(cursor - 1 + count, len(clusters) - 1), 0)
    start, end = min(source, target), max(source, target) + 1
    part = clusters[start:end]
    part.insert(target - start, part.pop(source - start))
    if state.writer.swap(start, end, "".join(part), undo_to=cursor):
        state.line.move_to(target + 1)


def transpose_words(state: EditState, count: int) -> None:
    line = state.line
    second_end = after_words(line, line.cursor, count)
    second = after_words(line, second_end, -1)
    first = after_words(line, second, -count)
    first_end = after_words(line, first, 1)
    if first != second and first_end <= second <= second_end:
        words = line.clusters
        state.writer.swap(
            first, second_end, "".join(words[second:second_end] + words[first_end:second] + words[first:first_end])
        )
    elif count:
        state.beep()


def _changing_case(change: Callable[[str], str]) -> Command:
    def command(state: EditState, count: int) -> None:
        line = state.line
        start, end = sorted((line.cursor, after_words(line, line.cursor, count)))
        state.writer.swap(start, end, change("".join(line.clusters[start:end])))

    return command


def _capitalized(text: str) -> str:
    """Each word with its first cluster in title case and the rest in lower case."""
    clusters = split_clusters(text)
    parts, end = [], 0
    for word in re.finditer(r"[^\W_]+", "".join(cluster[0] for cluster in clusters)):
        parts += [*clusters[end : word.start()], "".join(clusters[word.start() : word.end()]).capitalize()]
        end = word.end()
    return "".join(parts + clusters[end:])


def undo(state: EditState, count: int) -> None:
    if not all(state.line.undo() for _ in range(count)):
        state.beep()


def revert_line(state: EditState, count: int) -> None:
    if not state.line.undo():
        state.beep()
        return
    while state.line.undo():
        pass
    if state.mode != EMACS:
        state.line.move_to(0)


def end_of_file(state: EditState, count: int) -> Request | None:
    """The tty's own character: on an empty line the end of the file, and else Delete, or in vi mode Enter."""
    if not state.line.clusters:
        return Request.END_OF_FILE
    if state.mode != EMACS:
        return Request.SUBMIT
    delete_char(state, count)
    return None


EDITS: dict[str, Command] = {
    "self-insert": lambda state, count: insert(state, state.keys[-1].text, count),
    "tab-insert": lambda state, count: insert(state, "\t", count),
    "quoted-insert": quoted_insert,
    "backward-delete-char": backward_delete_char,
    "delete-char": delete_char,
    "delete-horizontal-space": delete_horizontal_space,
    "transpose-chars": transpose_chars,
    "transpose-words": transpose_words,
    "upcase-word": _changing_case(str.upper),
    "downcase-word": _changing_case(str.lower),
    "capitalize-word": _changing_case(_capitalized),
    "undo": undo,
    "vi-undo": undo,
    "revert-line": revert_line,
    "accept-line": lambda state, count: Request.SUBMIT,
    "end-of-file": end_of_file,
    "vi-eof-maybe": end_of_file,
    "abort": lambda state, count: state.beep(),
    "clear-screen": lambda state, count: Request.REDRAW if state.has_argument else Request.CLEAR_SCREEN,
    "redraw-current-line": lambda state, count: Request.REDRAW,
}
