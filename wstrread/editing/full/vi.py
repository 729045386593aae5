"""Vi's modes and changes. An operator waits in the state for any motion, which then gives it a range."""

from collections.abc import Callable
from functools import partial

from ..undo import UndoList
from .default_keys import EMACS, VI_COMMAND, VI_INSERT
from .edits import put_repeatedly
from .motions import arrive, read_character
from .state import Change, Command, EditState, Insertion

Operator = Callable[[EditState, int, int], None]  # acts on the clusters from a start to an end


def _remember(state: EditState, count: int) -> None:
    state.vi.last_change = Change(list(state.keys), count)


def _begin_inserting(state: EditState, times: int = 1, overwrites: bool = False) -> None:
    state.begin_group()
    state.mode = VI_INSERT
    state.vi.insertion = Insertion(state.line.cursor, times, overwrites)


def movement_mode(state: EditState, count: int) -> None:
    line, insertion = state.line, state.vi.insertion
    if insertion:
        text = "".join(line.clusters[insertion.start : line.cursor])
        state.vi.last_change = state.vi.last_change._replace(inserted=text)
        if insertion.times > 1:
            _insert_again(state, text, insertion.times - 1)
        state.end_group()
    if not state.vi.has_been_in_command_mode:  # as POSIX has it, what was typed first is the text to go back to
        state.vi.has_been_in_command_mode = True
        line.undo_list = UndoList()
    state.mode = VI_COMMAND
    state.vi.insertion = None
    line.move_to(line.cursor - 1)


def _insert_again(state: EditState, text: str, times: int) -> None:
    line, start = state.line, state.line.cursor
    put_repeatedly(state, text, times)
    if state.vi.overwritten is not None:  # R takes the place of as much as it has put in
        added = line.cursor - start
        line.replace(line.cursor, min(line.cursor + added, len(line.clusters)))


def _inserting_at(place: Callable[[int, int], int], overwrites: bool = False) -> Command:
    """`place` is given the cursor and the line's length."""

    def command(state: EditState, count: int) -> None:
        state.line.move_to(place(state.line.cursor, len(state.line.clusters)))
        _remember(state, count)
        _begin_inserting(state, count, overwrites)

    return command


def _change(state: EditState, start: int, end: int) -> None:
    _begin_inserting(state)
    state.kill(start, end)
    state.vi.insertion = Insertion(state.line.cursor)


def _yank(state: EditState, start: int, end: int) -> None:
    if start < end:
        state.remember_kill("".join(state.line.clusters[start:end]))


def _apply(state: EditState, operator: Operator, start: int, end: int) -> None:
    _remember(state, state.vi.operator_count)
    operator(state, start, end)


def _operating(operator: Operator) -> Command:
    """An upper-case key acts up to the end of the line, and the same key twice on all of it."""

    def command(state: EditState, count: int) -> None:
        end, is_second = len(state.line.clusters), state.vi.operator is not None
        state.vi.operator = partial(_apply, state, operator)
        state.vi.operator_count = count
        if is_second:
            state.vi.operator = None
            if state.keys[0] == state.keys[-1]:
                _apply(state, operator, 0, end)
            else:
                state.beep()
        elif state.key.isupper():
            arrive(state, end)

    return command


def _at_cursor(operator: Operator, direction: int) -> Command:
    def command(state: EditState, count: int) -> None:
        state.vi.operator = partial(_apply, state, operator)
        state.vi.operator_count = count
        arrive(state, state.line.cursor + direction * count)

    return command


def substitute(state: EditState, count: int) -> None:
    if state.key.isupper():
        state.vi.operator_count = count
        _apply(state, _change, 0, len(state.line.clusters))
    else:
        _at_cursor(_change, 1)(state, count)


def change_char(state: EditState, count: int) -> None:
    line = state.line

    def replace(char: str) -> None:
        _remember(state, count)
        end = min(line.cursor + count, len(line.clusters))
        if end <= line.cursor:
            return
        if state.writer.swap(line.cursor, end, char * (end - line.cursor), undo_to=line.cursor + 1, typed=True):
            line.move_to(line.cursor - 1)
        else:
            state.writer.explain(char)

    read_character(state, replace)


def change_case(state: EditState, count: int) -> None:
    line = state.line
    _remember(state, count)
    old = line.clusters[line.cursor : line.cursor + count]
    new, end = list(map(str.swapcase, old)), line.cursor + len(old)
    if new == old:
        line.move_to(end)
    else:
        state.writer.swap(line.cursor, end, "".join(new))


def put(state: EditState, count: int) -> None:
    line = state.line
    line.move_to(line.cursor if state.key.isupper() else line.cursor + 1)
    if not state.kill_ring:
        state.beep()
        return
    _remember(state, count)
    put_repeatedly(state, state.kill_ring[state.yank_index], count)
    line.move_to(line.cursor - 1)


def redo(state: EditState, count: int) -> None:
    keys, times, inserted = state.vi.last_change
    if keys:
        state.replay(keys, count if state.has_argument else times)
    else:  # what was typed first
        _begin_inserting(state, count)
    if state.vi.insertion:
        _insert_again(state, inserted, 1)
        cursor = state.line.cursor
        movement_mode(state, 1)
        if keys and state.keymap.command_for([keys[0]]) in ("vi-change-to", "vi-subst"):
            state.line.move_to(cursor)  # readline stays after the text here


def vi_editing_mode(state: EditState, count: int) -> None:
    if state.mode != VI_INSERT:
        _begin_inserting(state)


def emacs_editing_mode(state: EditState, count: int) -> None:
    if state.vi.insertion:
        state.end_group()
    state.mode = EMACS
    state.vi.insertion = None


OPERATORS: dict[str, Command] = {
    "vi-delete-to": _operating(EditState.kill),
    "vi-change-to": _operating(_change),
    "vi-yank-to": _operating(_yank),
}
VI_COMMANDS: dict[str, Command] = {
    **OPERATORS,
    "vi-movement-mode": movement_mode,
    "vi-insertion-mode": _inserting_at(lambda cursor, end: cursor),
    "vi-append-mode": _inserting_at(lambda cursor, end: cursor + 1),
    "vi-insert-beg": _inserting_at(lambda cursor, end: 0),
    "vi-append-eol": _inserting_at(lambda cursor, end: end),
    "vi-replace": _inserting_at(lambda cursor, end: cursor, overwrites=True),
    "vi-delete": _at_cursor(EditState.kill, 1),
    "vi-rubout": _at_cursor(EditState.kill, -1),
    "vi-subst": substitute,
    "vi-change-char": change_char,
    "vi-change-case": change_case,
    "vi-put": put,
    "vi-redo": redo,
    "vi-editing-mode": vi_editing_mode,
    "emacs-editing-mode": emacs_editing_mode,
}
