"""The scripts in docs/recipes.md and the man page, under dash, bash and zsh."""

import os
import re
import signal
import subprocess
import sys

import pytest

from wstrread.cli.help import EXAMPLES as HELP_EXAMPLES

from ..support.keys import EOF, ERASE, KILL, ctrl
from ..support.manual import MAN_PAGE, example, plain
from ..support.programs import ROOT, need, piped, without_terminal
from ..support.shell import SHELLS, Shell, each_shell
from ..support.terminal import Terminal, script

PAGE = (ROOT / "docs/recipes.md").read_text("utf-8")
RECIPES = dict(re.findall(r"(?s)## ([^\n]*)\n.*?```sh\n(.*?)```", PAGE))
DRIVING = RECIPES.pop("Driving it from expect or a test")
RUNS = {
    "Yes or no": ("x\r" + ERASE + "n\r" + "Yes\r", "Rebooting.\n"),
    "A step that can be skipped": ("\rme" + ctrl("g"), "No reports.\n"),
    "A timed default": ("dev\r", "Using dev.\n"),
    "One of a list": ("us\r\t\r", "Using us-east.\n"),
    "A check with the script's own variables": ("admin\r2\r", "Adding admin2.\n"),
    "A path": ("/us\t\r", "Reading /usr/.\n"),
    "A public installer": ("Ada\rs3cret\r", "Ada has a token of 6 characters.\n"),
    "An askpass helper for git and ssh": ("secret\r", "secret\n"),
}


def has_process(job, states):
    listing = subprocess.run([need("pgrep"), "--pgroup", str(job), "--runstates", states], capture_output=True)
    return bool(listing.stdout)


def reading_job(terminal):
    """Once all of it sleeps: a shell misses a trapped signal that comes just as its `read` begins."""
    job = os.tcgetpgrp(terminal.master)
    terminal.until(lambda: not has_process(job, "R,D"), "the read to begin")
    return job


def piped_to(shell, source, options="-eu"):
    return ["sh", "-c", f'printf %s "$1" | "$2" {options}', "sh", source, need(shell)]


def run_recipe(source, shell, keys, options="-eu"):
    with Terminal(piped_to(shell, source, options)) as terminal:
        result = terminal.until(lambda: terminal.raw or not terminal.child.isalive()).send(keys).finish()
        assert terminal.is_restored
        return result


@each_shell
@pytest.mark.parametrize("title", RECIPES)
def test_recipes(title, shell):
    keys, out = RUNS[title]
    assert run_recipe(RECIPES[title], shell, keys) == (0, out, "")


def test_the_recipes_that_are_said_to_pass_tty_do():
    with_tty = [title for title, source in RECIPES.items() if "--tty" in source]
    assert with_tty == ["A public installer", "An askpass helper for git and ssh"]


@each_shell
def test_a_failure_is_not_taken_for_a_no(shell):
    source = RECIPES["Yes or no"] + "\n\necho went on\n"
    assert run_recipe(source, shell, EOF, options="")[:2] == (1, "")
    has_read_all = shell == "dash"  # so the question finds the end of the input
    assert without_terminal(piped_to(shell, source, options=""))[:2] == (1 if has_read_all else 3, "")
    assert run_recipe("PATH=/dev/null\n" + source, shell, "", options="")[:2] == (127, "")


@each_shell
def test_yes_or_no_runs_unattended(shell):
    result = without_terminal(piped_to(shell, RECIPES["Yes or no"]), WSTRREAD_INPUT="defaults")
    assert result == (0, "Installing.\n", "")


@each_shell
def test_yes_or_no_shows_and_takes_each_questions_own_default(shell):
    with Terminal(piped_to(shell, RECIPES["Yes or no"])) as terminal:
        terminal.shows(["Install? [Y/n] y"]).send("\r").shows_row("Reboot? [y/N] n").send("\r")
        assert terminal.finish() == (0, "Installing.\n", "")


