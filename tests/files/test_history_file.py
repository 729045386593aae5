import contextlib
import tempfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.files.history_file import HistoryFile

_lines = st.lists(
    st.builds(str.__mul__, st.text("ab 日", max_size=3), st.sampled_from([1, 1, 700, 30_000])), max_size=9
)


@given(
    _lines,
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.text("a日", max_size=2),
)
def test_every_entry_is_found_from_any_other_in_both_directions(lines, newline, encoding, holding):
    with tempfile.TemporaryDirectory() as folder:
        path, warnings = Path(folder, "history"), []
        path.write_bytes(newline.join(lines).encode(encoding))
        with contextlib.closing(HistoryFile(path, warnings.append)) as file:
            entries = list(file.entries(-1, backwards=False))
            assert ([entry.text for entry in entries], warnings) == (list(filter(str.strip, lines)), [])
            assert list(file.entries(1 << 60, backwards=True)) == entries[::-1]
            for index, (place, _) in enumerate(entries):
                later, earlier = (
                    [e for e in part if holding in e.text] for part in (entries[index + 1 :], entries[:index])
                )
                assert list(file.entries(place, False, holding)) == later
                assert list(file.entries(place, True, holding)) == earlier[::-1]


def test_a_file_that_shrinks_meanwhile_ends_the_walk(saved):
    path = saved(["entry"] * 5000)
    with contextlib.closing(HistoryFile(path, print)) as file:
        next(file.entries(-1, backwards=False))
        path.write_text("one\n")
        assert [entry.text for entry in file.entries(1 << 60, backwards=True)] == ["one"]
        assert [entry.text for entry in file.entries(-1, backwards=False)] == ["one"]


@pytest.mark.parametrize(
    ("data", "texts"),
    [(b"\0" * 30, []), (b"\0", []), (b"a\n\0\0\0", ["a"]), (b"\0\0\0\0\0old\n", ["old"]), (b"\0\0\nb\n", ["b"])],
)
def test_a_file_that_a_crash_has_left_with_nuls_goes_on(saved, data, texts):
    path, warnings = saved(data), []
    with contextlib.closing(HistoryFile(path, warnings.append)) as file:
        file.append("one")
        file.append("two")
        assert ([entry.text for entry in file.entries(-1, backwards=False)], warnings) == ([*texts, "one", "two"], [])
    assert path.read_bytes().startswith(data)


@pytest.mark.parametrize("text", ["a\n", "ab\n", "\nab\n"])
@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_but_utf_16_without_its_mark_is_left_as_it_is(saved, text, encoding):
    path, warnings = saved(text.encode(encoding)), []
    HistoryFile(path, warnings.append).append("one")
    assert (path.read_bytes(), len(warnings)) == (text.encode(encoding), 1)
