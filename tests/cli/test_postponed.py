"""Imports that are put off while the command starts."""

import sys

import pytest

from ..support.programs import without_terminal
from ..support.terminal import python


def test_a_module_is_loaded_at_its_first_real_use():
    source = """
import sys
from wstrread.cli.postponed import postponing
with postponing("uuid"):
    import uuid
print("uuid" in sys.modules, uuid.UUID(int=1).int)
"""
    assert without_terminal([sys.executable, "-c", source]) == (0, "False 1\n", "")


def test_a_program_that_runs_the_command_keeps_a_whole_click():
    source = """
import contextlib, runpy
with contextlib.suppress(SystemExit):
    runpy.run_module("wstrread", run_name="__main__")
import click
print(repr(click.DateTime().convert("2026-03-04", None, None)), click.UUID.convert("0" * 32, None, None).int)
"""
    assert without_terminal([sys.executable, "-c", source], b"a\n").out == "a\ndatetime.datetime(2026, 3, 4, 0, 0) 0\n"


LOADED = """
import contextlib, sys
from wstrread.__main__ import main
with contextlib.suppress(SystemExit):
    main()
print(*(name.rpartition(".")[2] for name in sys.modules if name.startswith("wstrread.")))
"""


def test_a_call_loads_only_the_code_for_its_own_source():
    with python(LOADED) as terminal:
        asked = set(terminal.type("\r").finish().out.split())
    piped = set(without_terminal([sys.executable, "-c", LOADED], b"\n").out.split())
    sources = {"takeover", "inputrc", "piped_line", "replaced_stdin", "console_prompt"}
    assert (asked & sources, piped & sources) == ({"takeover"}, {"piped_line", "replaced_stdin"})


@pytest.mark.parametrize(("errors", "loaded"), [(0, set()), (1, {"flag_order", "reasons"})])
def test_only_a_reason_loads_the_code_that_places_it(errors, loaded):
    argv = [sys.executable, "-c", LOADED, *["--required", "--error", "why"] * errors]
    assert set(without_terminal(argv, b"a\n").out.split()) & {"flag_order", "reasons"} == loaded