@each_shell
@pytest.mark.parametrize(
    ("title", "setting"),
    [*((title, None) for title in RUNS if "askpass" not in title), ("A public installer", "stdin")],
)
def test_a_piped_script_is_never_taken_for_its_own_answers(shell, title, setting):
    source = re.sub(r"(?<!\\)\n", "\n\n", RECIPES[title])  # an empty line would pass for an answer
    code, out, err = without_terminal(piped_to(shell, source), WSTRREAD_INPUT=setting)
    assert (code > 0, out, "no terminal" in err) == (True, "", True)


@each_shell
def test_the_timed_default_runs_out(shell):
    assert run_recipe(RECIPES["A timed default"].replace("30", "0.1"), shell, "") == (0, "Using main.\n", "")


@each_shell
@pytest.mark.parametrize(("source", "result"), [(None, (1, "")), ("defaults", (0, "Using main.\n"))])
def test_the_timed_default_under_cron(shell, source, result):
    assert without_terminal([need(shell), "-c", RECIPES["A timed default"]], WSTRREAD_INPUT=source)[:2] == result


@each_shell
@pytest.mark.parametrize("flag", ["--idle-timeout", "-t"])
def test_either_timeout_throws_half_typed_text_away(shell, flag):
    source = RECIPES["A timed default"].replace("--idle-timeout 30", f"{flag} 0.5")
    with Terminal(piped_to(shell, source), typed_ahead="de") as terminal:
        assert terminal.finish() == (0, "Using main.\n", "")


def test_the_timed_default_has_one_form_everywhere():
    form = RECIPES["A timed default"].partition("\necho")[0]
    assert (form in plain(MAN_PAGE.read_text()), form in "\n".join(HELP_EXAMPLES)) == (True, True)


@each_shell
@pytest.mark.parametrize(
    ("typed", "path"), [("~", "{}"), ("~/a\t", "{}/a b/"), ("~/$(id)\\n*", "{}/$(id)\\n*"), ("a/~/b", "a/~/b")]
)
def test_a_path_loses_its_tilde_and_is_never_run(shell, home, typed, path):
    path = path.format(home)
    (home / path).mkdir(parents=True, exist_ok=True)
    assert run_recipe("cd\n" + RECIPES["A path"], shell, typed + "\r") == (0, f"Reading {path}.\n", "")


@each_shell
@pytest.mark.parametrize("typed", ["", "~/missing", "~/file", "$(touch ~/ran)", "~/`touch ~/ran`"])
def test_its_check_rejects_what_is_no_folder_and_runs_nothing(shell, home, typed):
    (home / "file").touch()
    with Terminal(piped_to(shell, RECIPES["A path"])) as terminal:
        terminal.shows(["Folder:"]).type(typed + "\r").shows_row("! no such folder")
    assert not (home / "ran").exists()


@each_shell
def test_driving_it(shell):
    need("expect")
    assert without_terminal(piped_to(shell, DRIVING)) == (0, "80\n", "")


@pytest.fixture
def installer(saved, tmp_path):
    """The installer's command line and environment. On PATH is only what it needs, and `tool` names what it finds."""

    def prepare(shell, tool, before_asking=""):
        folder = tmp_path / "bin"
        folder.mkdir()
        for program in ("stty", "dirname"):
            (folder / program).symlink_to(need(program))
        counted = f"echo >>{tmp_path}/starts; exec {sys.executable}"
        saved(["#!/bin/sh", f'{counted} "$@"'], "bin/python3").chmod(0o700)
        if tool == "on PATH":
            saved(["#!/bin/sh", f'{counted} -m wstrread "$@"'], "bin/wstrread").chmod(0o700)
        elif tool != "none":  # with no run bit, as after a download
            saved(["from wstrread.__main__ import main; main()" if tool == "beside" else "exit(3)"], "wstrread.pyz")
        saved([RECIPES["A public installer"].replace("\nname=", f"\ncd /\n{before_asking}\nname=")], "install.sh")
        return [need(shell), "-eu", "install.sh"], {"PATH": folder}

    return prepare


