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


@given(st.lists(st.text("ab/", max_size=8)), st.integers(8, 20))
def test_no_narrow_word_that_fits_a_row_is_broken_and_nothing_is_lost(words, width):
    rows = broken("日".join(words), width)
    assert "".join(rows) == "日".join(words)
    assert [word for row in rows for word in row.split("日") if word] == [word for word in words if word]
    assert max(map(text_width, rows)) <= width
