"""Ctrl-C, Ctrl-\\ and Ctrl-Z are the tty's: they act at once, and on the whole job."""

import contextlib
import os
import re
import signal
import subprocess
import termios

import pytest

from wstrread.system import describe_process

from ..support.keys import ESC, PASTE_END, PASTE_START, ctrl
from ..support.manual import MAN_PAGE, example, table
from ..support.programs import ROOT, children_of, has_ended, need, need_root
from ..support.shell import SHELLS, Shell, each_shell
from ..support.systems import NOBODY
from ..support.terminal import python, script, start

MANUALS_TRAP = example("The limit at Ctrl-C and Ctrl-Z")
WAYS_TO_RUN = {
    "bash": "bash script.sh",
    "zsh": "zsh -f script.sh",
    "dash script.sh": "dash script.sh",
    "piped to dash": "cat script.sh | dash",
    "piped, with the trap": "cat trap.sh script.sh | dash",
}


def cells_that_say(verdict):
    """From the manual's table of shells and keys: the command that runs the script, and the key."""
    rows = table("The limit at Ctrl-C and Ctrl-Z")
    cells = [(WAYS_TO_RUN[row["The script's shell"]], key) for row in rows for key in row if row[key] == verdict]
    assert cells
    return cells


def prompt_in(job):
    return int(subprocess.check_output([need("pgrep"), "--pgroup", str(job), "--full", "wstrread -p Q"]))


def stop(prompt, terminal):
    os.kill(prompt, signal.SIGSTOP)
    terminal.until(lambda: describe_process(prompt).is_stopped, "the prompt to stop")


@pytest.mark.parametrize("flags", ["", "-e", "-s", "--key", "--dialog"])
def test_the_tty_sends_them_even_if_it_did_not_before(flags):
    with script(f"stty -isig; wstrread -p 'Q>' {flags}") as terminal:
        assert terminal.until(lambda: "Q>" in terminal.raw).sends_signals


def test_ctrl_c_overtakes_the_enters_that_are_queued():
    with script('for i in 1 2 3; do a=$(wstrread -p "Delete $i?") || exit; echo deleted $i; done') as terminal:
        (prompt,) = children_of(terminal.shows(["Delete 1?"]).child.pid)
        stop(prompt, terminal)  # so that it is as slow to read as a key is quick to repeat
        terminal.send("\r\r\r" + ctrl("c")).until(lambda: not terminal.queued, "the tty to drop the Enters")
        os.kill(prompt, signal.SIGCONT)
        assert terminal.finish() == (-signal.SIGINT, "", "")


@pytest.mark.parametrize("name", SHELLS)
@pytest.mark.parametrize("victim", ["prompt", "script"])
def test_ctrl_c_still_works_at_the_shell_after_a_kill(saved, name, victim):
    """timeout --foreground ends the script alone, and leaves the prompt running."""
    source = saved(["a=$(wstrread -p 'Q> ') || exit"])
    with Shell(name) as shell:
        job = os.tcgetpgrp(shell.send(f"{need('timeout')} --foreground 600 bash {source}\r").asks("Q>").master)
        (running_script,) = children_of(job)
        (prompt,) = children_of(running_script)
        if victim == "prompt":
            os.kill(prompt, signal.SIGKILL)
        else:
            os.kill(job, signal.SIGALRM)  # its time is up
        shell.until(shell.has_terminal, "the shell")
        shell.send("sh -c 'echo as''leep; exec sleep 600'\r").until(lambda: "asleep" in shell.raw, "the command")
        shell.send(ctrl("c")).until(shell.has_terminal, "the command to end")
        assert shell.sends_signals


def test_one_ctrl_c_though_another_program_reads_the_terminal():
    """As ssh does in `ssh host command | while read`. Here it gets every key, since the prompt is stopped."""
    with script("(echo one; exec cat >/dev/null) | while read -r line; do exec wstrread -p 'Q>'; done") as terminal:
        reader, prompt = sorted(children_of(terminal.shows(["Q>"]).child.pid), key=lambda n: describe_process(n).name)
        stop(prompt, terminal)
        terminal.send(ctrl("c")).until(lambda: has_ended(reader), "the other reader to end")
        os.kill(prompt, signal.SIGCONT)
        assert terminal.finish().code == -signal.SIGINT


@pytest.mark.parametrize("key", ["c", "z"])
def test_one_press_where_sudo_leads_the_pipeline(saved, key):
    need_root("sudo")
    source = saved(["while read -r line; do a=$(wstrread -p 'Q>') || exit; done"])
    with Shell("bash") as shell:
        shell.send(f"sudo -n yes | bash {source}\r").until(lambda: "Q>" in shell.raw)
        (monitor,) = children_of(sudo := os.tcgetpgrp(shell.master))
        (producer,) = children_of(monitor)
        try:
            shell.send(ctrl(key)).until(shell.has_terminal, "the shell")
            assert shell.raw.count("Q>") == 1
        finally:
            for group in (producer, sudo):
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(group, signal.SIGKILL)


