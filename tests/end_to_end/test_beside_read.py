"""Wherever bash's `read -s` shows its prompt and gets a hidden answer, wstrread does too, and says nothing more."""

import shutil
import tempfile
from pathlib import Path

import pytest

from wstrread.system import describe_process

from ..support.keys import ctrl
from ..support.programs import need, need_root
from ..support.shell import Shell
from ..support.systems import COMMAND_ELSEWHERE, NOBODY

SECRET = "zq9wv7"
ASKS = {
    "read": "if [ -t 0 ]; then IFS= read -rs -p Word: v; else IFS= read -rs -p Word: v </dev/tty; fi; echo",
    "plain": "v=$({wstrread} -s -p Word:)",
    "timed": "v=$({wstrread} -s -p Word: -t 60)",
}
FOR_ANYONE = [
    "bash ask.sh",
    "cat ask.sh | bash",
    "bash ask.sh | cat",
    "bash ask.sh <&-",
    "echo a | xargs bash ask.sh",
    "echo a | xargs -o bash ask.sh",
    "make -s",
    "script -qec 'bash ask.sh' /dev/null",
    "setsid -w bash ask.sh",
    "timeout --foreground 60 bash ask.sh",
    "env -i /bin/bash ask.sh",
    "(ulimit -n 20; bash ask.sh)",
    "(trap '' INT TSTP TTOU TTIN CHLD; bash ask.sh)",
    'echo "$(bash ask.sh)"',
]
FOR_ROOT = [
    "sudo -n bash ask.sh",
    "cat ask.sh | sudo -n bash",
    "sudo -n bash ask.sh >out; cat out",
    "echo \"(trap '' TTOU; bash ask.sh); :\" | sudo -n bash",
    "sudo -n bash ask.sh | tee /dev/null",
    "cat ask.sh | sudo -n -u nobody bash",
    "cat ask.sh | sudo -n env -i /bin/bash",
    "cat ask.sh | sudo -n sudo -n bash",
    "sudo -n make -s | cat",
    "su nobody -s /bin/sh -c 'bash ask.sh'",
    "su nobody -s /bin/sh --pty -c 'bash ask.sh'",
    f"cat ask.sh | {NOBODY} bash",
    "unshare -mpf --mount-proc bash ask.sh",
    "cat ask.sh | sudo -n unshare -mpf --mount-proc bash",
    "unshare -m sh -c 'mount -t tmpfs none /proc; cat ask.sh | bash'",
    "unshare -m sh -c 'mount -t tmpfs none /dev; bash ask.sh'",
    "cat ask.sh | bwrap --ro-bind / / --dev /dev --unshare-pid --proc /proc bash",
    "bwrap --ro-bind / / --dev /dev --new-session bash ask.sh",
]
PROGRAMS = {"xargs", "make", "script", "setsid", "timeout", "sudo", "su", "setpriv", "unshare", "bwrap"}


@pytest.fixture
def shell():
    """In a folder that anyone can read."""
    folder = Path(tempfile.mkdtemp())
    folder.chmod(0o755)
    (folder / "Makefile").write_text("all:\n\tbash ask.sh\n")
    with Shell("bash", cwd=folder, size=(24, 200)) as shell:
        shell.folder = folder
        yield shell
        shell.hang_up()
    shutil.rmtree(folder)


def shown(shell, text):
    return shell.until(lambda: text in shell.raw, repr(text))


def is_asking(shell):
    return shown(shell, "Word:").until(lambda: not shell.echoes, "echo to go off")


@pytest.mark.parametrize("ask", ASKS)
@pytest.mark.parametrize("line", FOR_ANYONE + FOR_ROOT)
def test_a_secret(shell, public_wstrread, line, ask):
    for program in PROGRAMS.intersection(line.split()):
        need(program)
    if line in FOR_ROOT:
        need_root()
    (shell.folder / "ask.sh").write_text(ASKS[ask].format(wstrread=public_wstrread) + '\necho "length ${#v}."\n')
    is_asking(shell.send(line + "\r"))
    shown(shell.send(SECRET + "\r"), f"length {len(SECRET)}.")
    assert SECRET not in shell.raw
    assert "wstrread:" not in shell.raw


