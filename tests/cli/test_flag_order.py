"""Our walk along a command line finds the options in the order in which click's parser does."""

import click
from hypothesis import given
from hypothesis import strategies as st

from wstrread.cli.flag_order import flag_order
from wstrread.cli.flags import COMMAND

TAKES_VALUE = {flag: not option.is_flag for option in COMMAND.params for flag in option.opts + option.secondary_opts}
LONG = [flag for flag in TAKES_VALUE if flag.startswith("--")]
SHORT = [flag for flag in TAKES_VALUE if flag not in LONG]
SWITCH_LETTERS = [flag[1] for flag in SHORT if not TAKES_VALUE[flag]]

values = st.sampled_from(["", "--", "--error", "--error=x"]) | st.sampled_from(LONG + SHORT) | st.text("-=espn9 é")


@st.composite
def option_words(draw):
    """One long flag, or a run of short ones. A value is in the same word or in the next."""
    flag = word = draw(st.sampled_from(LONG) | st.sampled_from(SHORT))
    if flag in SHORT:
        word = "-" + draw(st.text(SWITCH_LETTERS, max_size=3)) + flag[1]
    if not TAKES_VALUE[flag]:
        return [word]
    value = draw(values)
    joined = f"{word}={value}" if flag in LONG else word + value
    return [joined] if joined != word and draw(st.booleans()) else [word, value]


@given(st.lists(option_words()), st.sampled_from([[], ["--"]]))
def test_the_order_is_clicks(options, ending):
    words = [word for option in options for word in option] + ending
    _, left_over, order = click.Command.make_parser(COMMAND, click.Context(COMMAND)).parse_args(list(words))
    assert (list(flag_order(words)), left_over) == ([option.name for option in order], [])


def test_joined_flags_and_values_that_look_like_flags():
    words = ["-en9", "--error=", "-sp", "--match", "--error", "--", "--no-keypad", "-p-e", "--"]
    assert list(flag_order(words)) == ["edit", "limit", "error", "echo", "prompt", "error", "keypad", "prompt"]
