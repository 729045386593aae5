"""A centred box that sizes itself: title, header, field, a row for messages, and a row that names the keys."""

from bisect import bisect_left
from enum import Enum, auto

from ...editing.scene import Scene
from ..cells import BLANK, Row, styled, whole_characters, without_trailing_blanks
from ..controls import Controls
from ..fixed_text import flow_words
from ..footer import message_rows
from ..glyphs import Glyphs
from ..layout import Layout
from ..prompt import Prompt, Span, Spans
from .dialog_widths import DialogWidths, flow_in_box, lines_with_text, readable_width
from .frame import draw_frame, title_cells
from .grid import Grid
from .placement import Box
from .view import ScreenView

_PADDING = 2
_CUT_MARK = "..."
_CHECKING = "checking..."
_ROWS_FOR_MARK_ALONE = 3  # a text with fewer rows cannot spare one for the mark
_FIELD_AND_MESSAGE_ROWS = 2
_SHORT_SCREEN_ROWS = 6  # a screen with no more rows than this counts as short


class _Gap(Enum):
    """The empty rows of a box, in the order in which they get a spare row."""

    UNDER_HEADER = auto()
    AT_TOP = auto()
    UNDER_MESSAGE = auto()


class DialogView(ScreenView):
    """On a small screen it widens, and then gives up padding, rows of the header, the keys, and the frame."""

    def __init__(
        self, controls: Controls, glyphs: Glyphs, prompt: Prompt, scene: Scene, lines: str, cancel_key: str
    ) -> None:
        hint = tuple(Span(text, prompt.styles["hint in field"]) for text, _ in prompt.hint)
        super().__init__(controls, glyphs, prompt._replace(hint=hint), scene, lines)
        self._first_text = _as_shown(scene.line.clusters, prompt.mask)  # later typing does not resize the box
        strong = prompt.styles["strong"]
        self._keys = (Span("Enter", strong), Span(" OK   "), Span(cancel_key, strong), Span(" Cancel"))

    def _arrange(self) -> None:
        """Hands out the screen's rows in order of need. `spare` is what is left, and can be negative."""
        self._choose_frame()
        spare = self._size.rows - 2 * self._edge - _FIELD_AND_MESSAGE_ROWS

        self._key_rows = 1 if spare > self._rows_before_keys() else 0
        spare -= self._key_rows

        self._width = self._fitting_width(spare, self._room)
        kept_for_header = 1 if self._header_needs_row and spare > 1 else 0  # a lone row is offered to the prompt first
        prompt_rows = self._lay_out_prompt_and_field(spare - kept_for_header)
        spare -= len(prompt_rows)

        header = self._cut_to_fit(self._prompt.header, self._header(self._width), spare)
        spare -= len(header)

        self._add_gaps(header, prompt_rows, spare)
        self._centre_box()

    @property
    def _header_needs_row(self) -> bool:
        """On a short screen the keys and the frame would leave it none."""
        return bool(self._prompt.header) and self._size.rows <= _SHORT_SCREEN_ROWS

    def _choose_frame(self) -> None:
        spare_with_frame = self._size.rows - 2 - _FIELD_AND_MESSAGE_ROWS
        self._set_frame(spare_with_frame >= 0 and self._size.columns >= 8)
        if self._header_needs_row and spare_with_frame < self._rows_before_keys():
            self._set_frame(False)

    def _set_frame(self, is_drawn: bool) -> None:
        columns = self._size.columns
        self._edge = 1 if is_drawn else 0  # the frame's thickness
        self._side = 1 + min(_PADDING, columns // 20) if is_drawn else 0  # with the padding
        self._room = columns - 2 * self._side
        self._widths = DialogWidths(self._glyphs, self._prompt, self._first_text, self._room)

    def _rows_before_keys(self) -> int:
        """One for a header that needs it, and one for a prompt that cannot stand beside the field."""
        if self._header_needs_row:
            return 2 if len(self._prompt_rows(self._room)) > 1 else 1
        return 0 if self._widths.fits_beside_field(self._prompt_text, self._room) else 1

    def _lay_out_prompt_and_field(self, spare: int) -> list[Row]:
        """Gives those rows of the prompt that stand above the field's."""
        width = self._width
        *above, label = self._prompt_rows(width) if spare > 0 else self._prompt_in_one_row(width)
        field_prompt = self._prompt._replace(field_width=self._prompt.field_width or width)
        self._layout = Layout(self._glyphs, field_prompt, self._scene, width, [label])
        return self._cut_to_fit(self._prompt_text, above, spare, rows_beside_field=1 if label.cells else 0)

    def _cut_to_fit(self, text: Spans, above_field: list[Row], spare: int, rows_beside_field: int = 0) -> list[Row]:
        """In a text of several lines the mark stands alone, since filling up its row would join two of them."""
        is_cut, can_spare_row = len(above_field) > spare, spare + rows_beside_field >= _ROWS_FOR_MARK_ALONE
        if is_cut and can_spare_row and len(lines_with_text(self._glyphs, text)) > 1:
            return [Row([*_CUT_MARK][: self._width]), *above_field[-(spare - 1) :]]
        return _cut_to_end(above_field, spare, self._width)

    def _add_gaps(self, header: list[Row], prompt_rows: list[Row], spare: int) -> None:
        gaps = list(_Gap)[: max(spare, 0)]
        at_top = [Row([])] if _Gap.AT_TOP in gaps else []
        under_header = [Row([])] if header and _Gap.UNDER_HEADER in gaps else []
        self._above = [*at_top, *header, *under_header, *prompt_rows]
        self._message_rows = 2 if _Gap.UNDER_MESSAGE in gaps else 1

    def _centre_box(self) -> None:
        height = 2 * self._edge + len(self._above) + 1 + self._message_rows + self._key_rows
        width = self._width + 2 * self._side
        self._window = Box(height, width, (self._size.rows - height) // 2, (self._size.columns - width) // 2)
        self._title = title_cells(self._glyphs, self._prompt, width - 6)
        self._framed: Box | None = None

    @property
    def _prompt_text(self) -> Spans:
        return self._prompt.text_for(self._confirming)

    def _prompt_rows(self, width: int) -> list[Row]:
        """The field follows the last of them, which is empty if the field has that row to itself."""
        rows = flow_in_box(self._glyphs, width, self._prompt_text)
        return rows if self._widths.fits_beside_field(self._prompt_text, width) else [*rows, Row([])]

    def _prompt_in_one_row(self, width: int) -> list[Row]:
        """For a screen with no row above the field. The end of a long prompt gets half of the field's own."""
        if self._widths.fits_beside_field(self._prompt_text, width):
            return self._prompt_rows(width)[-1:]
        half = max(width // 2, 1)
        return _cut_to_end(flow_words(self._glyphs, half, self._prompt_text), 1, half)

    def _header(self, width: int) -> list[Row]:
        return flow_in_box(self._glyphs, width, self._prompt.header) if self._prompt.header else []

    def _fitting_width(self, rows: int, widest: int) -> int:
        """The wanted width, or as much more as it takes for the header and the prompt to fit so many `rows`."""

        def fits(width: int) -> bool:
            return len(self._header(width)) + len(self._prompt_rows(width)) - 1 <= max(rows, 0)

        wanted = min(self._wanted_width(), widest)
        return wanted if fits(wanted) else wanted + bisect_left(range(wanted, widest), True, key=fits)

    def _wanted_width(self) -> int:
        glyphs, prompt = self._glyphs, self._prompt
        prompt_texts = {prompt.text_for(confirming) for confirming in (False, True)}
        return max(
            *map(self._widths.wanted_with_field, prompt_texts),
            *map(self._widths.unbroken, (prompt.header, *prompt_texts)),
            readable_width(glyphs, prompt.header),
            len(title_cells(glyphs, prompt, self._size.columns)),
            readable_width(glyphs, self._keys) + (len("  60s") if self._scene.countdown else 0),
        )

    def _update(self) -> str:
        layout, styles = self._layout, self._prompt.styles
        layout.update()
        y, x = layout.cursor

        # A long message takes the gap under it first. Then the box grows downwards, and moves up only if it must.
        room = self._message_rows
        most = room + self._size.rows - self._window.rows
        message = message_rows(self._glyphs, styles, self._scene, self._width, most)
        if not self._key_rows and not message and most > 0:  # or a timeout would come with no warning
            message = [self._keys_row()]
        window = self._window._replace(rows=self._window.rows + max(len(message) - room, 0)).forced_onto(self._size)
        rows = [*self._above, self._field_row(y), *message, *[Row([])] * (room - len(message))]
        if self._key_rows:
            rows.append(self._keys_row())
        if window != self._framed:
            self._grid = Grid(self._size)
            self._shown = {}
            self._framed = window
            if self._edge:
                draw_frame(self._grid, window, self._lines, styles["frame"], self._title)
        top = max(window.y, 0) + self._edge
        box = Box(len(rows), self._width, top, window.x + self._side)
        return self._show(dict(enumerate(rows, top)), box, (top + len(self._above), box.x + x))

    def _field_row(self, y: int) -> Row:
        layout, styles = self._layout, self._prompt.styles
        cells, start, width = layout.rows(y, y + 1)[0].cells, layout.field_columns.start, len(layout.field_columns)
        label, text = cells[:start], cells[start:]
        if layout.shows_hint and layout.is_hint_cut:
            kept = without_trailing_blanks(whole_characters(text, 0, max(width - len(_CUT_MARK), 0)))
            text = [*kept, *styled(_CUT_MARK, styles["hint in field"])][:width]
        return Row([*label, *styled([*text, *BLANK * (width - len(text))], styles["field"])])

    def _keys_row(self) -> Row:
        style = self._prompt.styles["instruction"]
        countdown = styled(self._scene.countdown, style)[: self._width]
        room = self._width - len(countdown)
        text = [Span(_CHECKING, style)] if self._scene.is_checking else self._keys  # Esc cannot cancel a check
        keys = flow_words(self._glyphs, max(room - 1 if countdown else room, 1), text)[0].cells[:room]
        return Row([*keys, *BLANK * (room - len(keys)), *countdown])


def _as_shown(clusters: list[str], mask: str | None) -> list[str]:
    if mask is None:
        return list(clusters)
    return [mask] * len(clusters) if mask else []  # the box must not tell the length of a text that is not drawn


def _cut_to_end(text: list[Row], rows: int, width: int) -> list[Row]:
    """Its last rows, which say what to type, with a mark at their start if any are left out."""
    if rows <= 0:
        return []
    if len(text) <= rows:
        return text
    before, first, *others = text[-rows - 1 :]
    cells = [*before.cells, BLANK, *first.cells]
    kept = whole_characters(cells, max(len(cells) + len(_CUT_MARK) - width, 0), len(cells))
    return [Row([*_CUT_MARK, *kept][:width]), *others]
