"""What the commands act on, and remember from one key to the next."""

from collections import deque
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...files.history_file import Entry
from ...keyboard.events import Key
from ..editor import Editor, Rules
from ..line import Line
from ..listener import Request
from ..scene import Scene
from ..undo import UndoList
from .candidates import Source
from .history import OWN_LINE, History

EMACS, VI_INSERT, VI_COMMAND = "emacs", "vi-insert", "vi-command"

_KILL_RING_SIZE = 10

Command = Callable[["State", int], Request | None]  # gets the numeric argument, or 1
Reader = Callable[[Key], Request | None]  # takes the next key in place of the keymap


class Completing(NamedTuple):
    sources: Sequence[Source] = ()
    ignores_case: bool = False
    lists_at_once: bool = False


class Change(NamedTuple):
    """What vi's . repeats."""

    keys: Sequence[Key]
    times: int
    inserted: str = ""


class Insertion:
    """From vi's entering insert mode until Esc."""

    def __init__(self, start: int, times: int = 1, overwrites: bool = False) -> None:
        self.start = start
        self.times = times
        self.overwritten: list[str] | None = [] if overwrites else None


class State(Editor):
    """A secret's rejected try leaves nothing behind, since each try gets a new one of these."""

    def __init__(
        self, scene: Scene, rules: Rules, beep: Callable[[], None], mode: str, history: History, completing: Completing
    ) -> None:
        super().__init__(scene, rules, beep)
        self.mode = mode
        self.history = history
        self.completing = completing
        self.line.undo_list = UndoList()

        # Of the command being run:
        self.keys: list[Key] = []  # those that have called it, but for the numeric argument
        self.has_argument = False
        self.reader: Reader | None = None  # set it to take the next key
        self.sequel: object = None  # set it to leave something for the next command, and for no later one
        self.prequel: object = None  # what the command before has left

        self.kill_ring: deque[str] = deque(maxlen=_KILL_RING_SIZE)
        self.yank_index = -1
        self.last_search = ""
        self.last_search_was_backwards = True
        self.last_character_search: tuple[str, str] | None = None  # vi's f, F, t or T, and the character
        self.operator: Callable[[int, int], None] | None = None  # vi's d, c or y, waiting for a motion
        self.operator_count = 1
        self.insertion = Insertion(self.line.cursor) if mode == VI_INSERT else None
        self.last_change = Change([], 1)
        self.has_been_in_command_mode = False

    @property
    def key(self) -> str:
        """The character that called the command. Some of readline's commands go by it."""
        return self.keys[-1].text[-1:]

    def command_for(self, key: Key) -> str | None:
        """The name of what a single key is bound to."""
        raise NotImplementedError

    def replay(self, keys: Sequence[Key], count: int | None = None) -> Request | None:
        """Acts on keys as if they had just been typed, after that numeric argument."""
        raise NotImplementedError

    def kill(self, start: int, end: int) -> None:
        """Cuts the text from `start` to `end`, which may lie before it. In emacs mode, kills in a row are joined."""
        line, (first, last) = self.line, sorted((start, end))
        text = "".join(line.clusters[first:last])
        if text and line.replace(first, last):
            self.remember_kill(text, in_front=end < start)

    def remember_kill(self, text: str, in_front: bool = False) -> None:
        if self.prequel is self.kill_ring and self.mode == EMACS:
            text = text + self.kill_ring.pop() if in_front else self.kill_ring.pop() + text
        self.kill_ring.append(text)
        self.yank_index, self.sequel = -1, self.kill_ring

    def swap(self, start: int, end: int, text: str, undo_to: int | None = None) -> bool:
        """Replaces clusters, or beeps if the limit or --allow refuses the result."""
        if self.allows(text):
            if self.line.replace(start, end, text, undo_to):
                return True
            self.overflow = True
        self.beep()
        return False

    def set_text(self, start: int, end: int, text: str) -> None:
        """Replaces clusters by as much of `text` as may go in, as one step to undo."""
        self.begin_group()
        self.line.replace(start, end)
        self.put(text)
        self.end_group()

    def begin_group(self) -> None:
        if self.line.undo_list is not None:
            self.line.undo_list.begin_group()

    def end_group(self) -> None:
        if self.line.undo_list is not None:
            self.line.undo_list.end_group()

    def show_entry(self, entry: Entry) -> None:
        """Makes an entry the line. The cursor is at its end, but at an answer's start in vi's command mode."""
        if entry != self.history.current:
            if self.insertion:
                self.end_group()
            kept = self.history.leave(self.line, entry)
            self.scene.line = kept or Line(self.line.limit)
            if not kept:
                self.put(entry.text)
                self.line.undo_list = UndoList()
        self.line.move_to(0 if self.mode == VI_COMMAND and entry is not OWN_LINE else len(self.line.clusters))