@each_shell
@pytest.mark.parametrize(
    ("tool", "row", "starts"),
    [("on PATH", "Name: guest", 3), ("beside", "Name: guest", 3), ("too old", "Name: [guest]", 1),
     ("none", "Name: [guest]", 0)],
)  # fmt: skip
def test_the_installer_looks_for_its_tool_once(installer, tmp_path, shell, tool, row, starts):
    argv, env = installer(shell, tool)
    (tmp_path / "starts").touch()
    with Terminal(argv, env=env, cwd=tmp_path) as terminal:
        terminal.shows([row]).send(" A\\nda x\r").shows_row("Token:").send("s3cret\r")
        assert terminal.finish() == (0, " A\\nda x has a token of 6 characters.\n", "")
        assert ("s3cret" in terminal.raw, terminal.is_restored) == (False, True)
    assert len((tmp_path / "starts").read_text()) == starts


@each_shell
@pytest.mark.parametrize("tool", ["beside", "none"])
def test_the_installer_runs_unattended_only_when_told_to(installer, tmp_path, shell, tool):
    argv, env = installer(shell, tool)

    def run(source, token=None):
        code, out, _ = without_terminal(argv, b"Ada\nunread\n", tmp_path, **env, WSTRREAD_INPUT=source, TOKEN=token)
        return out if code == 0 else out + "failed"

    assert run("defaults", token="abc") == "guest has a token of 3 characters.\n"
    assert (run("defaults"), run("stdin", token="abc"), run(None, token="abc")) == ("failed",) * 3


@each_shell
def test_with_no_terminal_the_installer_dies_of_sigint_in_silence(installer, tmp_path, shell):
    argv, env = installer(shell, "none", "kill -INT $$")
    argv = [need("env"), "--default-signal=INT", *argv]  # tests that run in the background have it ignored
    assert without_terminal(argv, cwd=tmp_path, **env) == (-signal.SIGINT, "", "")


@each_shell
@pytest.mark.parametrize("interactive", ["dash", "zsh"])
def test_after_ctrl_c_at_the_installers_plain_secret_echo_is_on_before_the_script_ends(
    installer, tmp_path, shell, interactive
):
    argv, env = installer(shell, "none")
    with Shell(interactive, cwd=tmp_path) as terminal:
        terminal.send(f"stty -g >before; PATH={env['PATH']} {' '.join(argv)}\r").shows_row("Name: [guest]")
        job = reading_job(terminal.send("a\r").asks("Token:"))
        terminal.send(ctrl("c")).until(lambda: not has_process(job, "R,D,S"), "all of the script to end")
        terminal.send("stty -g >after; echo do''ne\r").until(lambda: "done" in terminal.raw)
        assert (tmp_path / "before").read_text() == (tmp_path / "after").read_text()
        assert "has a token" not in terminal.raw


@pytest.mark.parametrize("shell", ["dash", "bash"])  # zsh does not stop the subshell that reads
def test_after_ctrl_z_the_installers_plain_secret_shows(installer, tmp_path, shell):
    argv, env = installer(shell, "none")
    with Shell("bash", cwd=tmp_path) as terminal:
        terminal.send(f"PATH={env['PATH']} {' '.join(argv)}\r").shows_row("Name: [guest]")
        job = reading_job(terminal.send("a\r").asks("Token:"))
        terminal.send(ctrl("z")).until(lambda: not has_process(job, "R,D,S"), "all of the script to stop")
        terminal.at_prompt().send("fg\r").until(lambda: os.tcgetpgrp(terminal.master) == job, "fg")
        assert "s3cret" in terminal.send("s3cret\r").shows_row("a has a token of 6 characters.").rows


