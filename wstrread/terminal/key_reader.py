"""Reading keys from the tty without ever reading past what could end the line."""

import os
import time
from collections import deque
from collections.abc import Mapping

from ..display.controls import CURSOR_QUERY
from ..keyboard.decoder import CONTROL_BYTES, Decoder
from ..keyboard.events import CursorReport, Event
from ..keyboard.sequences import ESC, PASTE_END
from ..waiting import has_passed, wait_for
from .device import Device

_DEFAULT_ESCAPE_DELAY = 100  # ms
_REPORT_WAIT = 0.75  # how long after a query we would still wait for its answer before leaving
_PASTE_GAP = 0.25  # a longer silence ends the discarding of an unfinished paste
_PASTE_DISCARD = 2.0  # and so does this, if the paste never ends
_PASTE_STALL = 1.0  # a lone key after such a silence comes from a person: the closing marker was lost
_SHORTEST_REPORT, _LONGEST_REPORT = len(b"\x1b[1;1R"), len(b"\x1b[999;999R")
_MOST_UNREAD = 1024  # well within a tty's queue
_ONLY_ESC = frozenset(ESC)
_RECHECK = 0.005


class Keyboard:
    def __init__(self, device: Device, encoding: str, terminfo_keys: Mapping[bytes, str]) -> None:
        self.decoder = Decoder(encoding, terminfo_keys)
        self.events: deque[Event] = deque()
        self.bytes_read = 0
        self._device = device
        self._encoding = encoding
        self._line_enders = CONTROL_BYTES
        self._read_at = self._asked_at = 0.0
        delay = os.environ.get("ESCDELAY", "")
        self._escape_delay = (int(delay) if delay.isdecimal() and len(delay) < 10 else _DEFAULT_ESCAPE_DELAY) / 1000

    @property
    def due(self) -> float | None:
        """When an unfinished escape sequence is given up."""
        return self._read_at + self._escape_delay if self.decoder.undecided else None

    def stop_at(self, chars: str) -> None:
        """Any of `chars` may end the line, as any control character may."""
        self._line_enders = CONTROL_BYTES | set(chars.encode(self._encoding, "ignore"))

    def poll(self, read_ahead: bool, readable: bool) -> bool:
        """Takes in some of what is waiting, and says whether anything was. `read_ahead` allows several characters."""
        queued = self._device.queued() or int(readable)  # readable yet empty: reading will show a hang-up
        paste = self.decoder.paste
        if not queued:
            if not has_passed(self.due):
                return False
            self.events += self.decoder.flush()
        elif paste and queued < paste.certain_bytes and has_passed(self._read_at + _PASTE_STALL):
            self.events += self.decoder.abandon_paste()
        elif paste:
            self._feed(self._read_paste(queued, paste.certain_bytes))
        else:
            self._feed(
                self._device.read(queued if read_ahead and not self.decoder.undecided else 1, 1, self._line_enders)
            )
        return True

    def ask_cursor(self) -> str:
        self.decoder.reports.expecting, self._asked_at = True, time.monotonic()
        return CURSOR_QUERY

    def discard(self) -> None:
        self._device.discard_input()
        self.decoder.flush()
        self.decoder.abandon_paste()
        self.events.clear()

    def discard_paste(self) -> None:
        """The rest of a paste must not reach the shell."""
        deadline = time.monotonic() + _PASTE_DISCARD
        while paste := self.decoder.paste:
            if has_passed(deadline) or not self._wait_for_bytes(1, time.monotonic() + _PASTE_GAP):
                self.discard()
            else:
                self.decoder.feed(self._read_paste(self._device.queued(), paste.certain_bytes))

    def collect_report(self) -> CursorReport | None:
        """Takes the answer to our query off the queue, where it may stand behind keys that are not ours."""
        deadline = self._asked_at + _REPORT_WAIT
        if not self.decoder.reports.expecting:
            return None
        if self._device.can_unread():
            return self._sift_report(deadline)
        # Without a way to put keys back, only what has the length of a lone report is worth the risk of a byte.
        if has_passed(deadline) or not self._wait_for_bytes(_SHORTEST_REPORT, deadline):
            return None
        report = None
        if (queued := self._device.queued()) <= _LONGEST_REPORT:
            for _ in range(queued):
                keys, report = self.decoder.reports.feed(self._device.read(1))
                if keys or report:
                    break
        return report

    def _sift_report(self, deadline: float) -> CursorReport | None:
        keys, report = b"", None
        while self._wait_for_bytes(1, deadline) and (queued := self._device.queued()) + len(keys) < _MOST_UNREAD:
            more, report = self.decoder.reports.feed(self._device.read(queued))
            keys += more
            if report or has_passed(deadline):
                break
        if keys := keys + self.decoder.reports.release():
            self._device.unread(keys + self._device.read(self._device.queued()))
        return report

    def _wait_for_bytes(self, count: int, deadline: float) -> bool:
        while (queued := self._device.queued()) < count:
            if has_passed(deadline):
                return False
            if queued:
                time.sleep(_RECHECK)
            else:
                wait_for([self._device.descriptor], (), deadline)
        return True

    def _read_paste(self, queued: int, certain: int) -> bytes:
        """The unread part of the closing marker is always safe to read, and until an ESC comes that is all of it."""
        certain = 1 if self.decoder.reports.held else certain
        return self._device.read(queued if certain == len(PASTE_END) else 1, certain, _ONLY_ESC)

    def _feed(self, data: bytes) -> None:
        self.bytes_read += len(data)
        self._read_at = time.monotonic()
        self.events += self.decoder.feed(data)
