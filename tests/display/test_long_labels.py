"""Candidates that are wider than their row."""

from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.display.glyphs import Glyphs
from wstrread.display.long_labels import shortened
from wstrread.editing.scene import Listing
from wstrread.quirks import Quirks
from wstrread.text.clusters import split_clusters
from wstrread.text.spelling import visible
from wstrread.text.widths import text_width

from ..support.simulation import Stage

DISK = "nvme-Example_SSD_980_PRO_1TB_S0000000000000A-part"
ACUTE = "\u0301"


def listed(labels, width):
    return Stage(size=(12, width)).showing(listing=Listing(labels, len(labels))).screen.rows[1:]


def fitted(labels, width, glyphs=None):
    return shortened(Glyphs(Quirks()) if glyphs is None else glyphs, labels, width, labels)


@pytest.mark.parametrize(
    "where",
    [{"dialog": True}, {"window": (9, 42, 0, 0), "border": True}, {"size": (24, 40)}],
    ids=["dialog", "window", "inline"],
)
def test_they_can_be_told_apart_and_tab_still_takes_the_whole_name(where):
    shown = Stage(complete_from=[DISK + number for number in "123"], **{"size": (24, 80), **where}).type("\t", "\t")
    rows = [row.strip(" │") for row in shown.screen.rows if "..." in row]
    assert rows == ["..." + DISK[-36:] + number for number in "123"]
    assert shown.type("\t", "\t").line.text == DISK + "2"


@pytest.mark.parametrize(
    ("labels", "rows"),
    [
        (["abcdefghi1", "abcdefghi2"], ["abcdefghi1", "abcdefghi2"]),
        (["abcdefghij1", "abcdefghij2"], ["...efghij1", "...efghij2"]),
        (["abcdefgh1", "abcdefgh234"], ["...efgh1", "...efgh234"]),
        (["abcdefgh", "abcdefgh-p1"], ["...efgh", "...efgh-p1"]),
        (["abcdefghijk"], ["...efghijk"]),
        (["arn:aws:1:prod-eu", "arn:aws:2:prod-eu", "arn:aws:3"], ["...1:pr...", "...2:pr...", "arn:aws:3"]),
        (["abcd1234567", "abcd7654321"], ["...1234567", "...7654321"]),
        (["0123456789a", "short"], ["0123456...", "short"]),
        (["abc12345678", "abc87654321"], ["abc1234...", "abc8765..."]),  # dots for so short a start would gain nothing
        (["日本語の名前一", "日本語の名前二"], ["...名前一", "...名前二"]),
        (["一日本語の名前", "二日本語の名前"], ["一日本...", "二日本..."]),
        (["abcdefg\t\x011", "abcdefg\t\x012"], ["...fg^I^A1", "...fg^I^A2"]),
    ],
)
def test_dots_replace_the_shared_start_as_far_as_is_needed_and_then_the_end(labels, rows):
    assert listed(labels, 10) == rows


def test_a_label_is_measured_in_columns_and_not_in_code_points():
    assert listed([("e" + ACUTE) * 9 + number for number in "12"], 10) == ["é" * 9 + number for number in "12"]


@pytest.mark.parametrize(
    ("labels", "rows"),
    [
        (["report", "report.pdf", "report-" + "x" * 80], ["report", "report.pdf", "...-xxx..."]),
        (["abcdefghij1", "abcdefghij2", "other"], ["...efghij1", "...efghij2", "other"]),
        (["日本語の名前一", "日本語の名前二", "他"], ["...名前一", "...名前二", "他"]),
        (["abcdefghij1", "abcdefghij2", "abcdX"], ["...efghij1", "...efghij2", "abcdX"]),
        (["abcdefghij1", "abcdefghij2", "abcdeX"], ["...efghij1", "...efghij2", "...eX"]),
        (["abcdefghij1", "other"], ["abcdefg...", "other"]),  # one wide label shares nothing with itself
    ],
)
def test_the_wide_labels_decide_and_one_that_fits_follows_only_if_it_keeps_some_common_start(labels, rows):
    assert listed(labels, 10) == rows


