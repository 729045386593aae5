"""--history and the --complete flags."""

import fcntl
import subprocess

import pytest

from ..support.keys import UP, ctrl
from ..support.programs import command, environment, is_one_error, piped
from ..support.terminal import answer, outcome, python, script, start

SAVED_AS = [
    ("utf-8", "\n", "\n"),
    ("utf-8", "\n", ""),
    ("utf-8", "\r", "\r"),
    ("utf-8-sig", "\r\n", "\r\n\r\n"),
    ("utf-16", "\r\n", ""),
    ("utf-32", "\n", "\n"),
]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "lines"


def test_accepted_answers_are_appended(path):
    for keys in ["één\r", "\r", "no\r" + ctrl("u") + " a\\b \r", "gone" + ctrl("c")]:
        outcome(f"--history {path} --match '[^n]*|één'", keys)
    assert path.read_bytes() == "één\n a\\b \n".encode()
    assert path.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(("encoding", "newline", "end"), SAVED_AS)
def test_files_are_read_as_people_save_them(path, encoding, newline, end):
    path.write_bytes(f"één{newline}日本{end}".encode(encoding))
    assert answer(f"--complete-from {path}", "é\t") == ("één", 0)
    assert answer(f"--history {path}", UP + "語") == ("日本語", 0)
    assert path.read_text(encoding).split() == ["één", "日本", "日本語"]


def test_a_line_cut_short_by_a_kill_costs_only_itself(path):
    path.write_bytes("one\n日本".encode()[:-1])
    assert answer(f"--history {path}", "two") == ("two", 0)
    result = outcome(f"--history {path}", UP * 2 + "\r")
    assert (result.out, is_one_error(result, "line 2")) == ("one\n", True)


def test_twenty_scripts_append_at_once(path):
    lines = [f"{number}" * 3000 for number in range(20)]
    argv = command(f"--stdin --history {path}")
    processes = [
        subprocess.Popen(argv, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, env=environment()) for _ in lines
    ]
    for process, line in zip(processes, lines, strict=True):
        with process.stdin:
            process.stdin.write(line.encode())
    assert [process.wait() for process in processes] == [0] * 20
    assert sorted(path.read_text().splitlines()) == sorted(lines)


def test_a_stuck_lock_does_not_cost_the_line(path):
    with path.open("w") as holder:
        fcntl.flock(holder, fcntl.LOCK_EX)
        assert piped(f"--history {path}", b"a\n") == (0, "a\n", "")
    assert path.read_text() == "a\n"


def test_a_long_history_is_searched_to_its_start(path):
    path.write_text("".join(f"entry {number}.\n" for number in range(100_000)))
    assert answer(f"--history {path}", ctrl("r") + "y 0") == ("entry 0.", 0)


@pytest.mark.parametrize("name", ["/", "missing/history", "/dev/zero"])
def test_a_history_that_cannot_be_used_costs_one_warning(name, tmp_path):
    result = outcome(f"--history {name}", UP + "a\r", cwd=tmp_path)
    assert (result.code, result.out, is_one_error(result, name)) == (0, "a\n", True)


def test_an_answer_with_a_line_break_is_not_stored(path):
    result = outcome(f"--history {path}", "a" + ctrl("v") + "\nb\r")
    assert (result.out, is_one_error(result, "line break"), path.exists()) == ("a\nb\n", True, False)


def test_completions_from_process_substitution():
    with script("wstrread --complete-from <(printf '%s\\n' apple apricot $'a\\e[2J')") as terminal:
        terminal.type("a\t").shows(["a", "apple    apricot  a^[[2J"], (0, 1)).type("pr\t").shows(["apricot"])
        assert terminal.type("\r").finish().out == "apricot\n"


def test_a_word_list_in_a_legacy_encoding(path):
    path.write_bytes("café\ntea\n".encode("cp1252"))
    result = outcome(f"--complete-from {path}", "c\t\r")
    assert (result.out, is_one_error(result, "line 1", "UTF-8")) == ("c\n", True)
    assert answer(f"--complete-from {path} --encoding cp1252", "c\t") == ("café", 0)


def test_an_undecodable_file_name_comes_back_as_its_bytes(tmp_path):
    (tmp_path / "a b\udcff").touch()
    with start("--complete-path", cwd=tmp_path) as terminal:
        assert terminal.type("a\t").shows(["a b<FF>"]).type("\r").finish() == (0, "a b\udcff\n", "")


def test_a_leading_tilde_is_the_home_folder(home):
    (home / "words").write_text("apple\n")
    assert outcome("--history=~/answers --complete-from=~/words", "a\t\r") == (0, "apple\n", "")
    with python("import pathlib, wstrread; wstrread.read_line(history=pathlib.Path('~/answers'))") as terminal:
        terminal.type(UP + "s\r").finish()
    assert (home / "answers").read_text() == "apple\napples\n"


def test_unless_a_file_of_that_very_name_exists(home, tmp_path):
    (tmp_path / "~").mkdir()
    (tmp_path / "~/answers").write_text("old\n")
    assert outcome("--history=~/answers", UP + "\r", cwd=tmp_path).out == "old\n"
    assert list(home.iterdir()) == []
