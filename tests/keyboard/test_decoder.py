import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.keyboard.decoder import Decoder, Recognize
from wstrread.keyboard.events import CursorReply, Key, Pasted, Typed
from wstrread.text.encodings import UNDECODABLE

from ..support.keys import PASTE_END, PASTE_START, paste
from ..support.strategies import noise

TERMINFO = {
    b"\x7f": "KEY_BACKSPACE",
    b"\x1b[[A": "KEY_F(1)",
    b"\x01@\r": "KEY_F(2)",
    b"\x1b[1;2R": "KEY_F(15)",
    b"\x1bOq": "KEY_C1",
}
ESCAPE = Key("KEY_ESCAPE", "\x1b")


def decode(chunks, encoding="utf-8", recognize=Recognize.ALL, expecting=False):
    """The events, with neighbouring pieces of text joined."""
    decoder = Decoder(encoding, TERMINFO)
    decoder.recognize, decoder.owed_reply.is_owed = recognize, expecting
    joined = []
    for event in [event for chunk in chunks for event in decoder.feed(chunk)] + decoder.flush():
        last = joined[-1] if joined else None
        if type(last) is type(event) and (isinstance(last, Typed) or (isinstance(last, Pasted) and not last.last)):
            event = event._replace(text=joined.pop().text + event.text)
            if isinstance(last, Pasted):
                follows_opening_break = last.follows_opening_break or event.follows_opening_break
                event = event._replace(first=last.first, follows_opening_break=follows_opening_break)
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
        ("\x1b[46;5u", ""),
        ("\x1b[2$", ""),
        ("\x1b[1;129D", "KEY_LEFT"),
        ("\x1b[1;5:1C", "kRIT5"),
        ("\x1b[[E", ""),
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
        b"\x1b[1;1R",
        b"\x1b[1;2R",
        b"\x1b[0n",
        b"\x1b[8;24;80t",
        b"\x1b[?2004;1$y",
        b"\x1b_Gi=31;OK\x1b\\",
        "\x1b]l日本 title\x1b\\".encode(),
        b"\x1b]52;c;" + b"QUJD" * 500 + b"\a",
        b"\x1b[97;1:3u",
        b"\x1b[1;1:3D",
        b"\x1b[57441;2u",
        PASTE_END.encode(),
    ],
)
def test_reports_are_not_keys(report):
    check(b"a" + report + b"b", [Typed("ab")])


@pytest.mark.parametrize("recognize", [Recognize.ALL, Recognize.ALL_BUT_KEYS])
@pytest.mark.parametrize(
    ("sequence", "event"),
    [
        ("\x1b[32;2u", Typed(" ")),
        ("\x1b[27;2;32~", Typed(" ")),
        ("\x1b[97;2u", Typed("A")),
        ("\x1b[49:33;2u", Typed("!")),
        ("\x1b[97;1;229u", Typed("å")),
        ("\x1b[97;129u", Typed("a")),
        ("\x1b[57400u", Typed("1")),
        ("\x1bOq\x1bOn\x1bOk", Typed("1.+")),
        ("\x1b[27;2;127~", Key("\x7f", "\x7f")),
        ("\x1b[127;5u", Key("C-KEY_BACKSPACE", "\x7f")),
        ("\x1b[127;3u", Key("M-\x7f", "\x1b\x7f")),
        ("\x1b[13;5u", Key("\r", "\r")),
        ("\x1b[57414u", Key("\r", "\r")),
        ("\x1b[27u", ESCAPE),
        ("\x1b[9;2u", Key("KEY_BTAB", "\x1b[Z")),
        ("\x1b[100;5u", Key("\x04", "\x04")),
        ("\x1b[27;5;117~", Key("\x15", "\x15")),
        ("\x1b[1089::99;5u", Key("\x03", "\x03")),
        ("\x1b[99::105;5u", Key("\x03", "\x03")),  # Dvorak has C where a US keyboard has I,
        ("\x1b[105::103;5u", Key("\t", "\t")),  # I where it has G,
        ("\x1b[106::99;5u", Key("\n", "\n")),  # and J where it has C
        ("\x1b[119::122;7u", Key("M-\x17", "\x1b\x17")),  # AZERTY has W where it has Z
        ("\x1b[98;3u", Key("M-b", "\x1bb")),
        ("\x1b[97;9u", Key("", "\x1b[97;9u")),
        ("\x1b[99999999u", Key("", "\x1b[99999999u")),
    ],
)
def test_keys_mean_the_same_in_other_modes(sequence, event, recognize):
    check(sequence, [event], recognize=recognize)


