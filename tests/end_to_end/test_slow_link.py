"""Cursor replies that come late or never must cost no key: neither ours nor the next reader's."""

import random
import re
import signal

import pytest

from ..support.keys import ERASE, HOME, KILL, LEFT, ctrl
from ..support.terminal import Terminal, script, start

REPLY = r"\x1b\[\d+;\d+R"
LONG = "x" * 12  # wraps on a screen of 10 columns, so that the next edit asks


def owing_a_reply(terminal):
    return terminal.type(LONG).shows_row("xxx").type(ERASE).until(lambda: terminal.screen.replies, "the query")


@pytest.mark.parametrize(
    "flags", ["-p Q --default main", "--default main", "-p Q --header H --clear", "-p Q -t 60 --countdown"]
)
def test_an_everyday_prompt_asks_nothing(flags):
    with start(flags) as terminal:
        assert terminal.type("a", "日", ERASE, KILL, "b", "\r").finish().out == "b\n"
        assert "\x1b[6n" not in terminal.raw


def test_a_reply_that_comes_after_enter_is_not_left_for_the_shell():
    with start("-p Q", size=(5, 10), answers=False) as terminal:
        owing_a_reply(terminal).send("\r").until(lambda: terminal.is_in_line_mode, "the wait for the reply")
        waited = not terminal.echoes  # on a very busy machine the wait may have run out
        terminal.answer_queries()
        assert terminal.finish().out == LONG[1:] + "\n"
        assert terminal.left_over() == "" or not waited


def test_nor_is_one_that_comes_after_ctrl_c():
    with start("-p Q", size=(5, 10), answers=False) as terminal:
        owing_a_reply(terminal).send(ctrl("c")).until(lambda: terminal.is_in_line_mode, "the wait for the reply")
        waited = not terminal.echoes
        terminal.answer_queries()
        assert terminal.finish().code == -signal.SIGINT
        assert terminal.left_over() == "" or not waited


@pytest.mark.parametrize("together", [True, False])
@pytest.mark.parametrize("rest", ["x", "secret\n", "a longer line of keys\n"])
def test_a_terminal_that_never_replies_costs_no_key(rest, together):
    with start("-p Q", size=(5, 10), answers=False) as terminal:
        owing_a_reply(terminal).shows(["Q" + LONG[:9], "xx"])
        if together:
            terminal.send("\r" + rest)
        else:
            terminal.send("\r").until(lambda: terminal.is_in_line_mode).send(rest)
        assert terminal.finish().out == LONG[1:] + "\n"
        assert terminal.left_over() == rest


def test_a_prompt_that_follows_ignores_an_overtaken_reply():
    with script('a=$(wstrread -p Q); b=$(wstrread -p R); echo "$b"', size=(5, 10), answers=False) as terminal:
        owing_a_reply(terminal).send("\ry").shows_row("Ry").answer_queries()
        assert (terminal.type("es\r").finish().out, terminal.beeps) == ("yes\n", 0)


@pytest.mark.parametrize("seed", range(24))
def test_the_next_reader_gets_exactly_what_was_typed_for_it(seed):
    """The reply comes after a random key, or never. Only one that keys have overtaken may be left among them."""
    rng = random.Random(seed)
    ours = [LONG, *rng.choices([ERASE, "a", "日", LEFT, HOME], k=rng.randint(1, 3)), "\x05", KILL, "mine"]
    theirs = rng.choice([list("yes\n"), ["secret\n"], ["first\n", "0123456789\n" * 300], []])
    replies_after = rng.choice([None, rng.randrange(len(ours) + 1 + len(theirs))])
    flags = rng.choice([["-p", "Q"], [], ["--default", "d"]])
    with Terminal(["wstrread", "-e", *flags], size=(5, 10), answers=False).ready() as terminal:
        for number, keys in enumerate([*ours, "\r", *theirs]):
            if number < len(ours):
                terminal.type(keys).pump(0.02)
            else:
                terminal.send(keys).until(lambda: terminal.is_in_line_mode, "the line to end")
            if number == replies_after:
                terminal.answer_queries()
        assert terminal.finish().out == "mine\n"
        left = terminal.left_over()
    is_late = replies_after is not None and replies_after >= len(ours)
    assert (re.sub(REPLY, "", left, count=1) if is_late else left) == "".join(theirs)