@pytest.mark.parametrize("line", ["{} | tr a-z A-Z", "v=$({}); echo ${{v^^}}"])
def test_as_the_command_of_a_piped_sudo(shell, public_wstrread, line):
    need_root("sudo")
    is_asking(shell.send(line.format(f"sudo -n {public_wstrread} -s -p Wo'rd': -t 60") + "\r"))
    shown(shell.send(SECRET + "\r"), SECRET.upper())
    assert SECRET not in shell.raw


def test_ctrl_z_and_fg_under_a_piped_sudo(shell, public_wstrread):
    need_root("sudo")
    (shell.folder / "ask.sh").write_text(
        f'v=$(echo $BASHPID >pid; exec {public_wstrread} -s -p Word: -t 60); echo "length ${{#v}}."\n'
    )
    shown(is_asking(shell.send("sudo -n bash ask.sh | cat\r")).send("ab" + ctrl("z")), "Stopped").at_prompt()
    shell.until(lambda: describe_process(int((shell.folder / "pid").read_text())).is_stopped, "the prompt to stop")
    shell.send("fg\r").until(lambda: shell.raw.count("Word:") == 2, "the prompt again")
    shown(is_asking(shell).send(SECRET + "\r"), "length")
    assert (SECRET in shell.raw, "wstrread:" in shell.raw) == (False, False)


def test_under_timeout_within_a_piped_sudo_it_still_says_why_it_waits(shell, public_wstrread):
    need_root("sudo", "timeout")
    (shell.folder / "ask.sh").write_text(f'timeout 60 {public_wstrread} -t 0.1 --default d; echo "status $?."\n')
    shown(shell.send("cat ask.sh | sudo -n bash\r"), "status 124.")
    assert shell.raw.count("waiting for the foreground") == 1


@pytest.mark.parametrize("flags", ["", "-t 60"])
@pytest.mark.parametrize(
    ("line", "is_linux"),
    [
        ("v=$(sudo -n bash ask.sh)", True),
        ("v=$(sudo -n bash ask.sh)", False),
        ("sudo -n timeout --foreground 600 bash ask.sh | cat", True),
    ],
)
def test_it_does_not_wait_for_a_sudo_that_will_never_hand_over(shell, public_wstrread, line, is_linux, flags):
    need_root("sudo", "ps")
    (shell.folder / "ask.sh").write_text(f"{public_wstrread if is_linux else COMMAND_ELSEWHERE} {flags}\n")
    shown(shell.send(f"set -o pipefail; {line}; echo status $?.\r"), "status 3.")
    assert (shell.raw.count("wstrread:"), "to a file instead" in shell.raw) == (1, True)
    assert "$(" not in shell.raw.partition("wstrread:")[2]


def test_it_is_woken_where_sudo_does_not_see_the_script_stop(shell, public_wstrread):
    need_root("sudo")
    (shell.folder / "ask.sh").write_text(f'trap : TTOU; {public_wstrread} -t 0.1; echo "ended $?."\n')
    shown(shell.send("sudo -n bash ask.sh | cat\r"), "ended 124.")


def test_a_sudo_in_the_background_is_not_stopped_and_times_out(shell, public_wstrread):
    need_root("sudo")
    shown(shell.send(f"sudo -n {public_wstrread} -t 0.2 & wait $!; echo status $?.\r"), "status 124.")


def test_and_asks_once_it_is_brought_to_the_front(shell, public_wstrread):
    need_root("sudo")
    shown(shell.send(f"sudo -n {public_wstrread} -s -p Wo'rd': -t 60 | tr a-z A-Z &\r"), "waiting for the foreground")
    shown(is_asking(shell.send("fg\r")).send(SECRET + "\r"), SECRET.upper())
    assert SECRET not in shell.raw


def test_outside_linux_sudo_is_recognized_too(shell):
    need_root("sudo", "ps")
    (shell.folder / "ask.sh").write_text(f'v=$({COMMAND_ELSEWHERE} -s -p Word: -t 60); echo "length ${{#v}}."\n')
    shown(is_asking(shell.send("cat ask.sh | sudo -n bash\r")).send(SECRET + "\r"), "length 6.")
    assert (SECRET in shell.raw, "wstrread:" in shell.raw) == (False, False)
