"""The plain editor, set up from the options."""

from ..editing.editor import Editor
from ..editing.hint import Hint
from ..editing.plain import PlainEditor
from ..editing.writer import Rules, Writer
from ..terminal.console import Console
from .options import Options


class EditorMaker:
    """Makes a new editor for each fresh start, so that neither undo nor yank brings a secret back."""

    bell: str | None = None
    escape_delay: float | None = None
    cancel_key = "Esc"

    def __init__(self, options: Options) -> None:
        self._options = options

    def make(self, writer: Writer, console: Console) -> Editor:
        options = self._options
        return PlainEditor(writer, console.special_chars.overridden(*options.erase_and_kill), options.left_kills)


def rules_for(options: Options, shown_hint: Hint) -> Rules:
    return Rules(
        allows=None if options.allow is None else options.allows,
        erase_clusters=options.unit == "grapheme",
        auto_accept=options.auto_accept,
        cancels=options.cancels,
        hint=Hint.NONE if options.is_secret else shown_hint,  # a secret may begin with a tab
        default=options.default or "",
    )
