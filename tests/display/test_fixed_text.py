import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.display.cells import text_of
from wstrread.display.fixed_text import flow_spans, flow_words
from wstrread.display.glyphs import Glyphs
from wstrread.display.prompt import Span, parse_styles
from wstrread.quirks import Quirks
from wstrread.text.widths import text_width


def broken(text, width):
    rows = flow_words(Glyphs(Quirks()), width, parse_styles(text, colour=True))
    return ["".join(map(text_of, row.cells)) for row in rows]


def test_a_newline_after_a_full_row_adds_no_blank_one():
    assert [row.cells for row in flow_spans(Glyphs(Quirks()), 2, (), [Span("ab\n\nc")])] == [["a", "b"], [], ["c"]]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("one two three", ["one two", "three"]),
        ("a unbreakable", ["a", "unbreak", "able"]),
        ("日本語の文 a", ["日本語", "の文 a"]),
        ("a\n\n  b", ["a", "", "  b"]),
    ],
)
def test_fixed_text_breaks_between_words(text, rows):
    assert broken(text, 7) == rows


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("请打开Wi-Fi。", ["请打开", "Wi-Fi。"]),
        ("a请b开Wi-Fi", ["a请b开", "Wi-Fi"]),
        ("请打\x1b[1m开Wi\x1b[m-Fi", ["请打开", "Wi-Fi"]),
        ("都市はМосква", ["都市は", "Москва"]),
        ("👍🏽Bluetooth", ["👍🏽", "Bluetoot", "h"]),
        ("请Wi-Fi6开", ["请Wi-Fi6", "开"]),  # the break is beside a wide character already
        ("请Wi-Fi开", ["请Wi-Fi", "开"]),
        ("a 请Wi-Fi", ["a", "请Wi-Fi"]),  # a space comes first
    ],
)
def test_with_no_space_it_breaks_beside_a_wide_character(text, rows):
    assert broken(text, 8) == rows


@pytest.mark.parametrize(("text", "rows"), [("ทำงานทกวนนะ", ["ทำงานทกว", "นนะ"]), ("किकलमकलमकल", ["किकलमकलम", "कल"])])
def test_a_letter_that_takes_two_cells_with_its_vowel_sign_is_no_wide_character(text, rows):
    assert broken(text, 8) == rows


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("请输入名，称", ["请输入", "名，称"]),
        ("请输入名。", ["请输入", "名。"]),
        ("请输入\x1b[1m名\x1b[m。", ["请输入", "名。"]),
        ("请输入「名」", ["请输入", "「名」"]),
        ("请「名」。称", ["请", "「名」。", "称"]),
        ("请输入名,称", ["请输入", "名,称"]),
        ("请输入名“称”", ["请输入名", "“称”"]),  # only the character after the quotation mark allows this
        ("ここのサーバ", ["ここの", "サーバ"]),
        ("请e\u0301e\u0301输入。", ["请e\u0301e\u0301输", "入。"]),
        ("请打开ab。", ["请打开", "ab。"]),
    ],
)
def test_of_those_places_it_takes_the_last_that_unicode_allows(text, rows):
    assert broken(text, 8) == rows


@pytest.mark.parametrize(
    ("text", "rows"),
    [("！！！！！", ["！！！！", "！"]), ("/etc/ssh。", ["/etc/ssh", "。"]), ("「a/b/c/d」", ["「", "a/b/c/d", "」"])],
)
def test_if_it_allows_none_the_last_is_taken(text, rows):
    assert broken(text, 8) == rows


@pytest.mark.parametrize("word", ["--dry-run", "/etc/hosts", "http://a.b/c"])
def test_unicodes_places_within_a_narrow_word_are_not_taken(word):
    assert broken(f"请输入{word}吧", 14)[1].endswith(f"{word}吧")


def test_a_place_can_depend_on_characters_well_past_the_row():
    assert broken("请输％％（.1输请", 8) == ["请输％", "％（.1输", "请"]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("! 名前は空にできません", ["! 名前は空", "にできませ", "ん"]),
        ("SSH の接続に使う", ["SSH の接続", "に使う"]),
        ("abcd 请输入名称", ["abcd 请输", "入名称"]),
        ("abcde 请输入名称", ["abcde", "请输入名称"]),  # half full
        ("请 输入名，称", ["请 输入", "名，称"]),
        ("! 请输入「名」", ["! 请输入", "「名」"]),
        ("! \x1b[1m请输\x1b[m入名称", ["! 请输入名", "称"]),
        ("! 请输入Wi-Fi", ["! 请输", "入Wi-Fi"]),
        ("请输入名称 a 请输入名称", ["请输入名称", "a 请输入名", "称"]),
    ],
)
def test_a_row_that_its_space_would_leave_less_than_half_full_breaks_between_wide_characters(text, rows):
    assert broken(text, 10) == rows


@pytest.mark.parametrize(
    "word", ["비밀번호를", "\u1100\u1161" * 5, "ㅋㅋㅋㅋㅋ", "가日나本다", "abc请defgh", "请。。。。", "パabcdefgh"]
)
def test_with_no_such_place_after_it_the_space_is_taken(word):
    assert broken(f"请输 {word}", 10) == ["请输", word]


def test_a_title_still_ends_at_its_space():
    rows = flow_words(Glyphs(Quirks()), 10, [Span("SSH の接続に使う")], fills_rows=True)
    assert rows[0].cells == [*"SSH"]


def test_an_address_stays_whole_in_a_row_that_breaks_later():
    rows = flow_words(Glyphs(Quirks()), 14, [Span("「a.b/c」に接続します")], address_widths=range(5, 15))
    assert ["".join(map(text_of, row.cells)) for row in rows] == ["「a.b/c」に接", "続します"]


def test_ascii_is_broken_without_wcwidth(monkeypatch):
    monkeypatch.setitem(sys.modules, "wcwidth", None)
    assert broken("! /etc/ssh/config", 8) == ["!", "/etc/ssh", "/config"]


@given(st.text("请输，。「」“”（）(1％a 가", max_size=30), st.integers(2, 12))
def test_nothing_is_lost_around_punctuation(text, width):
    rows = broken(text, width)
    assert ("".join(rows).replace(" ", ""), max(map(text_width, rows)) <= width) == (text.replace(" ", ""), True)


@given(st.lists(st.text("ab/", max_size=8)), st.integers(8, 20))
def test_no_narrow_word_that_fits_a_row_is_broken_and_nothing_is_lost(words, width):
    rows = broken("日".join(words), width)
    assert "".join(rows) == "日".join(words)
    assert [word for row in rows for word in row.split("日") if word] == [word for word in words if word]
    assert max(map(text_width, rows)) <= width