def test_while_the_terminal_takes_no_output():
    with script("v=$(wstrread -p Q); echo went on") as terminal:
        termios.tcflow(terminal.shows(["Q"]).tty, termios.TCOOFF)
        assert terminal.send(ctrl("c")).finish() == (-signal.SIGINT, "", "")


@pytest.mark.parametrize("name", ["bash", "zsh"])
@pytest.mark.parametrize("call", ["v=$(wstrread -p 'Q> ')", "ask() { wstrread -p 'Q> '; }; v=$(ask)"])
def test_with_the_manuals_trap_the_interactive_shell_keeps_its_modes_and_bracketed_paste(saved, tmp_path, name, call):
    source = saved([MANUALS_TRAP, call, "echo went on"])
    with Shell(name, cwd=tmp_path) as shell:
        shell.send(f"stty -g >before; cat {source} | dash\r").asks("Q>").type("a").send(ctrl("c")).at_prompt()
        shell.send("stty -g >after; echo do''ne\r").shows_row("done").at_prompt()
        assert (tmp_path / "before").read_text() == (tmp_path / "after").read_text()
        assert shell.raw.index("?2004l", shell.raw.index("Q> ")) < shell.raw.index("$ ", shell.raw.index("Q> "))
        assert "went on" not in shell.rows


@pytest.mark.parametrize("name", ["bash", "zsh"])
@pytest.mark.parametrize(("command", "key"), cells_that_say("yes"))
def test_where_the_manuals_table_says_yes_the_dialog_is_gone_before_the_shell_is_back(
    saved, tmp_path, name, command, key
):
    saved([MANUALS_TRAP], "trap.sh")
    saved(["v=$(wstrread --dialog -p 'Q> ')"], "script.sh")
    with Shell(name, cwd=tmp_path) as shell:
        shell.send(f"ulimit -c 0; stty -g >before; {command}\r").until(lambda: "Q>" in shell.raw).ready()
        shell.type("a").send(ctrl(key[-1])).until(lambda: "$ " in shell.raw.partition("?1049l")[2], "the shell")
        shell.send("stty -g >after; echo do''ne\r").until(lambda: "done" in shell.raw)
        assert (tmp_path / "before").read_text() == (tmp_path / "after").read_text()


@pytest.mark.parametrize(("command", "key"), cells_that_say("not always"))
def test_where_it_says_not_always_the_shell_comes_back_without_waiting(saved, tmp_path, command, key):
    saved([MANUALS_TRAP], "trap.sh")
    saved(["v=$(wstrread -p Q)", "echo went on"], "script.sh")
    with Shell("dash", cwd=tmp_path) as shell:
        job = os.tcgetpgrp(shell.send(f"ulimit -c 0; {command}\r").asks("Q").master)
        stop(prompt_in(job), shell)
        shell.send(ctrl(key[-1])).until(shell.has_terminal, "the shell")
        assert "went on" not in shell.raw


@pytest.mark.parametrize("call", ["main | cat", "(main)", "x=$(main)"])
def test_the_manuals_trap_does_not_make_dash_wait_for_a_prompt_in_a_subshell(saved, call):
    source = saved([MANUALS_TRAP, "main() { v=$(wstrread -p Q); }", call, "echo went on"])
    with Shell("dash") as shell:
        job = os.tcgetpgrp(shell.send(f"cat {source} | dash\r").asks("Q").master)
        stop(prompt_in(job), shell)
        shell.send(ctrl("c")).until(shell.has_terminal, "the script to end")
        assert "went on" not in shell.raw


@pytest.mark.parametrize(("shell", "out"), [("bash", "INT\nEXIT\n"), ("dash", "INT\n"), ("zsh", "INT\n")])
def test_with_the_manuals_trap_the_script_cleans_up_and_dies_of_the_signal(saved, shell, out):
    trap = MANUALS_TRAP.replace("'", "'echo INT; ", 1)
    source = saved(["trap 'echo EXIT' EXIT", trap, "v=$(wstrread)", "echo went on"])
    with script(f"exec {need(shell)} {source}") as terminal:
        assert terminal.type("a").send(ctrl("c")).finish() == (-signal.SIGINT, out, "")


@pytest.mark.parametrize(
    ("shell", "code", "out"), [("dash", -signal.SIGQUIT, ""), ("bash", 0, "131\n"), ("zsh", 0, "131\n")]
)
def test_of_the_three_shells_only_dash_stops_at_ctrl_backslash(saved, shell, code, out):
    with script(f"ulimit -c 0; exec {need(shell)} {saved(['v=$(wstrread)', 'echo $?'])}") as terminal:
        assert terminal.type("a").send(ctrl("\\")).finish()[:2] == (code, out)


@pytest.mark.parametrize(("name", "code"), [("dash", 0), ("bash", 0), ("zsh", 255)])
def test_of_the_three_shells_only_zsh_reports_a_failure_after_ctrl_z_and_fg(saved, name, code):
    source = saved(["v=$(wstrread -p Q)", 'echo "$?:$v"'])
    with Shell("bash") as shell:
        job = os.tcgetpgrp(shell.send(f"{need(name)} {source}\r").asks("Q").type("a").master)
        prompt = prompt_in(job)
        shell.send(ctrl("z")).until(lambda: shell.has_terminal() and describe_process(prompt).is_stopped, "the stop")
        shell.send("fg\r").asks("Qa").type("b\r").shows_row(f"{code}:ab")


