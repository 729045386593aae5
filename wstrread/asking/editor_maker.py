"""Setting an editor up from the options: what both kinds share, and the plain one."""

from abc import ABC, abstractmethod

from ..editing.editor import Editor
from ..editing.plain import PlainEditor
from ..editing.writer import Rules, Writer
from ..hint import Hint
from ..terminal.console import Console
from .options import Options


class EditorMaker(ABC):
    """Makes a new editor for each fresh start, so that neither undo nor yank brings a secret back."""

    bell: str | None = None
    escape_delay: float | None = None
    cancel_key = "Esc"

    @abstractmethod
    def make(self, writer: Writer, console: Console) -> Editor: ...

    def close(self) -> None:
        """Closes the files that its editors have used."""


class PlainEditorMaker(EditorMaker):
    def __init__(self, options: Options) -> None:
        self._options = options

    def make(self, writer: Writer, console: Console) -> Editor:
        options = self._options
        return PlainEditor(writer, console.special_chars.overridden(*options.erase_and_kill), options.left_kills)


def rules_for(options: Options, shown_hint: Hint) -> Rules:
    return Rules(
        allows=None if options.allow is None else options.allows,
        is_secret=options.is_secret,
        erase_clusters=options.unit == "grapheme",
        trims_paste_start=options.trim and options.limit is not None,
        auto_accept=options.auto_accept,
        cancels=options.cancels,
        hint=Hint.NONE if options.is_secret else shown_hint,  # a secret may begin with a tab
        default=options.default or "",
    )
