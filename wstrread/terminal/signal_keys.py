"""Ctrl-C, Ctrl-\\ and Ctrl-Z, in the few cases where they reach us as keys.

As a rule the tty sends their signals, so the interactive shell may have the terminal before we have restored it. Both
cures for that are worse. Read as keys, they would wait behind other keys, go to other readers, and stay dead if we were
killed. With the modes restored first of all, the rest of a secret paste and an owed reply would be echoed.

They come as keys on a terminal that is not our controlling one, as an escape sequence in a mode that another program
has left on, and, for Ctrl-Z, off the main thread.
"""

import os
import signal

from ..keyboard.events import Key
from ..system import shares_stdin_with
from .signals import blocked, on_main_thread
from .takeover import Takeover
from .tty import Tty


def signal_of(key: Key, tty: Tty) -> int | None:
    return tty.modes.signal_chars().get(key.text.removeprefix("\x1b"))  # right after Esc, it is read as with Alt


def act_as_tty(takeover: Takeover, number: int) -> None:
    tty = takeover.tty
    if number == signal.SIGTSTP and not tty.has_job_control:  # no shell here could resume us
        return
    tty.discard_input()
    if number == signal.SIGTSTP and not on_main_thread():  # where no handler of ours will hear of it
        takeover.leave()
        _signal_job(tty, number)
        takeover.enter()
    else:
        _signal_job(tty, number)
        takeover.attend()


def _signal_job(tty: Tty, number: int) -> None:
    # Without job control, our group is the calling script only if its leader has this terminal too, as under su.
    is_our_job = tty.has_job_control or shares_stdin_with(os.getpgrp())
    with blocked(number):  # unblocking delivers it, so that no thread runs on past a stop
        try:
            os.kill(0 if is_our_job else os.getpid(), number)
        except PermissionError:  # macOS and the BSDs say so if any one process is out of reach
            os.kill(os.getpid(), number)
