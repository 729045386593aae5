"""The editor of --edit, set up from the options and the person's inputrc."""

from functools import cached_property, partial

from ..editing.full.candidates import Source, lines_of
from ..editing.full.default_keys import EMACS, TABLES, VI_COMMAND, VI_INSERT
from ..editing.full.dispatch import NAMES, FullEditor
from ..editing.full.file_names import file_names
from ..editing.full.history import History
from ..editing.full.keymaps import Keymap, is_character
from ..editing.full.state import Setup
from ..editing.writer import Writer
from ..files.history_file import HistoryFile
from ..files.inputrc import Binding, Inputrc
from ..files.word_list import WordList
from ..keyboard.decoder import Decoder
from ..keyboard.events import Key
from ..terminal.console import Console
from ..waiting import Attend
from .editor_maker import EditorMaker
from .question import Question


class FullEditorMaker(EditorMaker):
    def __init__(self, question: Question, words: WordList | None, inputrc: Inputrc, attend: Attend) -> None:
        self._options = options = question.options
        self._inputrc = inputrc
        self.bell = inputrc.bell
        self.escape_delay = inputrc.key_timeout
        self.cancel_key = "Ctrl-G" if inputrc.is_vi else "Esc"
        self._inserts_tabs = not options.dialog  # people press Tab there to reach an OK button
        self._history = None if options.history is None else HistoryFile(options.history, question.warn, attend)
        self._sources: list[Source] = [file_names(attend)] if options.complete_path else []
        if words:
            self._sources.append(lines_of(partial(words.pieces, question.warn, attend)))
        elif isinstance(lines := options.complete_from, list | tuple):
            self._sources.append(lines_of(lambda: ["\n".join(lines) + "\n"]))

    def make(self, writer: Writer, console: Console) -> FullEditor:
        inputrc = self._inputrc
        chars = console.special_chars.overridden(*self._options.erase_and_kill)
        keymaps = {mode: Keymap(mode, chars, has_history=self._history is not None) for mode in TABLES}
        if self._bindings:
            decoder = Decoder("utf-8", console.terminfo_keys)
            # Readline gives the tty's erase key its job back, so people never notice that their file binds it.
            kept_key = console.special_chars.erase if inputrc.is_on("bind-tty-special-chars", default="on") else None
            for mode, sent, command in self._bindings:
                if sent != kept_key or mode == VI_COMMAND:
                    keymaps[mode].bind(sent, command, decoder)
        setup = Setup(
            keymaps,
            mode=VI_INSERT if inputrc.is_vi else EMACS,
            end_of_file=chars.end_of_file,
            history=History(self._history.entries if self._history else None),
            sources=self._sources,
            inserts_tabs=self._inserts_tabs,
            completes_paths=self._options.complete_path,
            ignores_case=inputrc.is_on("completion-ignore-case"),
            lists_at_once=inputrc.is_on("show-all-if-ambiguous"),
            sequence_timeout=inputrc.key_timeout,
        )
        return FullEditor(writer, setup)

    def close(self) -> None:
        if self._history:
            self._history.close()

    @cached_property  # so that they are parsed only once the prompt is on the screen
    def _bindings(self) -> list[Binding]:
        return list(filter(self._applies, self._inputrc.bindings()))

    def _applies(self, binding: Binding) -> bool:
        mode, sent, command = binding
        if command not in NAMES or sent in self._options.erase_and_kill:  # flags outrank the inputrc
            return False
        if sent == "\t" and not (self._inserts_tabs or self._sources):  # a dialog's Tab always beeps
            return False
        # Nobody would see that "jk" has left insert mode in the middle of a password.
        starts_with_text = mode != VI_COMMAND and is_character(Key(sent[0], sent[0]))
        return not (self._options.is_secret and starts_with_text)