@each_shell
def test_the_manuals_remedy_restores_exactly_the_modes_that_a_killed_prompt_has_changed(shell):
    remedy = re.search(r"\\fB(stty [^\\]*)\\fR mends that, even", MAN_PAGE.read_text())[1]
    assert f"`{remedy}`" in (ROOT / "README.md").read_text("utf-8")
    with script(f"stty iutf8; stty -g; wstrread; {remedy}; stty -g", need(shell)) as terminal:
        os.kill(*children_of(terminal.child.pid), signal.SIGKILL)
        before, after = terminal.finish().out.splitlines()
        assert before == after


def test_the_rest_of_an_interrupted_secret_paste_is_neither_shown_nor_left():
    with start("-s -p Pw:") as terminal:
        terminal.shows(["Pw:"]).type(PASTE_START + "first").send(ctrl("c") + "second" + PASTE_END)
        assert terminal.finish().code == -signal.SIGINT
        assert ("second" in terminal.raw, terminal.left_over()) == (False, "")


@each_shell
def test_the_scripts_trap_runs_once(shell):
    with script("trap 'echo trapped' INT; v=$(wstrread); echo $?", need(shell)) as terminal:
        assert terminal.type("a").send(ctrl("c")).finish() == (0, "trapped\n130\n", "")


@pytest.mark.parametrize("flags", ["", "-e", "--no-keypad"])
@pytest.mark.parametrize("session", ["", "setsid -w"])
def test_right_after_esc(flags, session):
    with script(f"trap : INT; {session} sh -c 'trap : INT; wstrread {flags}; echo $?'") as terminal:
        assert terminal.type("a").send(ESC + ctrl("c")).finish().out == "130\n"


def test_on_a_printable_key():
    with start(chars={termios.VINTR: b"q"}) as terminal:
        assert terminal.type("a").send("q").finish().code == -signal.SIGINT


def test_ignored_it_changes_nothing():
    with script("trap '' INT; exec wstrread -p Q") as terminal:
        terminal.type("a").shows(["Qa"])  # first, since the tty drops unsent output at Ctrl-C
        assert (terminal.type(ctrl("c"), "b\r").finish().out, terminal.rows) == ("ab\n", ["Qab"])


@pytest.mark.parametrize(
    ("flags", "keys"),
    [("--check 'sleep 60'", "\r"), ("--match '(a*)*b'", "a" * 60 + "\r"), ("", PASTE_START + "x" * 10_000)],
    ids=["check", "pattern", "paste"],
)
def test_during_long_work(flags, keys):
    with script(f"v=$(wstrread {flags}); echo went on") as terminal:
        terminal.type(keys).send(ctrl("c"))
        assert (terminal.finish(), terminal.is_restored) == ((-signal.SIGINT, "", ""), True)


def test_during_a_completion_that_never_ends():
    source = """
import contextlib, itertools, os, wstrread
entry = next(iter(os.scandir(b"/")))
os.scandir = lambda folder: contextlib.nullcontext(itertools.repeat(entry))
wstrread.read_line(complete_path=True)
"""
    with python(source) as terminal:
        terminal.type("~~\t").send(ctrl("c"))
        assert terminal.finish().err.endswith("KeyboardInterrupt\n")


def test_between_two_reads_of_a_curses_program():
    source = "import time; from wstrread.xcurses import *\nwith initscr():\n get_wstr()\n while 1: time.sleep(0.01)"
    with python(source) as terminal:
        terminal.type("a\r").send(ctrl("c"))
        assert terminal.finish().err.endswith("KeyboardInterrupt\n")


@pytest.mark.parametrize("call", ["{}", "sh -c '{}; :'"])
def test_it_stops_another_users_script_whose_pipeline_has_no_leader_left(public_wstrread, tmp_path, call):
    need_root("setpriv")
    source = f"{NOBODY} {call.format(f'{public_wstrread} -p Q')}; touch went_on"
    with Shell("bash", cwd=tmp_path) as shell:
        shell.send(f'echo "{source}" | sh\r').asks("Q").type("a")
        shell.send(ctrl("c")).until(shell.has_terminal, "the script to end")
        assert not (tmp_path / "went_on").exists()


def test_a_refused_signal_to_the_job_still_ends_the_prompt():
    source = """
import os, wstrread
kill = os.kill
def as_on_macos(process, number):
    if process == 0:
        raise PermissionError
    kill(process, number)
os.kill = as_on_macos
wstrread.read_line()
"""
    with python(source) as terminal:
        ctrl_c_as_a_sequence = ESC + "[99;5u"
        assert terminal.type("a").send(ctrl_c_as_a_sequence).finish().err.endswith("KeyboardInterrupt\n")
        assert terminal.is_restored
