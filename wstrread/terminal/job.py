"""Signalling our job, the calling script included, as the tty does at Ctrl-C."""

import contextlib
import os

from ..system import callers, describe_process, shares_stdin_with
from .signals import blocked, on_main_thread


def may_signal_job() -> bool:
    """False if the job's leader, or a caller of ours in it, is another user's or is sudo. The tty must do it then."""
    group = os.getpgrp()
    try:
        for caller in callers():
            if os.getpgid(caller) != group:
                break
            os.kill(caller, 0)
            if _is_sudo(caller):  # without use_pty; it passes on all signals but the tty's, so traps would run twice
                return False
            if caller == group:
                break
        os.kill(group, 0)
    except PermissionError:
        return False
    except ProcessLookupError:  # the first command of a pipeline has ended
        pass
    return group != 0  # outside our PID namespace, where we cannot look


def signal_job(number: int, has_job_control: bool) -> None:
    # Without job control, our group is the calling script only if its leader has this terminal too, as under su.
    is_our_job = has_job_control or shares_stdin_with(os.getpgrp())
    # Off the main thread, unblocking delivers it, so that this thread does not run on past a stop.
    with contextlib.nullcontext() if on_main_thread() else blocked(number):
        try:
            os.kill(0 if is_our_job else os.getpid(), number)
        except PermissionError:  # macOS and the BSDs say so if any one process is out of reach
            os.kill(os.getpid(), number)


def _is_sudo(number: int) -> bool:
    """Outside Linux a look at a process is slow, so the variable is tested first."""
    process = describe_process(number) if "SUDO_COMMAND" in os.environ else None
    return process is not None and process.name.startswith("sudo")
