import os
import unicodedata

import pytest

from wstrread.editing.full.candidates import complete, lines_of
from wstrread.editing.full.file_names import file_names

from ...support.keys import alt, ctrl
from ...support.simulation import Typist
from ...support.terminal import outcome

BACK_TAB = "\x1b[Z"


@pytest.mark.parametrize(
    ("lines", "typed", "completed"),
    [
        (["🇫🇷", "🇫🇮"], "", ""),
        (["ที่a", "ทีb"], "ท", "ท"),
        (["cafe\u0301 noir"], "café", "cafe\u0301 noir"),
        (["cafe\u0301"], "cafe", "cafe\u0301"),
        (["same ", "same"], "s", "same"),
        (["a.b", "axb"], "a.", "a.b"),
        (["Docs", "docker"], "d", "docker"),
        (["Straße 1", "STRASSE 2", "Öl"], "ö", "Öl"),
        (["Documents", "DOCUMENTARY"], "doc", "Document"),
    ],
)
def test_lines(lines, typed, completed):
    assert complete([lines_of(lambda: [line + "\n" for line in lines])], typed).shared == completed
    assert complete([lines_of(lambda: ["\n".join(lines) + "\n"])], typed).shared == completed


def test_of_very_many_candidates_the_first_are_kept_and_the_others_counted():
    pieces = ["".join(f"word{number}\n" for number in range(20_000)), "wonder\n"]
    shared, candidates, total = complete([lines_of(lambda: pieces)], "w")
    assert (shared, len(candidates), total) == ("wo", 5000, 20_001)


@pytest.mark.parametrize(
    ("typed", "completed", "candidates"),
    [
        ("", "", ["docs/", "my file", "raw\udcff"]),
        ("d", "docs/", ["docs/"]),
        ("D", "docs/", ["docs/"]),
        ("docs/", "docs/a", ["docs/a1", "docs/a2"]),
        ("m", "my file", ["my file"]),
        ("r", "raw\udcff", ["raw\udcff"]),
        (".", ".hidden", [".hidden"]),
        ("..", "../", ["../"]),
        ("docs/..", "docs/../", ["docs/../"]),
        ("missing/..", "missing/..", []),
        ("~", "~/", ["~/"]),
        ("~/m", "~/my file", ["~/my file"]),
        ("missing/", "missing/", []),
        ("my file/", "my file/", []),
    ],
)
def test_paths(tmp_path, monkeypatch, typed, completed, candidates):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    os.mkdir("docs")
    for name in ("docs/a1", "docs/a2", "my file", ".hidden", "raw\udcff"):
        (tmp_path / name).touch()
    assert complete([file_names(lambda: None)], typed) == (completed, candidates, len(candidates))


def test_paths_are_listed_without_their_folder(saved, tmp_path):
    saved([], "a"), saved([], "b")
    assert Typist(f"{tmp_path}/|", complete_path=True).type("\t").scene.listing.labels == ["a", "b"]


@pytest.fixture
def in_tree(tmp_path, monkeypatch):
    """Makes these files in a folder of the test's own, and goes there."""
    monkeypatch.chdir(tmp_path)

    def make(*names):
        for name in names:
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).touch()

    return make


@pytest.mark.parametrize(
    ("before", "keys", "after"),
    [
        ("sr|/main.c", "\t", "src|/main.c"),
        ("src|/main.c", "\t", "src|/main.c"),
        ("s|/x", "\t\t", "src|/x"),
        ("sr|x", "\t", "src/|x"),
    ],
)
def test_a_slash_after_the_cursor_is_not_doubled(in_tree, before, keys, after):
    in_tree("src/main.c", "sys/main.c")
    assert Typist(before, complete_path=True).type(keys).state == (after, 0)


