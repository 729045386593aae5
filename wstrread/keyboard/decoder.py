"""Bytes to events. The same bytes give the same keys however they are split."""

import enum
import re
from collections.abc import Mapping

from ..text.encodings import MARK_UNDECODABLE, UNDECODABLE, marking_decoder
from . import names, sequences
from .events import Event, Key, Typed
from .paste import Paste
from .reports import ReportFilter
from .sequences import ESC, PASTE_START, Progress

CONTROL_BYTES = frozenset([*range(0x20), 0x7F])
_CONTROL = re.compile(rb"[\0-\x1f\x7f]")
_LONGEST_SEQUENCE = 64


class Recognize(enum.Enum):
    """Which escape sequences are taken as a whole. The others fall apart into their characters."""

    NOTHING = enum.auto()
    PASTES = enum.auto()
    KEYS = enum.auto()  # and pastes


def _split_doubled_escape(sequence: bytes) -> tuple[bytes, bytes]:
    return (ESC, sequence[1:]) if sequence.startswith(ESC * 2) else (b"", sequence)


class Decoder:
    """Has no clock: when `undecided` lasts too long, the caller says so with `flush`."""

    def __init__(self, encoding: str, terminfo_keys: Mapping[bytes, str]) -> None:
        self.recognize = Recognize.KEYS
        self.reports = ReportFilter()
        self.paste: Paste | None = None
        self._encoding = encoding
        self._characters = marking_decoder(encoding)
        self._terminfo_keys = terminfo_keys
        self._terminfo_prefixes = {key[:length] for key in terminfo_keys for length in range(1, len(key))}
        self._sequence = b""
        self._events: list[Event] = []

    @property
    def undecided(self) -> bool:
        """Whether the last bytes are either keys or the start of a sequence."""
        return bool(self._sequence or self.reports.held)

    def feed(self, data: bytes) -> list[Event]:
        data, report = self.reports.feed(data)
        self._consume(data)
        return self._take_events() + ([report] if report else [])

    def flush(self) -> list[Event]:
        """No more bytes are coming for the undecided sequence."""
        self._consume(self.reports.release())
        while self._sequence:
            sequence, self._sequence = self._sequence, b""
            self._cut_short(sequence)
        return self._take_events()

    def abandon_paste(self) -> list[Event]:
        """The closing marker is not coming."""
        paste, self.paste = self.paste, None
        return [paste.abandon()] if paste else []

    def _take_events(self) -> list[Event]:
        events, self._events = self._events, []
        return events

    def _consume(self, data: bytes) -> None:
        position = 0
        while position < len(data):
            if self.paste:
                piece, data = self.paste.feed(data[position:])
                position = 0
                self._events.append(piece)
                if piece.last:
                    self.paste = None
            elif self._sequence:
                self._extend_sequence(data[position : position + 1])
                position += 1
            elif control := _CONTROL.search(data, position):
                self._add_text(data[position : control.start()], final=True)
                self._add_control(control[0])
                position = control.end()
            else:
                self._add_text(data[position:], final=False)
                break

    def _add_text(self, data: bytes, final: bool) -> None:
        for index, text in enumerate(self._characters.decode(data, final).split(UNDECODABLE)):
            if index:
                self._events.append(Key("", UNDECODABLE))
            if text:
                self._events.append(Typed(text))

    def _add_control(self, byte: bytes) -> None:
        keys = self.recognize is Recognize.KEYS
        if (byte == ESC and self.recognize is not Recognize.NOTHING) or (keys and byte in self._terminfo_prefixes):
            self._sequence = byte
        else:
            self._add_key(self._terminfo_keys.get(byte, byte.decode()) if keys else byte.decode(), byte)

    def _add_key(self, name: str, sequence: bytes) -> None:
        self._events.append(Key(name, sequence.decode(self._encoding, MARK_UNDECODABLE)))

    def _extend_sequence(self, byte: bytes) -> None:
        before, sequence = self._sequence, self._sequence + byte
        self._sequence = b""
        escape, bare = _split_doubled_escape(sequence)
        if bare == PASTE_START:
            self._cut_short(escape)  # a key of its own, not Alt
            self.paste = Paste(self._encoding)
        elif self.recognize is Recognize.KEYS:
            self._extend_key(before, byte)
        elif PASTE_START.startswith(sequence):
            self._sequence = sequence
        else:
            self._cut_short(before)
            self._consume(byte)

    def _extend_key(self, before: bytes, byte: bytes) -> None:
        sequence = before + byte
        progress = sequences.progress(sequence)
        if sequence in self._terminfo_keys:
            self._add_key(self._terminfo_keys[sequence], sequence)
        elif progress is Progress.UNFINISHED or sequence in self._terminfo_prefixes:
            self._sequence = before[:_LONGEST_SEQUENCE] + byte
        elif progress is Progress.FINISHED:
            self._add_sequence(sequence)
        elif self._is_alt_prefix(before, byte):
            char = marking_decoder(self._encoding).decode(sequence[1:])
            if char:
                self._add_key(names.ALT + char, sequence)
            else:
                self._sequence = sequence
        else:
            self._cut_short(before)
            self._consume(byte)

    @staticmethod
    def _is_alt_prefix(before: bytes, byte: bytes) -> bool:
        if before == ESC:
            return byte not in b"\r\n"  # a quick Esc, Enter must still end the line
        return before[:1] == ESC and before[1] >= 0x80 and byte[0] not in CONTROL_BYTES

    def _add_sequence(self, sequence: bytes) -> None:
        escape, bare = _split_doubled_escape(sequence)
        name = self._terminfo_keys.get(bare) or sequences.key_name(bare)
        if not name and sequences.is_stray_report(bare):
            self._cut_short(escape)
        else:
            self._add_key(names.ALT + name if escape and name else name, sequence)

    def _cut_short(self, sequence: bytes) -> None:
        """Takes an unfinished sequence for what it is so far."""
        if not sequence:
            return
        if self.recognize is not Recognize.KEYS or sequence[:1] != ESC:
            self._add_key(chr(sequence[0]), sequence[:1])
            self._consume(sequence[1:])
        elif sequence in (ESC, ESC * 2):
            self._events += [Key(names.ESCAPE, "\x1b")] * len(sequence)
        else:
            self._add_key(names.ALT + chr(sequence[1]) if len(sequence) == 2 else "", sequence)
