import pytest
from hypothesis import given
from hypothesis import strategies as st
from wcwidth import iter_graphemes

from wstrread.editing.line import Line
from wstrread.editing.undo import UndoList
from wstrread.text.limit import CEILING, Limit

from ..support.keys import FAMILY, paste
from ..support.simulation import Typist, with_cursor
from ..support.strategies import EDITING_KEYS, texts

UNITS = ["char", "grapheme", "column", "byte"]


def new_line(n=None, unit="char"):
    return Line(Limit(n, unit))


@pytest.mark.parametrize(
    ("n", "unit", "text", "kept"),
    [
        (0, "char", "a", ""),
        (2, "char", "日本語", "日本"),
        (4, "byte", "aé日", "aé"),
        (5, "column", "日本語", "日本"),
        (2, "column", "e\u0301e\u0301e", "e\u0301e\u0301"),
        (2, "grapheme", FAMILY + "🇫🇷🇩🇪", FAMILY + "🇫🇷"),
        (-1, "char", "x" * 3000, "x" * 2047),
        (5000, "char", "x" * 9000, "x" * 5000),
    ],
    ids=lambda value: str(value)[:12],
)
def test_insert_keeps_what_fits(n, unit, text, kept):
    line = new_line(n, unit)
    assert (line.insert(text), line.text) == (len(kept), kept)


def test_the_ceiling_holds_in_every_unit():
    line = new_line(1, "grapheme")
    assert line.insert("a" + "\u0301" * CEILING) == CEILING
    assert len(line.clusters) == 1


@pytest.mark.parametrize("emoji", [FAMILY, "🇫🇷", "👍🏽", "1\ufe0f\u20e3", "❤\ufe0f", "🏳\ufe0f\u200d🌈", "↔\ufe0f"])
def test_an_emoji_is_erased_whole(emoji):
    line = new_line()
    line.insert("a" + emoji)
    line.erase(whole_cluster=False)
    assert line.text == "a"


@pytest.mark.parametrize("text", ["ที่", "e\u0301\u0323", "क्षि", "क्\u200d", "\u1112\u1161\u11ab", "◌\u0301", "ی\u200c"])
def test_letters_are_erased_a_code_point_at_a_time(text):
    line = new_line()
    line.insert(text)
    line.erase(whole_cluster=False)
    assert line.text == text[:-1]


def test_a_flag_typed_before_another_stays_itself():
    assert with_cursor(Typist("|🇩🇪").type("🇫", "🇷").line) == "🇫🇷|🇩🇪"


@given(st.lists(texts | texts.map(paste) | st.sampled_from(EDITING_KEYS)), st.integers(0, 12), st.sampled_from(UNITS))
def test_clusters_and_limit_hold_through_any_edits(keys, n, unit):
    typist = Typist(limit=n, unit=unit, edit=True)
    line = typist.line
    for key in keys:
        before = list(line.clusters)
        line.take_damage()
        typist.type(key)
        assert line.clusters == list(iter_graphemes(line.text))
        assert line.limit.measure(line.clusters) <= n
        assert line.clusters[: line.damage] == before[: line.damage]


@given(texts, st.lists(texts | st.sampled_from(EDITING_KEYS)))
def test_undoing_everything_gives_the_first_text(first, keys):
    typist = Typist(first + "|", edit=True).type(*keys)
    assert typist.type("\x1f" * 9 * len(keys)).line.text == first


def test_undo_forgets_the_oldest_steps_rather_than_grow_without_end():
    line = new_line()
    line.undo_list = UndoList()
    line.insert("x" * (CEILING // 2))
    for letter in "abcdefghijkl":
        line.replace(0, len(line.clusters), letter * (CEILING // 2))
    while line.undo():
        pass
    assert set(line.text) == {"e"}
