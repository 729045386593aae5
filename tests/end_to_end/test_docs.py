"""The examples in docs/ run, and the pages keep up with the code."""

import re
import subprocess
import sys
import termios

import pytest

from wstrread import xcurses
from wstrread.cli.flags import COMMAND
from wstrread.cli.help import EXIT_STATUSES
from wstrread.cli.output import EXIT_CODES
from wstrread.editing.full.default_keys import EMACS, TABLES, VI_COMMAND, VI_INSERT
from wstrread.editing.full.dispatch import NAMES

from ..support.keys import ERASE, LEFT, RIGHT, ctrl
from ..support.manual import MAN_PAGE, entries, key_as_people_say_it
from ..support.programs import ROOT, need
from ..support.terminal import Terminal, python, script


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


RECIPES = dict(re.findall(r"(?s)## ([^\n]*)\n.*?```sh\n(.*?)```", page("recipes.md")))
RECIPE_RUNS = {
    "Yes or no": ("x\r", "Going on.\n"),
    "A port number": ("0\r80 \r", "Listening on 80 and 81.\n"),
    "A step that can be skipped": ("\rme" + ctrl("g"), "No reports.\n"),
    "A dialog": (LEFT + "x\r", "Creating wgx0.\n"),
    "An unattended run": ("", "localhost:1194\ngateway:1194\n"),
    "An askpass helper for git and ssh": ("secret\r", "secret\n"),
    "A new password": ("short\rlong enough\rlong enough\r", "Got 11 characters.\n"),
    "A PIN": ("24\rx2468", "Unlocked.\n"),
    "A timed default": ("dev\r", "Using dev.\n"),
    "An installer piped to sh": ("~/a b\r", "Installing to /nonexistent/a b.\n"),
    "A key-driven menu": (RIGHT + RIGHT + LEFT + "\r", "You chose stop.\n"),
    "A check of your own": ("/?\r" + ERASE + "\r", "Found /.\n"),
}


def run_recipe(title, shell, keys, **env):
    argv = ["sh", "-c", 'printf %s "$1" | "$2"', "sh", RECIPES[title], need(shell)]
    with Terminal(argv, env=env) as terminal:
        result = terminal.ready().send(keys).finish()
        assert terminal.is_restored
        return result


@pytest.mark.parametrize("shell", ["dash", "bash", "zsh"])
@pytest.mark.parametrize("title", RECIPES)
def test_recipes(title, shell):
    keys, out = RECIPE_RUNS[title]
    assert run_recipe(title, shell, keys) == (0, out, "")


@pytest.mark.parametrize("shell", ["dash", "bash", "zsh"])
def test_the_timed_default_runs_out(shell):
    assert run_recipe("A timed default", shell, "", WAIT=0.1) == (0, "Using main.\n", "")


def test_git_gets_a_shown_name_and_a_hidden_password_from_the_askpass_helper(saved):
    need("git")
    helper = saved([RECIPES["An askpass helper for git and ssh"]])
    helper.chmod(0o700)
    ask = "echo url=https://example.invalid | git credential fill"
    with script(ask, env={"GIT_ASKPASS": helper, "GIT_CONFIG_NOSYSTEM": 1}) as terminal:
        terminal.type("me\r").until(lambda: "Password" in terminal.raw).type("s3cret\r")
        assert terminal.finish().out.endswith("username=me\npassword=s3cret\n")
        assert (terminal.rows[0].endswith(": me"), "s3cret" in terminal.raw) == (True, False)


LIBRARY_RUNS = [
    ("\rAda\r", "Hello, Ada.\n"),
    ("70000\r" + ERASE + "\r", "7000\n"),
    "test",
    "curses",
    ("日本語\r", "'日本語' was read, and the row began with 'Name: 日本'.\n"),
    (LEFT, "KEY_LEFT\n"),
]


EXAMPLES = dict(zip(LIBRARY_RUNS, re.findall(r"(?s)```python\n(.*?)```", page("library.md")), strict=True))


@pytest.mark.parametrize("run", [run for run in EXAMPLES if isinstance(run, tuple)], ids=ascii)
def test_library_examples(run):
    with python(EXAMPLES[run]) as terminal:
        assert terminal.send(run[0]).finish() == (0, run[1], "")


def test_the_example_of_a_test_passes_at_a_terminal_and_asks_nothing(saved):
    path = saved([EXAMPLES["test"]], "test_example.py")
    with Terminal([sys.executable, "-m", "pytest", "-qs", "-p", "no:cacheprovider", path], cwd=path.parent) as terminal:
        assert ("1 passed" in terminal.finish().out, terminal.raw) == (True, "")


def test_the_example_inside_a_curses_program():
    with python(EXAMPLES["curses"], capture=False) as terminal:
        terminal.until(lambda: "City:" in terminal.raw and terminal.modes[3] & termios.IEXTEN == 0)
        terminal.type("京都").until(lambda: any("City: 京都" + " " * 17 in row for row in terminal.rows))
        assert terminal.type("\r").finish().code == 0
        assert terminal.raw.endswith("京都\r\n")


def test_every_public_name_is_documented():
    words = set(re.findall(r"\w+", page("library.md")))
    assert [name for name in xcurses.__all__ if not {name, re.sub("^(mv)?w?", "", name)} & words] == []


def test_the_conformance_table_names_real_tests():
    tests = {
        name for path in ROOT.glob("tests/**/*.py") for name in re.findall(r"def (test_\w+)", path.read_text("utf-8"))
    }
    assert set(re.findall(r"`(test_\w+)`", page("conformance.md"))) <= tests


def man_tags(section):
    return [tag for tag, _ in entries(section)]


def test_the_man_page_has_the_keymaps_and_every_command():
    (everywhere, typing, emacs), (*_, vi_insert), (_, vi_command) = (TABLES[m] for m in (EMACS, VI_INSERT, VI_COMMAND))
    tables = {
        "In every mode": everywhere,
        "In emacs mode and in vi's insert mode": typing,
        "In emacs mode": emacs,
        "In vi's insert mode": vi_insert,
        "In vi's command mode": vi_command,
    }
    for heading, table in tables.items():
        documented = {re.search(r"\(([a-z-]+)\)", body)[1]: tag.replace(", ", " ") for tag, body in entries(heading)}
        bound = {name: " ".join(dict.fromkeys(map(key_as_people_say_it, keys.split()))) for name, keys in table.items()}
        assert documented == bound
    assert set(re.findall(r"\\fI([a-z-]+)\\fR", MAN_PAGE.read_text())) >= NAMES


def test_the_man_page_has_every_option_and_choice_and_no_other():
    tags = " ".join(man_tags("OPTIONS"))
    names = [name for option in COMMAND.params for name in (*option.opts, *option.secondary_opts)]
    assert sorted(re.findall(r"(?<![\w-])-[\w-]+", tags)) == sorted(names)
    for option in COMMAND.params:
        assert " | ".join(getattr(option.type, "choices", ())) in tags


def test_the_man_page_and_the_help_have_every_exit_code():
    for status, code in EXIT_CODES.items():
        assert f"{code} {status.name}" in man_tags("EXIT STATUS")
        assert dict(EXIT_STATUSES)[str(code)].startswith(status.name)


def test_the_man_page_is_clean():
    assert subprocess.run([need("mandoc"), "-Tlint", MAN_PAGE], capture_output=True).stdout == b""
