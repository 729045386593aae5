"""The line as it stands on the screen, from the moment that it began or began again."""

from ...editing.scene import Scene
from ...text.clusters import split_clusters
from ...text.spelling import visible
from ..cells import BLANK, FOREIGN, Row, Size
from ..controls import Controls
from ..glyphs import Glyphs
from ..layout import Layout
from ..prompt import Prompt
from .painter import InlinePainter
from .rewrapping import start_of
from .scrolling import Picture, picture
from .start import Certainty, Start


class ShownLine:
    """Tells what a step would mean for the screen, and carries one out. It chooses none."""

    painter: InlinePainter
    layout: Layout
    wanted: Picture  # what the screen should show, as of the latest `take_changes`
    top: int  # the layout's first row on the screen

    def __init__(
        self, controls: Controls, glyphs: Glyphs, prompt: Prompt, scene: Scene, size: Size, start: Start, column: int
    ) -> None:
        """The cursor stands after the opening, which takes `column` columns of its row."""
        self.start = start
        self.appended: str | None = ""  # the text added since the last update; None after any other edit
        self._controls = controls
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._changed_row = 0  # the layout's first row that may differ from what is painted
        self.adopt([Row([FOREIGN] * column)], 0, size.columns)

    def adopt(self, rows: list[Row], rows_above: int, width: int) -> None:
        """The terminal holds `rows`, with the cursor at their end and so many rows of the screen above it."""
        self.top = max(len(rows) - 1 - rows_above, 0)
        self.painter = InlinePainter(self._controls, self._glyphs, width, rows, self.top)
        self._lay_out(start_of(rows))

    def change_width(self, width: int) -> None:
        """For a line that a resize has left as it was."""
        self.painter.width = width
        self._lay_out(start_of(self.painter.rows))

    def distrust(self) -> None:
        self.painter.distrust()
        self.appended = None

    def take_changes(self, footer: list[Row], screen_rows: int, final: bool) -> None:
        self._update_layout(final)
        is_full = len(self.painter.rows) == screen_rows
        self.wanted = picture(self.layout, footer, screen_rows, self.top, self._changed_row, is_full)

    def is_safe(self, width: int) -> bool:
        """Whether what is painted stands in one row, wherever it starts."""
        return not self.top and len(self.painter.rows[0].cells) < self.start.safe_room(width)

    @property
    def ends_at_cursor(self) -> bool:
        """Whether nothing of the text or a hint would stand after the cursor."""
        rows = self.wanted.rows
        return self.wanted.cursor == (len(rows) - 1, len(rows[-1].cells))

    @property
    def outgrows_safe_room(self) -> bool:
        return len(self.wanted.rows[0].cells) >= self.start.safe_room(self.painter.width)

    @property
    def needs_hidden_rows(self) -> bool:
        return self.wanted.first < self.top

    @property
    def goes_up(self) -> bool:
        return self.painter.goes_up(self.wanted.rows, self.wanted.cursor)

    @property
    def goes_right(self) -> bool:
        """Whether the cursor would pass over what is painted."""
        painter = self.painter
        return self.wanted.cursor > (painter.y, painter.x) and painter.x < len(painter.rows[painter.y].cells)

    @property
    def goes_to_left_edge(self) -> bool:
        """Whether the cursor would go back to column 0 of a later row."""
        return self.wanted.cursor == (self.painter.y, 0) and self.painter.y > 0 and self.painter.x > 0

    @property
    def cannot_be_pinned(self) -> bool:
        """Whether a disputed cluster is added where the right margin may be near, since pinning goes wrong there."""
        added = self.appended
        if self.start.is_sure or not added or added.isascii() or self._prompt.field_width or self._prompt.will_be_wiped:
            return False
        return self.outgrows_safe_room and self._glyphs.any_disputed([*split_clusters(added), self.layout.last_cluster])

    @property
    def may_run_into_footer(self) -> bool:
        """Whether the text may end at the margin, or wrap, unseen. A footer can then not be placed."""
        stays_in_its_row = self._prompt.field_width or self.layout.shows_hint  # a hint is cut off at the margin
        return bool(self.wanted.footer) and self.outgrows_safe_room and not stays_in_its_row

    def stream(self) -> str:
        """Sends the added text for the terminal to place. From now on the painter knows only the cursor's row."""
        out = ""
        if not self.start.is_adrift:
            self.start.drift()
            out = self.painter.erase_after_cursor()
            self.painter = InlinePainter(self._controls, self._glyphs, self.painter.width, [Row([])])
        self.wanted = Picture([Row([])], [], (0, 0), 0, 0)
        return out + visible((self.appended or "").expandtabs())

    def paint(self, screen_rows: int, closing: bool, has_room_below: bool) -> str:
        """Brings the screen up to date."""
        painter, is_assumed = self.painter, self.start.certainty is Certainty.ASSUMED
        rows, footer, cursor, _, top = self.wanted
        out = ""
        if is_assumed and self.ends_at_cursor and painter.rows[painter.y + 1 :] not in ([], footer):
            out = painter.erase_after_cursor()  # first, since the text may wrap unseen into an old footer or hint
        if self.needs_hidden_rows:
            painter.scrolled_away.clear()
        if closing:
            rows = self.layout.with_ending(rows, has_room_below)
            cursor = (len(rows) - 1, len(rows[-1].cells))
        clip = is_assumed and self.layout.shows_hint
        out += painter.paint(rows + footer, cursor, screen_rows, clip, is_margin_sure=self.start.is_sure)

        self.top = self._changed_row = top
        self.appended = ""
        self.start.unsettle()
        return out

    def erase_text(self) -> str:
        """Erases the text as far as it is on the screen, and goes to where that began."""
        painter, out = self.painter, ""
        column = start_of(painter.rows)
        if self.start.is_in_doubt:  # it may be within a wide character, which tmux drops only if it is written over
            out = painter.paint([*painter.rows], (0, column), len(painter.rows)) + BLANK + self._controls.left(1)
        return out + painter.paint([Row([FOREIGN] * column)], (0, column), 1)

    def _lay_out(self, column: int) -> None:
        lead = [Row([FOREIGN] * column)]
        self.layout = Layout(self._glyphs, self._prompt, self._scene, self.painter.width, lead)
        self._update_layout(final=False)
        self._changed_row = self.top

    def _update_layout(self, final: bool) -> None:
        layout = self.layout
        layout.update(final)
        self._changed_row = min(self._changed_row, layout.changed_row)
        if self.appended is None or layout.appended is None:
            self.appended = None
        else:
            self.appended += layout.appended
