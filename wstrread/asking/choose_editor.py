"""The editor that the options ask for."""

from collections.abc import Callable
from functools import cache, partial

from ..editing.editor import Editor, Rules
from ..editing.keymap import SpecialChars, plain_keymap
from ..editing.scene import Scene
from ..errors import Failure
from .options import parse_key
from .question import Question

MakeEditor = Callable[[Scene, SpecialChars, Callable[[], None]], Editor]


def editor_maker(question: Question) -> MakeEditor:
    """Reads the list of completions, which may take a while, so call it before the terminal is taken."""
    options = question.options
    allows = None if options.allow is None else options.allows
    rules = Rules(allows, options.unit == "grapheme", options.auto_accept)
    overrides = [key and parse_key(key) for key in (options.erase, options.kill)]
    if not options.edits:
        return lambda scene, chars, beep: Editor(
            scene, plain_keymap(chars.overridden(*overrides), options.left_kills), rules, beep
        )

    from ..editing.completion import Completer, Source, from_lines, paths
    from ..editing.emacs import EmacsEditor
    from ..editing.history import History
    from ..files.line_files import HistoryFile, decode_lines, describe, read_whole

    sources: list[Source] = [paths] if options.complete_path else []
    if (path := options.complete_from) is not None:
        try:
            data = read_whole(path, question.deadline)
        except OSError as error:
            raise Failure(f"cannot read the --complete-from file {path}: {describe(error)}") from None
        encoding = "utf-8" if data.decode("utf-8", "ignore").encode() == data else question.input_encoding
        sources.append(from_lines(cache(partial(decode_lines, data, encoding, path, question.warn))))
    completer = Completer(sources) if sources else None
    history = None if options.history is None else HistoryFile(options.history, question.warn)
    return lambda scene, chars, beep: EmacsEditor(
        scene, chars.overridden(*overrides), rules, beep, History(history.load) if history else None, completer
    )
