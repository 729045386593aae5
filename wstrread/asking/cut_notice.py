"""Telling the person and the script that -n has cut a paste or a secret, since many terminals are mute."""

from ..editing.scene import Scene
from ..text.limit import CEILING
from .question import Question

_UNIT_NAMES = {"char": "characters", "grapheme": "characters", "column": "columns", "byte": "bytes"}


class CutNotice:
    def __init__(self, question: Question) -> None:
        most, unit = question.limit.most, question.options.unit
        if most is None:
            most, unit = CEILING, "char"
        # A limit of 0 makes a pause, and one of 1 takes the first letter of "yes".
        self._words = f"cut off at the limit of {most} {_UNIT_NAMES[unit]}" if most > 1 else ""
        self._question = question
        self._is_answer_cut = False

    @property
    def reason(self) -> str:
        """Empty behind the script's own prompt, where it could cost a cursor query and wipe a form's next row."""
        return self._words if self._question.name else ""

    def note_entry(self, scene: Scene) -> None:
        """An answer that is typed twice is cut if either entry is."""
        self._is_answer_cut = scene.line.is_cut or (scene.confirming and self._is_answer_cut)

    def warn_if_cut(self) -> None:
        """For the accepted answer. The reason may have gone unseen, as when a password manager sends Enter too."""
        if self._is_answer_cut and self._words:
            self._question.warn(f"the answer was {self._words}")
