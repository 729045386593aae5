"""The examples in docs/ run, and the pages keep up with the code."""

import re
import subprocess

import pytest

from wstrread import xcurses
from wstrread.cli.flags import COMMAND
from wstrread.cli.help import EXIT_STATUSES
from wstrread.cli.output import EXIT_CODES

from ..support.keys import ERASE, LEFT, RIGHT
from ..support.programs import ROOT, need
from ..support.terminal import Terminal, python

MAN_PAGE = ROOT / "man/wstrread.1"


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


RECIPES = dict(re.findall(r"(?s)## ([^\n]*)\n.*?```sh\n(.*?)```", page("recipes.md")))
RECIPE_RUNS = {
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
    assert run_recipe("A timed default", shell, "", WAIT=0.1) == (0, "No answer; using main.\n", "")


LIBRARY_RUNS = [
    ("\rAda\r", "Hello, Ada.\n"),
    ("70000\r" + ERASE + "\r", "7000\n"),
    ("日本語\r", "'日本語' was read, and the row began with 'Name: 日本'.\n"),
    (LEFT, "KEY_LEFT\n"),
]


@pytest.mark.parametrize(
    ("source", "run"),
    list(zip(re.findall(r"(?s)```python\n(.*?)```", page("library.md")), LIBRARY_RUNS, strict=True)),
    ids=range(len(LIBRARY_RUNS)),
)
def test_library_examples(source, run):
    with python(source) as terminal:
        assert terminal.send(run[0]).finish() == (0, run[1], "")


def test_every_public_name_is_documented():
    words = set(re.findall(r"\w+", page("library.md")))
    assert [name for name in xcurses.__all__ if not {name, re.sub("^(mv)?w?", "", name)} & words] == []


def test_the_conformance_table_names_real_tests():
    tests = {
        name for path in ROOT.glob("tests/**/*.py") for name in re.findall(r"def (test_\w+)", path.read_text("utf-8"))
    }
    assert set(re.findall(r"`(test_\w+)`", page("conformance.md"))) <= tests


def man_tags(section):
    text = MAN_PAGE.read_text().split(f".SH {section}\n")[1].split("\n.SH ")[0]
    return [re.sub(r"\\f.|\\", "", tag) for tag in re.findall(r"(?m)^\.TP.*\n(.*)", text)]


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
