"""Keys before the start and after Enter."""

from itertools import product

import pytest

from ..support.keys import EOF, FAMILY, LEFT, paste
from ..support.terminal import Terminal, answer, outcome, start


def test_keys_before_the_start():
    assert answer("", "c", typed_ahead="ab" + LEFT) == ("ac", 0)
    with start("--flush -p Q", typed_ahead="ab\r") as terminal:  # echo goes off just before the keys are dropped
        assert terminal.shows_row("Q").type("c\r").finish() == (0, "c\n", "")
        assert (terminal.beeps, terminal.is_restored) == (0, True)
    assert outcome("", typed_ahead=EOF) == (1, "", "")
    assert outcome("-t 0", typed_ahead="ab\r") == (0, "ab\n", "")


@pytest.mark.parametrize("early", [True, False])
def test_each_reader_gets_its_own_line(early):
    source = (
        'a=$(wstrread -p 名); b=$(wstrread -s); c=$(wstrread --key); d=$(wstrread -e); read e; echo "$a/$b/$c/$d/$e"'
    )
    keys = "日\rtwo\r語four\rfive\r"
    with Terminal(["sh", "-c", source], typed_ahead=keys * early) as terminal:
        if not early:
            terminal.shows(["名"]).send(keys)
        assert terminal.finish().out == "日/two/語/four/five\n"


@pytest.mark.parametrize(
    ("flags", "keys"),
    [("", "a\r"), ("", paste("ab") + "\r"), ("", "a" + EOF), ("--key", LEFT), ("-n 2 --auto-accept", "a日")],
)
def test_nothing_after_the_end_is_read(flags, keys):
    with start(flags) as terminal:
        assert terminal.send(keys + "rest\r").finish().code == 0
        assert terminal.left_over() == "rest\n"


@pytest.mark.parametrize("second", ["b=$(wstrread -p B)", "printf B >/dev/tty; read b"])
def test_an_enter_sent_as_cr_nul_does_not_end_the_next_reader(second):
    with Terminal(["sh", "-c", f'a=$(wstrread -p A); {second}; echo "$? $a/$b"']) as terminal:
        terminal.shows(["A"]).send("a\r\0").shows(["Aa", "B"]).send("b\r")
        assert terminal.finish().out == "0 a/b\n"


@pytest.mark.parametrize("early", [True, False])
def test_but_a_ctrl_d_after_enter_does(early):
    keys = "a\r" + EOF
    with Terminal(["sh", "-c", "wstrread -p A; wstrread --status"], typed_ahead=keys * early) as terminal:
        if not early:
            terminal.shows(["A"]).send(keys)
        assert terminal.finish().out == "a\nWEOF\n"


def test_a_nul_that_comes_late_beeps():
    assert answer("", "\0a") == ("a", 1)


@pytest.mark.parametrize("edit", ["", "-e"])
@pytest.mark.parametrize(
    ("cluster", "rest"),
    [
        ("🇯🇵", ""), ("🇯🇵", "🇫🇷next\n"), ("👍🏽", ""), (FAMILY, ""), ("❤\ufe0f", ""), ("น้ำ", ""), ("कि", ""),
        *product("y1é日", ["b", "a\n", "bob\n"]), *product("Яかｶ한°€", ["a\n"]), ("e", "\u0301"), ("1", "\ufe0f\u20e3"),
        *product(["ש", "ก", "👍", "น้ำ", "👍🏽"], ["\n", "y"]),
    ],
    ids=ascii,
)  # fmt: skip
def test_auto_accept_reads_on_only_after_a_character_that_is_typed_with_more(cluster, rest, edit):
    with start(f"-n 1 --unit grapheme --auto-accept {edit}") as terminal:
        assert terminal.send(cluster + rest).finish().out == cluster + "\n"
        assert (terminal.left_over(), terminal.beeps) == (rest, 0)


def test_auto_accept_takes_a_mark_of_one_byte():
    with start("-n 1 --unit grapheme --auto-accept --encoding tis-620", encoding="tis-620") as terminal:
        assert terminal.send("น้").finish().out == "น้\n"


def test_a_key_that_it_reads_in_vain_is_refused_whole():
    with start("-n 1 --unit grapheme --auto-accept --json") as terminal:
        assert terminal.send("👍日x").finish().out == '{"status": "OK", "text": "👍", "overflow": true}\n'
        assert (terminal.left_over(), terminal.beeps) == ("x", 1)
