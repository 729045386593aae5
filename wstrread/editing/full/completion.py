"""Commands that complete the text before the cursor."""

from ..listener import Request
from ..scene import Listing
from .candidates import complete, composed
from .edits import insert
from .state import Command, EditState
from .traces import Menu


def _find(state: EditState) -> Menu:
    typed = "".join(state.line.clusters[: state.line.cursor])
    return Menu(typed, complete(state.setup.sources, typed, state.setup.ignores_case))


def _offer(state: EditState, menu: Menu) -> None:
    state.left_for_next = menu
    if menu.is_listed:
        _, candidates, total = menu.completion
        labels = candidates
        if state.setup.completes_paths:
            depth = menu.typed.count("/")
            labels = [candidate.split("/", depth)[-1] or candidate for candidate in candidates]
        state.scene.listing = Listing(labels, total, menu.chosen)


def _fill_in(state: EditState, text: str) -> None:
    """Puts `text` in place of what stands before the cursor. As in readline, a slash after it is not doubled."""
    line = state.line
    before, following = "".join(line.clusters[: line.cursor]), line.clusters[line.cursor : line.cursor + 1]
    if state.setup.completes_paths and following == ["/"] and text != before:
        text = text.removesuffix("/")
    if text != before:
        state.set_text(0, line.cursor, text)


def _step(state: EditState, menu: Menu, count: int) -> None:
    """Unlisted, the round includes what was typed, as readline's menu-complete has it."""
    shared, candidates, _ = menu.completion
    choices = candidates if menu.is_listed else [*candidates, shared]
    last = menu.chosen
    if last is None:
        last = -1 if count > 0 else len(candidates)
    chosen = (last + count) % len(choices)
    _fill_in(state, choices[chosen])
    _offer(state, menu._replace(chosen=chosen))


def _tab_without_candidates(state: EditState, count: int) -> Request | None:
    if state.writer.take_hint():
        return None
    if state.setup.inserts_tabs:
        return insert(state, "\t", count)
    state.beep()
    return None


def complete_or_list(state: EditState, count: int) -> Request | None:
    """Adds what all candidates share; failing that, lists them; and once they are listed, steps through them."""
    if not state.setup.sources:
        return _tab_without_candidates(state, count)
    if isinstance(state.left_by_previous, Menu):
        _step(state, state.left_by_previous, count)
        return None
    menu = _find(state)
    shared, _, total = menu.completion
    _fill_in(state, shared)
    if total > 1 and (composed(shared) == composed(menu.typed) or state.setup.lists_at_once):
        _offer(state, menu._replace(is_listed=True))
    elif not total:
        state.beep()
    return None


def menu_complete(state: EditState, count: int) -> Request | None:
    if not state.setup.sources and state.key == "\t":
        return _tab_without_candidates(state, count)
    menu = state.left_by_previous if isinstance(state.left_by_previous, Menu) else _find(state)
    if menu.completion.total > 1:
        _step(state, menu._replace(is_listed=menu.is_listed or state.setup.lists_at_once), count)
    elif menu.completion.total:
        _fill_in(state, menu.completion.shared)
    else:
        state.beep()
    return None


def possible_completions(state: EditState, count: int) -> None:
    menu = _find(state)
    if menu.completion.total:
        _offer(state, menu._replace(is_listed=True))
    else:
        state.beep()


COMPLETIONS: dict[str, Command] = {
    "complete": complete_or_list,
    "possible-completions": possible_completions,
    "menu-complete": menu_complete,
    "menu-complete-backward": lambda state, count: menu_complete(state, -count),
}
