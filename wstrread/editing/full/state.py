"""What the commands act on, and remember from one key to the next."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from ...files.history_file import Entry
from ...keyboard.events import Key
from ..line import Line
from ..listener import Request
from ..undo import UndoList
from ..writer import Writer
from .candidates import Source
from .default_keys import EMACS, VI_COMMAND, VI_INSERT
from .history import OWN_LINE, History
from .keymaps import Keymap
from .traces import Killed, Trace

_KILL_RING_SIZE = 10

Command = Callable[["EditState", int], Request | None]  # gets the numeric argument, or 1
KeyTaker = Callable[[Key], Request | None]
Replay = Callable[[Sequence[Key], int | None], Request | None]  # acts on keys as if typed after a numeric argument


class Setup(NamedTuple):
    """What the options and the inputrc have chosen."""

    keymaps: Mapping[str, Keymap]  # by mode
    mode: str  # the first
    end_of_file: str  # the tty's character
    history: History
    sources: Sequence[Source]  # of candidates for completion
    inserts_tabs: bool  # where there are no sources
    completes_paths: bool
    ignores_case: bool
    lists_at_once: bool
    sequence_timeout: float | None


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


class ViState:
    def __init__(self) -> None:
        self.insertion: Insertion | None = None
        self.operator: Callable[[int, int], None] | None = None  # d, c or y, waiting for a motion
        self.operator_count = 1
        self.last_change = Change([], 1)
        self.last_character_search: tuple[str, str] | None = None  # f, F, t or T, and the character
        self.has_been_in_command_mode = False

    @property
    def overwritten(self) -> list[str] | None:
        """What R has typed over so far. None unless it is at work."""
        return self.insertion.overwritten if self.insertion else None


class EditState:
    """A secret's rejected try leaves nothing behind, since each try gets a new one of these."""

    def __init__(self, writer: Writer, setup: Setup, replay: Replay) -> None:
        self.writer = writer
        self.scene = writer.scene
        self.beep = writer.beep
        self.setup = setup
        self.history = setup.history
        self.replay = replay
        self.mode = setup.mode
        self.line.undo_list = UndoList()

        # Of the command being run:
        self.keys: list[Key] = []  # those that have called it, but for the numeric argument
        self.has_argument = False
        self.left_by_previous: Trace | None = None
        self.left_for_next: Trace | None = None
        self.takes_next_key: KeyTaker | None = None  # in place of the keymap

        self.kill_ring: deque[str] = deque(maxlen=_KILL_RING_SIZE)
        self.yank_index = -1
        self.last_search = ""
        self.last_search_was_backwards = True
        self.vi = ViState()
        if self.mode == VI_INSERT:
            self.vi.insertion = Insertion(self.line.cursor)

    @property
    def line(self) -> Line:
        return self.scene.line

    @property
    def keymap(self) -> Keymap:
        return self.setup.keymaps[self.mode]

    @property
    def key(self) -> str:
        """The character that called the command. Some of readline's commands go by it."""
        return self.keys[-1].text[-1:]

    def kill(self, start: int, end: int) -> None:
        """Cuts the text from `start` to `end`, which may lie before it. In emacs mode, kills in a row are joined."""
        first, last = sorted((start, end))
        text = "".join(self.line.clusters[first:last])
        if text and self.line.replace(first, last):
            self.remember_kill(text, in_front=end < start)

    def remember_kill(self, text: str, in_front: bool = False) -> None:
        if isinstance(self.left_by_previous, Killed) and self.mode == EMACS:
            text = text + self.kill_ring.pop() if in_front else self.kill_ring.pop() + text
        self.kill_ring.append(text)
        self.yank_index = -1
        self.left_for_next = Killed()

    def set_text(self, start: int, end: int, text: str) -> None:
        """Replaces clusters by as much of `text` as may go in, as one step to undo."""
        self.begin_group()
        self.line.replace(start, end)
        self.writer.put(text)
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
            if self.vi.insertion:
                self.end_group()
            self.line.is_cut = False
            kept = self.history.leave(self.line, entry)
            self.scene.line = kept or Line(self.line.limit)
            if not kept:
                self.writer.put(entry.text)
                self.line.undo_list = UndoList()
        self.line.move_to(0 if self.mode == VI_COMMAND and entry is not OWN_LINE else len(self.line.clusters))
