"""When the inline line asks where the cursor is, and that it erases nothing of anyone else's."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ..support.keys import END, ERASE, FAMILY, HOME, KILL, LEFT, ctrl, paste
from ..support.screen import Screen
from ..support.simulation import Stage
from ..support.strategies import drawable_keys

CODER, BOOK = "👩\u200d💻", "किताब"
# How terminals that measure each code point differ: a spacing mark takes a column or none, a joined emoji two or none.
WIDTHS = [{"ि": 1, "ा": 1}, {"ि": 0, "ा": 0}, {"💻": 0, "👧": 0}]


@given(
    st.lists(drawable_keys | st.just(ctrl("r")), max_size=5), st.sampled_from([{}, {"header": "h"}, {"default": "d"}])
)
def test_with_a_prompt_a_line_that_fits_its_row_asks_nothing(keys, options):
    shown = Stage("> ", size=(6, 2000), **options).type(*keys).showing(reason="no", countdown="1s").close()
    assert shown.queries == 0


@pytest.mark.parametrize("prompt", ["", "> "])
@pytest.mark.parametrize("text", ["x", "日", "e\u0301", "น้ำ", BOOK, FAMILY])
def test_appending_asks_nothing(text, prompt):
    assert Stage(prompt, size=(40, 20), printed="Q: ").type(*text * 25).close().queries == 0


def test_without_a_prompt_a_short_answer_asks_nothing():
    shown = Stage(size=(3, 80), printed="Name: ").type("bobb", ERASE, LEFT)
    assert (shown.seen, shown.queries) == ((["Name: bob"], (0, 8)), 0)


@given(st.lists(drawable_keys, max_size=4), st.text("xy ", max_size=30).map(lambda text: text + ":"))
def test_a_line_that_does_not_wrap_is_right_from_any_column(keys, printed):
    keys = [key.replace("\t", "") for key in keys]
    shifted, plain = (Stage(">", size=(3, 200), printed=text, lag=None).type(*keys) for text in (printed, ""))
    assert shifted.seen == ([printed + plain.screen.rows[0]], (0, len(printed) + plain.screen.cursor.x))


@pytest.mark.parametrize("typed", range(1, 24))
@pytest.mark.parametrize("printed", ["", ">", "Name: ", "12345678"])
def test_erasing_after_a_start_in_mid_line(printed, typed):
    shown = Stage(printed=printed).type(*"x" * typed, ERASE)
    text = printed + "x" * (typed - 1)
    assert shown.seen == ([text[at : at + 10].rstrip() for at in range(0, len(text), 10)], divmod(len(text), 10))


@pytest.mark.parametrize("lag", [0, 0.4])
@pytest.mark.parametrize("prompt", ["", "> "])
@pytest.mark.parametrize("text", ["0123456789abc", "日abcd本efgh"])
def test_a_wrapped_line_from_mid_row_is_found(text, prompt, lag):
    shown = Stage(prompt, printed="Say ", lag=lag, size=(6, 9 + len(prompt))).type(text, HOME, END, KILL, "z")
    assert shown.screen.rows == [f"Say {prompt}z"]


@pytest.mark.parametrize("prompt", ["", "> "])
def test_where_two_starts_fit_the_reply_only_an_edit_above_the_cursors_row_begins_again(prompt):
    shown = Stage(prompt, printed="Say ", size=(6, 10 + len(prompt))).type("日本語" * 2, ERASE)
    assert shown.screen.rows == [f"Say {prompt}日本語", "日本"]
    assert shown.type(KILL, "z").screen.rows == [f"Say {prompt}".strip(), prompt + "z"]


@given(st.lists(drawable_keys, max_size=12), st.sampled_from([0, 0.4, 2, None]), st.sampled_from([0.01, 60]))
def test_the_scripts_own_prompt_is_never_erased(keys, lag, gap):
    shown = Stage(size=(150, 16), printed="above\r\nYour name: ", lag=lag).type(*keys, gap=gap).close()
    # Only a reply tells the last column from just past it, so without one each edit there can slip a column.
    kept = "Your name:"[: 10 if lag in (0, 0.4) else 11 - len(keys) // 2]
    assert (shown.screen.rows[0], shown.screen.rows[1][: len(kept)]) == ("above", kept)


def test_a_silent_terminal_is_asked_once():
    shown = Stage(printed="Q: ", lag=None).type("a日", ERASE, "b", KILL, "c")
    assert (shown.seen, shown.queries) == ((["Q: c"], (0, 4)), 1)


def test_on_a_very_slow_link_the_second_reply_is_waited_for():
    shown = Stage(printed="Name: ", lag=1.2).type("abc", ERASE, "cdef", ERASE * 3)
    assert shown.seen == (["Name: abc"], (0, 9))


@pytest.mark.parametrize("keys", [[ERASE, "d"], [KILL, "z"], [HOME, "z"], ["d", KILL]])
@pytest.mark.parametrize(("prompt", "text"), [("> ", "abc"), ("", "abc"), ("", "abcdefgh")])
def test_after_another_jobs_line_editing_goes_on_at_the_left(prompt, text, keys):
    shown = Stage(prompt, size=(8, 80)).type(text).interrupted_by("log " * 17 + "\r\n").type(*keys)
    assert shown.screen.rows[0] == (prompt + text + "log " * 17).rstrip()
    assert shown.screen.cursor.x <= len(prompt + text)
    assert shown.type(END, ctrl("r")).screen.rows[-1:] in ([(prompt + shown.line.text).rstrip()], shown.screen.rows[:1])


@pytest.mark.parametrize("keys", [[ERASE] * 9, [KILL], [HOME, "z"]])
@pytest.mark.parametrize("edits_first", [False, True])
def test_a_wrapped_line_begins_again_below_another_jobs_line(keys, edits_first):
    shown = Stage("> ", size=(9, 10)).type("0123456789ab", *[LEFT, END] * edits_first)
    shown.interrupted_by("\r\nlog line\r\n").type(*keys)
    assert shown.screen.rows[:3] == ["> 01234567", "89ab", "log line"]
    assert "".join(shown.screen.rows[3:]) == f"> {shown.line.text}".rstrip()


def test_redrawing_spares_output_that_did_not_end_its_row():
    shown = Stage("> ").type("a").interrupted_by("junk")
    assert shown.type(ctrl("r")).seen == (["> ajunk", "> a"], (1, 3))


def test_after_a_resize_that_cannot_be_followed_it_begins_again():
    shown = Stage(size=(6, 20), printed="Text: ").type("0123456789").resize(6, 12)
    assert shown.seen == (["Text: 012345", "0123456789"], (1, 10))


@pytest.mark.parametrize("widths", WIDTHS, ids=["wider", "narrower", "joining"])
@pytest.mark.parametrize("text", [BOOK * 14, CODER + "0123456789" * 4, FAMILY * 9])
@pytest.mark.parametrize("erasing", ["kill", "erase"])
def test_widths_that_differ_from_ours_leave_no_debris(text, widths, erasing):
    shown = Stage("Q: ", screen=Screen(12, 20, widths), printed="above\r\n").type(*text)
    assert "".join(shown.screen.rows).replace(" ", "") == "aboveQ:" + text
    keys = [KILL] if erasing == "kill" else [ERASE] * len(text)
    assert shown.type(HOME, END, *keys, "z").seen == (["above", "Q: z"], (1, 4))


@pytest.mark.parametrize("widths", WIDTHS)
def test_a_disputed_cluster_is_right_from_any_column_and_inside_a_field(widths):
    shown = Stage("Q:", screen=Screen(3, 30, widths), printed="Say            |\r\x1b[4C", width=9)
    assert shown.type(BOOK * 3, CODER, HOME, END, KILL, "z").seen == (["Say Q:z        |"], (0, 7))


@pytest.mark.parametrize("widths", WIDTHS)
def test_disputed_text_from_an_unknown_column_is_streamed_and_an_edit_begins_again(widths):
    shown = Stage(screen=Screen(12, 20, widths), printed="Name: ").type(*BOOK * 6)
    streamed = shown.screen.rows
    assert "".join(streamed).replace(" ", "") == "Name:" + BOOK * 6
    assert shown.type(KILL, "z").screen.rows == [*streamed, "z"]


def test_a_mark_is_kept_off_the_last_column_where_the_terminal_would_wrap_at_it(monkeypatch):
    assert Stage("> ").type(*"1234567e\u0301").screen.rows == ["> 1234567é"]
    monkeypatch.setenv("TERM", "st-256color")
    assert Stage("> ").type(*"1234567e\u0301").screen.rows == ["> 1234567", "é"]


@pytest.mark.parametrize("lag", [0, None])
@pytest.mark.parametrize("width", [1, 2, 3])
def test_narrowing_below_the_prompt_spares_the_scripts_rows(width, lag):
    shown = Stage("P> ", size=(24, 80), printed="A\r\nB\r\n", lag=lag).type("abc").resize(24, width).resize(24, 80)
    assert shown.close().screen.rows[:2] == ["A", "B"]


@pytest.mark.parametrize("printed", ["", "Name: "])
@pytest.mark.parametrize("gap", [60, 0])
def test_a_long_paste_before_the_text_shows_once(printed, gap):
    shown = Stage(size=(6, 80), printed=printed).type("a", ctrl("a")).type(paste("x" * 75), "\r", gap=gap).close()
    assert "".join(shown.screen.rows) == printed + "x" * 75 + "a"