@pytest.mark.parametrize(("last", "row"), [("b", "...fghij0"), ("b" * 11, "abcdefg...")])
def test_a_wide_label_counts_even_if_it_is_on_a_later_page(last, row):
    assert listed([f"abcdefghij{number}" for number in range(999)] + [last], 10)[0] == row


def test_the_page_of_a_chosen_label_far_down_a_long_list_is_shown():
    labels = [f"host-{number:03}" for number in range(1, 1000)]
    screen = Stage(size=(4, 20)).showing(listing=Listing(labels, 999, 499)).screen
    assert screen.rows[1:] == ["host-500  host-501", "host-502  host-503", "... and 995 more"]
    assert (screen.buffer[1][0].reverse, screen.buffer[1][10].reverse) == (True, False)


@pytest.mark.parametrize(
    ("labels", "width", "rows"),
    [
        (["abcdefghijkl", "abcdefghijkl-" + "x" * 20], 10, ["...fghijkl", "...-xxx..."]),
        (["一二三四五六", "一二三四五六" + "七" * 9], 10, ["...四五六", "...七七..."]),
        (["abcdefghijkl.", "abcdefghijkl-" + "x" * 20], 10, ["...ghijkl.", "...-xxx..."]),
        (["abcdefg-one", "abcdefg-two-"], 6, ["...one", "...wo-"]),
        (["abcd1", "abcd2"], 3, ["cd1", "cd2"]),
        (["日本語一", "日本語二"], 4, ["語一", "語二"]),
    ],
)
def test_a_label_that_would_be_only_dots_shows_its_own_end(labels, width, rows):
    assert fitted(labels, width) == rows


@pytest.mark.parametrize(
    ("rests", "starts"),
    [
        (["🇩🇪", "🇩🇰"], ["...🇩🇪", "...🇩🇰"]),
        (["e1", "e" + ACUTE, "e日"], ["...e1", "...e" + ACUTE, "...e日"]),
        (["👍", "👍🏽"], ["...👍", "...👍🏽"]),
    ],
)
def test_a_cluster_that_is_shared_only_in_part_stays_whole(rests, starts):
    labels = fitted([f"shared{rest}{'x' * 20}" for rest in rests], 12)
    assert [label.partition("x")[0] for label in labels] == starts


words = st.lists(st.sampled_from(["a", "b", "日", "e" + ACUTE, "e", "🇩🇪", "🇩🇰", "\x01"]), max_size=12).map("".join)


@given(words, st.lists(words, min_size=1, max_size=4), st.integers(1, 20))
def test_each_fits_its_row_and_is_a_run_of_whole_clusters(start, rests, width):
    labels = [start + rest for rest in rests]
    for label, short in zip(labels, fitted(labels, width), strict=True):
        assert text_width(visible(short)) <= width
        assert set(short) != {"."}
        assert "|".join(["", *split_clusters(short.strip(".")), ""]) in "|".join(["", *split_clusters(label), ""])


@pytest.mark.parametrize("char", ["x", "日"])
@pytest.mark.parametrize("form", ["{long}{number}", "{number}{long}"])
def test_of_a_huge_label_only_a_few_rows_worth_is_measured(form, char):
    glyphs = mock.MagicMock()
    glyphs.__getitem__.side_effect = Glyphs(Quirks()).__getitem__
    labels = fitted([form.format(long=char * 200_000, number=number) for number in "12"], 20, glyphs)
    assert [label.replace(char, "").strip(".") for label in labels] == ["1", "2"]
    assert glyphs.__getitem__.call_count < 500


def test_a_huge_label_that_takes_no_columns_is_cut_too():
    label = fitted(["a", "b" + "\u200b" * 200_000], 20)[1]
    assert (len(label) < 1000, label[-3:]) == (True, "...")
