"""In a double-byte encoding, bytes that name no character are refused together."""

from itertools import product

import pytest

from wstrread.keyboard.decoder import Decoder
from wstrread.text.encodings import UNDECODABLE, MarkingDecoder

HIGH, LOW = range(0xA1, 0xFF), range(0x40, 0x7F)
SHIFT_JIS = [[*range(0x81, 0xA0), *range(0xE0, 0xFD)], [*LOW, *range(0x80, 0xFD)]]
WIDE = [range(0x81, 0xFF), [*LOW, *HIGH]]


def decoded(encoding, chunks):
    decoder = MarkingDecoder(encoding)
    return "".join(map(decoder.decode, chunks))


@pytest.mark.parametrize(
    ("encoding", "shape"),
    [
        ("big5", WIDE), ("big5hkscs", WIDE), ("cp950", WIDE), ("gbk", WIDE), ("cp949", WIDE),
        ("shift_jis", SHIFT_JIS), ("cp932", SHIFT_JIS), ("shift_jis_2004", SHIFT_JIS),
        ("euc_jp", [HIGH, HIGH]), ("euc_jp", [[0x8E], HIGH]), ("euc_jp", [[0x8F], HIGH, HIGH]),
        ("euc_kr", [range(0xA5, 0xFF), HIGH]), ("gb2312", [HIGH, HIGH]),
        ("gb18030", [[0x85, 0xFE], b"09", HIGH, b"09"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)  # fmt: skip
def test_no_character_known_or_not_harms_the_next(encoding, shape):
    unknown = 0
    for character in map(bytes, product(*shape)):
        try:
            expected = character.decode(encoding)
        except UnicodeError:
            expected, unknown = UNDECODABLE, unknown + 1
        data = character + "人a".encode(encoding)
        singly = [data[index : index + 1] for index in range(len(data))]
        assert decoded(encoding, [data]) == decoded(encoding, singly) == expected + "人a"
    assert unknown


@pytest.mark.parametrize("encoding", ["big5", "shift_jis", "euc_jp"])
def test_a_first_byte_alone_takes_neither_enter_nor_a_digit_along(encoding):
    decoder = Decoder(encoding, {})
    events = [event for byte in b"\xfa1\xfa\r" for event in decoder.feed(bytes([byte]))]
    assert [event.text for event in events] == [UNDECODABLE, "1", UNDECODABLE, "\r"]
