"""The line in the flow of the terminal's output, from where the opening ends. start.py has the rules and the words."""

import enum

from ...editing.scene import Scene
from ...keyboard.events import CursorReply
from ...quirks import Quirks
from ..cells import Row, Size
from ..controls import DOWN_WITHOUT_SCROLLING, WRAP_NOW, Controls
from ..fixed_text import flow_spans
from ..footer import footer_rows
from ..glyphs import Glyphs
from ..opening import needs_own_row, opening_lines, write_lines, write_opening
from ..prompt import Prompt, Span, plain_text
from ..view import Query, View
from .rewrapping import start_of
from .shown_line import ShownLine
from .shown_opening import ShownOpening
from .start import Certainty, Start

_SETTLING_TIME = 0.05
_SETTLING_TIME_IF_REWRAPPED = 0.3  # tmux rewraps at once, but tells the new size up to 250 ms later


class Step(enum.Enum):
    WAIT = enum.auto()  # for a resize to settle, or for a reply
    ASK = enum.auto()
    GUESS_RESIZE = enum.auto()  # follow it with no reply to go by
    APPEND = enum.auto()  # send the added text, and let the terminal place it
    PATCH = enum.auto()  # send what differs from the last update
    WIPE = enum.auto()


class BeginAgain(enum.Enum):
    """Where the prompt and the text are written anew."""

    ON_CLEARED_SCREEN = enum.auto()
    OVER_OPENING = enum.auto()  # which is wiped first, as the other prompt takes its place
    IN_SAME_ROW = enum.auto()  # or in the next, if another job has printed in this one
    AT_TOP = enum.auto()  # of the screen, off which the prompt has scrolled
    UNDER_OPENING = enum.auto()  # once the text is wiped, since its first column is in doubt
    HERE = enum.auto()  # in column 0, where another job's output has left the cursor
    BELOW = enum.auto()
    BELOW_RESIZED = enum.auto()


