"""Reading keys from the tty without ever reading past what could end the line."""

import os
import time
from collections import deque

from ..keyboard.decoder import CONTROL_BYTES, Decoder
from ..keyboard.events import Event
from ..keyboard.sequences import ESC, PASTE_END
from ..waiting import after, has_passed, wait_for
from .tty import Tty

_DEFAULT_ESCAPE_DELAY = 0.1
_SPLIT_REPLY_GAP = 1.0  # the longest pause that a slow link is expected to put into a reply
_PASTE_GAP = 0.25  # a longer silence ends the discarding of an unfinished paste
_PASTE_DISCARD = 2.0  # and so does this, if the paste never ends
_PASTE_STALL = 1.0  # a lone key after such a silence comes from a person: the closing marker was lost
_ONLY_ESC = frozenset(ESC)


class KeyReader:
    """ESCDELAY outranks `escape_delay`."""

    def __init__(self, tty: Tty, decoder: Decoder, escape_delay: float | None = None) -> None:
        self.decoder = decoder
        self.events: deque[Event] = deque()
        self.bytes_read = 0
        self.left_some = False  # whether the latest read left bytes in the queue
        self._tty = tty
        self._line_enders = CONTROL_BYTES
        self._read_at = 0.0
        setting = os.environ.get("ESCDELAY", "")
        is_set = setting.isdecimal() and len(setting) < 10
        self._escape_delay = int(setting) / 1000 if is_set else escape_delay or _DEFAULT_ESCAPE_DELAY

    @property
    def due(self) -> float | None:
        """When an unfinished escape sequence is given up."""
        if not self.decoder.undecided:
            return None
        return self._read_at + max(self._escape_delay, _SPLIT_REPLY_GAP if self.decoder.is_within_string else 0)

    def stop_at(self, data: bytes) -> None:
        """Any of these bytes may end the line, as any control character may."""
        self._line_enders = CONTROL_BYTES | set(data)

    def poll(self, read_ahead: bool, readable: bool) -> bool:
        """Takes in some of what is waiting, and says whether anything was. `read_ahead` allows several characters."""
        queued = self._tty.queued()
        if readable and not queued:  # reading will show a hang-up
            queued = 1
        decoder, paste = self.decoder, self.decoder.paste
        if not queued:
            if not has_passed(self.due):
                return False
            self.events += decoder.flush()
            return True
        if paste and queued < paste.certain_bytes and has_passed(self._read_at + _PASTE_STALL):
            self.events += decoder.abandon_paste()
            return True
        if paste:
            data = self._read_paste(queued, paste.certain_bytes, one_more=read_ahead)
        else:
            if not has_passed(self._read_at + self._escape_delay + _SPLIT_REPLY_GAP):
                decoder.resume(is_burst=queued > 1)
            data = self._tty.read(queued if read_ahead and not decoder.undecided else 1, 1, self._line_enders)
        self.bytes_read += len(data)
        self.left_some = len(data) < queued
        self._read_at = time.monotonic()
        self.events += decoder.feed(data)
        return True

    def discard(self) -> None:
        self._tty.discard_input()
        self.decoder.flush()
        self.decoder.abandon_paste()
        self.events.clear()

    def discard_paste(self) -> None:
        """The rest of a paste must not reach the shell."""
        deadline = after(_PASTE_DISCARD)
        while paste := self.decoder.paste:
            if has_passed(deadline) or not wait_for([self._tty.descriptor], (), after(_PASTE_GAP)):
                self.discard()
            else:
                self.decoder.feed(self._read_paste(self._tty.queued() or 1, paste.certain_bytes, one_more=False))

    def _read_paste(self, queued: int, certain: int, one_more: bool) -> bytes:
        """At least `certain` bytes are still to come, those of the closing marker, so as many can be read at once.

        With `one_more` the line cannot end with the paste, and so the byte after the marker is ours too.
        """
        if self.decoder.owed_reply.held:
            return self._tty.read(1)
        step = certain + 1 if one_more else certain
        return self._tty.read(queued if certain == len(PASTE_END) else 1, step, _ONLY_ESC)
