"""The editor that the options ask for."""

from typing import TYPE_CHECKING, Protocol

from ..editing.editor import Editor
from ..editing.plain import PlainEditor
from ..editing.writer import Rules, Writer
from ..terminal.console import Console
from ..waiting import Attend
from .options import Options
from .question import Question

if TYPE_CHECKING:
    from ..files.inputrc import Inputrc
    from ..files.word_list import WordList


class EditorMaker(Protocol):
    """Makes a new editor for each fresh start, so that neither undo nor yank brings a secret back."""

    bell: str | None
    escape_delay: float | None
    cancel_key: str

    def make(self, writer: Writer, console: Console) -> Editor: ...

    def close(self) -> None: ...


class _PlainEditorMaker:
    bell: str | None = None
    escape_delay: float | None = None
    cancel_key = "Esc"

    def __init__(self, question: Question) -> None:
        self._options = question.options

    def make(self, writer: Writer, console: Console) -> Editor:
        options = self._options
        return PlainEditor(writer, console.special_chars.overridden(*options.erase_and_kill), options.left_kills)

    def close(self) -> None:
        """It has opened nothing."""


def rules_for(options: Options) -> Rules:
    hint = "" if options.placeholder else options.default or None
    return Rules(
        allows=None if options.allow is None else options.allows,
        erase_clusters=options.unit == "grapheme",
        auto_accept=options.auto_accept,
        cancels=options.cancels,
        hint=None if options.is_secret else hint,
    )


def choose_editor_maker(
    question: Question, words: "WordList | None", inputrc: "Inputrc | None", attend: Attend
) -> EditorMaker:
    """Only the full editor has an inputrc."""
    if inputrc is None:
        return _PlainEditorMaker(question)
    from .full_editor_maker import FullEditorMaker

    return FullEditorMaker(question, words, inputrc, attend)
