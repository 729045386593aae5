"""`read_line` among a program's own signal handlers, children and threads."""

import os
import signal
import sys

import pytest

from ..support.keys import ctrl
from ..support.shell import Shell
from ..support.terminal import python

IN_CURSES = """
import curses, wstrread
def main(screen):
    screen.refresh()
    text = wstrread.read_line("Q", width=9).text
    screen.refresh()
    return text, screen.getmaxyx()
print(*curses.wrapper(main))
"""


def is_on_alternate_screen(terminal):
    return terminal.raw.rfind("?1049h") > terminal.raw.rfind("?1049l")


def test_sigterm_lets_curses_clean_up():
    with python(IN_CURSES, capture=False) as terminal:
        terminal.shows(["Q"]).child.kill(signal.SIGTERM)
        assert (terminal.finish().code, terminal.is_restored) == (1, True)


def test_ctrl_z_lets_curses_leave_its_screen_and_come_back(saved):
    with Shell("dash") as shell:
        shell.send(f"{sys.executable} {saved([IN_CURSES])}\r").asks("Q").type("a").asks("Qa").send(ctrl("z"))
        shell.until(lambda: "Stopped" in shell.raw)
        assert (is_on_alternate_screen(shell), shell.is_restored) == (False, True)
        shell.send("fg\r").until(lambda: is_on_alternate_screen(shell)).asks("Qa")
        shell.type("b\r").until(lambda: "ab (24, 80)" in shell.raw, "the answer")


def test_curses_hears_of_a_resize_during_the_prompt():
    with python(IN_CURSES, capture=False) as terminal:
        terminal.shows(["Q"]).resize(30, 50).type("a\r").finish()
        assert terminal.raw.endswith("a (30, 50)\r\n")


def test_faulthandlers_signal_does_not_kill():
    source = (
        "import faulthandler, signal, wstrread\nfaulthandler.register(signal.{})\nprint(wstrread.read_line('Q').text)"
    )
    for number in (signal.SIGUSR1, signal.SIGTERM, signal.SIGINT):
        with python(source.format(number.name)) as terminal:
            terminal.type("a").shows(["Qa"]).child.kill(number)
            code, out, err = terminal.type("b\r").finish()
            assert (code, out, "most recent call first" in err) == (0, "ab\n", True)


@pytest.mark.parametrize(
    ("child", "code"),
    [
        ("time.sleep(600)", -signal.SIGTERM),
        ("sys.exit(7)", 7),
        ("os._exit(signal.set_wakeup_fd(-1) + 1 + (signal.getsignal(signal.SIGHUP) != signal.SIG_DFL))", 0),
    ],
)
def test_a_forked_child_leaves_the_terminal_and_the_signals_alone(child, code):
    source = f"""
import os, signal, sys, time, wstrread
def check(text):
    if not (child := os.fork()):
        {child}
    if {code < 0}:
        os.kill(child, signal.SIGTERM)
    return f"child {{os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])}}"
print(wstrread.read_line("Pw:", echo=False, check=lambda text: text == "s3cret" or check(text)).text)
"""
    with python(source) as terminal:
        terminal.type("bad\r").shows(["Pw:", f"! child {code}"])
        assert terminal.type(*"s3cret\r").finish().out == "s3cret\n"
        assert ("s3cret" in terminal.raw, terminal.is_restored) == (False, True)


@pytest.mark.parametrize("keyword", ["timeout", "idle_timeout"])
def test_a_timeout_holds_while_another_thread_asks(keyword):
    source = f"""
import threading, wstrread
is_asking = threading.Event()
def check(text):
    is_asking.set()
threading.Thread(target=lambda: wstrread.read_line("A", check=check), daemon=True).start()
is_asking.wait()
result = wstrread.read_line("B", default="d", {keyword}=0.1)
print(result.status.name, result.text)
"""
    with python(source) as terminal:
        assert terminal.type("\r").finish().out == "TIMEOUT d\n"
        assert "B" not in "".join(terminal.rows)


