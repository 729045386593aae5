"""The one file, built around a stand-in for the command. tests/check_install.py tries the real one."""

import sys

import pytest

from pyz.build import pack
from pyz.pythons import find_pythons

from ..support.programs import without_terminal

SOURCES = {
    "__init__.py": "",
    "__main__.py": "from .inner.part import WORDS\ndef main(): print(*sorted(WORDS))",
    "inner/__init__.py": "",
    "inner/part.py": "WORDS = [word for word in 'abc' if word in {'a', 'b', 'x', 'y', 'z'}]",
}
COUNTING_COMPILES = """
import runpy, sys
sys.addaudithook(lambda event, given: event == "compile" and "wstrread/" in given[1] and print("compiled"))
runpy.run_path(sys.argv[1], run_name="__main__")
"""


@pytest.fixture(scope="module")
def pythons():
    return find_pythons()


def built(folder, pythons):
    for name, source in SOURCES.items():
        path = folder / "stage/wstrread" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source)
    pack(folder / "stage", pythons, folder / "one.pyz")
    return folder / "one.pyz"


def test_each_python_of_the_build_compiles_nothing(tmp_path, pythons):
    archive = built(tmp_path, pythons)
    assert {without_terminal([path, "-c", COUNTING_COMPILES, archive]) for _, path in pythons} == {(0, "a b\n", "")}


def test_any_other_compiles_each_module_once_and_writes_nothing(tmp_path, home):
    archive = built(tmp_path, [])
    before = sorted(tmp_path.rglob("*"))
    assert without_terminal([sys.executable, "-c", COUNTING_COMPILES, archive]).out == "compiled\n" * 4 + "a b\n"
    assert (sorted(tmp_path.rglob("*")), list(home.iterdir())) == (before, [])


def test_it_can_be_imported_from(tmp_path, pythons):
    source = "import sys; sys.path.insert(0, sys.argv[1]); from wstrread.inner.part import WORDS; print(WORDS)"
    assert without_terminal([sys.executable, "-c", source, built(tmp_path, pythons)]).out == "['a', 'b']\n"


@pytest.mark.parametrize("path", [None, "/usr/lib"])
def test_it_starts_in_a_deleted_folder(tmp_path, path):
    argv = ["sh", "-c", 'mkdir gone; cd gone; rmdir ../gone; exec "$@"', "sh", sys.executable, built(tmp_path, [])]
    assert without_terminal(argv, cwd=tmp_path, PYTHONPATH=path) == (0, "a b\n", "")


def test_two_builds_in_different_folders_are_the_same_bytes(tmp_path, pythons):
    assert built(tmp_path / "a", pythons).read_bytes() == built(tmp_path / "b/c", pythons).read_bytes()


def test_pythons_are_found_on_path_and_in_pyenvs_folder_and_those_that_fail_are_passed_over(tmp_path, monkeypatch):
    programs = {
        "bin/python3.98": "echo 98 3.98.0 /on path",
        "bin/python3.97": "exit 127",
        "bin/python3.98-config": "echo 96 3.96.0 /config",
        "pyenv/versions/3.99/bin/python3": "echo 99 3.99.0 /pyenv",
        "pyenv/versions/3.98/bin/python3": "echo 98 3.98.1 /same bytecode",
    }
    for name, line in programs.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"#!/bin/sh\n{line}\n")
        (tmp_path / name).chmod(0o700)
    monkeypatch.setenv("PATH", str(tmp_path / "missing"))
    monkeypatch.setenv("PYENV_ROOT", str(tmp_path / "missing"))
    assert [path for _, path in find_pythons()] == [sys.executable]
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setenv("PYENV_ROOT", str(tmp_path / "pyenv"))
    assert find_pythons()[1:] == [("3.98.0", "/on path"), ("3.99.0", "/pyenv")]
