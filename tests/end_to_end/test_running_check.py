"""What the person sees while a --check runs."""

import os
import shlex

import pytest

from ..support.keys import ESC
from ..support.terminal import python, start

KEYS, CHECKING = "Enter OK   Esc Cancel", "checking..."


@pytest.fixture
def verdict(tmp_path):
    """A named pipe on which a check waits. An empty line accepts, and any other is the reason."""
    os.mkfifo(tmp_path / "verdict")
    return tmp_path / "verdict"


def with_command(verdict, flags):
    check = f'read -r reason <{verdict}; echo "$reason"; test -z "$reason"'
    return start(f"-p Host: {flags} --check {shlex.quote(check)}")


def with_function(verdict, flags):
    check = f"lambda answer: open({str(verdict)!r}).readline().strip() or True"
    return python(f"import wstrread; print(wstrread.read_line('Host:', dialog=True, check={check}).answer)")


def offers(terminal, shown):
    """Waits until the screen has that text, and not the other."""
    return terminal.until(lambda: [text for text in (KEYS, CHECKING) if text in "".join(terminal.rows)] == [shown])


@pytest.mark.parametrize("ask", [with_command, with_function])
def test_a_dialog_names_no_key_until_the_check_has_ended(verdict, ask):
    with ask(verdict, "--dialog") as terminal:
        offers(offers(terminal, KEYS).type("db\r"), CHECKING)
        verdict.write_text("no route\n")
        offers(terminal, KEYS).until(lambda: "! no route" in "".join(terminal.rows))
        offers(terminal.type("2\r"), CHECKING)
        verdict.write_text("\n")
        assert terminal.finish() == (0, "db2\n", "")


def test_keys_typed_meanwhile_are_the_next_readers(verdict):
    with with_command(verdict, "--dialog") as terminal:
        offers(terminal.type("db\r"), CHECKING).send(ESC + "x")
        verdict.write_text("\n")
        assert (terminal.finish(), terminal.left_over()) == ((0, "db\n", ""), ESC + "x")


def test_the_keys_are_back_for_the_second_entry(verdict):
    with with_command(verdict, "--dialog --confirm") as terminal:
        offers(terminal.type("db\r"), CHECKING)
        verdict.write_text("\n")
        assert offers(terminal, KEYS).type("db\r").finish() == (0, "db\n", "")


@pytest.mark.parametrize(
    ("flags", "term"), [("", "xterm"), ("--width 9", "xterm"), ("--border", "xterm"), ("--dialog", "dumb")]
)
def test_no_other_view_says_it(flags, term):
    with start(f"-p Host: --check true {flags}", env={"TERM": term}) as terminal:
        assert (terminal.type("db\r").finish().out, "checking" in terminal.raw) == ("db\n", False)


@pytest.mark.parametrize("rule", ["match='db'", "check=[]"])
def test_nor_does_a_dialog_with_no_check(rule):
    with python(f"import wstrread; print(wstrread.read_line(dialog=True, {rule}).answer)") as terminal:
        assert (terminal.type("db\r").finish().out, "checking" in terminal.raw) == ("db\n", False)


def test_nothing_is_drawn_over_a_dialog_that_the_check_opens():
    source = """
from wstrread import read_line
is_sure = lambda answer: read_line("Sure?", dialog=True).answer == "y"
print(read_line("Host:", dialog=True, check=is_sure).answer)
"""
    with python(source) as terminal:
        terminal.type("db\r").until(lambda: "Sure?" in terminal.raw)
        assert offers(terminal, KEYS).type("y\r").finish() == (0, "db\n", "")
        assert [part.count(CHECKING) for part in terminal.raw.split("Sure?", 1)] == [1, 0]
