"""Moving from other tools, in docs/recipes.md: a script that is moved over so gets the answer that it got before."""

import re
import signal

import pytest

from ..support.keys import EOF, ERASE, ESC, LEFT, ctrl
from ..support.programs import ROOT, need, piped_script
from ..support.shell import SHELLS, each_shell
from ..support.terminal import Terminal, script

TOOLS = ("read", "gum", "dialog", "whiptail", "wstrread")
SECTION = (ROOT / "docs/recipes.md").read_text("utf-8").partition("## Moving from other tools")[2]
TABLE = {
    purpose: dict(zip(TOOLS, map(str.strip, cells.split("|")), strict=True))
    for purpose, cells in re.findall(r"(?m)^\| (.*?) \|(.*)\|$", SECTION)
}
VALUES = {"TEXT": "ab", "N": "3", "S": "0.1", "command": "echo ab"}


def options(purpose, tool):
    """Those in the tool's cell, with values filled in. A cell in plain words has none."""
    code = "".join(re.findall("`(.*)`", TABLE[purpose][tool]))
    return re.sub(r"\b(TEXT|N|S|command)\b", lambda name: VALUES[name[0]], code)


def call(tool, flags, initial=""):
    """A line of shell that asks "Ask", and puts the answer in $v."""
    if tool == "read":
        return f"IFS= read -r -p Ask {flags} v"
    if tool == "wstrread":
        return f"v=$(wstrread -p Ask {flags})"
    box = "" if flags.endswith("box") else "--inputbox"
    return f"v=$({need(tool)} {flags} {box} Ask 8 40 {initial} 3>&1 1>&2 2>&3)"


def run(line, keys, folder, shell="bash"):
    """The status and the answer, as "0:text"."""
    with Terminal([need(shell), "-c", f'{line}; printf %s "$?:$v" >result'], capture=False, cwd=folder) as terminal:
        terminal.until(lambda: not keys or "Ask" in terminal.raw).send(keys).finish()
    return (folder / "result").read_text("utf-8")


@pytest.mark.parametrize(
    ("purpose", "keys", "answer"),
    [
        ("draw a box", " a\\b \r", " a\\b "),
        ("give the box a title", "a\r", "a"),
        ("size the field", "abcdef\r", "abcdef"),
        ("edit the line", "ac" + LEFT + "b\r", "abc"),
        ("edit, and complete file names", "/us\t" + LEFT + "x\r", "/usrx/"),
        ("start with text", "c\r", "abc"),
        ("hide the text", "s3cret\r", "s3cret"),
        ("mask the text", "s3cret\r", "s3cret"),
        ("limit the bytes", "日本語\r", "日"),
        ("return at a length", "日本語", "日本語"),
        ("return at a length", "a\r", "a"),
        ("take one character, or Enter", "n", "n"),
        ("take one character, or Enter", "\r", ""),
    ],
)
def test_each_tool_in_a_row_gives_the_same_answer(tmp_path, purpose, keys, answer):
    results = {}
    for tool, cell in TABLE[purpose].items():
        if cell and tool != "gum":
            initial = VALUES["TEXT"] if cell == "its last argument" else ""
            for shell in SHELLS if tool == "wstrread" else ["bash"]:
                results[tool, shell] = run(call(tool, options(purpose, tool), initial), keys, tmp_path, shell)
    assert len(results) > len(SHELLS)
    assert results == dict.fromkeys(results, f"0:{answer}")


@pytest.mark.parametrize(
    ("purpose", "tool", "keys", "result"),
    [
        ("back out", "dialog", ESC, "255:"),
        ("back out", "dialog", "\t\t\r", "1:"),
        ("back out", "whiptail", ESC, "255:"),
        ("back out", "whiptail", "\t\t\r", "1:"),
        ("back out", "wstrread", ESC, "6:"),
        ("time out from the start", "read", "", "142:"),
        ("time out from the start", "wstrread", "", "124:"),
        ("time out from the last key", "wstrread", "", "124:"),
        ("limit the characters", "wstrread", "日本語です\r", "0:日本語"),
    ],
)
def test_the_status_and_the_answer_of_one_tool(tmp_path, purpose, tool, keys, result):
    assert run(call(tool, options(purpose, tool)), keys, tmp_path) == result