@each_shell
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM], ids=lambda number: number.name)
@pytest.mark.parametrize(("keys", "row"), [("", "Name: [guest]"), ("a\r", "Token:")])
def test_the_installers_plain_read_leaves_the_scripts_traps_alone(installer, tmp_path, shell, number, keys, row):
    argv, env = installer(shell, "none", "trap 'stty echo </dev/tty; echo cleaned up; exit 9' INT TERM")
    with Terminal(argv, env=env, cwd=tmp_path) as terminal:
        os.killpg(reading_job(terminal.shows(["Name: [guest]"]).send(keys).shows_row(row)), number)
        assert (terminal.finish()[:2], terminal.is_restored) == ((9, "cleaned up\n"), True)


@pytest.mark.parametrize(
    ("shell", "keys", "out"),
    [
        *((shell, "s3cret\r", "me s3cret\n") for shell in SHELLS),
        *((shell, "s3cret" + ctrl("c"), "") for shell in ("dash", "bash")),  # zsh's trap does not wait for the prompt
    ],
)
def test_the_man_pages_way_to_keep_echo_off_between_two_prompts(shell, keys, out):
    source = example("Secrets")
    with script(source + "echo $user $pw", need(shell)) as terminal:
        terminal.shows(["User:"]).type("me\r" + keys[:-1]).shows(["User: me", "Password:"]).send(keys[-1])
        assert (terminal.finish().out, "s3" in terminal.raw, terminal.is_restored) == (out, False, True)


@each_shell
def test_that_way_needs_a_terminal(shell):
    code, out, err = without_terminal([need(shell), "-ec", example("Secrets") + "echo $user $pw"], b"me\ns3cret\n")
    assert (code > 0, out, "/dev/tty" in err) == (True, "", True)


@each_shell
@pytest.mark.parametrize("is_tracing", [True, False])
def test_the_man_pages_way_to_keep_a_secret_out_of_the_trace(shell, is_tracing):
    options = "set -eux" if is_tracing else "set -eu"
    with script(f"log_in() {{ cat; }}; {options}\n{example('Secrets', 1)}: afterwards", need(shell)) as terminal:
        code, out, trace = terminal.type("s3cret\r").finish()
        assert (code, out, "s3cret" in trace, "afterwards" in trace) == (0, "s3cret\n", False, is_tracing)


def test_the_man_pages_limit_on_a_password_rejects_a_longer_one():
    rule = re.search(r"prefer (--match \S+),", plain(MAN_PAGE.read_text()))[1]
    with script(f"wstrread -s {rule}") as terminal:
        terminal.type("é" * 41 + "\r").until(lambda: "! the answer is not" in terminal.raw)
        assert terminal.type("ü" * 40 + "\r").finish() == (0, "ü" * 40 + "\n", "")


@pytest.mark.parametrize(
    ("line", "code"), [("", 0), ("1", 0), ("99", 0), ("0", 4), ("08", 4), ("100", 4), ("-1", 4), ("٣", 4)]
)
def test_the_man_pages_number_that_may_be_left_out(line, code):
    rule = re.search(r"(--match \S+) takes 1 to 99", plain(MAN_PAGE.read_text()))[1]
    assert piped(rule, line.encode() + b"\n")[:2] == (code, "" if code else line + "\n")


def test_a_range_does_not_let_it_be_left_out():
    assert piped("--range 1..99 --default ''", b"\n") == (4, "", "wstrread: enter a whole number from 1 to 99\n")


def test_the_man_pages_password_example_gives_its_reasons_in_words():
    with script(example("EXAMPLES") + "echo $name $pw $branch") as terminal:
        terminal.type("Ada\r").shows_row("Password:").type("short\r").shows_row("! use at least 8 characters")
        terminal.type("long enough\r", "another one\r").shows_row("! the two answers do not match")
        assert terminal.type("long enough\r" * 2 + "\r").finish() == (0, "Ada long enough main\n", "")


@pytest.mark.parametrize("free", ["no such user", "-u", "$(echo root)"])
@each_shell
def test_the_man_pages_example_of_a_check(shell, free):
    with script(example("Validation"), need(shell)) as terminal:
        terminal.type("root\r").shows_row("! taken")
        assert terminal.type(KILL + free + "\r").finish() == (0, free + "\n", "")


