"""Spelling out the characters that a terminal might obey rather than show."""

import unicodedata

_REORDERING = frozenset(["LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"])


def spell(char: str) -> str:
    """A character in printable ASCII: ^A, <9B> for a C1 control or an undecodable byte, <U+202E>."""
    code = ord(char)
    if code < 0x20 or code == 0x7F:
        return "^" + chr(code ^ 0x40)
    if code <= 0xFF or 0xDC80 <= code <= 0xDCFF:
        return f"<{code & 0xFF:02X}>"
    return f"<U+{code:04X}>"


def with_control(char: str) -> str:
    """The character that is spelled ^ and `char`, or "" if there is none."""
    return chr(ord(char.upper()) ^ 0x40) if len(char) == 1 and char.isascii() and "?" <= char.upper() <= "_" else ""


def is_control(char: str) -> bool:
    return unicodedata.category(char) in ("Cc", "Cs", "Zl", "Zp") or unicodedata.bidirectional(char) in _REORDERING


def visible(text: str, keep: str = "") -> str:
    """`text` with its control characters spelled out, but for those in `keep`."""
    if text.isprintable():
        return text
    return "".join(spell(char) if is_control(char) and char not in keep else char for char in text)


def spell_cluster(cluster: str) -> str | None:
    """A cluster that holds a control character, all in ASCII. None for any other."""
    if visible(cluster) == cluster:
        return None
    return "".join(char if " " <= char <= "~" else spell(char) for char in cluster)
