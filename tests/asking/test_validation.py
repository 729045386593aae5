from typing import NamedTuple

import pytest

from wstrread import Status, read_line
from wstrread.asking.options import Options
from wstrread.asking.validation import Validator


@pytest.mark.parametrize(
    ("secret", "said", "is_shown"),
    [
        ("hunter2", "too short", True),
        ("hunter2", "it begins with hun", True),
        ("hunter2", "it ends in ter2", False),
        ("hun\\ter2", "hunter2 is too weak", False),
        ("a\\b\\c\\d\\e", "abcde is too weak", False),
        ("abc", "no ab here", True),
        ("abc", "abc is too short", False),
        (" 12 ", "got 12", False),
        ("", "too short", True),
    ],
)
def test_what_a_check_says_is_not_shown_if_it_gives_the_secret_away(secret, said, is_shown):
    def reason(**options):
        return Validator(Options(check=lambda answer: said, **options), None, None, None).reason(secret)

    assert reason(echo=False) == (said if is_shown else "the answer was not accepted")
    assert reason() == said


def test_a_callable_is_one_check_even_if_it_is_a_tuple(monkeypatch):
    class AtLeast(NamedTuple):
        size: int

        def __call__(self, text):
            return len(text) >= self.size

    monkeypatch.setenv("WSTRREAD_INPUT", "defaults")
    statuses = [read_line(default="ab", check=check).status for check in (AtLeast(2), AtLeast(3), [AtLeast(3)])]
    assert statuses == [Status.OK, Status.INVALID, Status.INVALID]
