"""What the editor changes and a view shows."""

from collections.abc import Sequence
from typing import NamedTuple

from .line import Line


class Listing(NamedTuple):
    """Candidates for completion."""

    labels: Sequence[str]
    total: int  # of a long list, only the first have labels
    chosen: int | None = None


class Scene:
    def __init__(self, line: Line) -> None:
        self.line = line
        self.match: tuple[int, int] | None = None  # the clusters that a history search has found
        self.entry = 0  # counts the fresh starts: after a rejection, and to confirm
        self.confirming = False  # the answer is being typed a second time
        self.is_checking = False  # the script's checks are running, and no key is read
        self.ending = ""  # after the final text, such as "(timed out)"

        # Under the line:
        self.search = ""
        self.listing: Listing | None = None
        self.reason = ""  # why the answer was rejected, or why some text was left out
        self.instruction = ""
        self.countdown = ""

        self.note_line()

    def note_line(self) -> None:
        """Only an edit from now on takes the reason away."""
        self._noted = (self.line, self.line.edits)

    def drop_reason_if_edited(self) -> None:
        if self._noted != (self.line, self.line.edits):
            self.reason = ""
