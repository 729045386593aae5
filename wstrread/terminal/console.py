"""The screen and the keyboard of a terminal that is taken over, once there is a view to draw."""

import os
import signal
import termios
import time

from ..display.cells import Size
from ..display.view import View
from ..editing.special_chars import SpecialChars
from ..keyboard.decoder import Decoder, Recognize
from ..keyboard.events import CursorReply
from ..keyboard.names import BY_CAPABILITY
from ..quirks import quirks_for
from ..waiting import after, earliest
from .bell import Bell
from .cursor_query import CursorQuery
from .key_reader import KeyReader
from .signals import on_main_thread
from .takeover import Takeover
from .terminfo import load_keys

_WATCH = 0.1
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


class Console:
    """Once started, it opens the view whenever the takeover is entered, and closes it whenever that is left.

    With `keeps_echo_off`, it looks again and again whether another program has switched echo on.
    """

    view: View

    def __init__(
        self, takeover: Takeover, bell: str | None, escape_delay: float | None = None, keeps_echo_off: bool = False
    ) -> None:
        self.takeover = takeover
        self.tty = tty = takeover.tty
        self.quirks = quirks_for(os.environ)
        self.terminfo_keys = {**self.quirks.keys, **load_keys(tty.descriptor, BY_CAPABILITY)}
        self.keyboard = KeyReader(tty, Decoder(takeover.encoding, self.terminfo_keys), escape_delay)
        self.bell = Bell(bell, takeover.controls)
        self._query = CursorQuery(tty, self.keyboard.decoder.owed_reply)
        self._keeps_echo_off = keeps_echo_off and tty.has_job_control  # without that, every look would be in vain
        self._guards_secret = False  # while set, what is still queued must not reach the next reader
        self._size: Size | None = None  # as the view knows it, while that is open

    @property
    def special_chars(self) -> SpecialChars:
        chars = {name: self.tty.modes.special_char(index) for name, index in _SPECIAL_CHARS.items()}
        return SpecialChars(**{name: char.decode(self.takeover.encoding, "ignore") for name, char in chars.items()})

    @property
    def due(self) -> float | None:
        """When the loop must run again, even if no key comes."""
        watches = self._keeps_echo_off or self._must_watch_modes
        return earliest(self.keyboard.due, self.view.due, after(_WATCH) if watches else None)

    @property
    def _must_watch_modes(self) -> bool:
        """Off the main thread no signal tells of `fg`, after which a secret would be echoed."""
        return self._guards_secret and not on_main_thread()

    def attend(self) -> None:
        self.takeover.attend()
        if self._must_watch_modes:
            # Asked first: echo that came on between the two ways to take it back would cost the queued keys.
            if self.takeover.is_lost:
                self._take_back_off_main_thread()
        elif self._keeps_echo_off:
            self.takeover.take_back_if_echoing()

    def start(self, view: View, flush: bool = False) -> None:
        """If the takeover is entered already, the view's opening has been written."""
        self.view = view
        if self.takeover.is_entered:
            self._open_view()
        self.takeover.after_entering = lambda: self.takeover.write(self._open_view())
        self.takeover.before_leaving = self._close_view
        self.takeover.enter(flush)

    def listen_for(self, keys: bool, pastes: bool) -> None:
        without_keys = Recognize.ALL_BUT_KEYS if pastes else Recognize.NOTHING
        self.keyboard.decoder.recognize = Recognize.ALL if keys else without_keys

    def begin_line(self, is_secret: bool) -> None:
        self._guards_secret = is_secret
        self.keyboard.stop_at("".join(self.special_chars).encode(self.takeover.encoding, "ignore"))

    def end_line(self, is_finished: bool) -> None:
        """Unless the person has finished a secret, more of it may be queued, and is discarded."""
        self.keyboard.discard_paste()
        self.tty.modes.set_verbatim(False)
        if self._guards_secret and not is_finished:
            self.keyboard.discard()
        self._guards_secret = False

    def draw(self, may_ask: bool = True) -> None:
        if self.takeover.is_closed_to_this_thread:  # the screen is the shell's again
            return
        query = self._query if may_ask and not self.keyboard.decoder.paste else None
        self.bell.send(self.takeover.write, self.view.draw(time.monotonic(), query))

    def take_reply(self, reply: CursorReply) -> None:
        self._query.note_reply()
        self.view.take_reply(reply)

    def collect_reply(self) -> None:
        """Reading has ended, and an owed reply must not be left for the next reader."""
        if reply := self._query.collect(self.keyboard.left_some):
            self.take_reply(reply)

    def follow_resize(self) -> bool:
        """Tells the view of a new size, and says whether there was a resize."""
        signalled = self.takeover.take_notice(signal.SIGWINCH)
        if self.tty.size() == self._size:  # off the main thread no signal comes
            return signalled
        self._size = self.tty.size()
        self.view.resize(self._size, time.monotonic())
        return True

    def _open_view(self) -> str:
        size = self.tty.size()
        opening = self.view.open(size)
        # Set last, since it marks the view as open, and the exit hook may call `_close_view` from another thread.
        self._size = size
        return opening

    def _take_back_off_main_thread(self) -> None:
        """Here nothing tells another program's echo from that after `fg`, when a shell has had the screen too."""
        takeover = self.takeover
        if self._keeps_echo_off and takeover.take_back_if_echoing():
            takeover.write(self.view.close())
            takeover.repeat_screen_modes()
            takeover.write(self._open_view())
        else:
            takeover.take_back_if_lost()

    def _close_view(self) -> None:
        if self._size is None:  # the program is exiting while another thread has yet to open the view
            return
        if self.tty.is_in_front():  # or else others are writing to the screen already
            self.keyboard.discard_paste()
            self.collect_reply()
            self.follow_resize()
            self.bell.send(self.takeover.write, self.view.close())
            if self._guards_secret:
                self.keyboard.discard()
        self._size = None
