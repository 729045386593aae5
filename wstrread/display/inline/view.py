"""The line in the flow of the terminal's output, from where the opening ends. start.py has the rules and the words."""

from ...editing.scene import Scene
from ...keyboard.events import CursorReply
from ...quirks import Quirks, Resizing
from ...text.clusters import split_clusters
from ...text.spelling import visible
from ..cells import FOREIGN, Row, Size
from ..controls import DOWN_WITHOUT_SCROLLING, WRAP_NOW, Controls
from ..flow import flow_spans
from ..footer import footer_rows
from ..glyphs import Glyphs
from ..layout import Layout
from ..opening import erase_opening, needs_own_row, opening_lines, write_lines, write_opening
from ..prompt import Prompt, Span, plain_text
from ..view import Query, View
from .painter import InlinePainter
from .rewrapping import start_of
from .scrolling import Picture, picture
from .start import Start, State


class InlineView(View):
    """On a host's screen, a field has no room around it."""

    # Set whenever the line begins:
    _opening: list[list[Span]]  # its lines that stand before the text
    _has_own_row: bool  # whether they are sure to begin in column 0
    _prompt_width: int  # the columns that the last of them takes in the text's first row
    _confirming: bool  # whether that is the second prompt
    _widest: int  # the most columns that the screen has had since, at which those lines take the fewest rows
    _start: Start
    _painter: InlinePainter
    _layout: Layout
    _top: int  # the layout's first row on the screen
    _appended: str | None  # the text added since the last update; None after any other edit
    _resize_due: float | None  # from a resize until it has been followed: when it will have settled

    def __init__(self, controls: Controls, quirks: Quirks, prompt: Prompt, scene: Scene, has_host: bool) -> None:
        self._controls, self._glyphs, self._prompt, self._scene = controls, Glyphs(quirks), prompt, scene
        self._quirks = quirks
        self._has_room_below = not (has_host and prompt.field_width)
        self._unsent = ""  # goes out with the next update
        self._is_closing = False
        self._changed_row = 0  # the first row of the layout that may differ from what is painted

    def open(self, size: Size) -> str:
        self._size, self._is_closing = size, False
        self._begin(opening_lines(self._prompt), needs_own_row(self._prompt, size.columns))
        return write_opening(self._controls, self._prompt, size.columns)

    def resize(self, size: Size, now: float) -> None:
        narrowest, self._size = min(size.columns, self._size.columns), size
        self._widest = max(self._widest, size.columns)
        self._start.unsettle()
        if self._start.state is State.ADRIFT:
            return
        stays_in_its_row = self._prompt.field_width or self._is_safe(narrowest)
        if self._resize_due or not stays_in_its_row or any(len(row.cells) >= narrowest for row in self._rows):
            self._resize_due = now + (0.3 if self._quirks.resizing is Resizing.REWRAPS else 0.05)
        else:
            self._painter.width = size.columns
            self._lay_out(start_of(self._rows))

    def redraw(self, clear_screen: bool) -> None:
        painter, is_field = self._painter, bool(self._prompt.field_width)
        if clear_screen and not is_field:
            self._begin_again(self._controls["clear"], whole=True)
        elif self._prompt_width and self._is_safe(painter.width) and not is_field:
            column = self._prompt_width + painter.x - start_of(self._rows)
            self._begin_again(painter.erase_after_cursor() + self._controls.fresh_row(painter.width, column))
        else:
            painter.distrust()
            self._appended = None

    def draw(self, now: float, query: Query | None) -> str:
        self._take_changes()
        self.due = self._resize_due if self._resize_due and now < self._resize_due else None
        if self.due or not self._needs_reply():
            return "" if self.due else self._paint()
        if not query:
            return ""
        out = "" if query.due else self._take_unsent() + self._start.ask(query)
        if query.due and now < query.due:
            self.due = query.due
            return out
        self._do_without_reply()
        return out + self._paint()

    def take_reply(self, reply: CursorReply) -> None:
        start, painter = self._start, self._painter
        if not start.awaits_reply:
            return
        written = painter.rows_to_cursor()
        if self._resize_due:
            self._follow_resize(reply)
        elif not start.wants_probe(written, painter.width, reply.column):
            found = start.locate(written, painter.width, reply.column)
            if found and found is not written:
                self._unsent += painter.erase_after_cursor()
                self._adopt(found, reply.row)
                self._painter.distrust()
            elif not found and not self._prompt.field_width:
                self._begin_again(painter.erase_after_cursor() + ("\r\n" if reply.column else ""))

    def close(self) -> str:
        self._is_closing = True
        self._take_changes()
        if self._needs_reply():
            self._do_without_reply()
        if self._prompt.clears:
            return self._take_unsent() + self._wipe()
        out, painter = self._paint(), self._painter
        if not self._has_room_below:
            return out + "\r" + DOWN_WITHOUT_SCROLLING
        ends_with_full_row = not painter.x and (painter.y or painter.scrolled_away)
        return out + (self._controls.fresh_row(painter.width) if ends_with_full_row else "\r\n")

    @property
    def _rows(self) -> list[Row]:
        return self._painter.rows

    def _begin(self, lines: list[list[Span]], has_own_row: bool, confirming: bool = False) -> None:
        """The cursor stands after `lines`, which are the opening or its last line."""
        rows = flow_spans(self._glyphs, self._size.columns, (), [Span(plain_text(lines[-1]))])
        self._opening, self._prompt_width, self._confirming = lines, len(rows[-1].cells), confirming
        self._has_own_row, self._widest = has_own_row, self._size.columns
        self._unsent += WRAP_NOW if len(rows) > 1 and not self._prompt_width else ""
        self._start = Start(has_prompt=any(lines), is_known=has_own_row or len(lines) > 1)
        self._appended, self._resize_due = "", None
        self._adopt([Row([FOREIGN] * self._prompt_width)], 0)

    def _begin_again(self, way_there: str, whole: bool = False, has_own_row: bool = True) -> None:
        lines = opening_lines(self._prompt, self._scene.confirming)[0 if whole else -1 :]
        self._unsent += way_there + write_lines(self._controls, lines)
        self._begin(lines, has_own_row, self._scene.confirming)

    def _adopt(self, rows: list[Row], rows_above: int) -> None:
        """The terminal holds `rows`, with the cursor at their end and so many rows of the screen above it."""
        self._top = max(len(rows) - 1 - rows_above, 0)
        self._painter = InlinePainter(self._controls, self._glyphs, self._size.columns, rows, self._top)
        self._lay_out(start_of(rows))

    def _lay_out(self, start: int) -> None:
        self._layout = Layout(self._glyphs, self._prompt, self._scene, self._size.columns, [Row([FOREIGN] * start)])
        self._take_changes()
        self._changed_row = self._top

    def _take_changes(self) -> None:
        if self._prompt.second_text is not None and self._scene.confirming != self._confirming:
            self._begin_again(self._wipe(), whole=True, has_own_row=self._has_own_row)
        layout = self._layout
        layout.update(final=self._is_closing)
        self._changed_row = min(self._changed_row, layout.changed_row)
        self._appended = None if self._appended is None or layout.appended is None else self._appended + layout.appended

    def _is_safe(self, width: int) -> bool:
        """Whether what is painted stands in one row, wherever it starts."""
        return not self._top and len(self._rows[0].cells) < self._start.safe_room(width)

    def _needs_reply(self) -> bool:
        if self._resize_due:
            return True
        if self._appended is not None or self._start.is_settled or self._start.state is State.ADRIFT:
            return False
        if self._start.state is State.ASSUMED:
            return not self._is_safe(self._painter.width)
        rows, cursor, first, _ = self._picture()
        reaches_left_edge = cursor == (self._painter.y, 0) != (0, 0) and self._painter.x > 0
        return first < self._top or reaches_left_edge or self._painter.goes_up(rows, cursor)

    def _do_without_reply(self) -> None:
        painter, (rows, cursor, _, _) = self._painter, self._picture()
        # From an unknown start, a move up or to the right may meet the margin, and then no column can be counted on.
        goes_right = cursor > (painter.y, painter.x) and self._rows[painter.y].cells[painter.x :]
        if self._resize_due:
            self._follow_resize(None)
        elif self._start.has_probed or (not self._start.is_sure and (goes_right or painter.goes_up(rows, cursor))):
            self._begin_again(painter.erase_after_cursor() + "\r\n")

    def _follow_resize(self, reply: CursorReply | None) -> None:
        written = self._painter.rows_to_cursor()
        found = self._start.locate_resized(written, self._size.columns, reply.column if reply else None, self._quirks)
        is_disputed = any(self._glyphs.any_disputed(row.cells) for row in written)  # so it may have broken anywhere
        if not found or (is_disputed and start_of(found) != start_of(written)):
            self._begin_again("\r\n" + self._controls["ed"])
            return
        self._unsent, self._resize_due = self._unsent + self._controls["ed"], None
        self._adopt(found, reply.row if reply else self._size.rows - 1)
        self._painter.distrust(column_too=True)

    def _picture(self) -> Picture:
        rows, columns = self._size
        most = rows - 1 if self._has_room_below and not self._is_closing else 0
        footer = footer_rows(self._glyphs, self._prompt.styles, self._scene, columns, most)
        return picture(self._layout, footer, rows, self._top, self._changed_row, is_full=len(self._rows) == rows)

    def _paint(self) -> str:
        rows, cursor, first, top = self._picture()
        if self._start.state is State.ADRIFT or self._drifts(len(rows[0].cells)):
            if self._appended is None:
                self._begin_again(self._painter.erase_after_cursor() + "\r\n")
                return self._paint()
            self._unsent += visible(self._appended.expandtabs())
            rows, cursor, top = [Row([]), *rows[cursor[0] + 1 :]], (0, 0), 0
        elif first < self._top:
            self._painter.scrolled_away.clear()
            if not first:  # the prompt has scrolled away too
                self._begin_again(self._painter.paint([Row([])], (0, 0), 1))
                return self._paint()
        if self._is_closing:
            rows = self._layout.with_ending(rows, self._has_room_below)
            cursor = (len(rows) - 1, len(rows[-1].cells))
        clip = self._layout.shows_hint and self._start.state is State.ASSUMED
        out = self._take_unsent() + self._painter.paint(rows, cursor, self._size.rows, clip)
        self._top, self._changed_row, self._appended = top, top, ""
        self._start.unsettle()
        return out

    def _drifts(self, extent: int) -> bool:
        """Pinning a cluster goes wrong at the right margin, so where that may be near, the terminal places them."""
        start, added = self._start, self._appended
        if start.is_sure or not added or self._prompt.field_width or self._prompt.will_be_wiped:
            return False
        if extent < start.safe_room(self._size.columns) or added.isascii():
            return False
        if not self._glyphs.any_disputed([*split_clusters(added), self._layout.last_cluster]):
            return False
        self._unsent += self._painter.erase_after_cursor()
        self._painter = InlinePainter(self._controls, self._glyphs, self._size.columns, [Row([])])
        start.drift()
        return True

    def _wipe(self) -> str:
        """Erases the text and the opening, as far as they are on the screen, and goes to where they began."""
        start = start_of(self._rows)
        out = self._painter.paint([Row([FOREIGN] * start)], (0, start), 1)
        if self._top:
            return out
        return out + erase_opening(self._controls, self._quirks, self._opening, self._has_own_row, self._widest)

    def _take_unsent(self) -> str:
        unsent, self._unsent = self._unsent, ""
        return unsent