class InlineView(View):
    """A resize, a reply or a redraw is only noted. `_choose` decides what follows, and the rest carries that out."""

    _size: Size
    _opening: ShownOpening
    _line: ShownLine

    def __init__(self, controls: Controls, quirks: Quirks, prompt: Prompt, scene: Scene, has_host: bool) -> None:
        self._controls = controls
        self._quirks = quirks
        self._glyphs = Glyphs(quirks)
        self._prompt = prompt
        self._scene = scene
        self._has_room_below = not (has_host and prompt.field_width)  # all around a field is then the host's
        self._unsent = ""  # goes out with the next update
        self._wanted_redraw: BeginAgain | None = None
        self._resize_due: float | None = None  # from a resize until it has been followed: when it will have settled

    def open(self, size: Size) -> str:
        self._size = size
        self._begin(opening_lines(self._prompt), needs_own_row(self._prompt, size.columns), is_second=False)
        return write_opening(self._controls, self._prompt, size.columns)

    def resize(self, size: Size, now: float) -> None:
        line, narrowest = self._line, min(size.columns, self._size.columns)
        self._size = size
        self._opening.widest = max(self._opening.widest, size.columns)
        line.start.unsettle()
        if line.start.is_adrift:
            return
        stays_in_its_row = self._prompt.field_width or line.is_safe(narrowest)
        if stays_in_its_row and not self._resize_due and all(len(row.cells) < narrowest for row in line.painter.rows):
            line.change_width(size.columns)
            return
        self._resize_due = now + (_SETTLING_TIME_IF_REWRAPPED if self._quirks.resizing == "rewraps" else _SETTLING_TIME)

    def redraw(self, clear_screen: bool) -> None:
        self._line.distrust()
        if clear_screen:
            self._wanted_redraw = BeginAgain.ON_CLEARED_SCREEN
        elif self._wanted_redraw is None:
            self._wanted_redraw = BeginAgain.IN_SAME_ROW

    def take_reply(self, reply: CursorReply) -> None:
        line, painter = self._line, self._line.painter
        if not line.start.awaits_reply:
            return
        written = painter.rows_to_cursor()
        if self._resize_due:
            self._follow_resize(reply)
        elif not line.start.wants_probe(written, painter.width, reply.column):
            found = line.start.locate(written, painter.width, reply.column)
            if found and found is not written:
                self._unsent += painter.erase_after_cursor()
                line.adopt(found, reply.row, self._size.columns)
                # Text that was only added is right as it stands, and another job may have printed between its rows.
                if line.appended is None and not line.start.is_in_doubt:
                    line.painter.distrust()

    def draw(self, now: float, query: Query | None) -> str:
        step = self._prepare(now, query, closing=False)
        self.due = None
        if step is Step.ASK and query:
            out = self._take_unsent() + self._line.start.ask(query)
            self.due = query.due
            return out
        if step is Step.WAIT:
            if self._resize_due and now < self._resize_due:
                self.due = self._resize_due
            elif query:
                self.due = query.due
            return ""
        return self._paint(step, closing=False)

    def close(self) -> str:
        step = self._prepare(0, None, closing=True)
        if step is Step.WIPE:
            return self._take_unsent() + self._wipe()
        out, painter = self._paint(step, closing=True), self._line.painter
        if not self._has_room_below:
            return out + "\r" + DOWN_WITHOUT_SCROLLING
        ends_with_full_row = not painter.x and (painter.y or painter.scrolled_away)
        return out + (self._controls.fresh_row(painter.width) if ends_with_full_row else "\r\n")

    def _choose(self, now: float, query: Query | None, closing: bool) -> Step | BeginAgain:
        """What comes next. When `closing`, nothing is asked or waited for."""
        line, start, is_field = self._line, self._line.start, bool(self._prompt.field_width)

        # What the person or the script has called for. A field is always painted over where it is.
        if self._wanted_redraw is BeginAgain.ON_CLEARED_SCREEN and not is_field:
            return BeginAgain.ON_CLEARED_SCREEN
        if self._wanted_redraw and self._opening.column and line.is_safe(line.painter.width) and not is_field:
            return BeginAgain.IN_SAME_ROW
        if self._prompt.second_text is not None and self._scene.confirming != self._opening.is_second:
            return BeginAgain.OVER_OPENING

        # The latest reply did not fit what was painted.
        if start.is_lost and self._resize_due:
            return BeginAgain.BELOW_RESIZED
        if start.is_lost and not is_field:
            return BeginAgain.HERE if start.replied_column == 0 else BeginAgain.BELOW

        if self._resize_due or self._needs_reply():
            if not closing:
                if not query or (self._resize_due and now < self._resize_due):
                    return Step.WAIT
                if query.due is None:
                    return Step.ASK
                if now < query.due:
                    return Step.WAIT
            # No reply is coming.
            if self._resize_due:
                return Step.GUESS_RESIZE
            may_meet_margin = line.goes_up or line.goes_right or line.may_run_into_footer
            if start.has_probed or (may_meet_margin and not start.is_sure):
                return BeginAgain.BELOW

        if closing and self._prompt.clears:
            return Step.WIPE
        if start.is_adrift or line.cannot_be_pinned:
            return BeginAgain.BELOW if line.appended is None or line.wanted.footer else Step.APPEND
        if line.needs_hidden_rows and line.wanted.first == 0:
            return BeginAgain.AT_TOP
        if start.is_in_doubt and line.goes_up:
            return BeginAgain.UNDER_OPENING
        return Step.PATCH

    def _needs_reply(self) -> bool:
        """Whether a wrong picture of the screen could spoil this update."""
        line, start = self._line, self._line.start
        if start.is_settled or start.is_adrift:
            return False
        if start.has_probed or (start.certainty is Certainty.ASSUMED and line.may_run_into_footer):
            return True
        if line.appended is not None:
            return False
        if start.certainty is Certainty.ASSUMED:
            may_wrap_after_cursor = line.outgrows_safe_room and not (line.ends_at_cursor or line.layout.shows_hint)
            return may_wrap_after_cursor or not line.is_safe(line.painter.width)
        return line.needs_hidden_rows or line.goes_to_left_edge or line.goes_up

    def _prepare(self, now: float, query: Query | None, closing: bool) -> Step:
        """Takes the steps after which another must be chosen, and gives the last."""
        rows, columns = self._size
        most = rows - 1 if self._has_room_below and not closing else 0
        footer = footer_rows(self._glyphs, self._prompt.styles, self._scene, columns, most)
        while True:
            self._line.take_changes(footer, rows, final=closing)
            step = self._choose(now, query, closing)
            self._wanted_redraw = None
            if isinstance(step, BeginAgain):
                self._begin_again(step)
            elif step is Step.GUESS_RESIZE:
                self._follow_resize(None)
            else:
                return step

    def _paint(self, step: Step, closing: bool) -> str:
        out = self._take_unsent() + (self._line.stream() if step is Step.APPEND else "")
        return out + self._line.paint(self._size.rows, closing, self._has_room_below)

    def _begin(self, lines: list[list[Span]], has_own_row: bool, is_second: bool) -> None:
        """The cursor stands after `lines`, which are the opening or its last line."""
        rows = flow_spans(self._glyphs, self._size.columns, (), [Span(plain_text(lines[-1]))])
        column = len(rows[-1].cells)
        if len(rows) > 1 and not column:
            self._unsent += WRAP_NOW
        start = Start(has_prompt=any(lines), is_known=has_own_row or len(lines) > 1)
        self._opening = ShownOpening(lines, column, has_own_row, is_second, self._size.columns)
        self._line = ShownLine(self._controls, self._glyphs, self._prompt, self._scene, self._size, start, column)
        self._resize_due = None

    def _begin_again(self, where: BeginAgain) -> None:
        lines = opening_lines(self._prompt, self._scene.confirming)
        if where not in (BeginAgain.ON_CLEARED_SCREEN, BeginAgain.OVER_OPENING):
            lines = lines[-1:]
        self._unsent += self._way_to(where) + write_lines(self._controls, lines)
        has_own_row = self._opening.has_own_row or where is not BeginAgain.OVER_OPENING
        self._begin(lines, has_own_row, self._scene.confirming)

    def _way_to(self, where: BeginAgain) -> str:
        painter, controls = self._line.painter, self._controls
        match where:
            case BeginAgain.ON_CLEARED_SCREEN:
                return controls["clear"]
            case BeginAgain.OVER_OPENING:
                return self._wipe()
            case BeginAgain.IN_SAME_ROW:
                column = self._opening.column + painter.x - start_of(painter.rows)
                return painter.erase_after_cursor() + controls.fresh_row(painter.width, column)
            case BeginAgain.AT_TOP:
                return painter.paint([Row([])], (0, 0), 1)
            case BeginAgain.UNDER_OPENING:
                return self._line.erase_text() + "\r\n"
            case BeginAgain.HERE:
                return painter.erase_after_cursor()
            case BeginAgain.BELOW:
                return painter.erase_after_cursor() + "\r\n"
            case BeginAgain.BELOW_RESIZED:
                return "\r\n" + controls["ed"]

    def _follow_resize(self, reply: CursorReply | None) -> None:
        line, column = self._line, reply.column if reply else None
        written = line.painter.rows_to_cursor()
        is_disputed = any(self._glyphs.any_disputed(row.cells) for row in written)
        if found := line.start.locate_resized(written, self._size.columns, column, is_disputed, self._quirks):
            self._unsent += self._controls["ed"]
            self._resize_due = None
            line.adopt(found, reply.row if reply else self._size.rows - 1, self._size.columns)
            line.painter.distrust(column_too=True)

    def _wipe(self) -> str:
        """Erases the text and the opening, as far as they are on the screen, and goes to where they began."""
        out = self._line.erase_text()
        return out if self._line.top else out + self._opening.erase(self._controls, self._quirks)

    def _take_unsent(self) -> str:
        unsent, self._unsent = self._unsent, ""
        return unsent
