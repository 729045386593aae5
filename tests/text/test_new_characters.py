import sys
import unicodedata

from wstrread.text.new_characters import category_in_unicode_14

# The code points that are not Cn, by Python 3.10's and 3.11's own tables.
KNOWN_IN_UNICODE_13, KNOWN_IN_UNICODE_14 = 283_440, 284_278


def test_the_table_accounts_for_all_that_this_python_knows_beyond_unicode_14():
    expected = KNOWN_IN_UNICODE_13 if unicodedata.unidata_version == "13.0.0" else KNOWN_IN_UNICODE_14
    known = sum(category_in_unicode_14(chr(code)) != "Cn" for code in range(sys.maxunicode + 1))
    assert known == expected, f"make the table anew for Unicode {unicodedata.unidata_version}"


def test_a_new_character_between_two_old_ones():
    assert [category_in_unicode_14(char) for char in "\u2b95\u2b96\u2b97"] == ["So", "Cn", "So"]
