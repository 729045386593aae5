"""Finding the person's terminal."""

import contextlib
import fcntl
import os
import sys
from collections.abc import Iterator

from ..waiting import STDERR, STDIN, STDOUT

_TIOCGDEV = 0x80045432  # Linux: the number of the device behind /dev/tty
_PSEUDO_TERMINALS = 136  # their major number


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
            if _device_number(descriptor) == _device_number(source):
                os.close(source)
                return descriptor, os.dup(descriptor)
            os.close(descriptor)
    # After su, the device is another user's, and only what was inherited can be used.
    inherited = (fd for fd in (source, STDERR, STDOUT) if os.isatty(fd) and _is_writable(fd))
    output = next((fd for fd in inherited if _device_number(fd) == _device_number(source)), None)
    return source, None if output is None else os.dup(output)


def is_alias(descriptor: int) -> bool:
    """Whether it was opened as /dev/tty, which is one file for every terminal on the machine."""
    with contextlib.suppress(OSError):
        return os.fstat(descriptor).st_rdev == os.stat(os.ctermid()).st_rdev
    return False


def shares_stdin_with(process: int) -> bool:
    """Whether that process has the same terminal on its stdin. Only Linux tells."""
    with contextlib.suppress(OSError):
        return os.stat(f"/proc/{process}/fd/0").st_rdev == os.fstat(STDIN).st_rdev != 0
    return False


def _names(descriptor: int) -> Iterator[str]:
    """The terminal's own name first, and /dev/tty last."""
    number = _device_number(descriptor)
    if sys.platform == "linux":
        major, minor = os.major(number), os.minor(number)
        yield f"/dev/pts/{minor}" if major == _PSEUDO_TERMINALS else f"/dev/char/{major}:{minor}"
    with contextlib.suppress(OSError):
        yield os.ttyname(descriptor)
    yield os.ctermid()


def _device_number(descriptor: int) -> int:
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            return int.from_bytes(fcntl.ioctl(descriptor, _TIOCGDEV, bytes(4)), sys.byteorder)
    return os.fstat(descriptor).st_rdev


def _is_writable(descriptor: int) -> bool:
    return fcntl.fcntl(descriptor, fcntl.F_GETFL) & os.O_ACCMODE != os.O_RDONLY


def _open(path: str) -> int:
    try:
        return os.open(path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
    except OSError:
        return -1
