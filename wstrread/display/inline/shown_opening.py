"""The opening as it stands on the screen."""

from ...quirks import Quirks
from ...text.widths import text_width
from ..controls import Controls
from ..prompt import Span, plain_text
from ..terminal_widths import least_width


class ShownOpening:
    def __init__(self, lines: list[list[Span]], column: int, has_own_row: bool, is_second: bool, width: int) -> None:
        self.column = column  # where the last line ends
        self.has_own_row = has_own_row  # whether the first is sure to begin in column 0
        self.is_second = is_second  # whether it ends in the prompt for confirming
        self.widest = width  # the most columns that the screen has had since, at which it takes the fewest rows
        self._texts = list(map(plain_text, lines))

    def erase(self, controls: Controls, quirks: Quirks) -> str:
        """From its end back to its start. Rows are counted sparingly, to stop short of the script's."""
        if not self.has_own_row:
            columns = text_width(self._texts[-1])
            return controls.left(columns) + controls.erase(columns)
        *earlier, last = (least_width(text, quirks) for text in self._texts)
        above = sum(max(columns - 1, 0) // self.widest + 1 for columns in earlier) + last // self.widest
        return "\r" + controls["el"] + (controls.up(1) + controls["el"]) * above
