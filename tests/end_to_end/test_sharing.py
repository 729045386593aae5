"""Other prompts, other sessions and other programs on the same terminal."""

import signal
import sys

import pytest

from ..support.keys import ERASE, ctrl, paste
from ..support.programs import need
from ..support.terminal import Terminal, answer, outcome, script

SCREEN_MODES = ("?2004", "?1049", "?1h", "?1l")


@pytest.mark.parametrize("redirect", ["", "</dev/tty"])
def test_in_a_new_session_the_prompt_shows_and_a_secret_does_not(redirect):
    with script(f"{need('setsid')} -w wstrread -s -p Pw: {redirect}; :") as terminal:
        assert terminal.shows(["Pw:"]).type("s3cret\r").finish().out == "s3cret\n"
        assert (terminal.rows, terminal.is_restored) == (["Pw:"], True)


def test_ctrl_c_in_a_new_session_ends_it_and_its_script():
    with script(f"{need('setsid')} -w sh -c 'wstrread -s -p Pw:; echo went on' </dev/tty; echo back") as terminal:
        assert terminal.shows(["Pw:"]).type("a", ctrl("z"), ctrl("c")).finish().out == "back\n"
        assert terminal.is_restored


@pytest.mark.parametrize("stderr_is_terminal", [True, False])
def test_on_another_users_terminal(stderr_is_terminal):
    source = """
import os, wstrread
opened = os.open
def refuse_terminals(path, *rest):
    if str(path).startswith(("/dev/pts", "/dev/tty")):
        raise PermissionError(13, "Permission denied")
    return opened(path, *rest)
os.open = refuse_terminals
print(wstrread.read_line("Pw:", echo=False).text)
"""
    shell = f'{need("setsid")} -w "$@" </dev/tty {"2>/dev/tty" * stderr_is_terminal}; :'
    with Terminal(["sh", "-c", shell, "sh", sys.executable, "-c", source]).ready() as terminal:
        _, out, err = terminal.type("s3cret\r").finish()
        assert (out, "".join(terminal.rows) + err.strip(), terminal.is_restored) == ("s3cret\n", "Pw:", True)


@pytest.mark.parametrize("flag", ["-t", "--idle-timeout"])
def test_in_the_background_its_own_timeout_holds(flag):
    with Terminal(["sh", "-c", f"{need('timeout')} 25 wstrread {flag} 0.2 --default d; echo $?"]) as terminal:
        _, out, err = terminal.finish()
        assert (out, err.count("\n"), "--foreground" in err) == ("d\n124\n", 1, True)


@pytest.mark.parametrize("keys", ["\x1b[99;5u", "\x1b[99::105;5u", "\x1b[27;5;99~"])
def test_ctrl_c_in_another_mode_stops_the_script(keys):
    with script("wstrread; echo went on") as terminal:
        assert terminal.type("a", keys).finish() == (-signal.SIGINT, "", "")
        assert terminal.is_restored


def test_other_modes_and_stray_replies():
    assert answer("", "a\x1b[32;2ubX\x1b[27;2;127~\x1bOq\x1b_Gi=1;OK\x1b\\" + paste("c\r\nd\r\n")) == ("a b1c d", 0)
    assert outcome("--key", "\x1b[1;1R\x1b[1;2R\x1b[5;1Ry").out == "y\n"
    assert outcome("", "\x1b[100;5u").code == 1


@pytest.mark.parametrize("flags", ["", "--fullscreen"])
@pytest.mark.parametrize("modes", ["raw -echo", "-icanon -echo"])
def test_a_hosts_screen_modes_are_left_alone(modes, flags):
    with script(f"stty {modes}; wstrread -p Q {flags}") as terminal:
        assert terminal.shows(["Q"]).type("a\r").finish().out == "a\n"
        assert [mode for mode in SCREEN_MODES if mode in terminal.raw] == []


@pytest.mark.parametrize("flags", ["--clear", "--dialog"])
@pytest.mark.parametrize(
    ("shell", "setup"),
    [
        ("zsh -f", "ask() { LBUFFER+=$(wstrread -p Q$((1+1)) FLAGS); zle reset-prompt }; zle -N ask; bindkey ^O ask"),
        ("bash --norc", r"""bind -x '"\C-o": READLINE_LINE=$(wstrread -p Q$((1+1)) FLAGS)'"""),
    ],
    ids=["zsh", "bash"],
)
def test_after_a_shells_key_binding_pasting_is_still_bracketed(shell, setup, flags):
    name, option = shell.split()
    with Terminal([need(name), option], env={"PS1": "$ "}, capture=False).ready() as terminal:
        terminal.send(setup.replace("FLAGS", flags) + "; clear\r").shows(["$"])
        terminal.until(lambda: not terminal.is_in_line_mode).send(ctrl("o")).until(lambda: "Q2" in terminal.raw)
        terminal.type("mine\r").until(lambda: any(row.endswith("$ mine") for row in terminal.rows))
        assert terminal.raw.rfind("?2004h") > terminal.raw.rfind("?2004l")
        assert terminal.raw.count("?1049h") == terminal.raw.count("?1049l") == (flags == "--dialog")


def test_a_curses_program_keeps_its_keypad_and_its_resize_key():
    source = """
import curses, sys, wstrread
def main(screen):
    screen.refresh()
    text = wstrread.read_line("Q", width=5).text
    screen.addstr(3, 0, "back")
    return text, screen.getch() == curses.KEY_RESIZE
print(*curses.wrapper(main), file=sys.stderr)
"""
    with Terminal(["sh", "-c", '"$@" >/dev/tty', "sh", sys.executable, "-c", source]) as terminal:
        terminal.shows(["Q"]).type("京\r").shows_row("back")
        assert terminal.raw.rfind("?1h") > terminal.raw.rfind("?1l")
        sizes = iter(range(30, 10**6))
        terminal.until(lambda: not terminal.resize(20, 30 + next(sizes) % 9).child.isalive())
        assert terminal.finish().err == "京 True\n"


def test_in_emacss_shell_an_answer_is_not_shown_again_and_a_rejected_one_is_typed_afresh():
    env = {"TERM": "dumb", "INSIDE_EMACS": "29.1,comint"}
    with script("stty -echo; wstrread -p 'Port: ' --range 1..9 --default 8", env=env) as terminal:
        terminal.shows(["Port: [8]"]).until(lambda: not terminal.is_in_line_mode).type("ab\n")
        terminal.until(lambda: terminal.raw.count("Port") == 2)
        assert terminal.type("5\n").finish().out == "5\n"
        assert (
            terminal.raw.replace("\r", "").replace("\a", "")
            == "Port: [8] ! enter a whole number from 1 to 9\nPort: [8] "
        )


def test_an_enter_of_two_bytes_reaches_the_next_prompt_unless_that_flushes():
    with script(
        'a=$(wstrread -p A); b=$(wstrread -p B); c=$(wstrread -p C); d=$(wstrread -p D --flush); echo "$a/$b/$c/$d"'
    ) as terminal:
        terminal.shows(["A"]).send("a\r\n").shows_row("C").send("c\r\n").shows_row("D")
        assert terminal.type("d" + "x" + ERASE + "\r").finish().out == "a//c/d\n"


def test_ctrl_c_acts_though_the_ttys_signals_were_off():
    with script("stty -isig; wstrread -p Q; echo went on") as terminal:
        assert terminal.shows(["Q"]).send(ctrl("c")).finish().out == ""