def test_dialogs_timeout_becomes_the_one_that_starts_over_at_each_key():
    assert [row["wstrread"] for row in TABLE.values() if "--timeout" in row["dialog"]] == ["`--idle-timeout S`"]


@each_shell
def test_a_commands_output_can_be_edited(tmp_path, shell):
    line = call("wstrread", options("start with a command's output", "wstrread"))
    assert run(line, "c\r", tmp_path, shell) == "0:abc"


@each_shell
def test_a_prompt_with_a_hint_is_wiped_as_gums_is(shell):
    purposes = ("show a prompt before the text", "show a hint on an empty line", "wipe the prompt afterwards")
    flags = " ".join(options(purpose, "wstrread") for purpose in purposes)
    with script(f"wstrread {flags}", need(shell)) as terminal:
        assert terminal.shows(["abab"]).type("x").shows(["abx"]).type("\r").finish().out == "x\n"
        assert terminal.rows == []


def test_spaces_are_dropped_from_a_piped_line_as_by_a_plain_read():
    plain_read, trim = (options("drop spaces at its ends", tool) for tool in ("read", "wstrread"))
    source = f'{plain_read}; echo "$v"; wstrread {trim} {options("take the answer from a pipe", "wstrread")}'
    assert piped_script(source, b" a  b \n" * 2).out == "a  b\n" * 2


@pytest.mark.parametrize(
    ("tool", "flags", "keys", "result"),
    [
        ("dialog", "--max-input 0 --timeout 0", "ab\r", "0:ab"),
        ("wstrread", "-n 0", "ab\r", "0:"),
        ("wstrread", "-t 0", "", "124:"),
        ("wstrread", "--idle-timeout 0", "", "124:"),
        ("wstrread", "-e --default ab", "c\r", "0:c"),
        ("wstrread", "-n 1 --auto-accept", LEFT + "n", "0:n"),
        ("wstrread", "--key", "\r", "0:KEY_ENTER"),
        ("wstrread", "--key", LEFT, "0:KEY_LEFT"),
        ("wstrread", "--key", EOF, "1:"),
        ("wstrread", "--dialog", EOF, "1:"),
        ("dialog", "", EOF + "a\r", "0:a"),
        ("whiptail", "", EOF + "a\r", "0:a"),
        ("wstrread", "", "a\\b\r", "0:a\\b"),
        ("wstrread", "--key --default y", "\r", "0:y"),
        ("wstrread", "-e", "/us\t\r", "0:/us\t"),
        ("wstrread", "--complete-path", "my\t\r", "0:my file"),
        ("read", "-e", "see my\t\r", "0:see my\\ file "),
    ],
)
def test_the_differences_under_the_table(tmp_path, tool, flags, keys, result):
    (tmp_path / "my file").touch()
    assert run(call(tool, flags), keys, tmp_path) == result


@pytest.mark.parametrize(("setting", "from_read"), [("export TMOUT=1", "142:"), ("stty -icanon min 0 time 1", "1:")])
def test_a_timeout_that_ends_read_does_not_end_wstrread(tmp_path, setting, from_read):
    assert run(f"{setting}; {call('read', '')}", "", tmp_path) == from_read
    with script(f"{setting}; wstrread -p Ask -t 600 --countdown") as terminal:
        terminal.until(lambda: any(f"{left}s" in terminal.rows for left in range(599)), "two seconds to be counted")
        assert terminal.type("a\r").finish() == (0, "a\n", "")


@each_shell
def test_under_a_trap_that_does_not_exit_the_guard_stops_the_script(shell):
    with script("trap 'echo INT' INT; v=$(wstrread -p Ask) || exit; echo $?", need(shell)) as terminal:
        assert terminal.shows(["Ask"]).send(ctrl("c")).finish() == (130, "INT\n", "")


