"""Finding and opening the person's terminal."""

import contextlib
import fcntl
import os
import termios
from collections.abc import Iterator

from ..system import guess_terminal_name
from ..waiting import STDERR, STDIN, STDOUT


def open_terminal(only_stdin: bool = False) -> tuple[int, int | None] | None:
    """New descriptors for reading and for drawing: on stdin's terminal, or else on the controlling one.

    Where the terminal can be read but in no way written to, there is none for drawing.
    """
    if os.isatty(STDIN):
        source = os.dup(STDIN)
    elif only_stdin or (source := _open(os.ctermid())) < 0:
        return None
    # Opened anew, since stdin may be read-only (</dev/tty), and its flags are shared with the shell.
    for name in _names(source):
        if (descriptor := _open(name)) >= 0:
            if _is_same_terminal(source, descriptor):
                os.close(source)
                return descriptor, os.dup(descriptor)
            os.close(descriptor)
    # After su, the device is another user's, and only what was inherited can be used.
    output = next(_inherited_for_writing(source), None)
    return source, None if output is None else os.dup(output)


def open_under_other_name(descriptor: int) -> int | None:
    """The same terminal as /dev/tty if this is its own device, or else the other way round. None if we cannot."""
    if is_alias(descriptor):
        return next((os.dup(other) for other in _inherited_for_writing(descriptor) if not is_alias(other)), None)
    if is_controlling(descriptor) and (alias := _open(os.ctermid())) >= 0:
        return alias
    return None


def is_alias(descriptor: int) -> bool:
    """Whether it was opened as /dev/tty, which is one file for every terminal on the machine."""
    with contextlib.suppress(OSError):
        return os.fstat(descriptor).st_rdev == os.stat(os.ctermid()).st_rdev
    return False


def group_in_front(descriptor: int) -> int | None:
    """None if this is not our controlling terminal, so that no job control applies."""
    try:
        return os.tcgetpgrp(descriptor)
    except OSError:
        return None


def is_controlling(descriptor: int) -> bool:
    return group_in_front(descriptor) is not None


def _names(descriptor: int) -> Iterator[str]:
    """What the terminal may be called: its own name first, and /dev/tty last."""
    if not is_alias(descriptor):
        with contextlib.suppress(OSError):
            yield os.ttyname(descriptor)
    elif guess := guess_terminal_name(descriptor):
        yield guess
    yield os.ctermid()


def _inherited_for_writing(terminal: int) -> Iterator[int]:
    for descriptor in filter(os.isatty, (STDIN, STDERR, STDOUT)):
        is_writable = fcntl.fcntl(descriptor, fcntl.F_GETFL) & os.O_ACCMODE != os.O_RDONLY
        if is_writable and _is_same_terminal(terminal, descriptor):
            yield descriptor


def _is_same_terminal(ours: int, other: int) -> bool:
    """Neither a name nor a device number tells, since each container numbers its terminals from 0."""
    controlling = [is_controlling(ours), is_controlling(other)]
    if any(controlling):
        return all(controlling)
    if is_alias(ours) or is_alias(other):
        return _shares_modes(ours, other)
    return os.path.sameopenfile(ours, other)


def _shares_modes(ours: int, other: int) -> bool:
    """Changes a mode that makes no difference for an instant, and looks whether the other shows the change.

    Nothing else tells which terminal /dev/tty was opened on in another session, as in `su -c script </dev/tty`.
    """
    with contextlib.suppress(termios.error):
        modes, changed = termios.tcgetattr(ours), termios.tcgetattr(ours)
        if termios.tcgetattr(other) == modes:
            changed[0] ^= termios.IMAXBEL
            termios.tcsetattr(ours, termios.TCSANOW, changed)
            seen = termios.tcgetattr(other)
            termios.tcsetattr(ours, termios.TCSANOW, modes)
            return seen != modes
    return False


def _open(path: str) -> int:
    try:
        return os.open(path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
    except OSError:
        return -1
