"""Header, prompt and text as numbered rows of a given width."""

from collections.abc import Sequence

from ..editing.line import Line
from ..editing.scene import Scene
from ..text.clusters import LONGEST_CLUSTER
from .cells import BLANK, FOREIGN, Cell, Glyphs, Row
from .flow import Flow, end_line, flow_spans
from .prompt import Prompt, Span

_NARROWEST_FIELD = 3  # a wide character and the cursor


def lead_inline(glyphs: Glyphs, prompt: Prompt, width: int, margin: int) -> list[Row]:
    """The rows of header and prompt, from `margin` columns into the first."""
    header = (*prompt.header, Span("\n")) if prompt.header else ()
    return flow_spans(glyphs, width, [FOREIGN] * margin, (*header, *prompt.text))


def lead_at(glyphs: Glyphs, prompt: Prompt, width: int, y: int, x: int) -> list[Row]:
    """The rows of a window whose prompt starts at y, x. The header stands above, pushing the prompt down if it must."""
    header: list[Row] = []
    if prompt.header:
        aligned, flush = (end_line(flow_spans(glyphs, width, [BLANK] * at, prompt.header, at)) for at in (x, 0))
        header = aligned if len(aligned) <= len(flush) else flush
    return [Row([])] * (y - len(header)) + header + flow_spans(glyphs, width, [BLANK] * x, prompt.text)


class Layout:
    """Call `update` after the scene has changed, and then ask for rows."""

    def __init__(self, glyphs: Glyphs, prompt: Prompt, scene: Scene, width: int, lead: list[Row]) -> None:
        self.cursor = (0, 0)
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._width = width
        if prompt.field_width and lead[-1].cells and width - len(lead[-1].cells) < _NARROWEST_FIELD:
            lead = [*lead, Row([])]
        self._lead, self._head = lead[:-1], lead[-1].cells
        self._line: Line | None = None
        self._masks: list[str] = []
        self._flow = Flow(glyphs, width, self._head, ())
        self._short: list[Row] | None = None  # a hint or a field, in place of the flow's rows
        self._first_in_field = 0
        self._count = self._index = 0  # of the clusters shown, and of the cursor among them

    def update(self, final: bool = False) -> int:
        """Returns the first row that may have changed. A `final` layout has no hint, and the cursor at the end."""
        line = self._scene.line
        clusters = self._shown(line)
        damage = line.take_damage()
        if line is not self._line:
            self._line, self._flow, damage = line, Flow(self._glyphs, self._width, self._head, clusters), 0
        changed = self._flow.changed_from(damage)
        index = len(clusters) if final else min(line.cursor, len(clusters))

        self._count, self._index = len(clusters), index
        self._short = None
        if self._prompt.hint and not line.clusters and not final:
            self._short, (row, column) = self._hint(), (0, len(self._head))
        elif self._prompt.field_width:
            self._short, (row, column) = self._field(clusters, index)
        else:
            row, column = self._flow.locate(index)
        self.cursor = (len(self._lead) + row, column)
        return len(self._lead) + changed

    def keeps_text(self) -> bool:
        """Whether the next `update` will leave every cluster that is shown as it is."""
        line = self._scene.line
        return (line.damage if line is self._line else 0) >= self._count

    def growth(self) -> int | None:
        """How many narrow characters the next `update` will add at the cursor. None if it will do anything else."""
        line = self._scene.line
        if self._short is not None or self._prompt.field_width or (self._prompt.hint and not line.clusters):
            return None
        clusters = self._shown(line)
        if not self.keeps_text() or self._index < self._count or line.cursor < len(clusters):
            return None
        added = clusters[self._count :]
        return len(added) if all(map(self._glyphs.is_narrow, set(added))) else None

    def rows(self, start: int, stop: int) -> list[Row]:
        """The rows in that range, as far as there are any."""
        first, last = (max(number - len(self._lead), 0) for number in (start, stop))
        text = self._flow.rows(first, last) if self._short is None else self._short[first:last]
        return self._lead[start:stop] + text

    def pulled_back(self, top: int, height: int) -> int:
        """The first row to show, at most `top`, so that no room is left below while rows are hidden above."""
        return max(top - (height - len(self.rows(top, top + height))), 0)

    def _shown(self, line: Line) -> Sequence[str]:
        mask = self._prompt.mask
        if mask is None:
            return line.clusters
        if mask:
            del self._masks[len(line.clusters) :]
            self._masks += [mask] * (len(line.clusters) - len(self._masks))
        return self._masks

    def _field_end(self) -> int:
        return min(len(self._head) + (self._prompt.field_width or self._width), self._width)

    def _hint(self) -> list[Row]:
        rows = end_line(flow_spans(self._glyphs, self._field_end(), self._head, self._prompt.hint))
        return [Row(rows[0].cells)] if self._prompt.field_width else rows

    def _field(self, clusters: Sequence[str], index: int) -> tuple[list[Row], tuple[int, int]]:
        """One row, scrolled sideways no further than it takes to show the cursor."""
        end = self._field_end()
        room = end - len(self._head)
        # Text that just fills the field is shown whole, with the cursor past its end, unless that is off the row.
        if end < self._width and self._earliest(clusters, len(clusters), room) == 0:
            first = 0
        else:
            showing_end = self._earliest(clusters, len(clusters), room - 1)
            showing_cursor = self._earliest(clusters, index + 1, room) if index < len(clusters) else showing_end
            first = min(max(min(self._first_in_field, showing_end), showing_cursor), index)
        self._first_in_field = first
        flow = Flow(self._glyphs, end, self._head, clusters[first : first + room * LONGEST_CLUSTER])
        cells: list[Cell] = flow.rows(0, 1)[0].cells
        row, column = flow.locate(min(index - first, len(flow.clusters)))
        return [Row(cells)], (0, min(len(cells) if row else column, self._width - 1))

    def _earliest(self, clusters: Sequence[str], stop: int, room: int) -> int:
        """The first cluster from which all those before `stop` fit in `room` columns."""
        for index in range(stop - 1, max(stop - 1 - (room + 1) * LONGEST_CLUSTER, -1), -1):
            room -= self._glyphs.width(clusters[index]) + self._glyphs[clusters[index]].reserve
            if room < 0:
                return index + 1
            stop = index
        return stop
