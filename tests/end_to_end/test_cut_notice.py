"""Saying that -n has cut a paste or a secret."""

import json

import pytest

from wstrread.text.limit import CEILING

from ..support.keys import ERASE, ESC, UP, paste
from ..support.programs import piped
from ..support.terminal import answer, outcome, python, script, start

REASON = "! cut off at the limit of 4 characters"
WARNING = "wstrread: the answer was cut off at the limit of 4 characters\n"
LONG = paste("abcdef")


def shows_reason(terminal):
    return any(REASON in row for row in terminal.rows)


@pytest.mark.parametrize(
    "flags",
    ["-p Id:", "--header Id:", "--title Id:", *(f"-p Id: {more}" for more in ("-e", "-s", "--width 9", "--dialog"))],
)
def test_the_reason_stands_until_the_next_edit(flags):
    with start(f"-n 4 {flags}") as terminal:
        terminal.type(LONG).until(lambda: shows_reason(terminal))
        terminal.type(ERASE).until(lambda: not shows_reason(terminal))
        assert (terminal.type("\r").finish(), terminal.beeps) == ((0, "abc\n", ""), 1)


@pytest.mark.parametrize(("keys", "beeps"), [("abcdef", 2), (LONG, 1)], ids=["typed", "pasted"])
def test_it_is_no_rejection_and_leaves_a_warning_and_nothing_on_the_screen(keys, beeps):
    with start("-p Key: -n 4 -s --error other --required --tries 1 --json") as terminal:
        code, out, err = terminal.type(keys).shows(["Key:", REASON]).type("\r").finish()
        assert (code, json.loads(out), err) == (0, {"status": "OK", "text": "abcd", "overflow": True}, WARNING)
        assert (terminal.rows, terminal.beeps, terminal.is_restored) == (["Key:"], beeps, True)


@pytest.mark.parametrize(
    ("unit", "text", "words"),
    [("char", "日本語の", "characters"), ("grapheme", "日本語の", "characters"), ("column", "日本", "columns"),
     ("byte", "日", "bytes")],
)  # fmt: skip
def test_it_names_the_unit(unit, text, words):
    with start(f"-p Id: -n 4 --unit {unit}") as terminal:
        terminal.type(paste("日本語の名前")).shows([f"Id:{text}", f"! cut off at the limit of 4 {words}"])
        assert terminal.type("\r").finish() == (0, text + "\n", WARNING.replace("characters", words))


@pytest.mark.parametrize(("flags", "limit"), [("-n -1", 2047), ("--unit byte", CEILING)])
def test_it_names_a_limit_that_the_script_has_not_spelled_out(flags, limit):
    result = outcome(f"-s {flags}", paste("x" * (limit + 1)), "\r")
    assert result == (0, "x" * limit + "\n", WARNING.replace("4", str(limit)))


@pytest.mark.parametrize("keys", ["abcdef\r", LONG + "\r"], ids=["typed", "pasted"])
def test_the_warning_comes_though_the_reason_was_never_drawn(keys):
    with start("-p Key: -n 4 -s", typed_ahead=keys) as terminal:
        assert (terminal.finish(), "cut" in terminal.raw) == ((0, "abcd\n", WARNING), False)


def test_a_bare_secret_draws_nothing_and_beeps_at_each_further_key():
    with start("-n 4 --noecho") as terminal:
        terminal.type("abcdef").until(lambda: terminal.beeps == 2)
        assert (terminal.type("\r").finish(), terminal.rows, terminal.beeps) == ((0, "abcd\n", WARNING), [], 2)


@pytest.mark.parametrize("flags", ["-s", "", "-p ' '", "--dialog"])
def test_with_no_prompt_there_is_only_the_warning(flags):
    with start(f"-n 4 {flags}") as terminal:
        terminal.type(LONG).until(lambda: terminal.beeps)
        assert (terminal.type("\r").finish(), "cut" in terminal.raw) == ((0, "abcd\n", WARNING), False)


def test_behind_the_scripts_own_prompt_a_form_stays_whole_and_no_query_is_sent():
    with script(r"printf 'Id:\nName:\033[A\r\033[3C' >/dev/tty; wstrread -n 20") as terminal:
        terminal.type(paste("x" * 30)).until(lambda: terminal.beeps)
        assert (terminal.rows, "\x1b[6n" in terminal.raw) == (["Id:" + "x" * 20, "Name:"], False)