@pytest.mark.parametrize("typed_as", ["NFC", "NFD"])
@pytest.mark.parametrize("stored", ["Bu\u0308ro/e\u0301te\u0301/", "Büro/été/", "Büro/e\u0301té/"])
def test_each_part_of_a_path_matches_in_either_normal_form(in_tree, stored, typed_as):
    in_tree(stored + "plan", stored + "other")
    typed = unicodedata.normalize(typed_as, stored)
    assert Typist(typed + "p|", complete_path=True).type("\t").state == (stored + "plan|", 0)
    typist = Typist(typed + "|", complete_path=True).type("\t")
    assert (typist.line.text, typist.scene.listing.labels) == (stored, ["other", "plan"])


def test_signals_and_timeouts_act_between_any_two_files(in_tree):
    in_tree(*"abcdef")
    os.symlink("loop", "loop")
    calls = []
    assert complete([file_names(lambda: calls.append(1))], "").total == len(calls) == 7


@pytest.mark.parametrize("flag", ["-t", "--idle-timeout"])
def test_a_timeout_ends_a_listing_that_never_would(saved, flag):
    endless = "import contextlib, itertools, os; scan = os.scandir"
    endless += "; os.scandir = lambda path: contextlib.nullcontext(itertools.cycle(list(scan('/'.encode()))))"
    env = {"PYTHONPATH": saved([endless], "sitecustomize.py").parent}
    assert outcome(f"--complete-path {flag} 1", typed_ahead="?\t", env=env).code == 124


def test_tab_after_a_million_marks_takes_linear_time(in_tree):
    marks = "a" + "\u0301\u0323" * 500_000
    in_tree("ab")
    assert complete([file_names(lambda: None), lines_of(lambda: ["ab\n", f"b{marks}\n"])], marks).total == 0


@pytest.fixture
def completing(saved):
    path = saved(["production", "preview", "staging", "Stable"])
    return lambda before, **options: Typist(before, complete_from=path, **options)


def test_tab_gives_the_common_prefix_then_the_candidates_and_then_each_in_turn(completing):
    typist = completing("p|").type("\t")
    assert (typist.state, typist.scene.listing) == (("pr|", 0), None)
    assert typist.type("\t").scene.listing == (["production", "preview"], 2, None)
    assert [typist.type(key).line.text for key in [*"\t\t\t", BACK_TAB]] == ["production", "preview"] * 2
    assert typist.scene.listing.chosen == 1
    assert (typist.type("!").state, typist.scene.listing) == (("preview!|", 0), None)


def test_completion_keeps_what_follows_and_the_limit_and_is_undone_whole(completing):
    assert completing("s|!").type("\t").state == ("staging|!", 0)
    assert completing("s|").type("\t", ctrl("_")).state == ("s|", 0)
    assert completing("s|", limit=4).type("\t").state == ("stag|", 1)
    assert completing("x|").type("\t").state == ("x|", 1)
    assert completing("|").type(alt("?")).scene.listing.total == 4


def test_the_inputrc_chooses_how(completing, inputrc):
    inputrc("set completion-ignore-case on", "set show-all-if-ambiguous on")
    typist = completing("s|").type("\t")
    assert (typist.line.text, typist.scene.listing.labels) == ("sta", ["staging", "Stable"])
    inputrc("TAB: menu-complete")
    typist = completing("p|")
    assert [typist.type("\t").line.text for _ in range(4)] == ["production", "preview", "pr", "production"]


def test_candidates_from_a_list():
    assert Typist("b|", complete_from=["alpha", "beta"]).type("\t").state == ("beta|", 0)
    assert Typist("|", complete_from=("a", "b")).type("\t").scene.listing.labels == ["a", "b"]
    assert Typist("b|", complete_from=[]).type("\t").state == ("b|", 1)


@pytest.mark.parametrize("typed", ["is", "Is", "İs", "ıs"])
@pytest.mark.parametrize("town", ["İstanbul", "I\u0307stanbul", "Isparta", "ıslak"])
def test_ignoring_case_the_four_turkish_letters_match(typed, town, tmp_path, monkeypatch):
    assert Typist(complete_from=[town, "Ankara"]).type(typed + "\t").line.text == town
    monkeypatch.chdir(tmp_path)
    (tmp_path / town).touch()
    assert Typist(complete_path=True).type(typed + "\t").line.text == town
