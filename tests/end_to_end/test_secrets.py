import signal
import termios

import pytest

from ..support.keys import ERASE, KILL, ctrl, paste
from ..support.programs import piped
from ..support.systems import ELSEWHERE
from ..support.terminal import python, script, start

SECRET = "hunter2"


@pytest.mark.parametrize("term", ["xterm", "dumb"])
@pytest.mark.parametrize("flags", ["-s", "--mask '*'", "-s -e --fullscreen", "-s --default hunter2", "-s -i hunter2"])
def test_it_never_reaches_the_terminal(flags, term):
    with start(flags, env={"TERM": term}) as terminal:
        result = terminal.type(SECRET, ctrl("r"), KILL, paste(SECRET), "x" + ERASE, "\r").finish()
        assert result == (0, SECRET + "\n", "")
        assert "unter" not in terminal.raw


def test_echo_stays_off_between_tries_and_undo_brings_nothing_back():
    with start("-s -e --match ok") as terminal:
        terminal.type(SECRET + KILL + "no\r").shows_row("! the answer is not in the expected form (pattern: ok)")
        assert not terminal.echoes
        assert terminal.type(ctrl("_") + ctrl("y") + "ok\r").finish().out == "ok\n"


def test_a_check_gets_it_on_stdin_alone_and_cannot_show_it(tmp_path):
    check = f"env >{tmp_path}/seen; echo $0 $* >>{tmp_path}/seen; read word; echo $word is weak; false"
    with start(f"-s --tries 2 --check '{check}'") as terminal:
        result = terminal.type(f" {SECRET}\r").shows_row("! the answer was not accepted").type(SECRET + "\r").finish()
        assert result == (4, "", "wstrread: the answer was not accepted\n")
        assert SECRET not in terminal.raw + (tmp_path / "seen").read_text()


@pytest.mark.parametrize("flags", ["-n 2", "--match x", "--allow x", "--check 'cat; exit 127'", "--encoding ascii"])
def test_it_is_in_no_message(flags):
    err = piped("-s " + flags, f"{SECRET}é\n".encode()).err
    assert err
    assert "unter" not in err


@pytest.mark.parametrize(("flags", "code"), [("-t 2", 124), ("", -signal.SIGTERM)])
def test_a_timeout_or_a_signal_discards_queued_keys(flags, code):
    with start(f"-s --check 'sleep 60' {flags}") as terminal:
        terminal.type("first\r").send(SECRET).until(lambda: terminal.queued)
        if not flags:
            terminal.child.kill(signal.SIGTERM)
        assert terminal.finish().code == code
        assert terminal.left_over() == ""


@pytest.mark.parametrize(("mode", "keys"), [("emacs", ctrl("s")), ("vi", "\x1b/i")])
def test_a_search_key_does_not_put_it_on_show(saved, mode, keys):
    with start("-s -e", env={"INPUTRC": saved([f"set editing-mode {mode}"])}) as terminal:
        assert terminal.type(keys, *SECRET, "\r").finish().out == SECRET + "\n"
        assert "unter" not in terminal.raw


def test_vis_put_and_repeat_bring_nothing_of_a_rejected_try_back(saved):
    with start("-s -e --match ok", env={"INPUTRC": saved(["set editing-mode vi"])}) as terminal:
        terminal.type(SECRET + "\x1byy\r").until(lambda: terminal.beeps)
        assert terminal.type("\x1bp.uiok\r").finish().out == "ok\n"


def test_outside_linux_the_queue_is_not_looked_at_while_echo_is_on():
    """macOS would echo what is queued, such as the second of two passwords."""
    source = f"""
{ELSEWHERE}
import sys, termios
def watch(frame, event, function):
    looks = event == "c_call" and function.__name__ in ("select", "poll", "ioctl")
    if looks and termios.tcgetattr(0)[3] & termios.ECHO:
        print(function.__name__, "with echo on")
read_line = wstrread.read_line
sys.setprofile(watch)
print(read_line(echo=False).text, read_line(echo=False).text)
"""
    with python(source) as terminal:
        assert terminal.send("first\rsecond\r").finish().out == "first second\n"


def test_on_a_thread_it_keeps_the_terminal_when_the_system_clears_pendin():
    """macOS sets that bit when line mode returns, and clears it later."""
    source = """
import termios, threading, wstrread
modes = termios.tcgetattr(0); modes[3] |= termios.PENDIN; termios.tcsetattr(0, termios.TCSANOW, modes)
threading.Thread(target=lambda: print(wstrread.read_line("Pw:", echo=False).text)).start()
"""
    with python(source) as terminal:
        modes = terminal.shows(["Pw:"]).modes
        modes[3] &= ~termios.PENDIN
        termios.tcsetattr(terminal.tty, termios.TCSANOW, modes)
        assert (terminal.type(*"abc\r").finish().out, terminal.rows) == ("abc\n", ["Pw:"])


@pytest.mark.parametrize("term", ["xterm", "dumb"])
@pytest.mark.parametrize(
    ("flags", "text", "rows"),
    [
        ("-p Pw: -s", "hunter2", ["Pw:"]),
        ("-p Pw: --mask '*'", "hunter2", ["Pw:*******"]),
        ("-p Pw: -s --header Login", "hunter2", ["Login", "Pw:"]),
        ("-p Pw: -s --flush", "2", ["Pw:"]),
        ("-s", "hunter2", ["hunter"]),  # the script's own prompt would be in that row
        ("-p Pw:", "hunter2", ["hunterPw:hunter2"]),
    ],
)
def test_what_the_tty_echoed_before_the_start_is_wiped(flags, text, rows, term):
    with start(flags, typed_ahead="hunter", env={"TERM": term}) as terminal:
        terminal.until(lambda: not terminal.queued)
        assert (terminal.type("2\r").finish().out, terminal.rows) == (text + "\n", rows)


@pytest.mark.parametrize("width", ["", "--width 9"])
def test_it_is_wiped_before_a_full_screen_covers_it(width):
    with start(f"-p Pw: -s --dialog {width}", typed_ahead="hunter") as terminal:
        assert "hunter\r\x1b[K\x1b[?1049h" in terminal.until(lambda: "Pw:" in terminal.raw).raw


def test_a_field_wipes_nothing_of_the_form_around_it():
    form = r"printf '\r| Ann |            | Help |\r\033[8C' >/dev/tty"
    with script(f"{form}; wstrread -p PIN: --mask '*' --width 4", typed_ahead="1") as terminal:
        assert terminal.shows(["| Ann | PIN:*      | Help |"]).type("2\r").finish().out == "12\n"


def test_nothing_is_wiped_where_no_key_was_echoed():
    with script("printf 'Step 1. ' >/dev/tty; wstrread -p Pw: -s") as terminal:
        assert terminal.shows(["Step 1. Pw:"]).type("a\r").finish().out == "a\n"
    with script("stty -echo; printf 'Step 2. ' >/dev/tty; read -rn1; wstrread -p Pw: -s") as terminal:
        assert terminal.type("xa\r").finish().out == "a\n"
        assert terminal.rows == ["Step 2. Pw:"]


@pytest.mark.parametrize("flags", ["", "-e"])
def test_a_word_key_shows_where_a_masked_secret_has_a_space(flags):
    with start(f"--mask '*' {flags}") as terminal:
        terminal.type("ab cde").shows(["******"]).type(ctrl("w")).shows(["***"])
        assert terminal.type("\r").finish().out == "ab \n"
