"""What is known of the *start*: the column in which the text begins, after the opening.

Only the terminal knows it, and its reply to a query shares the queue with keys that may be meant for the next reader.
So the start is assumed, and the terminal is asked only before an edit that a wrong picture could spoil:

- if the text may have wrapped, or is about to after the cursor. It has not while it is within the *safe room*. With a
  prompt that is the whole row, which is taken to begin in column 0. Without one, the script's own prompt is taken to
  leave an eighth of the row;
- if the edit lies above the cursor's row, where another job may have printed since. Such output leaves the cursor in
  column 0, so a move to that column asks too, while the two can still be told apart;
- after a resize.

Appending asks in one case only: when text that has outgrown the safe room has a footer under it. If the reply does not
fit what was painted, the line *begins again* on a fresh row: a stale row of ours is better than an erased row of
someone else's.

    certainty the start is            next
    ASSUMED   a guess                 KNOWN at a reply; ADRIFT at a disputed cluster outside the safe room
    KNOWN     sure
    ADRIFT    past finding out, so    KNOWN at a footer, or any edit but an append: the line begins again
              text is only streamed
"""

import enum

from ...quirks import Quirks
from ..cells import BLANK, Row
from ..view import Query
from .rewrapping import after_resize, ending_at, may_start_earlier, shifted_to, start_of


class Certainty(enum.Enum):
    ASSUMED = enum.auto()
    KNOWN = enum.auto()
    ADRIFT = enum.auto()


class _Progress(enum.Enum):
    """How far the query for the next update has come."""

    UNASKED = enum.auto()
    ASKED = enum.auto()
    TO_PROBE = enum.auto()  # xterm replies the same on the last column and past it; one more blank tells which it was
    PROBED = enum.auto()
    SETTLED = enum.auto()
    LOST = enum.auto()  # settled too, but what was painted is not where it should be


class Start:
    def __init__(self, has_prompt: bool, is_known: bool) -> None:
        self.certainty = Certainty.KNOWN if is_known else Certainty.ASSUMED
        self.replied_column: int | None = None
        self.is_in_doubt = False  # the reply also fits a start one column earlier, so only the cursor's row is sure
        self._has_prompt = has_prompt
        self._progress = _Progress.SETTLED

    @property
    def is_sure(self) -> bool:
        """Whether the start can be acted on with no reply."""
        return self._has_prompt or self.certainty is Certainty.KNOWN

    @property
    def is_adrift(self) -> bool:
        return self.certainty is Certainty.ADRIFT

    @property
    def is_settled(self) -> bool:
        return self._progress in (_Progress.SETTLED, _Progress.LOST)

    @property
    def is_lost(self) -> bool:
        return self._progress is _Progress.LOST

    @property
    def awaits_reply(self) -> bool:
        return self._progress in (_Progress.ASKED, _Progress.PROBED)

    @property
    def has_probed(self) -> bool:
        return self._progress is _Progress.PROBED

    def safe_room(self, width: int) -> int:
        return width if self.is_sure else width // 8

    def drift(self) -> None:
        self.certainty = Certainty.ADRIFT

    def unsettle(self) -> None:
        """The screen has changed, so no earlier reply, be it still on its way, says anything of it."""
        self._progress = _Progress.UNASKED

    def ask(self, query: Query) -> str:
        if self._progress is _Progress.TO_PROBE:
            self._progress = _Progress.PROBED
            return BLANK + query.ask()
        self._progress = _Progress.ASKED
        return query.ask()

    def wants_probe(self, written: list[Row], width: int, column: int) -> bool:
        is_as_taken = self.certainty is Certainty.KNOWN or (self._has_prompt and ending_at(written, width, column))
        if column == width - 1 and not (is_as_taken or self.has_probed):
            self._progress = _Progress.TO_PROBE
        return self._progress is _Progress.TO_PROBE

    def locate(self, written: list[Row], width: int, column: int) -> list[Row] | None:
        """How the `written` rows lie if the cursor after them is in `column`. None if they cannot be found."""
        self.replied_column = column
        if self.has_probed:
            written = [*written[:-1], Row([*written[-1].cells, BLANK])]
            found = shifted_to(written, width, width if column == width - 1 else column)
        else:
            found = ending_at(written, width, column)
            if not found and self.certainty is Certainty.ASSUMED and column:  # appending never ends in column 0
                found = shifted_to(written, width, column)
        self.certainty = Certainty.KNOWN
        if found and start_of(found) > max(width - width // 8, start_of(written)):
            found = None  # a start so near the right margin more likely means that another job has printed a line
        return self._settle(written, found, width)

    def locate_resized(
        self, written: list[Row], width: int, column: int | None, is_disputed: bool, quirks: Quirks
    ) -> list[Row] | None:
        """As `locate`, after a resize and perhaps with no reply. Disputed text may have broken anywhere."""
        found = after_resize(written, width, column, self.is_sure, quirks)
        if column is not None:
            self.certainty = Certainty.KNOWN
        if found and is_disputed and start_of(found) != start_of(written):
            found = None
        return self._settle(written, found, width)

    def _settle(self, written: list[Row], found: list[Row] | None, width: int) -> list[Row] | None:
        if found and start_of(found) != start_of(written):
            self.is_in_doubt = may_start_earlier(written, found, width)
        self._progress = _Progress.SETTLED if found else _Progress.LOST
        return found
