"""What is known of the *start*: the column in which the text begins, after the opening.

Only the terminal knows it, and its reply to a query shares the queue with keys that may be meant for the next reader.
So the start is assumed, and the terminal is asked only before an edit that a wrong picture could spoil:

- if the text may have wrapped. It has not while it is within the *safe room*. With a prompt that is the whole row,
  which is taken to begin in column 0. Without one, the script's own prompt is taken to leave an eighth of the row;
- if the edit lies above the cursor's row, where another job may have printed since. Such output leaves the cursor in
  column 0, so a move to that column asks too, while the two can still be told apart;
- after a resize.

Appending never asks. If the reply does not fit what was painted, the line *begins again* on a fresh row: a stale row of
ours is better than an erased row of someone else's.

    state     the start is            next
    ASSUMED   a guess                 KNOWN at a reply; ADRIFT at a disputed cluster outside the safe room
    KNOWN     sure
    ADRIFT    past finding out, so    KNOWN at any edit but an append, which begins the line again
              text is only streamed
"""

import enum

from ...quirks import Quirks
from ..cells import BLANK, Row
from ..view import Query
from .rewrapping import after_resize, ending_at, shifted_to, start_of


class State(enum.Enum):
    ASSUMED = enum.auto()
    KNOWN = enum.auto()
    ADRIFT = enum.auto()


class _Step(enum.Enum):
    """How far the query for the next update has come."""

    UNASKED = enum.auto()
    ASKED = enum.auto()
    TO_PROBE = enum.auto()  # xterm replies the same on the last column and past it; one more blank tells which it was
    PROBED = enum.auto()
    SETTLED = enum.auto()


class Start:
    def __init__(self, has_prompt: bool, is_known: bool) -> None:
        self.state = State.KNOWN if is_known else State.ASSUMED
        self._has_prompt = has_prompt
        self._step = _Step.SETTLED

    @property
    def is_sure(self) -> bool:
        """Whether the start can be acted on with no reply."""
        return self._has_prompt or self.state is State.KNOWN

    @property
    def is_settled(self) -> bool:
        return self._step is _Step.SETTLED

    @property
    def awaits_reply(self) -> bool:
        return self._step in (_Step.ASKED, _Step.PROBED)

    @property
    def has_probed(self) -> bool:
        return self._step is _Step.PROBED

    def safe_room(self, width: int) -> int:
        return width if self.is_sure else width // 8

    def drift(self) -> None:
        self.state = State.ADRIFT

    def unsettle(self) -> None:
        """The screen has changed, so no earlier reply, be it still on its way, says anything of it."""
        self._step = _Step.UNASKED

    def ask(self, query: Query) -> str:
        probes = self._step is _Step.TO_PROBE
        self._step = _Step.PROBED if probes else _Step.ASKED
        return BLANK * probes + query.ask()

    def wants_probe(self, written: list[Row], width: int, column: int) -> bool:
        is_as_taken = self.state is State.KNOWN or (self._has_prompt and ending_at(written, width, column))
        if column == width - 1 and not (is_as_taken or self.has_probed):
            self._step = _Step.TO_PROBE
        return self._step is _Step.TO_PROBE

    def locate(self, written: list[Row], width: int, column: int) -> list[Row] | None:
        """How the `written` rows lie if the cursor after them is in `column`. None if they cannot be found."""
        if self.has_probed:
            found = shifted_to([*written[:-1], Row([*written[-1].cells, BLANK])], width, column + (column == width - 1))
        else:
            found = ending_at(written, width, column)
            if not found and self.state is State.ASSUMED and column:  # appending never ends in column 0
                found = shifted_to(written, width, column)
        self.state, self._step = State.KNOWN, _Step.SETTLED
        # A start near the right margin more likely means that another job has printed a line.
        return found if found and start_of(found) <= max(width - width // 8, start_of(written)) else None

    def locate_resized(self, written: list[Row], width: int, column: int | None, quirks: Quirks) -> list[Row] | None:
        found = after_resize(written, width, column, self.is_sure, quirks)
        self.state, self._step = self.state if column is None else State.KNOWN, _Step.SETTLED
        return found
