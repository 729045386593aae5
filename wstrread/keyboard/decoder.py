"""Bytes to events. The same bytes give the same keys however they are split."""

import enum
import re
from collections.abc import Mapping

from ..text.encodings import MARK_UNDECODABLE, UNDECODABLE, MarkingDecoder
from . import names, sequences
from .events import Event, Key, Typed
from .other_modes import as_usual
from .owed_reply import OwedReply
from .paste import Paste
from .sequences import ESC, PASTE_START, Progress

CONTROL_BYTES = frozenset([*range(0x20), 0x7F])
_CONTROL = re.compile(rb"[\0-\x1f\x7f]")
_LONGEST_SEQUENCE = 256
_MOST_TYPED_FAST = 4  # bytes; so many could still be a person's Alt-] and two quick keys


class Recognize(enum.Enum):
    """Which escape sequences are taken as a whole. The others fall apart into their characters."""

    NOTHING = enum.auto()
    ALL_BUT_KEYS = enum.auto()  # pastes, replies, and characters that come as sequences
    ALL = enum.auto()


def _split_doubled_escape(sequence: bytes) -> tuple[bytes, bytes]:
    return (ESC, sequence[1:]) if sequence.startswith(ESC * 2) else (b"", sequence)


class Decoder:
    """It has no clock. When `undecided` has lasted too long, the caller calls `flush`.

    A slow link may split a terminal's reply for longer than that. Its start has then been taken for keys, but `resume`
    lets the rest be dropped rather than typed.
    """

    def __init__(self, encoding: str, terminfo_keys: Mapping[bytes, str]) -> None:
        self.recognize = Recognize.ALL
        self.owed_reply = OwedReply()
        self.paste: Paste | None = None
        self._encoding = encoding
        self._characters = MarkingDecoder(encoding)
        self._terminfo_keys = terminfo_keys
        self._terminfo_prefixes = {key[:length] for key in terminfo_keys for length in range(1, len(key))}
        self._sequence = b""
        self._given_up = b""  # the latest sequence that `flush` ended, if it may have been the start of a reply
        self._resumed = 0  # after `resume`, how many bytes of `_sequence` had been given up already
        self._events: list[Event] = []

    @property
    def undecided(self) -> bool:
        """Whether the last bytes are either keys or the start of a sequence."""
        return bool(self._sequence or self.owed_reply.held)

    @property
    def is_within_string(self) -> bool:
        """Whether they are well into an OSC, DCS or APC reply, whose rest is worth a longer wait."""
        sequence = self._sequence
        return sequences.is_string(sequence) and (sequences.is_no_typing(sequence) or len(sequence) > _MOST_TYPED_FAST)

    def feed(self, data: bytes) -> list[Event]:
        data, reply = self.owed_reply.feed(data)
        self._given_up = b""
        self._consume(data)
        return self._take_events() + ([reply] if reply else [])

    def flush(self) -> list[Event]:
        """No more bytes are coming for the undecided sequence."""
        self._consume(self.owed_reply.release())
        self._given_up = self._sequence if not self._resumed and sequences.may_start_reply(self._sequence) else b""
        while self._sequence:
            sequence, self._sequence = self._sequence, b""
            self._cut_short(sequence)
        return self._take_events()

    def resume(self, is_burst: bool) -> None:
        """More has come soon after a `flush`. If it completes a reply that a slow link has split, it is no text."""
        if self._given_up and (is_burst or sequences.is_no_typing(self._given_up)):
            self._sequence = self._given_up
            self._resumed = len(self._given_up)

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
        keys = self.recognize is Recognize.ALL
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
        progress = sequences.progress(sequence)
        keys = self._terminfo_keys if self.recognize is Recognize.ALL else {}
        if self._resumed:
            self._extend_resumed(sequence, progress)
        elif bare == PASTE_START:
            self._cut_short(escape)  # a key of its own, not Alt
            self.paste = Paste(self._encoding)
        elif progress is Progress.FINISHED:
            self._add_sequence(sequence, keys)
        elif sequence in keys:
            self._add_key(keys[sequence], sequence)
        elif progress is Progress.UNFINISHED or (keys and sequence in self._terminfo_prefixes):
            self._sequence = before[:_LONGEST_SEQUENCE] + byte
        elif self.recognize is Recognize.ALL and self._is_alt_prefix(before, byte):
            if char := MarkingDecoder(self._encoding).decode(sequence[1:]):
                self._add_key(names.ALT + char, sequence)
            else:
                self._sequence = sequence
        else:
            self._cut_short(before)
            self._consume(byte)

    def _extend_resumed(self, sequence: bytes, progress: Progress) -> None:
        if progress is Progress.FINISHED and sequences.is_reply(sequence):
            self._resumed = 0
        elif progress is Progress.UNFINISHED and sequences.may_start_reply(sequence):
            self._sequence = sequence[:-1][:_LONGEST_SEQUENCE] + sequence[-1:]
        else:
            self._cut_short(sequence)

    @staticmethod
    def _is_alt_prefix(before: bytes, byte: bytes) -> bool:
        if before == ESC:
            return byte not in b"\r\n"  # a quick Esc, Enter must still end the line
        return before[:1] == ESC and before[1] >= 0x80 and byte[0] not in CONTROL_BYTES

    def _add_sequence(self, sequence: bytes, keys: Mapping[bytes, str]) -> None:
        """Replies and other modes come first: terminfo takes some of their sequences for F15 or a keypad corner."""
        escape, bare = _split_doubled_escape(sequence)
        usual = [] if sequences.is_reply(bare) else as_usual(bare)
        name = keys.get(bare) or sequences.key_name(bare)
        if usual is not None:
            self._cut_short(escape)
            self._events += usual
        elif self.recognize is not Recognize.ALL:
            self._fall_apart(sequence)
        elif sequence in keys:
            self._add_key(keys[sequence], sequence)
        elif not name and sequences.is_pointer_report(bare):
            self._cut_short(escape)
        else:
            self._add_key(names.ALT + name if escape and name else name, sequence)

    def _cut_short(self, sequence: bytes) -> None:
        """Takes an unfinished sequence for what it is so far."""
        escape, bare = _split_doubled_escape(sequence)
        if self._resumed:
            rest = sequence[self._resumed :]
            self._resumed = 0
            self._consume(rest)
        elif escape:
            self._cut_short(escape)
            self._cut_short(bare)
        elif sequences.is_no_typing(sequence) and (self.recognize is Recognize.ALL or sequences.is_string(sequence)):
            if sequence.endswith(ESC):  # a broken string is dropped, but not what broke it
                self._consume(ESC)
        elif self.recognize is not Recognize.ALL or sequence[:1] != ESC:
            self._fall_apart(sequence)
        elif sequence == ESC:
            self._add_key(names.ESCAPE, sequence)
        elif len(sequence) == 2 or sequences.is_string(sequence):
            self._add_key(names.ALT + sequence[1:2].decode(self._encoding, MARK_UNDECODABLE), sequence[:2])
            self._consume(sequence[2:])
        else:
            self._add_key("", sequence)

    def _fall_apart(self, sequence: bytes) -> None:
        if sequence:
            self._add_key(chr(sequence[0]), sequence[:1])
            self._consume(sequence[1:])
