"""The editor of --edit, set up from the options and the person's inputrc."""

from functools import partial

from ..editing.editor import Editor
from ..editing.full.candidates import Source, lines_of, paths
from ..editing.full.dispatch import NAMES, FullEditor
from ..editing.full.history import History
from ..editing.full.keymaps import bind, make_keymaps
from ..editing.full.state import EMACS, VI_INSERT, Completing
from ..editing.scene import Scene
from ..files.history_file import HistoryFile
from ..files.inputrc import read_inputrc
from ..files.word_list import WordList
from ..terminal.console import Console
from ..waiting import Attend
from .choose_editor import PlainEditors
from .question import Question


class FullEditors(PlainEditors):
    def __init__(self, question: Question, words: WordList | None, attend: Attend) -> None:
        super().__init__(question)
        options = question.options
        self._inputrc = inputrc = read_inputrc()
        self.bell, self.escape_delay = inputrc.bell, inputrc.key_timeout
        self.cancel_key = "Ctrl-G" if inputrc.is_vi else "Esc"
        self._history = None if options.history is None else HistoryFile(options.history, question.warn, attend)
        sources: list[Source] = [paths] if options.complete_path else []
        if words:
            sources.append(lines_of(partial(words.pieces, question.warn, attend)))
        ignores_case, lists_at_once = map(inputrc.is_on, ("completion-ignore-case", "show-all-if-ambiguous"))
        self._completing = Completing(sources, ignores_case, lists_at_once)

    def make(self, scene: Scene, console: Console) -> Editor:
        keymaps = make_keymaps(self._chars(console), has_history=self._history is not None)
        flagged = (self._erase, self._kill)  # flags outrank the inputrc
        bindings = (binding for binding in self._inputrc.bindings if binding[2] in NAMES and binding[1] not in flagged)
        bind(keymaps, bindings, console.terminfo_keys)
        return FullEditor(
            scene,
            self._rules,
            console.bell.ring,
            keymaps,
            mode=VI_INSERT if self._inputrc.is_vi else EMACS,
            history=History(self._history.entries) if self._history else None,
            completing=self._completing,
            sequence_timeout=self._inputrc.key_timeout,
        )

    def close(self) -> None:
        if self._history:
            self._history.close()
