"""The real read loop, editors and views on a simulated system, whose tty is a string and whose clock a number."""

import contextlib
import os
import termios
from unittest import mock

import pytest

from wstrread.asking.choose_prompt import make_prompt
from wstrread.asking.choose_view import make_view
from wstrread.asking.cut_notice import CutNotice
from wstrread.asking.editor_maker import PlainEditorMaker, rules_for
from wstrread.asking.full_editor_maker import FullEditorMaker
from wstrread.asking.options import Options
from wstrread.asking.question import Question
from wstrread.asking.validation import Validator
from wstrread.display.cells import Size
from wstrread.display.controls import DUMB, Controls
from wstrread.display.view import View
from wstrread.editing.line import Line
from wstrread.editing.scene import Scene
from wstrread.editing.writer import Writer
from wstrread.files.inputrc import read_inputrc
from wstrread.files.word_list import WordList
from wstrread.outcome import Status
from wstrread.reasons import reasons_from_keyword
from wstrread.terminal.console import Console
from wstrread.terminal.read_loop import read

from .screen import Screen

_USUAL_CHARS = {
    termios.VERASE: b"\x7f", termios.VKILL: b"\x15", termios.VEOF: b"\x04", termios.VWERASE: b"\x17",
    termios.VLNEXT: b"\x16", termios.VREPRINT: b"\x12",
}  # fmt: skip
_LONG_PAUSE = 60
_ALWAYS_READY = os.open(os.devnull, os.O_RDONLY)

both_editors = pytest.mark.parametrize("edit", [False, True], ids=["plain", "full"])


