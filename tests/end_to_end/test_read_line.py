"""`read_line`, as a guest in another program."""

import dataclasses
import pickle
import re
import signal
import sys

import pytest

import wstrread

from ..support.keys import ERASE, ctrl
from ..support.programs import without_terminal
from ..support.terminal import python


def host(source, **settings):
    return python("import os, signal, sys, threading, time\nfrom wstrread import *\n" + source, **settings)


def test_the_result():
    with host("r = read_line('> ', limit=2); print(r.status is Status.OK, r.text, r.overflow)") as terminal:
        assert terminal.type("日本語").shows(["> 日本"]).type("\r").finish().out == "True 日本 True\n"
    with pytest.raises(dataclasses.FrozenInstanceError):
        wstrread.Result(wstrread.Status.OK).text = ""


def test_importing_it_loads_neither_click_nor_wcwidth():
    source = "import sys, wstrread.xcurses; wstrread.read_line(); print({'click', 'wcwidth'} & set(sys.modules))"
    assert without_terminal([sys.executable, "-c", source], b"a\n").out == "set()\n"


@pytest.mark.parametrize(
    "arguments",
    [{"limit": "3"}, {"limit": True}, {"prompt": None}, {"at": (1,)}, {"echo": "no"}, {"unit": []}, {"check": 1},
     {"timeout": -1}, {"history": 3}, {"initial": "a\0"}, {"encoding": 8}, {"match": "("},
     {"stdin": True, "tty": True}, {"match": re.compile(b"a")}, {"match": ["a", 1]}, {"check": [None]},
     {"complete_from": ["a\nb"]}, {"complete_from": [1]}],
    ids=str,
)  # fmt: skip
def test_bad_arguments(arguments):
    with pytest.raises(ValueError, match=next(iter(arguments))):
        wstrread.read_line(**arguments)


def test_it_leaves_handlers_and_descriptors_as_it_found_them():
    source = """
signal.signal(signal.SIGWINCH, lambda *_: print("resized"))
state = lambda: ([signal.getsignal(n) for n in range(1, 32)], signal.set_wakeup_fd(-1), os.listdir("/dev/fd"))
before = state()
print(read_line("Q").text, state() == before)
"""
    with host(source) as terminal:
        assert terminal.shows(["Q"]).resize(9, 9).type("a\r").finish().out == "resized\na True\n"


def test_ctrl_c_raises_after_the_terminal_is_restored():
    source = """
import termios
before = termios.tcgetattr(0)
try: read_line(fullscreen=True)
except KeyboardInterrupt: print(termios.tcgetattr(0) == before)
"""
    with host(source) as terminal:
        assert terminal.type("a", ctrl("c")).finish() == (0, "True\n", "")
        assert terminal.is_restored


def test_the_programs_own_handler_runs_and_reading_goes_on():
    with host("signal.signal(signal.SIGTERM, lambda *_: print('no'))\nprint(read_line('Q').text)") as terminal:
        terminal.type("a").shows(["Qa"]).child.kill(signal.SIGTERM)
        assert terminal.shows(["Qa", "Qa"]).type("b\r").finish() == (0, "no\nab\n", "")


def test_off_the_main_thread():
    with host(
        "threading.Thread(target=lambda: print(read_line('Q', check='true').text)).start()", size=(4, 9)
    ) as terminal:
        terminal.type("abcd").shows(["Qabcd"]).resize(4, 3).type(ERASE).shows(["Qab", "c"])
        assert (terminal.type("\r").finish().out, terminal.is_restored) == ("abc\n", True)


def test_a_vanished_terminal_is_an_error():
    with host(
        "signal.signal(signal.SIGHUP, signal.SIG_IGN)\nr = read_line(); print(r.status.name, r.text)"
    ) as terminal:
        assert terminal.type("half").hang_up().finish().out == "ERR None\n"


def test_a_callable_check():
    with host("print(read_line(check=lambda text: {'a': 'too short', 'ab': False}.get(text, True)).text)") as terminal:
        terminal.type("a\r").shows(["a", "! too short"]).type("b\r").shows(["ab", "! the answer was not accepted"])
        assert terminal.type("c\r").finish().out == "abc\n"


def checking(arguments, folder):
    source = f"try: print(read_line({arguments}).status.name)\nexcept BaseException as e: print(type(e).__name__)"
    return host(source, cwd=folder)


@pytest.mark.parametrize(
    ("arguments", "out"),
    [
        ("check=lambda text: 1 / 0", "ZeroDivisionError\n"),
        ("check=lambda text: 1 / 0, timeout=60", "ZeroDivisionError\n"),
        ("check=lambda text: open('missing')", "FileNotFoundError\n"),
        ("check=lambda text: time.sleep(600), timeout=0.5", "TIMEOUT\n"),
    ],
)
def test_a_callable_check_that_fails_or_hangs(arguments, out, tmp_path):
    with checking(arguments, tmp_path) as terminal:
        assert (terminal.type("a\r").finish().out, terminal.is_restored) == (out, True)


def test_ctrl_c_ends_a_callable_check(tmp_path):
    """Python can drop a KeyboardInterrupt during an import, and misses one that comes just as a long sleep begins."""
    check = "check=lambda text: [os.mkdir('begun'), *(time.sleep(0.01) for _ in range(60_000))]"
    with checking(check, tmp_path) as terminal:
        terminal.type("a\r").until((tmp_path / "begun").exists, "the check").send(ctrl("c"))
        assert (terminal.finish().out, terminal.is_restored) == ("KeyboardInterrupt\n", True)


def test_the_answer_is_a_string_or_an_exception():
    assert wstrread.Result(wstrread.Status.OK, "").answer == ""
    for status in set(wstrread.Status) - {wstrread.Status.OK}:
        result = wstrread.Result(status, "hunter2", error="why")
        with pytest.raises(wstrread.NoAnswer, match=f"^{status.name}: why$") as caught:
            print(result.answer)
        assert (caught.value.result, pickle.loads(pickle.dumps(caught.value)).result) == (result, result)
        assert "hunter2" not in repr(caught.value)


@pytest.mark.parametrize("call", ["ask()", "threading.Thread(target=ask).start()"])
@pytest.mark.parametrize(("line", "out"), [(b"AB\n", "None"), (b"ABC\n", "(pattern: ..)"), (b"ab\n", "not accepted")])
def test_compiled_patterns_and_several_rules(call, line, out):
    rules = "match=[re.compile('ab.*', re.I), '..'], check=['true', str.isupper], timeout=60"
    source = f"import re, threading, wstrread; ask = lambda: print(wstrread.read_line({rules}).error); {call}"
    assert without_terminal([sys.executable, "-c", source], line).out.endswith(out + "\n")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"default": 8080}, "default must be a string of text: got 8080 (int)"),
        ({"default": 8080, "echo": False}, "default must be a string of text: got another type (int)"),
        ({"initial": "hunter2\0"}, "initial must be a string of text: got a NUL in it (str)"),
        ({"tries": "3"}, "tries must be a whole number above 0: got '3' (str)"),
        ({"echo": "no"}, "echo must be True or False: got 'no' (str)"),
    ],
)
def test_a_bad_value_is_told_what_it_is_and_what_is_wanted(arguments, message):
    with pytest.raises(ValueError, match=f"^{re.escape(message)}$"):
        wstrread.read_line(**arguments)
