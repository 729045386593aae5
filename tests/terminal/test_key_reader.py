"""The keyboard's timers, on a device that is a string of bytes and a clock that is a number."""

import pytest

from wstrread.keyboard.events import Key, Pasted
from wstrread.terminal.key_reader import Keyboard

from ..support.keys import PASTE_END, PASTE_START


class Desk:
    def __init__(self, monkeypatch):
        self.now = 0.0
        self._waiting = b""
        monkeypatch.setattr("time.monotonic", lambda: self.now)
        self._keyboard = Keyboard(self, "utf-8", {})

    def queued(self):
        return len(self._waiting)

    def read(self, count, step, stops):
        data, self._waiting = self._waiting[:step], self._waiting[step:]
        return data

    def after(self, seconds, keys=""):
        self.now += seconds
        self._waiting += keys.encode()
        while self._keyboard.poll(read_ahead=True, readable=False):
            pass
        events = list(self._keyboard.events)
        self._keyboard.events.clear()
        return events


@pytest.mark.parametrize(("setting", "delay"), [("", 0.1), ("nonsense", 0.1), ("2000", 2)])
def test_escape_delay(monkeypatch, setting, delay):
    monkeypatch.setenv("ESCDELAY", setting)
    desk = Desk(monkeypatch)
    assert desk.after(0, "\x1b") == desk.after(delay * 0.9) == []
    assert desk.after(delay * 0.2) == [Key("KEY_ESCAPE", "\x1b")]


def test_a_stalled_paste_goes_on(monkeypatch):
    desk = Desk(monkeypatch)
    desk.after(0, PASTE_START + "a")
    assert "".join(piece.text for piece in desk.after(60, "\rb" + PASTE_END)) == " b"


def test_a_lone_key_after_a_silence_ends_a_paste_without_its_marker(monkeypatch):
    desk = Desk(monkeypatch)
    desk.after(0, PASTE_START + "a")
    assert desk.after(0.5, "\r") == [Pasted("", last=False)]
    assert desk.after(1.5, "\r") == [Pasted("", last=True), Key("\r", "\r")]