@each_shell
def test_the_man_pages_example_of_a_reason_for_each_rule(saved, tmp_path, shell):
    saved(["#!/bin/sh", "grep -qvx root"], "is-free").chmod(0o700)
    with script(example("Validation", 1), need(shell), cwd=tmp_path) as terminal:
        terminal.type("\r").shows_row("! an answer is required")
        terminal.type("Root\r").shows_row("! small letters only")
        terminal.type(KILL + "root\r").shows_row("! that name is taken")
        terminal.type(KILL + "ada\r", "eve\r").shows_row("! not the same")
        assert terminal.type("ada\r", "ada\r").finish() == (0, "ada\n", "")


def test_the_man_pages_advice_for_a_scanner_keeps_two_codes_apart():
    call = "wstrread --match '[0-9]{4}' " + re.search(r"(--tries 1), and call again", plain(MAN_PAGE.read_text()))[1]
    with script(f"{call}; [ $? = 4 ] && {call}") as terminal:
        assert terminal.send("12\r3456\r").finish()[:2] == (0, "3456\n")


def test_the_man_pages_unattended_runs(saved, tmp_path):
    saved(["wstrread -p 'Name: ' --default guest", "wstrread -s --confirm --default none"], "setup.sh")
    source = example("Unattended runs")
    assert without_terminal(["sh", "-ec", source], cwd=tmp_path) == (0, "guest\nnone\nAda\ns3cret\n", "")


def test_git_gets_a_shown_name_and_a_hidden_password_from_the_askpass_helper(saved):
    need("git")
    helper = saved([RECIPES["An askpass helper for git and ssh"]])
    helper.chmod(0o700)
    ask = "echo url=https://example.invalid | git credential fill"
    with script(ask, env={"GIT_ASKPASS": helper, "GIT_CONFIG_NOSYSTEM": 1}) as terminal:
        terminal.type("me\r").until(lambda: "Password" in terminal.raw).type("s3cret\r")
        assert terminal.finish().out.endswith("username=me\npassword=s3cret\n")
        assert (terminal.rows[0].endswith(": me"), "s3cret" in terminal.raw) == (True, False)


@each_shell
@pytest.mark.parametrize(
    ("question", "is_shown"),
    [
        ("Key of host h.\nAre you sure you want to continue connecting (yes/no/[fingerprint])? ", True),
        ("Please type 'yes', 'no' or the fingerprint: ", True),
        ("Please type 'yes' or 'no': ", True),
        ("me@h's password: ", False),
        ("Please type your PIN: ", False),
    ],
)
def test_the_askpass_helper_shows_the_answer_only_if_ssh_asks_for_yes_or_no(saved, shell, question, is_shown):
    with Terminal([need(shell), saved([RECIPES["An askpass helper for git and ssh"]]), question]) as terminal:
        assert terminal.ready().type("zq9\r").finish() == (0, "zq9\n", "")
        assert ("zq9" in terminal.raw) == is_shown


@each_shell
def test_the_helps_example_of_a_check(shell):
    with script(next(line for line in HELP_EXAMPLES if "--check" in line) + "; echo $user", need(shell)) as terminal:
        terminal.type("root\r").shows_row("! taken")
        assert terminal.type(KILL + "no-such-user\r").finish() == (0, "no-such-user\n", "")


@pytest.mark.parametrize(("line", "code"), [("a", 0), ("b", 4)])
def test_the_man_pages_way_to_use_the_answer_on_the_right_of_a_pipe(line, code):
    start = re.search(r"reads that pipe, so begin\swith (.*)\.", plain(MAN_PAGE.read_text()))[1]
    check = f'{start}; echo a | grep -qxF -- "$answer"'
    assert without_terminal(["wstrread", "--check", check], line.encode() + b"\n").code == code


@each_shell
def test_under_tty_a_call_with_no_prompt_leaves_a_piped_script_alone(shell):
    assert without_terminal([need(shell)], b'v=$(wstrread --tty)\necho "$? [$v]"\n')[:2] == (0, "3 []\n")
