"""Commands that complete the text before the cursor."""

from typing import NamedTuple

from ..listener import Request
from ..scene import Listing
from .candidates import Completion, complete, paths
from .edits import insert
from .state import Command, State


class _Menu(NamedTuple):
    """Candidates to step through."""

    typed: str
    completion: Completion
    chosen: int | None = None
    is_listed: bool = False


def _find(state: State) -> _Menu:
    typed = "".join(state.line.clusters[: state.line.cursor])
    return _Menu(typed, complete(state.completing.sources, typed, state.completing.ignores_case))


def _offer(state: State, menu: _Menu) -> None:
    state.sequel = menu
    if menu.is_listed:
        _, candidates, total = menu.completion
        folder = menu.typed[: menu.typed.rfind("/") + 1] if paths in state.completing.sources else ""
        state.scene.listing = Listing(
            [candidate.removeprefix(folder) or candidate for candidate in candidates], total, menu.chosen
        )


def _step(state: State, menu: _Menu, count: int) -> None:
    """Unlisted, the round includes what was typed, as readline's menu-complete has it."""
    candidates = menu.completion.candidates
    places = len(candidates) + (not menu.is_listed)
    chosen = ((-1 if count > 0 else places - (not menu.is_listed)) if menu.chosen is None else menu.chosen) + count
    chosen %= places
    state.set_text(0, state.line.cursor, [*candidates, menu.completion.shared][chosen])
    _offer(state, menu._replace(chosen=chosen))


def complete_or_list(state: State, count: int) -> Request | None:
    """Adds what all candidates share; failing that, lists them; and once they are listed, steps through them."""
    if not state.completing.sources:
        return insert(state, "\t", count)
    if isinstance(state.prequel, _Menu):
        _step(state, state.prequel, count)
        return None
    menu = _find(state)
    shared, _, total = menu.completion
    if shared != menu.typed:
        state.set_text(0, state.line.cursor, shared)
    if total > 1 and (shared == menu.typed or state.completing.lists_at_once):
        _offer(state, menu._replace(is_listed=True))
    elif not total:
        state.beep()
    return None


def menu_complete(state: State, count: int) -> Request | None:
    if not state.completing.sources and state.key == "\t":
        return insert(state, "\t", count)
    menu = state.prequel if isinstance(state.prequel, _Menu) else _find(state)
    if menu.completion.total > 1:
        _step(state, menu._replace(is_listed=menu.is_listed or state.completing.lists_at_once), count)
    elif menu.completion.total:
        state.set_text(0, state.line.cursor, menu.completion.shared)
    else:
        state.beep()
    return None


def possible_completions(state: State, count: int) -> None:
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
