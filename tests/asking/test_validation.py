import pytest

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
