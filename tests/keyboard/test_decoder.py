import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.keyboard.decoder import Decoder, Recognize
from wstrread.keyboard.events import CursorReport, Key, Pasted, Typed
from wstrread.text.encodings import UNDECODABLE

from ..support.keys import PASTE_END, PASTE_START, paste
from ..support.strategies import noise

TERMINFO = {b"\x7f": "KEY_BACKSPACE", b"\x1b[[A": "KEY_F(1)", b"\x01@\r": "KEY_F(2)"}
ESCAPE = Key("KEY_ESCAPE", "\x1b")


def decode(chunks, encoding="utf-8", recognize=Recognize.KEYS, expecting=False):
    """The events, with neighbouring pieces of text joined."""
    decoder = Decoder(encoding, TERMINFO)
    decoder.recognize, decoder.reports.expecting = recognize, expecting
    joined = []
    for event in [event for chunk in chunks for event in decoder.feed(chunk)] + decoder.flush():
        last = joined[-1] if joined else None
        if type(last) is type(event) and (isinstance(last, Typed) or (isinstance(last, Pasted) and not last.last)):
            event = event._replace(text=joined.pop().text + event.text)
        joined.append(event)
    return joined


def check(data, expected, **settings):
    """Whole, byte by byte, and with something after it."""
    data = data.encode() if isinstance(data, str) else data
    assert decode([data], **settings) == expected
    assert decode([bytes([byte]) for byte in data], **settings) == expected
    assert decode([data + b"\n"], **settings) == [*expected, Key("\n", "\n")]


@pytest.mark.parametrize(
    ("sequence", "name"),
    [
        ("\x1b[D", "KEY_LEFT"),
        ("\x1bOD", "KEY_LEFT"),
        ("\x1bOM", "KEY_ENTER"),
        ("\x1b[15~", "KEY_F(5)"),
        ("\x1b[7~", "KEY_HOME"),
        ("\x1b[1;2D", "KEY_SLEFT"),
        ("\x1b[1;5C", "kRIT5"),
        ("\x1b[3;5~", "kDC5"),
        ("\x1bOd", "kLFT5"),
        ("\x1b[[A", "KEY_F(1)"),
        ("\x01@\r", "KEY_F(2)"),
        ("\x7f", "KEY_BACKSPACE"),
        ("\x15", "\x15"),
        ("\x1b", "KEY_ESCAPE"),
        ("\x1bb", "M-b"),
        ("\x1b日", "M-日"),
        ("\x1b[", "M-["),
        ("\x1b\x7f", "M-\x7f"),
        ("\x1b\x1b[D", "M-KEY_LEFT"),
        ("\x1b[27;5;46~", ""),
        ("\x1b[97;5u", ""),
        ("\x1b[2$", ""),
        ("\x1b[[E", ""),
        ("\x1b[1;", ""),
    ],
)
def test_a_sequence_is_one_key(sequence, name):
    check(sequence, [Key(name, sequence)])


@pytest.mark.parametrize(
    "report",
    [
        b"\x1b[I",
        b"\x1b[O",
        b"\x1b[<0;10;20M",
        b"\x1b[<0;10;20m",
        b"\x1b[32;10;20M",
        b"\x1b[M \xe6\xff",
        b"\x1b[12;40R",
        b"\x1b[?62;4c",
        b"\x1b]11;rgb:0000/0000/0000\x1b\\",
        b"\x1bP>|XTerm(379)\x1b\\",
        PASTE_END.encode(),
    ],
)
def test_reports_are_not_keys(report):
    check(b"a" + report + b"b", [Typed("ab")])


def test_an_endless_sequence_stays_one_short_key():
    (key,) = decode([b"\x1b[" + b"1;" * 5000 + b"~"])
    assert key.name == ""
    assert len(key.text) < 100


@pytest.mark.parametrize(("encoding", "text"), [("utf-8", "é日🇫🇷"), ("euc-jp", "日本"), ("shift_jis", "ソー")])
def test_encodings(encoding, text):
    check(text.encode(encoding), [Typed(text)], encoding=encoding)


@pytest.mark.parametrize(("encoding", "broken"), [("utf-8", b"\xff"), ("utf-8", b"\xe6\x97"), ("euc-jp", b"\x8f")])
def test_a_broken_character_is_one_key_and_spares_the_next(encoding, broken):
    check(b"a" + broken + b"\r", [Typed("a"), Key("", UNDECODABLE), Key("\r", "\r")], encoding=encoding)


@pytest.mark.parametrize(
    ("pasted", "text"),
    [("a\rb\nc\r\nd", "a b c d"), ("a\n\nb\n\r\n", "a  b"), ("\n", ""), ("\x15\x1b[D\x1b[201", "\x15\x1b[D\x1b[201")],
)
def test_paste(pasted, text):
    check(paste(pasted), [Pasted(text, last=True)])


def test_escape_before_a_paste_is_a_key():
    check("\x1b" + paste("a"), [ESCAPE, Pasted("a", last=True)])


def test_only_the_rest_of_the_closing_marker_is_certain():
    decoder = Decoder("utf-8", {})
    decoder.feed(PASTE_START.encode() + b"text")
    assert decoder.paste.certain_bytes == 6
    decoder.feed(b"\x1b[2")
    assert decoder.paste.certain_bytes == 3


def test_without_keypad_only_a_paste_is_a_sequence():
    expected = [Key("\x1b", "\x1b"), Typed("[2D"), Key("\x7f", "\x7f"), Pasted("a", last=True)]
    check("\x1b[2D\x7f" + paste("a"), expected, recognize=Recognize.PASTES)


@pytest.mark.parametrize("keys", ["日", "\x1b[D", paste("ab")])
def test_an_awaited_report_may_land_anywhere(keys):
    data = keys.encode()
    for split in range(len(data) + 1):
        events = decode([data[:split], b"\x1b[1;", b"2R", data[split:]], expecting=True)
        events.remove(CursorReport(0, 1))
        assert "".join(event.text for event in events) == decode([data])[0].text


@given(noise, st.data(), st.sampled_from(["utf-8", "euc-jp", "latin-1"]), st.sampled_from(Recognize))
def test_any_split_gives_the_same_keys(data, draw, encoding, recognize):
    cuts = sorted(draw.draw(st.sets(st.integers(0, len(data)))))
    chunks = [data[start:end] for start, end in zip([0, *cuts], [*cuts, len(data)], strict=True)]
    assert decode(chunks, encoding, recognize) == decode([data], encoding, recognize)