def test_replies_are_no_text_without_keypad_either():
    check("a\x1b[3;4R\x1b]11;rgb:0/0/0\ab", [Typed("ab")], recognize=Recognize.ALL_BUT_KEYS)


@pytest.mark.parametrize("key", "]P_")
def test_an_alt_key_that_could_begin_a_reply_costs_no_text(key):
    check(f"\x1b{key}xyz", [Key(f"M-{key}", f"\x1b{key}"), Typed("xyz")])


def test_a_broken_reply_spares_the_key_after_it():
    check("\x1b]11;rgb\x1b[D", [Key("KEY_LEFT", "\x1b[D")])


def test_an_endless_sequence_stays_one_short_key():
    (key,) = decode([b"\x1b[" + b"1;" * 5000 + b"~"])
    assert key.name == ""
    assert len(key.text) < 300


@pytest.mark.parametrize(("encoding", "text"), [("utf-8", "é日🇫🇷"), ("euc-jp", "日本"), ("shift_jis", "ソー")])
def test_encodings(encoding, text):
    check(text.encode(encoding), [Typed(text)], encoding=encoding)


@pytest.mark.parametrize(("encoding", "broken"), [("utf-8", b"\xff"), ("utf-8", b"\xe6\x97"), ("euc-jp", b"\x8f")])
def test_a_broken_character_is_one_key_and_spares_the_next(encoding, broken):
    check(b"a" + broken + b"\r", [Typed("a"), Key("", UNDECODABLE), Key("\r", "\r")], encoding=encoding)


@pytest.mark.parametrize(
    ("pasted", "text"),
    [
        ("a\rb\nc\r\nd", "a b c d"),
        ("a\n\nb\n\r\n", "a b"),
        ("\n", ""),
        (" \ra", "  a"),
        ("\x15\x1b[D\x1b[201", "\x15\x1b[D\x1b[201"),
    ],
)
def test_paste(pasted, text):
    check(paste(pasted), [Pasted(text, first=True, last=True)])


@pytest.mark.parametrize(("pasted", "text"), [("\r\n\r\na", "a"), ("\n日\nb\n", "日 b"), ("\r a", " a")])
def test_line_breaks_at_the_start_of_a_paste_are_noted(pasted, text):
    check(paste(pasted), [Pasted(text, first=True, last=True, follows_opening_break=True)])


def test_each_paste_has_one_first_piece_even_if_that_is_empty():
    decoder = Decoder("utf-8", {})
    chunks = [PASTE_START + "\n", "a", PASTE_END + paste("b")]
    assert [piece.first for chunk in chunks for piece in decoder.feed(chunk.encode())] == [True, False, False, True]


def test_escape_before_a_paste_is_a_key():
    check("\x1b" + paste("a"), [ESCAPE, Pasted("a", first=True, last=True)])


def test_only_the_rest_of_the_closing_marker_is_certain():
    decoder = Decoder("utf-8", {})
    decoder.feed(PASTE_START.encode() + b"text")
    assert decoder.paste.certain_bytes == 6
    decoder.feed(b"\x1b[2")
    assert decoder.paste.certain_bytes == 3


def test_without_keypad_only_a_paste_is_a_sequence():
    expected = [Key("\x1b", "\x1b"), Typed("[2D"), Key("\x7f", "\x7f"), Pasted("a", first=True, last=True)]
    check("\x1b[2D\x7f" + paste("a"), expected, recognize=Recognize.ALL_BUT_KEYS)


@pytest.mark.parametrize("keys", ["日", "\x1b[D", paste("ab")])
def test_an_awaited_report_may_land_anywhere(keys):
    data = keys.encode()
    for split in range(len(data) + 1):
        events = decode([data[:split], b"\x1b[1;", b"2R", data[split:]], expecting=True)
        events.remove(CursorReply(0, 1))
        assert "".join(event.text for event in events) == decode([data])[0].text


@given(noise, st.data(), st.sampled_from(["utf-8", "euc-jp", "latin-1"]), st.sampled_from(Recognize))
def test_any_split_gives_the_same_keys(data, draw, encoding, recognize):
    cuts = sorted(draw.draw(st.sets(st.integers(0, len(data)))))
    chunks = [data[start:end] for start, end in zip([0, *cuts], [*cuts, len(data)], strict=True)]
    assert decode(chunks, encoding, recognize) == decode([data], encoding, recognize)
