"""Commands that complete the text before the cursor."""

from ..listener import Request
from ..scene import Listing
from .candidates import complete, paths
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
        folder = menu.typed[: menu.typed.rfind("/") + 1] if paths in state.setup.sources else ""
        state.scene.listing = Listing(
            [candidate.removeprefix(folder) or candidate for candidate in candidates], total, menu.chosen
        )


def _step(state: EditState, menu: Menu, count: int) -> None:
    """Unlisted, the round includes what was typed, as readline's menu-complete has it."""
    shared, candidates, _ = menu.completion
    choices = candidates if menu.is_listed else [*candidates, shared]
    last = menu.chosen
    if last is None:
        last = -1 if count > 0 else len(candidates)
    chosen = (last + count) % len(choices)
    state.set_text(0, state.line.cursor, choices[chosen])
    _offer(state, menu._replace(chosen=chosen))


def complete_or_list(state: EditState, count: int) -> Request | None:
    """Adds what all candidates share; failing that, lists them; and once they are listed, steps through them."""
    if not state.setup.sources:
        return insert(state, "\t", count)
    if isinstance(state.left_by_previous, Menu):
        _step(state, state.left_by_previous, count)
        return None
    menu = _find(state)
    shared, _, total = menu.completion
    if shared != menu.typed:
        state.set_text(0, state.line.cursor, shared)
    if total > 1 and (shared == menu.typed or state.setup.lists_at_once):
        _offer(state, menu._replace(is_listed=True))
    elif not total:
        state.beep()
    return None


def menu_complete(state: EditState, count: int) -> Request | None:
    if not state.setup.sources and state.key == "\t":
        return insert(state, "\t", count)
    menu = state.left_by_previous if isinstance(state.left_by_previous, Menu) else _find(state)
    if menu.completion.total > 1:
        _step(state, menu._replace(is_listed=menu.is_listed or state.setup.lists_at_once), count)
    elif menu.completion.total:
        state.set_text(0, state.line.cursor, menu.completion.shared)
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
