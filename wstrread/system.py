"""All that differs between Linux and other systems. Only Linux is really tested."""

import contextlib
import fcntl
import os
import sys

from .waiting import STDIN, queued_bytes

IS_LINUX = sys.platform == "linux"

_POSIX_LINE_MAX = 2048
_SPLICE_F_NONBLOCK = 2
_TIOCGDEV = 0x80045432
_PSEUDO_TERMINALS = 136  # their major number


def line_max() -> int:
    """LINE_MAX, or the least that POSIX allows where the system names none, as musl does not."""
    with contextlib.suppress(OSError, ValueError):
        if (size := os.sysconf("SC_LINE_MAX")) > 0:
            return size
    return _POSIX_LINE_MAX


def peek_at_pipe(descriptor: int, size: int) -> bytes:
    """Its next bytes, without taking them. Only Linux can do that, with tee(2)."""
    with contextlib.suppress(OSError, ImportError, AttributeError), contextlib.ExitStack() as cleanup:
        if IS_LINUX and queued_bytes(descriptor):
            import ctypes

            source, sink = os.pipe()
            cleanup.callback(os.close, source)
            cleanup.callback(os.close, sink)
            if ctypes.CDLL(None).tee(descriptor, sink, ctypes.c_size_t(size), _SPLICE_F_NONBLOCK) > 0:
                return os.read(source, size)
    return b""


def guess_terminal_name(descriptor: int) -> str | None:
    """The device behind a descriptor of /dev/tty. Only a guess: in a container that name may be another terminal's."""
    if (number := _terminal_number(descriptor)) is None:
        return None
    major, minor = os.major(number), os.minor(number)
    return f"/dev/pts/{minor}" if major == _PSEUDO_TERMINALS else f"/dev/char/{major}:{minor}"


def shares_stdin_with(process: int) -> bool:
    """Whether that process has the same file on its stdin. Only Linux tells."""
    with contextlib.suppress(OSError):
        return IS_LINUX and os.path.samestat(os.stat(f"/proc/{process}/fd/0"), os.fstat(STDIN))
    return False


def _terminal_number(descriptor: int) -> int | None:
    if IS_LINUX:
        with contextlib.suppress(OSError):
            return int.from_bytes(fcntl.ioctl(descriptor, _TIOCGDEV, bytes(4)), sys.byteorder)
    return None
