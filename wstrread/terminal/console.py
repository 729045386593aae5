"""The screen and the keyboard of a session."""

import codecs
import signal
import termios
import time

from ..display.cells import Size
from ..display.controls import PASTE_OFF, PASTE_ON
from ..display.view import View
from ..editing.keymap import SpecialChars
from ..errors import Failure
from ..keyboard.decoder import Recognize
from ..text.encodings import suits_terminal
from . import terminfo
from .bell import Bell
from .key_reader import Keyboard
from .session import Session

_SPECIAL_CHARS = {
    "erase": termios.VERASE,
    "kill": termios.VKILL,
    "end_of_file": termios.VEOF,
    "end_of_line": termios.VEOL,
    "end_of_line_2": termios.VEOL2,
    "word_erase": termios.VWERASE,
    "literal_next": termios.VLNEXT,
    "reprint": termios.VREPRINT,
}
_FILL_IN = "wstrread.fill_in"


def _fill_in(error: UnicodeError) -> tuple[bytes, int]:
    """Question marks for what the terminal's encoding lacks, as wide as it is. Surrogates are terminfo's bytes."""
    assert isinstance(error, UnicodeEncodeError)
    from wcwidth import wcwidth

    char = error.object[error.start]
    is_byte = "\udc80" <= char <= "\udcff"
    return (bytes([ord(char) & 0xFF]) if is_byte else b"?" * wcwidth(char)), error.start + 1


codecs.register_error(_FILL_IN, _fill_in)


class Console:
    """Once started, it sets the screen up whenever the session is entered, and restores it whenever that is left."""

    view: View

    def __init__(self, session: Session, encoding: str, bell: str) -> None:
        if not suits_terminal(encoding):
            raise Failure(f"a terminal cannot use {encoding}; leave out --encoding, or add --stdin for piped input")
        self.session = session
        self.device = session.device
        self.encoding = encoding
        self.controls, terminfo_keys = terminfo.load(self.device.descriptor)
        self.keyboard = Keyboard(self.device, encoding, terminfo_keys)
        self.bell = Bell(bell, self.controls)
        self.guards_secret = False  # while set, what is still queued must not reach the next reader
        self._size: Size | None = None  # as the view knows it, while that is open
        self._shown = ""
        self._modes: dict[str, str] = {}  # what switches a screen mode on, and what switches it off

    @property
    def size(self) -> Size:
        return Size(*self.device.size())

    @property
    def special_chars(self) -> SpecialChars:
        chars = {name: self.device.special_char(index) for name, index in _SPECIAL_CHARS.items()}
        return SpecialChars(**{name: char.decode(self.encoding, "ignore") for name, char in chars.items()})

    def start(self, view: View, flush: bool = False, shown: str = "") -> None:
        """`shown` is the start of the first frame, already on the screen."""
        self.view, self._shown = view, shown
        self.session.after_entering, self.session.before_leaving = self._open_screen, self._restore_screen
        if self.session.is_entered:
            self._open_screen()
        self.session.enter(flush)

    def listen_for(self, keys: bool, pastes: bool) -> None:
        """Sets up the decoder and the terminal for function keys, and for bracketed pastes."""
        without_keys = Recognize.PASTES if pastes else Recognize.NOTHING
        self.keyboard.decoder.recognize = Recognize.KEYS if keys else without_keys
        modes = {self.controls["smkx"]: self.controls["rmkx"]} if keys and self.controls["smkx"] else {}
        if pastes and self.controls.is_ansi:
            modes[PASTE_ON] = PASTE_OFF
        old, self._modes = self._modes, modes
        if self._size:
            self._write("".join([old[on] for on in old if on not in modes] + [on for on in modes if on not in old]))

    def end_line(self, keep_queued_keys: bool) -> None:
        """The line is over, though the terminal stays ours."""
        self.keyboard.discard_paste()
        self.device.set_verbatim(False)
        if self.guards_secret and not keep_queued_keys:
            self.keyboard.discard()
        self.guards_secret = False

    def draw(self, may_ask: bool = True) -> None:
        frame = self.view.draw(time.monotonic(), self.keyboard.ask_cursor if may_ask and self._can_ask() else None)
        frame, self._shown = frame.removeprefix(self._shown), ""
        self.bell.send(self._write, frame)

    def follow_resize(self) -> bool:
        """Tells the view of a new size, and says whether there was a resize."""
        signalled = self.session.take_notice(signal.SIGWINCH)
        if self.device.size() == self._size:  # off the main thread no signal comes
            return signalled
        self._size = self.size
        self.view.resize(self._size, time.monotonic())
        return True

    def _can_ask(self) -> bool:
        """One query at a time: a terminal that has left one unanswered is not asked again."""
        decoder = self.keyboard.decoder
        return self.controls.is_ansi and not decoder.reports.expecting and not decoder.paste

    def _write(self, text: str) -> None:
        if text:
            self.session.write(text.encode(self.encoding, _FILL_IN))

    def _open_screen(self) -> None:
        self._size = self.size
        self._write("".join(self._modes) + self.view.open(self._size))

    def _restore_screen(self) -> None:
        in_front = self.device.is_in_front()
        if in_front:
            self.keyboard.discard_paste()
            if self._can_ask() and not self.device.queued() and self.device.can_unread():  # later keys are not ours
                self._write(self.view.ask_before_closing(time.monotonic(), self.keyboard.ask_cursor))
            if report := self.keyboard.collect_report():
                self.view.report(report)
        self.follow_resize()
        self._size = None
        self.bell.send(self._write, self.view.close(in_front) + "".join(self._modes.values()))
        if in_front and self.guards_secret:
            self.keyboard.discard()
