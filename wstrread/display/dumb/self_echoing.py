"""The line on a terminal that edits and echoes by itself, and sends the text whole at Enter: Emacs's M-x shell."""

from ...editing.scene import Scene
from ...text.spelling import visible
from ..cells import Size
from ..controls import Controls
from ..opening import opening_lines, write_lines, write_opening
from ..prompt import Prompt, plain_text
from ..view import Query, View


class SelfEchoingView(View):
    """Prints only what comes before each entry. The terminal has shown the text, and has ended the row at Enter."""

    can_wipe_messages = False

    def __init__(self, controls: Controls, prompt: Prompt, scene: Scene) -> None:
        self._controls = controls
        self._prompt = prompt
        self._scene = scene
        self._entry = scene.entry

    def open(self, size: Size) -> str:
        self._unsent = self._after_prompt()
        if self._scene.reason and self._scene.entry == 0:  # about the starting text, so no Enter has ended the row
            self._unsent += "\r\n" + self._message_and_prompt()
        return write_opening(self._controls, self._prompt, size.columns)

    def draw(self, now: float, query: Query | None) -> str:
        scene, out = self._scene, self._unsent
        self._unsent = ""
        if scene.entry == self._entry:
            return out
        self._entry = scene.entry
        return out + self._end_of_row() + self._message_and_prompt()

    def close(self) -> str:
        return self._scene.ending + "\r\n" if self._scene.ending else self._end_of_row()

    def _message_and_prompt(self) -> str:
        scene = self._scene
        message = visible("! " + scene.reason if scene.reason else scene.instruction)
        prompt = write_lines(self._controls, opening_lines(self._prompt, scene.confirming)[-1:])
        return (message + "\r\n" if message else "") + prompt + self._after_prompt()

    def _after_prompt(self) -> str:
        text = self._scene.line.text
        if text:
            return visible(text) if self._prompt.mask is None else ""
        return visible(plain_text(self._prompt.hint)) + " " if self._prompt.hint else ""

    def _end_of_row(self) -> str:
        """Emacs reads a password elsewhere, and then does not end the row."""
        return "" if self._prompt.mask is None else "\r\n"
