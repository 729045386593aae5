import subprocess

import pytest

from ..support.keys import ERASE, HOME, LEFT
from ..support.programs import is_one_error, need, piped
from ..support.terminal import answer, outcome, script, start

TERMS = [None, "", "unknown", "nonesuch", "../x", "ansi", "vt100", "linux", "screen", "tmux", "tmux-256color"]
LOCALES = [{"LC_ALL": "C"}, {"LC_ALL": "POSIX"}, {"LANG": None}, {"LC_ALL": "xx_XX.ISO-8859-1"}]


@pytest.mark.parametrize("flags", ["", "--fullscreen"])
@pytest.mark.parametrize("env", [{"TERM": term} for term in TERMS] + LOCALES, ids=str)
def test_terminals_and_locales(env, flags):
    with start(f"-p '> ' {flags}", env=env, size=(4, 6)) as terminal:
        terminal.type("éab日").shows(["> éab", "日"]).type(LEFT, ERASE, "z").shows(["> éaz"], (0, 5))
        assert terminal.type("\r").finish() == (0, "éaz\n", "")
        assert terminal.is_restored
        assert "$<" not in terminal.raw


@pytest.mark.parametrize("flags", ["", "--border", "-e --placeholder hint --required --bell visible"])
@pytest.mark.parametrize("term", ["dumb", "dumb-emacs-ansi", "dumb-nonesuch"])
def test_a_dumb_terminal_gets_no_escape_sequence(flags, term):
    with start(f"-p '\x1b[1m> ' {flags}", env={"TERM": term}) as terminal:
        terminal.type("a日").shows(["> a日"]).type(ERASE + "b").shows(["> ab"])
        assert terminal.type("\r").finish().out == "ab\n"
        assert "\x1b" not in terminal.raw


@pytest.mark.parametrize("flags", ["", "--fullscreen", "-e --width 5 --placeholder 日"])
@pytest.mark.parametrize("size", [0, 1, 65535])
def test_no_size_the_smallest_and_the_largest(size, flags):
    with script(f"stty rows {size} cols {size}; wstrread -p 'Q: ' {flags}") as terminal:
        assert terminal.type("a", "日", "\t", ERASE, "b", "\r").finish() == (0, "a日b\n", "")


def test_arguments_and_file_names_are_utf_8_even_where_python_takes_them_for_ascii(tmp_path):
    (tmp_path / "été").mkdir()
    env = {"LC_ALL": "C", "PYTHONUTF8": 0, "PYTHONCOERCECLOCALE": 0}
    with start("-p 名 -i é --complete-path", env=env, cwd=tmp_path) as terminal:
        assert terminal.type("\t").shows(["名été/"]).type("\r").finish() == (0, "été/\n", "")


def test_mouse_and_focus_reports_are_passed_over():
    assert answer("", "a\x1b[I\x1b[<0;5;5M\x1b[M !!\x1b[Ob") == ("ab", 0)
    assert outcome("--key", "\x1b[Iy").out == "y\n"


@pytest.fixture(scope="module")
def locales(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    for language, charmap in [("en_US", "ISO-8859-1"), ("ja_JP", "EUC-JP")]:
        made = subprocess.run([need("localedef"), "-i", language, "-f", charmap, folder / f"{language}.{charmap}"])
        if made.returncode:
            pytest.skip("localedef lacks its locale sources")
    return folder


@pytest.mark.parametrize(("locale", "word"), [("en_US.ISO-8859-1", "éßñ"), ("ja_JP.EUC-JP", "日本語")])
def test_legacy_locales(locales, locale, word):
    encoding = locale.split(".")[1]
    limit = len(word.encode(encoding))
    with start(f"-n {limit} --unit byte", env={"LOCPATH": locales, "LC_ALL": locale}, encoding=encoding) as terminal:
        out = terminal.type(word + "x").shows([word]).type(ERASE + "\r").finish().out
        assert (out.encode("utf-8", "surrogateescape"), terminal.beeps) == (f"{word[:2]}\n".encode(encoding), 1)


def test_an_answer_that_the_locale_cannot_hold(locales):
    env = {"LOCPATH": locales, "LC_ALL": "en_US.ISO-8859-1"}
    result = piped("--encoding utf-8", "日".encode(), **env)
    assert (result.code, result.out, is_one_error(result, "locale")) == (3, "", True)
    assert "\\u65e5" in piped("--encoding utf-8 --json", "日".encode(), **env).out


def test_encoding_names_the_terminals_and_not_the_outputs():
    with start("--encoding latin-1 -p 日é", encoding="latin-1") as terminal:
        assert terminal.type("ß").shows(["??éß"], (0, 4)).type("\r").finish().out == "ß\n"
    assert is_one_error(outcome("--encoding utf-16"), "utf-16")


@pytest.mark.parametrize("inherited", [{}, {"ZELLIJ": "0"}], ids=str)
def test_delete_as_st_sends_it(inherited):
    assert answer("-e", "abc" + HOME + "\x1b[P", env={"TERM": "st-256color", **inherited}) == ("bc", 0)
