"""What editors, type checkers and `help` see of the library."""

import inspect
import re

import jedi
import pytest

import wstrread
from wstrread.asking.options import Options
from wstrread.cli.flags import COMMAND

from .support.programs import ROOT

PARAMETERS = inspect.signature(wstrread.read_line).parameters


def test_each_option_of_the_command_is_a_keyword():
    assert set(PARAMETERS) == {option.name for option in COMMAND.params} - {"status", "json", "help", "version"}


def test_the_keywords_have_the_types_and_defaults_of_the_options():
    keywords = {name: (each.annotation, each.default) for name, each in PARAMETERS.items()}
    fields = {name: (Options.__annotations__[name], default) for name, default in Options._field_defaults.items()}
    del keywords["error"], fields["reasons"]
    assert keywords == fields


def test_only_the_prompt_can_be_given_by_position():
    assert [name for name, each in PARAMETERS.items() if each.kind is not each.KEYWORD_ONLY] == ["prompt"]


def test_help_explains_every_keyword():
    explained = re.findall(r"(?:^|\. )([a-z_, ]+): ", inspect.getdoc(wstrread.read_line), re.MULTILINE)
    assert sorted(", ".join(explained).split(", ")) == sorted(PARAMETERS)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("wstrread.", set(wstrread.__all__)),
        ("wstrread.read_line('', lim", {"limit="}),
        ("wstrread.read_line().", {"answer"}),
    ],
)
def test_an_editor_offers_the_names_and_the_keywords(typed, offered, tmp_path, monkeypatch):
    monkeypatch.setattr(jedi.settings, "cache_directory", str(tmp_path))
    script = jedi.Script(
        "import wstrread\n" + typed, project=jedi.Project(ROOT), environment=jedi.InterpreterEnvironment()
    )
    assert offered <= {each.name for each in script.complete()}


@pytest.mark.parametrize(
    "message", ["WEOF: the input ended", "TIMEOUT: the time ran out", "CANCEL: the person cancelled"]
)
def test_no_answer_names_the_status_and_what_it_means(message):
    result = wstrread.Result(wstrread.Status[message.partition(":")[0]], text="a default", typed="half")
    assert str(wstrread.NoAnswer(result)) == message
