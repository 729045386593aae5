"""The modes that escape sequences switch: function keys, bracketed paste, and the alternate screen."""

from ..display.controls import PASTE_OFF, PASTE_ON, Controls
from .modes import Modes


class ScreenModes:
    """Knows which are on. Its methods return what to send to the terminal.

    A host's modes are left alone: there is no safe way to ask what they are, and so to put them back.
    """

    def __init__(self, controls: Controls, tty_modes: Modes) -> None:
        self._controls = controls
        self._tty_modes = tty_modes
        self._keys = self._pastes = self._own_screen = False
        self._switched_on: dict[str, str] = {}  # what switched a mode on, and what switches it off

    def choose(self, *, keys: bool, pastes: bool, own_screen: bool) -> None:
        self._keys, self._pastes, self._own_screen = keys, pastes, own_screen

    def switch_to_chosen(self) -> str:
        controls, tty_modes, wanted = self._controls, self._tty_modes, {}
        if self._own_screen and not tty_modes.host_may_have_own_screen:
            wanted[controls["smcup"]] = controls["rmcup"]
        if self._keys and not tty_modes.has_host:
            wanted[controls["smkx"]] = controls["rmkx"]
        if self._pastes and not tty_modes.has_host and controls.is_ansi:
            wanted[PASTE_ON] = PASTE_OFF
        return self._switch_to(wanted)

    def switch_off(self) -> str:
        return self._switch_to({})

    def _switch_to(self, wanted: dict[str, str]) -> str:
        old, self._switched_on = self._switched_on, wanted
        off = [old[on] for on in reversed(old) if on and on not in wanted]
        return "".join(off + [on for on in wanted if on not in old])