@pytest.mark.parametrize("inside_emacs", [None, "29.1,comint"])
def test_a_dumb_terminal_gets_only_the_warning(inside_emacs):
    with start("-p Key: -n 4 -s", env={"TERM": "dumb", "INSIDE_EMACS": inside_emacs}) as terminal:
        terminal.type("abcdef").until(lambda: terminal.beeps)
        assert (terminal.type("\r").finish(), terminal.rows) == ((0, "abcd\n", WARNING), ["Key:"])


@pytest.mark.parametrize("keys", ["yes", paste("yes")], ids=["typed", "pasted"])
@pytest.mark.parametrize("limit", [0, 1, 2])
def test_a_limit_of_0_or_1_never_tells(limit, keys):
    with start(f"-p Go? -s -n {limit}") as terminal:
        _, out, err = terminal.type(keys).until(lambda: terminal.beeps).type("\r").finish()
        assert (out, "cut" in err, "cut" in terminal.raw) == ("yes"[:limit] + "\n", limit == 2, limit == 2)


@pytest.mark.parametrize(("flags", "keys"), [("", "abcde"), ("-s", paste("abcd ")), ("-s --allow [a-z]", "abcd1")])
def test_what_is_no_cut_gets_no_warning(flags, keys):
    assert answer(f"-p Id: -n 4 {flags}", keys) == ("abcd", 1)


def test_nor_does_an_answer_that_is_recalled_after_a_cut(saved):
    assert answer(f"-p Id: -n 4 --history {saved(['old'])}", LONG + UP) == ("old", 1)


@pytest.mark.parametrize(
    ("entries", "warning"),
    [
        (["abcdef", "abcdef"], WARNING),
        (["abcdef", "abcd"], WARNING),
        (["abcd", "abcdef"], WARNING),
        (["abcdef", "other", "abcd", "abcd"], ""),
    ],
)
def test_under_confirm_there_is_one_warning_if_an_entry_of_the_last_pair_is_cut(entries, warning):
    assert outcome("-p Key: -n 4 -s --confirm", *(entry + "\r" for entry in entries)) == (0, "abcd\n", warning)


def test_a_rejected_secret_takes_its_cut_along():
    assert outcome("-p Key: -n 4 -s --match 'a.*'", "uvwxyz\r", "abcd\r") == (0, "abcd\n", "")


def test_a_cut_text_that_is_accepted_at_the_second_try_gets_the_warning(tmp_path):
    with start("-p Id: -n 4 --check 'test -e tried || ! touch tried' --error busy", cwd=tmp_path) as terminal:
        assert terminal.type(LONG, "\r").shows_row("! busy").type("\r").finish() == (0, "abcd\n", WARNING)


@pytest.mark.parametrize(("flags", "keys", "code"), [("--cancel", ESC, 6), ("-t 0", "", 124), ("--match x", "\r", 4)])
def test_with_no_answer_there_is_no_warning(flags, keys, code):
    result = outcome(f"-p Id: -n 4 --tries 1 {flags}", typed_ahead=LONG + keys)
    assert (result.code, "cut" in result.err) == (code, False)


@pytest.mark.parametrize(("keys", "warning"), [(LONG, WARNING), ("abcdef", ""), ("กกกกก", WARNING)])
def test_under_auto_accept_a_key_that_is_left_for_the_next_reader_is_no_cut(keys, warning):
    result = outcome("-p Key: -s -n 4 --unit grapheme --auto-accept", typed_ahead=keys)
    assert (result.code, len(result.out), result.err) == (0, len("abcd\n"), warning)


def test_a_piped_line_has_only_its_own_warning():
    warning = "wstrread: the line is longer than the limit of 4, so its rest was dropped\n"
    assert piped("-s -n 4", b"abcdef\n") == (0, "abcd\n", warning)


def test_read_line_has_the_warning_in_its_result():
    with python("import wstrread; print(*wstrread.read_line('Key:', limit=4, echo=False).warnings)") as terminal:
        result = terminal.type("abcdef").shows(["Key:", REASON]).type("\r").finish()
        assert result == (0, WARNING.removeprefix("wstrread: "), "")


def test_xcurses_only_beeps():
    source = "from wstrread import xcurses as x\nwith x.initscr(): x.noecho(); text = x.getn_wstr(4)[1]\nprint(text)"
    with python(source) as terminal:
        terminal.type("abcdef").until(lambda: terminal.beeps)
        assert (terminal.type("\r").finish(), "cut" in terminal.raw) == ((0, "abcd\n", ""), False)
