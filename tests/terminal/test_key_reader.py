"""The timers between bytes, on the simulated clock."""

import pytest

from wstrread.outcome import Status

from ..support.keys import PASTE_END, PASTE_START
from ..support.simulation import Typist


@pytest.mark.parametrize(("setting", "delay"), [("", 0.1), ("nonsense", 0.1), ("2000", 2)])
def test_escape_delay(monkeypatch, setting, delay):
    monkeypatch.setenv("ESCDELAY", setting)
    assert Typist("a|").type("\x1b", "[D", gap=delay * 0.9).state == ("|", 0)
    assert Typist("a|").type("\x1b", "[D", gap=delay * 1.1).state == ("a[D|", 1)


@pytest.mark.parametrize(
    "reply", ["\x1b[12;40R", "\x1b]11;rgb:11/22/33\a", "\x1bP>|XTerm(379)\x1b\\", "\x1b_Gi=1;OK\x1b\\"]
)
def test_a_reply_that_a_slow_link_splits_anywhere_is_no_text(reply):
    for split in range(1, len(reply)):
        assert Typist().type("a" + reply[:split], reply[split:] + "b", gap=0.4).line.text == "ab"


@pytest.mark.parametrize(("first", "then"), [("\x1b", "[1"), ("\x1b]", "x"), ("\x1b[1;", "ab"), ("\x1b[1;", "2")])
def test_typing_after_what_looked_like_the_start_of_a_reply_is_kept(first, then):
    assert Typist().type(first, then, gap=0.4).line.text == then


def test_a_stalled_paste_goes_on():
    assert Typist().type(PASTE_START + "a", "\rb" + PASTE_END).state == ("a b|", 0)


def test_a_lone_key_after_a_silence_ends_a_paste_without_its_marker():
    assert Typist().type(PASTE_START + "a", "\r", gap=0.5).endings == []
    assert Typist().type(PASTE_START + "a", "\r", gap=1.5).endings == [Status.OK]
