"""Decoder, editor and view wired together, with no terminal."""

from wstrread.display.cells import Glyphs, Size
from wstrread.display.controls import CURSOR_QUERY, Controls
from wstrread.display.dumb import DumbView
from wstrread.display.fullscreen.placement import Box, Placement
from wstrread.display.fullscreen.view import LINE_FRAME, FullScreenView
from wstrread.display.inline.view import InlineView
from wstrread.display.prompt import Prompt, parse_styles
from wstrread.editing.editor import Editor, Request, Rules
from wstrread.editing.emacs import EmacsEditor
from wstrread.editing.keymap import SpecialChars, plain_keymap
from wstrread.editing.limit import make_limit
from wstrread.editing.line import Line
from wstrread.editing.scene import Scene
from wstrread.keyboard.decoder import Decoder
from wstrread.keyboard.events import CursorReport

from .screen import Screen


def new_line(n=None, unit="char"):
    return Line(make_limit(n, unit, "utf-8", Glyphs().width))


def with_cursor(line):
    return "".join([*line.clusters[: line.cursor], "|", *line.clusters[line.cursor :]])


class Typist:
    """`before` is the starting text, with | for the cursor."""

    def __init__(self, before="|", n=None, unit="char", edit=False, rules=None, chars=None, left_kills=False, **emacs):
        self.line = new_line(n, unit)
        left, right = before.split("|")
        self.line.insert(right)
        self.line.move_to(0)
        self.line.insert(left)
        self.scene = Scene(self.line)
        self.beeps = 0
        self.requests = []
        chars, rules = chars or SpecialChars(), rules or Rules(erase_clusters=unit == "grapheme")
        if edit or emacs:
            self.editor = EmacsEditor(self.scene, chars, rules, self._beep, **emacs)
        else:
            self.editor = Editor(self.scene, plain_keymap(chars, left_kills), rules, self._beep)
        self._decoder = Decoder("utf-8", {b"\x7f": "KEY_BACKSPACE"})

    def _beep(self):
        self.beeps += 1

    def type(self, *chunks):
        for chunk in chunks:
            for event in self._decoder.feed(chunk.encode() if isinstance(chunk, str) else chunk):
                self._handle(event)
        for event in self._decoder.flush():
            self._handle(event)
        return self

    def _handle(self, event):
        if request := self.editor.handle(event):
            self.requests.append(request)

    @property
    def state(self):
        return with_cursor(self.line), self.beeps


def make_prompt(text="", header="", hint="", mask=None, width=None):
    return Prompt(*(parse_styles(part, colour=True) for part in (text, header, hint)), mask, width, "\x1b[2m")


def inline(prompt, clear=False):
    return lambda scene: InlineView(Controls(), Glyphs(), prompt, scene, clear)


def fullscreen(prompt, window=(0, 0, 0, 0), border=False, at=(0, 0)):
    placement = Placement(Box(*window), border, at)
    return lambda scene: FullScreenView(Controls(), Glyphs(), prompt, scene, placement, LINE_FRAME)


def dumb(prompt, clear=False):
    return lambda scene: DumbView(Glyphs(), prompt, scene, clear)


class Stage:
    """Shows a typist's line on an emulated screen that already holds `before`."""

    def __init__(self, make_view, size=(6, 10), before="", typist=None, answers=True):
        self.typist = typist or Typist(edit=True)
        self.screen = Screen(*size)
        self.screen.feed(before)
        self.sent = ""
        self.view = make_view(self.typist.scene)
        self._answers = answers
        self._now = 0.0
        self._send(self.view.open(Size(*size)))
        self.draw()

    def _send(self, text):
        self.sent += text
        self.screen.feed(text)

    def draw(self):
        """Until the view wants no further call."""
        while True:
            self._send(self.view.draw(self._now, None if self.screen.replies else lambda: CURSOR_QUERY))
            if self._answers and self.screen.replies:
                self.view.report(CursorReport(*self.screen.replies.pop()))
            elif self.view.due is None:
                return self
            else:
                self._now = self.view.due

    def type(self, *chunks):
        for chunk in chunks:
            for request in self.typist.type(chunk).requests:
                if request in (Request.REDRAW, Request.CLEAR_SCREEN):
                    self.view.redraw(request is Request.CLEAR_SCREEN)
            self.typist.requests.clear()
            self.draw()
        return self

    def resize(self, rows, columns):
        self.screen.resize(rows, columns)
        self.screen.ensure_hbounds()
        self.view.resize(Size(rows, columns), self._now)
        return self.draw()

    def ask_before_closing(self):
        self._send(self.view.ask_before_closing(self._now, lambda: CURSOR_QUERY))
        self.view.report(CursorReport(*self.screen.replies.pop()))
        return self

    def close(self):
        self._send(self.view.close(in_front=True))
        return self

    @property
    def seen(self):
        return self.screen.rows, self.screen.position
