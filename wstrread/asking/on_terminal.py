"""Setting a terminal up to ask on it.

Loading the editor, the views and the width tables takes longer than all else before the prompt. So this module imports
little, and writes an inline prompt's opening before it loads the rest. Keys typed meanwhile wait in the tty, unechoed.
"""

import os
from contextlib import closing
from functools import cached_property
from typing import TYPE_CHECKING

from ..display.opening import write_opening
from ..display.prompt import Prompt
from ..outcome import Outcome
from ..terminal.takeover import Takeover
from ..terminal.tty import Tty
from ..text.encodings import canonical_encoding, locale_encoding
from .choose_prompt import make_prompt
from .options import Options

if TYPE_CHECKING:
    from ..files.inputrc import Inputrc
    from ..files.word_list import WordList
    from .editor_maker import EditorMaker
    from .question import Question


class _EditorFiles:
    """The full editor's files that cannot wait until the prompt is shown.

    The inputrc chooses a screen mode, and the writer of a piped word list may need the terminal first.
    """

    def __init__(self, options: Options, encoding: str, deadline: float | None) -> None:
        self.words: WordList | None = None
        if isinstance(options.complete_from, str | os.PathLike):
            from ..files import word_list

            self.words = word_list.WordList(options.complete_from, encoding, deadline)

    @cached_property
    def inputrc(self) -> "Inputrc":
        from ..files.inputrc import read_inputrc

        return read_inputrc()

    def close(self) -> None:
        if self.words:
            self.words.close()


def ask_on(tty: Tty, options: Options, deadline: float | None) -> Outcome:
    with (
        closing(_make_takeover(tty, options, deadline)) as takeover,
        closing(_EditorFiles(options, takeover.encoding, deadline)) as files,
        takeover.holding_signals(),
    ):
        prompt = make_prompt(options, takeover.controls)
        _choose_screen_modes(takeover, options, files)
        if not options.is_fullscreen:
            _show_opening(takeover, prompt, options.flush)

        from .from_person import from_person
        from .question import Question

        question = Question(options, deadline)
        with closing(_choose_editor(question, files, takeover)) as editor_maker:
            return from_person(question, editor_maker, takeover, prompt)


def _make_takeover(tty: Tty, options: Options, deadline: float | None) -> Takeover:
    encoding = canonical_encoding(options.encoding) if options.encoding else locale_encoding()
    # Without a prompt the cursor's row holds the script's own, and around an inline field it holds a form.
    owns_row = bool(options.prompt) and (options.is_fullscreen or not options.width)
    wipes_echo = options.is_secret and owns_row
    return Takeover(tty, encoding, deadline=deadline, idle_timeout=options.idle_timeout, wipes_echo=wipes_echo)


def _choose_screen_modes(takeover: Takeover, options: Options, files: _EditorFiles) -> None:
    pastes = files.inputrc.is_on("enable-bracketed-paste", default="on") if options.edits else not options.key
    own_screen = options.is_fullscreen and not takeover.controls.is_dumb
    takeover.use_modes(keys=options.keypad, pastes=pastes, own_screen=own_screen)


def _show_opening(takeover: Takeover, prompt: Prompt, flush: bool) -> None:
    takeover.enter(flush)
    takeover.write(write_opening(takeover.controls, prompt, takeover.tty.size().columns))


def _choose_editor(question: "Question", files: _EditorFiles, takeover: Takeover) -> "EditorMaker":
    if question.options.edits:
        from .full_editor_maker import FullEditorMaker

        return FullEditorMaker(question, files.words, files.inputrc, takeover.check_time)
    from .editor_maker import PlainEditorMaker

    return PlainEditorMaker(question.options)
