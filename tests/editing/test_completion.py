import os

import pytest

from wstrread.editing.completion import Completer, from_lines, paths


@pytest.mark.parametrize(
    ("lines", "typed", "completed"),
    [
        (["🇫🇷", "🇫🇮"], "", ""),
        (["ที่a", "ทีb"], "ท", "ท"),
        (["cafe\u0301 noir"], "café", "cafe\u0301 noir"),
        (["same ", "same"], "s", "same"),
    ],
)
def test_lines(lines, typed, completed):
    assert Completer([from_lines(lambda: lines)]).complete(typed)[0] == completed


@pytest.mark.parametrize(
    ("typed", "completed", "labels"),
    [
        ("", "", ["docs/", "my file", "raw\udcff"]),
        ("d", "docs/", ["docs/"]),
        ("docs/", "docs/a", ["a1", "a2"]),
        ("m", "my file", ["my file"]),
        ("r", "raw\udcff", ["raw\udcff"]),
        (".", ".hidden", [".hidden"]),
        ("~", "~/", ["~/"]),
        ("~/m", "~/my file", ["my file"]),
        ("missing/", "missing/", []),
        ("my file/", "my file/", []),
    ],
)
def test_paths(tmp_path, monkeypatch, typed, completed, labels):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    os.mkdir("docs")
    for name in ("docs/a1", "docs/a2", "my file", ".hidden", "raw\udcff"):
        (tmp_path / name).touch()
    assert Completer([paths]).complete(typed) == (completed, labels)
