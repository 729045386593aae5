"""Running a check on an answer, without going deaf to signals or the timeout."""

import contextlib
import os
import signal
import subprocess
import time
from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from typing import IO

from ..errors import Failure, TimedOut
from ..waiting import Wait, earliest, has_passed

_SHELL = "/bin/sh"
_SYNTAX_ERROR = 2
_CANNOT_RUN = (126, 127)  # the shell's statuses for a command that is not executable, or not found
_CHUNK = 1 << 16
# The check's exit wakes nothing, and what it started may hold its output open, so we look at growing intervals.
_FIRST_LOOK, _SLOWEST_LOOK = 0.001, 0.1


def run_command(command: str, answer: str, encoding: str, wait: Wait, deadline: float | None) -> tuple[int, str]:
    """The command's exit status and the start of what it printed. Raises TimedOut."""
    data = (answer + "\n").encode(encoding, "surrogateescape")
    try:
        # In a session of its own, it cannot touch the terminal, and all that it starts can be ended with it.
        process = subprocess.Popen(
            [_SHELL, "-c", command],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            bufsize=0,
            start_new_session=True,
        )
    except (OSError, ValueError) as error:
        raise Failure(f"cannot run the --check command: {error}") from None
    with process:
        try:
            output = _exchange(process, data, wait, deadline)
        except BaseException:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            raise
    return process.returncode, output.decode(encoding, "surrogateescape")


def could_not_run(command: str, status: int) -> bool:
    if status == _SYNTAX_ERROR:  # or the command's own way to say no
        quiet = subprocess.DEVNULL
        return subprocess.run([_SHELL, "-n", "-c", command], stdin=quiet, stdout=quiet, stderr=quiet).returncode != 0
    return status in _CANNOT_RUN


def call_until(function: Callable[[], str | None], deadline: float | None) -> str | None:
    """Python cannot interrupt a function, so under a deadline it runs on a thread that can be left behind."""
    if deadline is None:
        return function()
    future: Future[str | None] = Future()

    def call() -> None:
        try:
            future.set_result(function())
        except BaseException as error:
            future.set_exception(error)

    thread = Thread(target=call, daemon=True)
    thread.start()
    while thread.is_alive():
        if has_passed(deadline):
            raise TimedOut
        thread.join(min(deadline - time.monotonic(), _SLOWEST_LOOK))
    return future.result()


def _exchange(process: "subprocess.Popen[bytes]", data: bytes, wait: Wait, deadline: float | None) -> bytes:
    assert process.stdin
    assert process.stdout
    for pipe in (process.stdin, process.stdout):
        os.set_blocking(pipe.fileno(), False)
    most = len(data) + _CHUNK  # enough to hold all of a secret that it echoes, so that it can be hidden
    output, readers, look = b"", [process.stdout.fileno()], _FIRST_LOOK
    while True:
        ended = process.poll() is not None
        data = _feed(process.stdin, data)
        chunk = process.stdout.read(_CHUNK) if readers else None
        output += (chunk or b"")[: most - len(output)]
        if ended:
            return output
        if has_passed(deadline):
            raise TimedOut
        if chunk == b"":
            readers, look = [], _FIRST_LOOK
        wait(readers, [process.stdin.fileno()] if data else [], earliest(deadline, time.monotonic() + look))
        look = min(look * 2, _SLOWEST_LOOK)


def _feed(pipe: IO[bytes], data: bytes) -> bytes:
    """Writes what the pipe takes now, and returns the rest."""
    try:
        data = data[pipe.write(data[:_CHUNK]) or 0 :] if data else data
    except BrokenPipeError:
        data = b""
    if not data:
        pipe.close()
    return data
