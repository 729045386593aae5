"""The full editor: from keys, by way of sequences and numeric arguments, to commands.

_press    sees to --cancel, and splits Alt into Esc and a key
_stroke   gives a key to whatever waits for one, or collects keys until they name a command
_run      calls the command
"""

from collections.abc import Sequence

from ...keyboard.events import Input, Key, Pasted, split_alt
from ...keyboard.names import ESCAPE
from ...text.spelling import is_control
from ..editor import Editor
from ..listener import Request
from ..writer import Writer
from .argument import LARGEST_ARGUMENT, Argument
from .completion import COMPLETIONS
from .default_keys import EMACS, VI_COMMAND
from .edits import EDITS
from .kills import KILLS
from .motions import MOTIONS
from .recall import RECALLS
from .searches import SEARCHES, IncrementalSearch, ViSearch
from .state import EditState, Insertion, Setup
from .vi import OPERATORS, VI_COMMANDS

COMMANDS = {**MOTIONS, **EDITS, **KILLS, **RECALLS, **SEARCHES, **COMPLETIONS, **VI_COMMANDS}
NAMES = {*COMMANDS, "digit-argument"}

_SEQUENCE_TIMEOUT = 0.5
_TYPING_COMMANDS = ("self-insert", "quoted-insert", "tab-insert", "backward-delete-char", "complete", "yank")


