"""The full line editor: readline's emacs keys, as a table on the same editor."""

from collections.abc import Callable, Mapping

from ..keyboard.events import Input, Key, Pasted
from ..keyboard.names import ESCAPE
from . import keymap
from .completion import Completer
from .editor import Command, Editor, Keymap, Request, Rules
from .history import History, Search
from .keymap import SpecialChars
from .line import Line
from .scene import Scene


class EmacsEditor(Editor):
    def __init__(
        self,
        scene: Scene,
        chars: SpecialChars,
        rules: Rules,
        beep: Callable[[], None],
        history: History | None = None,
        completer: Completer | None = None,
    ) -> None:
        super().__init__(scene, _keymap(chars, history is not None, completer is not None), rules, beep)
        self._history = history
        self._completer = completer
        self._search: Search | None = None
        self._killed = ""
        self._just_killed = self._kills_run_on = False
        self._typing = False

    def handle(self, event: Input) -> Request | None:
        if self._search and self._continue_search(self._search, event):
            self.scene.keystrokes += 1
            return None
        if isinstance(event, Pasted) and not self.pasting:
            self._typing = False
        request = super().handle(event)
        if isinstance(event, Pasted) and event.last:
            self._typing = False
        return request

    def before_command(self, command: Command | None) -> None:
        self.scene.candidates = ()
        self._kills_run_on, self._just_killed = self._just_killed, False
        if command or not self._typing:  # a run of typing, or a paste, is undone as one
            self.line.begin_undo_step()
        self._typing = command is None

    def kill_to(self, index: int) -> None:
        """Cuts the text between the cursor and `index`. Kills in a row are yanked back together."""
        line = self.line
        start, end = sorted((index, line.cursor))
        text, backwards = "".join(line.clusters[start:end]), index < line.cursor
        kept = self._killed if self._kills_run_on else ""
        if text and line.replace(start, end):
            self._killed = text + kept if backwards else kept + text
        self._just_killed = bool(text) or self._kills_run_on

    def yank(self) -> None:
        self.put(self._killed)

    def recall(self, step: int) -> None:
        text = self._history.step(step, self.line.text) if self._history else None
        if text is None:
            self.beep()
        else:
            self._show(text)

    def start_search(self) -> None:
        if self._history:
            self._search = Search(self._history, self.line.text)
            self.scene.note = self._search.note

    def complete(self) -> None:
        if not self._completer:
            return
        typed = "".join(self.line.clusters[: self.line.cursor])
        completed, candidates = self._completer.complete(typed)
        if completed != typed:
            self.line.replace(0, self.line.cursor)
            self.put(completed)
        elif len(candidates) > 1:
            self.scene.note, self.scene.candidates = "", candidates
        elif not candidates:
            self.beep()

    def _show(self, text: str) -> None:
        self.line.replace(0, len(self.line.clusters))
        self.put(text)

    def _continue_search(self, search: Search, event: Input) -> bool:
        """Whether the search used up the key. Any other ends the search, and then does its usual job."""
        shown = search.text
        if not isinstance(event, Key):
            found = search.extend(event.text)
        elif self.command_for(event) is keymap.erase:
            found = search.shorten()
        elif event.text == _SEARCH:
            found = search.older()
        else:
            if event.text == _CANCEL:
                self._show(search.cancel())
            self._search, self.scene.note = None, ""
            return event.text == _CANCEL or event.name == ESCAPE
        if search.text != shown:
            self._show(search.text)
        if not found:
            self.beep()
        self.scene.note = search.note
        return True


def _start(line: Line) -> int:
    return 0


def _end(line: Line) -> int:
    return len(line.clusters)


def _previous(line: Line) -> int:
    return line.cursor - 1


def _next(line: Line) -> int:
    return line.cursor + 1


def _word_start(line: Line) -> int:
    return line.scan_back(str.isalnum)


def _word_end(line: Line) -> int:
    return line.scan_forward(str.isalnum)


def _space_before(line: Line) -> int:
    return line.scan_back(keymap.is_not_space)


def _move(target: Callable[[Line], int]) -> Command:
    return lambda editor: editor.line.move_to(target(editor.line))


def _emacs(action: Callable[[EmacsEditor], None]) -> Command:
    def command(editor: Editor) -> None:
        assert isinstance(editor, EmacsEditor)
        action(editor)

    return command


def _kill(target: Callable[[Line], int]) -> Command:
    return _emacs(lambda editor: editor.kill_to(target(editor.line)))


def _delete(editor: Editor) -> None:
    line = editor.line
    if line.cursor < len(line.clusters):
        line.replace(line.cursor, line.cursor + 1)


def _delete_or_end_of_file(editor: Editor) -> Request | None:
    if not editor.line.clusters:
        return Request.END_OF_FILE
    _delete(editor)
    return None


def _transpose(editor: Editor) -> None:
    line = editor.line
    second = min(line.cursor, len(line.clusters) - 1)
    if second < 1 or not line.replace(second - 1, second + 1, line.clusters[second] + line.clusters[second - 1]):
        editor.beep()


def _control(letter: str) -> str:
    return chr(ord(letter) ^ 0x40)


_SEARCH, _CANCEL = _control("R"), _control("G")

_BINDINGS: Mapping[tuple[str, ...], Command] = {
    (_control("A"), "KEY_HOME", "KEY_FIND"): _move(_start),
    (_control("E"), "KEY_END", "KEY_SELECT"): _move(_end),
    (_control("B"), "KEY_LEFT"): _move(_previous),
    (_control("F"), "KEY_RIGHT"): _move(_next),
    ("M-b", "M-B", "kLFT5", "kLFT3", "M-KEY_LEFT"): _move(_word_start),
    ("M-f", "M-F", "kRIT5", "kRIT3", "M-KEY_RIGHT"): _move(_word_end),
    (_control("D"), "KEY_DC"): _delete,
    (_control("K"),): _kill(_end),
    (_control("U"),): _kill(_start),
    (_control("W"),): _kill(_space_before),
    ("M-d", "M-D", "kDC5"): _kill(_word_end),
    ("M-\x7f", "M-\b"): _kill(_word_start),
    (_control("Y"),): _emacs(EmacsEditor.yank),
    (_control("T"),): _transpose,
    (_control("_"),): lambda editor: editor.line.undo(),
    (_control("L"),): lambda editor: Request.CLEAR_SCREEN,
    (_control("P"), "KEY_UP"): _emacs(lambda editor: editor.recall(-1)),
    (_control("N"), "KEY_DOWN"): _emacs(lambda editor: editor.recall(1)),
}
_KEYS = {**keymap.KEYS, **{key: command for keys, command in _BINDINGS.items() for key in keys}}
_SPECIAL_COMMANDS = {
    **keymap.SPECIAL_COMMANDS,
    "end_of_file": _delete_or_end_of_file,
    "kill": _KEYS[_control("U")],
    "word_erase": _KEYS[_control("W")],
}


def _keymap(chars: SpecialChars, searches: bool, completes: bool) -> Keymap:
    keys = dict(_KEYS)
    if searches:
        keys[_SEARCH] = _emacs(EmacsEditor.start_search)
        chars = chars._replace(reprint=chars.reprint.replace(_SEARCH, ""))
    if completes:
        keys["\t"] = _emacs(EmacsEditor.complete)
    return Keymap(keymap.bind_special(chars, _SPECIAL_COMMANDS), keys)
