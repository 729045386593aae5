"""The editor that the options ask for."""

from typing import TYPE_CHECKING

from ..editing.editor import Editor, Rules
from ..editing.plain import PlainEditor
from ..editing.scene import Scene
from ..editing.special_chars import SpecialChars
from ..terminal.console import Console
from ..waiting import Attend
from .options import parse_key
from .question import Question

if TYPE_CHECKING:
    from ..files.word_list import WordList


class PlainEditors:
    """Makes a new editor for each fresh start, so that neither undo nor yank brings a secret back."""

    bell: str | None = None
    escape_delay: float | None = None
    cancel_key = "Esc"

    def __init__(self, question: Question) -> None:
        self._question = question
        options = question.options
        allows = None if options.allow is None else options.allows
        self._rules = Rules(allows, options.unit == "grapheme", options.auto_accept, options.cancels)
        self._erase, self._kill = (key and parse_key(key) for key in (options.erase, options.kill))

    def make(self, scene: Scene, console: Console) -> Editor:
        return PlainEditor(
            scene, self._rules, console.bell.ring, self._chars(console), self._question.options.left_kills
        )

    def close(self) -> None:
        """Lets go of any file."""

    def _chars(self, console: Console) -> SpecialChars:
        return console.special_chars.overridden(self._erase, self._kill)


def choose_editors(question: Question, words: "WordList | None", attend: Attend) -> PlainEditors:
    if not question.options.edits:
        return PlainEditors(question)
    from .full_editors import FullEditors

    return FullEditors(question, words, attend)
