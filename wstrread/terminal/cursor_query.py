"""Asking the terminal where its cursor is, without ever taking a key that is not ours."""

import time

from ..display.controls import CURSOR_QUERY
from ..keyboard.events import CursorReply
from ..keyboard.owed_reply import OwedReply
from ..keyboard.sequences import ESC
from ..waiting import wait_for
from .tty import Tty

_PATIENCE, _MOST_PATIENCE = 0.5, 3.0
_LOCAL_ROUND_TRIP = 0.03
_REPLY_SIZES = range(len(b"\x1b[1;1R"), len(b"\x1b[999;999R") + 1)


class CursorQuery:
    """One reply is owed at a time, so a terminal that never replies is asked once."""

    def __init__(self, tty: Tty, reply: OwedReply) -> None:
        self._tty = tty
        self._reply = reply
        self._asked_at = 0.0
        self._patience = _PATIENCE
        self._collect_until = 0.0

    @property
    def due(self) -> float | None:
        return self._asked_at + self._patience if self._reply.is_owed else None

    def ask(self) -> str:
        self._reply.is_owed = True
        self._asked_at = time.monotonic()
        self._collect_until = self._asked_at + 2 * self._patience
        return CURSOR_QUERY

    def note_reply(self) -> None:
        """On a slow link the next one is waited for longer."""
        self._patience = min(max(1.5 * (time.monotonic() - self._asked_at), _PATIENCE), _MOST_PATIENCE)

    def collect(self, keys_followed: bool) -> CursorReply | None:
        """The line is over. Takes an owed reply off the queue, if it stands there first and alone.

        `keys_followed` says that more was queued already when the last key was read.
        """
        tty, now, until = self._tty, time.monotonic(), self._collect_until
        self._collect_until = 0.0  # once only: a second look could not tell keys that have come since from the reply
        if not self._reply.is_owed or now >= until:
            return None
        if tty.queued():  # bytes that came together with Enter are more keys, unless we had only just asked
            may_be_reply = not keys_followed or now < self._asked_at + _LOCAL_ROUND_TRIP
        else:
            with tty.modes.ending_lines_at(ESC):  # the count of queued bytes is then 1 only if ESC comes first
                may_be_reply = bool(wait_for([tty.descriptor], (), until)) and tty.queued() == len(ESC)
        if may_be_reply and (size := tty.queued()) in _REPLY_SIZES:
            for _ in range(size):
                other_bytes, reply = self._reply.feed(tty.read(1))
                if other_bytes or reply:
                    return reply
        return None
