"""Fitting the text of --initial, which a script may have computed, to -n and --allow."""

from collections.abc import Callable

from ..editing.scene import Scene
from ..editing.writer import Rules, Writer
from .question import Question

_LEFT_OUT = "part of the starting text was left out"


class StartingText:
    """Goes into the scene's empty line. If part of it is refused, a beep and a reason say so."""

    def __init__(self, question: Question, scene: Scene, rules: Rules, beep: Callable[[], None]) -> None:
        given = question.options.initial or ""
        writer = Writer(scene, rules, beep)
        writer.put(given)
        question.overflow |= writer.overflow
        self.text = scene.line.text
        self._question = question
        self._is_whole = self.text == given
        self._is_too_long = writer.overflow
        if not self._is_whole:
            scene.reason = _LEFT_OUT

    def warn_if_accepted(self, entry: str) -> None:
        """The reason may have gone unseen, as when Enter is typed ahead."""
        if self._is_whole or entry != self.text:
            return
        if self._is_too_long:
            self._question.warn(f"{_LEFT_OUT}, since it is longer than the limit of {self._question.limit.most}")
        else:
            self._question.warn(f"{_LEFT_OUT}, since it holds a character that is not allowed")