@pytest.mark.parametrize(("text", "rows"), [(r"'one\ntwo'", [r"one\ntwo"]), (r"$'one\ntwo'", ["one", "two"])])
def test_only_a_real_newline_breaks_a_header(text, rows):
    with Terminal(["bash", "-c", f"wstrread -p Ask --header {text}"]) as terminal:
        assert terminal.shows_row("Ask").rows == [*rows, "Ask"]


@pytest.mark.parametrize(("first_break", "joins"), [("\n", False), (r"\n", True)])
def test_dialog_joins_real_lines_in_a_text_that_also_has_backslash_n(first_break, joins):
    with Terminal([need("dialog"), "--inputbox", f"one{first_break}two\nthree", "12", "40"], capture=False) as terminal:
        terminal.until(lambda: "three" in "".join(terminal.rows))
        assert ("two three" in "".join(terminal.rows)) == joins


def screen_after(source, keys, shell, folder=None):
    """The rows that a script leaves, whose last shows the status and $pw."""
    with script(f'{source}; echo "$?:$pw"', need(shell), capture=False, cwd=folder) as terminal:
        terminal.shows_row("Pw:").type(keys).finish()
        return terminal.rows


@each_shell
@pytest.mark.parametrize(("flags", "row"), [("", "Pw:s3cret"), ("-s", "Pw:")])
def test_only_the_option_hides_a_password_and_stty_does_not(shell, flags, row):
    source = f"stty -echo; pw=$(wstrread -p Pw: {flags}); stty echo"
    assert screen_after(source, "s3cret\r", shell) == [row, "0:s3cret"]


@each_shell
@pytest.mark.parametrize(
    ("source", "rows"),
    [
        ("pw=$({})", ["0:s3cret"]),
        ("pw=$({} 3>&1 1>&2 2>&3)", ["s3cret", "0:"]),
        ("pw=$({} 2>&1 >/dev/tty)", ["s3cret", "0:"]),
        ("{} 2>file; pw=$(cat file)", ["s3cret", "0:"]),
        ("pw=$({}); echo", ["", "0:s3cret"]),
    ],
)
def test_a_redirection_or_an_echo_must_be_removed(tmp_path, shell, source, rows):
    assert screen_after(source.format("wstrread -p Pw: -s"), "s3cret\r", shell, tmp_path) == ["Pw:", *rows]


@each_shell
def test_a_mask_takes_the_backspace_that_a_loop_loses(shell):
    keys = "ax" + ERASE + "b\r"
    loop = 'while c=$(wstrread -p Pw: -s -n 1 --auto-accept) && [ -n "$c" ]; do pw=$pw$c; done'
    # In line mode the tty itself would act on a Backspace that came between two calls.
    assert screen_after(f"stty -icanon; {loop}", keys, shell)[-1] == "0:axb"
    assert screen_after("pw=$(wstrread -p Pw: --mask '*')", keys, shell) == ["Pw:**", "0:ab"]


@each_shell
@pytest.mark.parametrize(("flags", "rows"), [("", ["2 (timed out)", "1 (timed out)"]), ("--clear", ["1"])])
def test_a_countdown_keeps_to_one_row_with_clear(shell, flags, rows):
    source = f"for i in 2 1; do printf '\\r%s ' $i; key=$(wstrread --key -t 0.1 {flags}); done"
    with Terminal([need(shell), "-c", source], capture=False) as terminal:
        assert (terminal.finish().code, terminal.rows) == (124, rows)


@each_shell
@pytest.mark.parametrize(("key", "code", "out"), [(ctrl("c"), -signal.SIGINT, ""), (ESC, 0, "back\n")])
def test_the_way_back_is_esc_and_not_ctrl_c(shell, key, code, out):
    with script("v=$(wstrread -p Ask --cancel) || echo back", need(shell)) as terminal:
        assert terminal.shows(["Ask"]).send(key).finish() == (code, out, "")
