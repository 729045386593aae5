"""What stands before the text, and the text itself, as numbered rows of a given width."""

from collections.abc import Sequence

from ..editing.line import Line
from ..editing.scene import Scene
from ..text.clusters import LONGEST_CLUSTER
from .cells import Row, styled
from .fixed_text import end_line, flow_spans
from .flow import Flow
from .glyphs import Glyphs
from .prompt import Prompt, Span, plain_text

NARROWEST_FIELD = 3  # a wide character and the cursor


class Layout:
    """The text goes on from the last row of `lead`. Call `update` after the scene has changed, and then read."""

    def __init__(self, glyphs: Glyphs, prompt: Prompt, scene: Scene, width: int, lead: list[Row]) -> None:
        self.cursor = (0, 0)
        self.changed_row = 0  # the first that the latest update may have changed
        self.appended: str | None = ""  # what the latest update added to the end; None if it did anything else
        self.last_cluster = ""
        self.shows_hint = False
        self.is_hint_cut = False  # a field has room for only a part of it
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._width = width
        if prompt.field_width and lead[-1].cells and width - len(lead[-1].cells) < NARROWEST_FIELD:
            lead = [*lead, Row([])]
        self._lead, self._head = lead[:-1], lead[-1].cells
        self.field_columns = range(len(self._head), min(len(self._head) + (prompt.field_width or width), width))
        self._line: Line | None = None
        self._masks: list[str] = []
        self._flow = self._field_flow = Flow(glyphs, width, self._head, ())
        self._ready_rows: list[Row] | None = None  # a hint or a field, in place of the flow's rows
        self._first_in_field = 0
        self._match: list[tuple[int, int]] = []  # the row and column of its start, and of its end
        self._count = self._index = 0  # of the clusters shown, and of the cursor among them

    def update(self, final: bool = False) -> None:
        """A `final` layout has no hint, and the cursor at the end."""
        line = self._scene.line
        clusters = self._shown(line)
        damage = line.take_damage()
        if line is not self._line:
            self._line = line
            self._flow = Flow(self._glyphs, self._width, self._head, clusters)
            damage = 0
        self.changed_row = len(self._lead) + self._flow.changed_from(damage)
        index = len(clusters) if final else min(line.cursor, len(clusters))
        self.appended = self._find_appended(clusters, damage, index)
        self._count = len(clusters)
        self.last_cluster = clusters[-1] if clusters else ""
        self._index = index

        self.shows_hint = bool(self._prompt.hint) and not line.clusters and not final
        self._ready_rows = None
        locate = self._flow.locate
        if self.shows_hint:
            self._ready_rows = self._hint()
        elif self._prompt.field_width:
            self._ready_rows = self._field(clusters, index)
            locate = self._locate_in_field
        row, column = locate(index)
        self.cursor = (len(self._lead) + row, column)
        self._match = [] if final or not self._scene.match else [*map(locate, self._scene.match)]

    def rows(self, start: int, stop: int) -> list[Row]:
        """The rows in that range, as far as there are any."""
        first, last = (max(number - len(self._lead), 0) for number in (start, stop))
        text = self._flow.rows(first, last) if self._ready_rows is None else self._ready_rows[first:last]
        if self._match:
            text = [self._with_match(number, row) for number, row in enumerate(text, first)]
        return self._lead[start:stop] + text

    def pulled_back(self, top: int, height: int) -> int:
        """The first row to show, at most `top`, so that no room is left below while rows are hidden above."""
        if not top:
            return 0
        return max(top - (height - len(self.rows(top, top + height))), 0)

    def with_ending(self, rows: list[Row], has_room_below: bool = True) -> list[Row]:
        """The final `rows`, and the scene's ending after them. A field keeps it within itself, or in the row below."""
        if not self._scene.ending:
            return rows
        ending = Span(self._scene.ending, self._prompt.styles["ending"])
        gap = Span(" " if (self.last_cluster or plain_text(self._prompt.text))[-1:].strip() else "")
        last = end_line(flow_spans(self._glyphs, self.field_columns.stop, rows[-1].cells, [gap, ending]))
        if self._prompt.field_width and len(last) > 1:
            return rows + end_line(flow_spans(self._glyphs, self._width, (), [ending])) if has_room_below else rows
        return rows[:-1] + last

    def _shown(self, line: Line) -> Sequence[str]:
        mask = self._prompt.mask
        if mask is None:
            return line.clusters
        if mask:
            del self._masks[len(line.clusters) :]
            self._masks += [mask] * (len(line.clusters) - len(self._masks))
        return self._masks

    def _find_appended(self, clusters: Sequence[str], damage: int, index: int) -> str | None:
        count = self._count
        if damage >= count == len(clusters) and index == self._index:
            return ""
        if damage < count - 1 or self._index < count or index < len(clusters):
            return None
        end = "".join(clusters[max(count - 1, 0) :])
        return end[len(self.last_cluster) :] if end.startswith(self.last_cluster) else None

    def _with_match(self, number: int, row: Row) -> Row:
        (first_row, start), (last_row, end) = self._match
        if not first_row <= number <= last_row:
            return row
        cells = list(row.cells)
        part = slice(start if number == first_row else 0, end if number == last_row else None)
        cells[part] = styled(cells[part], self._prompt.styles["match"])
        return Row(cells, row.wraps)

    def _hint(self) -> list[Row]:
        rows = end_line(flow_spans(self._glyphs, self.field_columns.stop, self._head, self._prompt.hint))
        self.is_hint_cut = bool(self._prompt.field_width) and len(rows) > 1
        return [Row(row.cells) for row in (rows[:1] if self.is_hint_cut else rows)]

    def _field(self, clusters: Sequence[str], index: int) -> list[Row]:
        """One row, scrolled sideways no further than it takes to show the cursor."""
        end, room = self.field_columns.stop, len(self.field_columns)
        # Text that just fills the field is shown whole, with the cursor past its end, unless that is off the row.
        if end < self._width and self._earliest(clusters, len(clusters), room) == 0:
            first = 0
        else:
            showing_end = self._earliest(clusters, len(clusters), room - 1)
            showing_cursor = self._earliest(clusters, index + 1, room) if index < len(clusters) else showing_end
            first = min(max(min(self._first_in_field, showing_end), showing_cursor), index)
        self._first_in_field = first
        self._field_flow = Flow(self._glyphs, end, self._head, clusters[first : first + room * LONGEST_CLUSTER])
        return [Row(self._field_flow.rows(0, 1)[0].cells)]

    def _locate_in_field(self, index: int) -> tuple[int, int]:
        flow = self._field_flow
        row, column = flow.locate(max(min(index - self._first_in_field, len(flow.clusters)), 0))
        return 0, min(self.field_columns.stop if row else column, self._width - 1)

    def _earliest(self, clusters: Sequence[str], stop: int, room: int) -> int:
        """The first cluster from which all those before `stop` fit in `room` columns."""
        earliest = max(stop - (room + 1) * LONGEST_CLUSTER, 0)  # clusters of no width must not make this a long walk
        for index in range(stop - 1, earliest - 1, -1):
            glyph = self._glyphs[clusters[index]]
            room -= self._glyphs.width(clusters[index]) + (glyph.excess if index < stop - 1 else glyph.reserve)
            if room < 0:
                return index + 1
        return earliest