@pytest.mark.parametrize("timeout", [None, 600])
def test_a_check_function_can_ask_too(timeout):
    check = "lambda text: read_line('B').text == 'y'"
    source = f"from wstrread import read_line; print(read_line('A', timeout={timeout}, check={check}).text)"
    with python(source) as terminal:
        assert terminal.type("a\r").shows(["AaB"]).type("y\r").finish().out == "a\n"


# `ask_late` asks while the main thread's second prompt has the turn: that one's check lets it go, and waits for it.
ASKING_AFTER_THE_TURN = """
import contextvars, threading
from wstrread import read_line
go, done = threading.Event(), threading.Event()
def ask_late(text):
    go.wait()
    print(read_line("Late", timeout=0.1).status.name)
    done.set()
def start_a_thread(text):
    # Free-threaded Python copies the context like this by itself.
    threading.Thread(target=contextvars.copy_context().run, args=[ask_late, text]).start()
    return True
print(read_line("A", {}).status.name)
print(read_line("B", check=lambda text: go.set() or done.wait()).text)
"""


@pytest.mark.parametrize(
    ("options", "status"), [("check=ask_late, timeout=0", "TIMEOUT"), ("check=start_a_thread", "OK")]
)
def test_a_thread_that_outlives_a_call_does_not_keep_its_turn(options, status):
    with python(ASKING_AFTER_THE_TURN.format(options), typed_ahead="a\r") as terminal:
        terminal.until(lambda: "B" in terminal.rows, "the second prompt")
        assert terminal.type("b\r").finish() == (0, f"{status}\nTIMEOUT\nb\n", "")
        assert ("Late" in terminal.raw, terminal.is_restored) == (False, True)


INSIDE_A_SCREEN = """
from wstrread import read_line, xcurses
with xcurses.initscr():
    first = read_line("One:", {}).text
    xcurses.addwstr("Two:")
    second = xcurses.get_wstr()[1]
print("got", first, second)
"""


@pytest.mark.parametrize("options", ["", "width=9", "fullscreen=True"])
def test_a_prompt_inside_an_open_screen_is_drawn_again_after_each_stop_from_outside(saved, options):
    with Shell("bash") as shell:
        shell.send(f"{sys.executable} {saved([INSIDE_A_SCREEN.format(options)])}\r").asks("One:").type("a")
        for columns in (70, 60):
            os.killpg(os.tcgetpgrp(shell.asks("One:a").master), signal.SIGSTOP)
            shell.at_prompt().send("fg\r").asks("One:a").resize(24, columns)
        shell.type("b\r").until(lambda: "Two:" in shell.raw, "the screen's own prompt")
        shell.type("c\r").until(lambda: "got ab c" in shell.raw, "the answers")
        assert not is_on_alternate_screen(shell)


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGALRM, signal.SIGUSR1], ids=lambda number: number.name)
def test_a_fatal_signal_ends_a_prompt_inside_an_open_screen_at_once(number):
    with python(INSIDE_A_SCREEN.format("")) as terminal:
        terminal.type("a").shows(["One:a"]).child.kill(number)
        assert (terminal.finish(), terminal.is_restored) == ((-number, "", ""), True)


ON_A_THREAD = """
import asyncio, wstrread
print("length", len(asyncio.run(asyncio.to_thread(wstrread.read_line, "Pw:", echo=False)).text))
"""


@pytest.mark.parametrize(("name", "stop"), [("dash", "key"), ("bash", "key"), ("bash", "signal")])
def test_a_secret_on_a_thread_stays_hidden_after_a_stop(saved, name, stop):
    with Shell(name) as shell:
        before = shell.until(lambda: name == "dash" or not shell.echoes).modes
        shell.send(f"{sys.executable} {saved([ON_A_THREAD])}\r").asks("Pw:").type("ab")
        # A stop discards a secret's keys until they are handled, which the beep for a later key shows.
        shell.type("\0").until(lambda: shell.beeps, "the beep")
        if stop == "key":
            shell.send(ctrl("z"))
        else:
            os.killpg(os.tcgetpgrp(shell.master), signal.SIGTSTP)
        shell.at_prompt().until(lambda: shell.modes == before, "the shell's modes")
        shell.send("fg\r").asks("Pw:").type(*"s3cret\r").shows_row("length 8")
        assert "s3cret" not in shell.raw
