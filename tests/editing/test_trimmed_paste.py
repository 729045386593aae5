"""With --trim and -n, the white space that begins a paste does not use up the limit."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.outcome import Status

from ..support.keys import HOME, KILL, PASTE_END, PASTE_START, ctrl, paste
from ..support.simulation import Typist, both_editors


def trimming(before="|", **options):
    return Typist(before, **{"trim": True, "limit": 3, **options})


def result(typist):
    return typist.line.text, typist.beeps, typist.editor.writer.overflow


@both_editors
@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (paste(" abc"), ("abc", 0, False)),
        (paste("\ufeff\t\u00a0\r\n\u200b\u3000a b"), ("a b", 0, False)),
        (paste(" " * 10_000), ("", 0, False)),
        (paste(" a "), ("a ", 0, False)),
        (paste(" abcd"), ("abc", 1, True)),
        ("x" + KILL + paste(" abc"), ("abc", 0, False)),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_it_is_dropped_at_once(keys, expected, edit):
    assert result(trimming(edit=edit).type(keys)) == expected


@both_editors
@pytest.mark.parametrize(
    ("options", "text"), [({"trim": False}, " 12"), ({"trim": False, "range": "1.."}, " 12"), ({"limit": None}, " 123")]
)
def test_it_takes_both_options(options, text, edit):
    assert trimming(edit=edit, **options).type(paste(" 123")).line.text == text


@both_editors
@pytest.mark.parametrize(("keys", "text"), [(" abc", " ab"), ("a" + paste(" b"), "a b"), (" " + paste(" b"), "  b")])
def test_typed_spaces_and_a_paste_after_text_are_kept(keys, text, edit):
    assert trimming(edit=edit).type(keys).line.text == text


def test_so_is_a_paste_in_front_of_text():
    assert trimming("b|", edit=True).type(HOME, paste(" a")).line.text == " ab"


def test_a_search_keeps_its_space(saved):
    assert trimming(history=saved(["a b", "ab"])).type(ctrl("r"), paste(" b")).line.text == "a b"


@pytest.mark.parametrize(
    ("allow", "pasted", "expected"),
    [
        ("[0-9 ]", " 123", ("123", 0, "")),
        ("[0-9 ]", "PIN: 123", ("123", 1, "why")),
        ("[0-9 ]", " 12x", ("12", 1, "why")),
        ("[0-9 ]", " 123x", ("123", 1, "")),
        ("[0-9]", " 123", ("123", 1, "why")),
    ],
)
def test_allow_comes_first(allow, pasted, expected):
    typist = trimming(allow=allow, error="why").type(paste(pasted))
    assert (typist.line.text, typist.beeps, typist.scene.reason) == expected


def test_auto_accept_waits_for_the_whole_value():
    typist = trimming(auto_accept=True).type(paste(" 12"))
    assert (typist.endings, typist.line.text) == ([], "12")
    assert typist.type("3").endings == [Status.OK]


@given(st.lists(st.text(" \n\u200b1x", min_size=1, max_size=3), max_size=5), st.integers(1, 4), st.booleans())
def test_how_the_paste_is_split_does_not_matter(pieces, limit, edit):
    options = {"allow": "[^x]", "error": "why", "limit": limit, "edit": edit}
    split = trimming(**options).type(PASTE_START, *pieces, PASTE_END, gap=0.1)
    whole = trimming(**options).type(paste("".join(pieces)))
    assert (result(split), split.scene.reason) == (result(whole), whole.scene.reason)
    assert split.line.text[:1] in ("", "1")