class FullEditor(Editor):
    def __init__(self, writer: Writer, setup: Setup) -> None:
        super().__init__(writer)
        self._state = EditState(writer, setup, self._replay)
        self._held: list[Key] = []  # the start of a sequence
        self._argument: Argument | None = None
        self._is_pasting = False
        if any(keymap.accepts_at_a_character() for keymap in setup.keymaps.values()):
            self.reads_ahead = False

    def handle(self, event: Input) -> Request | None:
        continues_paste = isinstance(event, Pasted) and not event.first
        if self._is_pasting and not continues_paste:  # a stop has cut it short
            self._end_paste()
        return super().handle(event)

    def pause(self) -> Request | None:
        """The held keys start no sequence after all. The first does its own job, and the others follow."""
        held = self._held
        self._hold([])
        request = self._run(self._state.keymap.command_for(held[:1]), held[:1]) if held else None
        for key in held[1:]:
            request = request or self._stroke(key)
        return request

    def _is_only_text(self, typed: str) -> bool:
        state = self._state
        is_busy = state.takes_next_key or self._held or self._argument or state.vi.overwritten is not None
        return not is_busy and state.mode != VI_COMMAND and state.keymap.first_strokes.isdisjoint(typed)

    def _type(self, text: str) -> Request | None:
        self._forget_last_command()
        return super()._type(text)

    def _paste(self, piece: Pasted) -> Request | None:
        state = self._state
        if isinstance(search := state.takes_next_key, IncrementalSearch | ViSearch):
            pasted = piece.text_to_insert(is_after_text=bool(search.query))
            if text := "".join(char for char in pasted if not is_control(char)):
                search(Key(text, text))
            return None
        if not self._is_pasting:
            self._begin_paste()
        request = self.writer.paste(piece)
        if piece.last:
            self._end_paste()
        return request

    def _begin_paste(self) -> None:
        """A paste ends any command that is half typed, and is one step to undo."""
        state = self._state
        self.pause()
        self._forget_last_command()
        self._argument = state.takes_next_key = state.vi.operator = None
        state.begin_group()
        self._is_pasting = True

    def _end_paste(self) -> None:
        self._is_pasting = False
        self._state.end_group()
        self._keep_cursor_on_text()

    def _press(self, key: Key) -> Request | None:
        state = self._state
        backs_out = key.text == "\a" or (key.name == ESCAPE and state.mode == EMACS)
        if self.writer.rules.cancels and backs_out and not (self.writer.is_quoting or state.scene.search):
            return Request.CANCEL
        if self.writer.is_quoting or (state.scene.search and state.mode == EMACS):
            return self._stroke(key)
        parts = split_alt(key)
        for part in parts:
            if request := self._stroke(part):
                return request
        if parts[-1].name == ESCAPE and self.patience:  # the key reader has waited for more already
            return self.pause()
        return None

    def _stroke(self, key: Key) -> Request | None:
        state, keymap = self._state, self._state.keymap
        if take := state.takes_next_key:
            state.takes_next_key = None
            state.keys.append(key)
            request = take(key)
            self._keep_cursor_on_text()
            return request
        if key.text == state.setup.end_of_file and not (state.line.clusters or self._held):  # whatever it is bound to
            return Request.END_OF_FILE
        if self._argument and not self._held and key.text.isascii() and key.text.isdigit():
            return self._extend_argument(key.text)

        keys = [*self._held, key]
        first_has_a_job = keymap.command_for(keys[:1]) is not None
        if keymap.may_go_on(keys):
            self._hold(keys, patiently=not first_has_a_job)
            return None
        command = keymap.command_for(keys)
        if command is None and self._held and (first_has_a_job or keymap.command_for([key]) == "accept-line"):
            self._hold(keys)
            return self.pause()
        self._hold([])
        return self._run(command, keys)

    def _run(self, name: str | None, keys: list[Key]) -> Request | None:
        if name == "digit-argument":
            return self._extend_argument(keys[-1].text)
        state, vi = self._state, self._state.vi
        count = self._argument.value if self._argument else 1
        state.has_argument = self._argument is not None
        self._argument = None
        state.left_by_previous = state.left_for_next
        self._forget_last_command()
        if name != "self-insert":
            self.writer.end_typing()

        if not vi.operator:
            state.keys = []
        elif name in MOTIONS or name in OPERATORS:
            count = vi.operator_count = min(count * vi.operator_count, LARGEST_ARGUMENT)
        else:  # any other key gives the operator up, and only Enter still does its own job
            vi.operator = None
            name = name if name == "accept-line" else None
        state.keys += keys
        if name is None:
            if keys[-1].name != ESCAPE or state.mode != VI_COMMAND:  # vi users press it to make sure
                state.beep()
            return None

        insertion = vi.insertion
        request = COMMANDS[name](state, count)
        if insertion and insertion is vi.insertion:
            _follow_cursor(insertion, state.line.cursor, has_typed=name in _TYPING_COMMANDS)
        if name != "vi-put":  # with nothing to put, readline stays where the text would have gone
            self._keep_cursor_on_text()
        return request

    def _replay(self, keys: Sequence[Key], count: int | None) -> Request | None:
        self._argument = None if count is None else Argument(count)
        self._state.keys = []
        return self._press_each(keys)

    def _hold(self, keys: list[Key], patiently: bool = True) -> None:
        """Unless `patiently`, they wait only so long for the rest of their sequence."""
        self._held = keys
        self.patience = None if patiently else self._state.setup.sequence_timeout or _SEQUENCE_TIMEOUT

    def _extend_argument(self, char: str) -> Request | None:
        argument = self._argument = self._argument or Argument()
        if char == "-" and argument.has_digits:  # after digits it is text
            return self._run("self-insert", [Key(char, char)])
        argument.add(char)
        if abs(argument.value) > LARGEST_ARGUMENT:
            self._argument = self._state.vi.operator = None
            self._state.beep()
        return None

    def _forget_last_command(self) -> None:
        self._state.left_for_next = None
        self._state.scene.listing = None

    def _keep_cursor_on_text(self) -> None:
        """In vi's command mode the cursor stands on a character, never after the last."""
        line = self._state.line
        if self._state.mode == VI_COMMAND and line.cursor == len(line.clusters):
            line.move_to(line.cursor - 1)


def _follow_cursor(insertion: Insertion, cursor: int, has_typed: bool) -> None:
    """What vi's . repeats is what was typed since the cursor last moved."""
    if has_typed:
        insertion.start = min(insertion.start, cursor)
    else:
        insertion.start = cursor
        if insertion.overwritten:
            insertion.overwritten.clear()