class System:
    """Stands in for the takeover, the tty and its modes. Waiting moves the clock on."""

    encoding, can_draw, is_entered, was_echoing = "utf-8", True, False, True
    is_closed_to_this_thread = False
    descriptor = _ALWAYS_READY

    def __init__(self, screen=None, chars=None, lag=0.0, dumb=False, has_host=False):
        self.tty = self.modes = self
        self.controls = Controls(DUMB) if dumb else Controls()
        self.screen = screen
        self.has_host = has_host
        self.lag = lag  # of cursor replies; None if they never come
        self.now = 1000.0
        self.sent = ""
        self.queue = b""
        self.on_the_way = []  # times of arrival, and bytes
        self._chars = {**_USUAL_CHARS, **(chars or {})}

    def running(self):
        return mock.patch("time.monotonic", self.clock)

    def clock(self):
        return self.now

    def size(self):
        return Size(self.screen.lines, self.screen.columns) if self.screen else Size(24, 80)

    def write(self, text):
        self.sent += text
        if self.screen:
            self.screen.feed(text)
            while self.screen.replies:
                y, x = self.screen.replies.pop(0)
                if self.lag is not None:
                    self.on_the_way.append((self.now + self.lag, f"\x1b[{y + 1};{x + 1}R".encode()))

    def wait_for_keys(self, until):
        self.on_the_way.sort(key=lambda arrival: arrival[0])
        if not self.on_the_way or self.on_the_way[0][0] > until:
            self.now = max(until, self.now)
            return False
        when, data = self.on_the_way.pop(0)
        self.now, self.queue = max(when, self.now), self.queue + data
        return True

    def queued(self):
        return len(self.queue)

    def read(self, count, step=1, stops=frozenset()):
        end = next((at for at in range(0, count, step) if not stops.isdisjoint(self.queue[at : at + step])), None)
        end = -(-count // step) * step if end is None else end + step
        data, self.queue = self.queue[:end], self.queue[end:]
        return data

    def enter(self, flush):
        self.after_entering()

    def special_char(self, index):
        return self._chars.get(index, b"")

    def signal_chars(self):
        return {}

    def ending_lines_at(self, char):
        return contextlib.nullcontext()

    def is_in_front(self):
        return True

    def _nothing(self, *_):
        return False

    attend = take_notice = set_verbatim = note_found = _nothing


class _NoView(View):
    def open(self, size):
        return ""

    def draw(self, now, query):
        return ""

    def close(self):
        return ""


class Typist:
    """Types at the editor that the options ask for. `before` is the starting text, with | for the cursor."""

    def __init__(self, before="|", *, chars=None, system=None, error=None, **options):
        self.system = system = system or System(chars=chars)
        if error:
            options["reasons"] = reasons_from_keyword(Options(**options), error)
        self.options = Options(**options)
        question = Question(self.options, None)
        left, right = before.split("|")
        self.scene = Scene(Line(question.limit, right))
        self.line.move_to(0)
        self.line.insert(left)
        self.endings = []
        path = options.get("complete_from")
        words = WordList(path, "utf-8", None) if isinstance(path, str | os.PathLike) else None
        maker = PlainEditorMaker(self.options)
        self._files = [words] if words else []
        if self.options.edits:
            maker = FullEditorMaker(question, words, read_inputrc(), system.attend)
            self._files.append(maker)
        self.console = Console(system, None, maker.escape_delay)
        self.console.listen_for(keys=self.options.keypad, pastes=True)
        self.prompt = make_prompt(self.options, system.controls)
        rules = rules_for(self.options, self.prompt.hint_kind)
        reason_against = Validator(self.options, None, None, None).reason_for_leaving_out
        writer = Writer(self.scene, rules, self.console.bell.ring, reason_against, CutNotice(question).reason)
        self.editor = maker.make(writer, self.console)
        with system.running():
            self.console.start(self._make_view())
            self.console.begin_line(is_secret=False)

    def __del__(self):
        for file in self._files:
            file.close()

    def _make_view(self):
        return _NoView()

    @property
    def line(self):
        return self.scene.line

    @property
    def beeps(self):
        return self.system.sent.count("\a")

    @property
    def state(self):
        return with_cursor(self.line), self.beeps

    def type(self, *chunks, gap=_LONG_PAUSE):
        """Each chunk comes at once, so many seconds after the one before. Then the loop runs until all is quiet."""
        for number, chunk in enumerate(filter(None, chunks)):
            data = chunk.encode() if isinstance(chunk, str) else chunk
            self.system.on_the_way.append((self.system.now + number * gap, data))
        with self.system.running():
            while (status := read(self.console, self.editor, idle_timeout=2 * _LONG_PAUSE)) is not Status.TIMEOUT:
                self.endings.append(status)
        return self

    def stop_and_resume(self, queued):
        """As Ctrl-Z and fg do, with these keys still unread."""
        self.system.queue += queued.encode()
        with self.system.running():
            self.system.before_leaving()
            self.system.after_entering()
        return self


class Stage(Typist):
    """A typist whose line is shown on an emulated screen that already holds `printed`."""

    def __init__(
        self, prompt="", *, size=(6, 10), printed="", lag=0.0, dumb=False, screen=None, has_host=False, **options
    ):
        self.screen = screen or Screen(*size)
        self.screen.feed(printed)
        super().__init__(
            system=System(self.screen, lag=lag, dumb=dumb, has_host=has_host),
            prompt=prompt,
            **{"edit": True, **options},
        )
        self.type()

    def _make_view(self):
        return make_view(self.options, self.console, self.prompt, self.scene, "Esc")

    @property
    def sent(self):
        return self.system.sent

    @property
    def queries(self):
        return self.sent.count("\x1b[6n")

    @property
    def seen(self):
        return self.screen.rows, self.screen.position

    def showing(self, **parts):
        vars(self.scene).update(parts)
        return self.type()

    def interrupted_by(self, output):
        self.screen.feed(output)
        return self

    def resize(self, rows, columns):
        self.screen.resize(rows, columns)
        self.screen.ensure_hbounds()
        return self.type()

    def close(self):
        with self.system.running():
            self.system.before_leaving()
        return self


def with_cursor(line):
    return "".join([*line.clusters[: line.cursor], "|", *line.clusters[line.cursor :]])
