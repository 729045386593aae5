"""Running a check on an answer, without going deaf to signals or the timeout."""

import contextlib
import json
import os
import re
import signal
import subprocess
import sys
from typing import IO

from ..errors import Failure, TimedOut
from ..waiting import Wait, has_passed

_SHELL = "/bin/sh"
# A second shell reports the status on a pipe. waitpid cannot, where SIGCHLD is ignored or another handler reaps.
_REPORTING = '"$@" 2>&1; echo $? >&2'
_KILLED = 128 + signal.SIGKILL
_SYNTAX_ERROR = 2
_CANNOT_RUN = (126, 127)  # the shell's statuses for a command that is not executable, or not found
_CHUNK = 1 << 16
_MATCHER = "import json, re, sys; sys.exit(not re.fullmatch(*json.load(sys.stdin)))"


def run_command(command: str, data: bytes, wait: Wait, deadline: float | None) -> tuple[int, bytes, bool]:
    """The command's exit status, the start of what it printed, and whether it could be run at all."""
    status, output = _run([_SHELL, "-c", command], data, wait, deadline)
    # Status 2 may also be the command's own way to say no.
    is_broken = status == _SYNTAX_ERROR and _run([_SHELL, "-n", "-c", command], b"", wait, None)[0] != 0
    return status, output, not is_broken and status not in _CANNOT_RUN


def match_in_child(pattern: re.Pattern[str], text: str, wait: Wait, deadline: float) -> bool:
    """Off the main thread, nothing can interrupt a match but killing the process that makes it."""
    arguments = json.dumps([pattern.pattern, text, pattern.flags]).encode()
    return _run([sys.executable, "-ISc", _MATCHER], arguments, wait, deadline)[0] == 0


def _run(arguments: list[str], data: bytes, wait: Wait, deadline: float | None) -> tuple[int, bytes]:
    try:
        # In a session of its own, it cannot touch the terminal, and all that it starts can be ended with it.
        process = subprocess.Popen(
            [_SHELL, "-c", _REPORTING, _SHELL, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            bufsize=0,
            close_fds=False,  # it gets those that the script gave to us; Python's own are not inherited
            start_new_session=True,
        )
    except (OSError, ValueError) as error:
        raise Failure(f"cannot run the --check command: {error}") from None
    with process:
        try:
            return _exchange(process, data, wait, deadline)
        except BaseException:
            with contextlib.suppress(ProcessLookupError, PermissionError):  # macOS gives the second for zombies
                os.killpg(process.pid, signal.SIGKILL)
            raise


def _exchange(process: "subprocess.Popen[bytes]", data: bytes, wait: Wait, deadline: float | None) -> tuple[int, bytes]:
    """Ends at the status, since what the check has started may hold its output open."""
    assert process.stdin and process.stdout and process.stderr  # noqa: PT018
    for pipe in (process.stdin, process.stdout, process.stderr):
        os.set_blocking(pipe.fileno(), False)
    output = b""
    while True:
        status = process.stderr.read(_CHUNK)
        data = _feed(process.stdin, data)
        chunk = process.stdout.read(_CHUNK)
        output += (chunk or b"")[: _CHUNK - len(output)]
        if status == b"":
            return _KILLED, output
        if number := re.search(rb"(?m)^\d+$", status or b""):  # the shell may say more before it
            return int(number[0]), output
        if has_passed(deadline):
            raise TimedOut
        open_pipes = [process.stderr] if chunk == b"" else [process.stderr, process.stdout]
        wait([pipe.fileno() for pipe in open_pipes], [process.stdin.fileno()] if data else [], deadline)


def _feed(pipe: IO[bytes], data: bytes) -> bytes:
    """Writes what the pipe takes now, and returns the rest."""
    try:
        data = data[pipe.write(data[:_CHUNK]) or 0 :] if data else data
    except BrokenPipeError:
        data = b""
    if not data:
        pipe.close()
    return data
