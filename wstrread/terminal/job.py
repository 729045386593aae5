"""Signalling our job, the calling script included, where the tty has not done so at Ctrl-C."""

import os

from ..system import shares_stdin_with
from .signals import blocked
from .tty import Tty


def signal_job(tty: Tty, number: int) -> None:
    # Without job control, our group is the calling script only if its leader has this terminal too, as under su.
    is_our_job = tty.has_job_control or shares_stdin_with(os.getpgrp())
    with blocked(number):  # unblocking delivers it, so that no thread runs on past a stop
        try:
            os.kill(0 if is_our_job else os.getpid(), number)
        except PermissionError:  # macOS and the BSDs say so if any one process is out of reach
            os.kill(os.getpid(), number)
