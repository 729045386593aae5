"""All that differs between Linux and other systems. The tests run both branches, but on Linux alone."""

import contextlib
import fcntl
import os
import signal
import sys
from collections.abc import Iterator
from typing import NamedTuple

from .waiting import STDIN, queued_bytes, wait_for

IS_LINUX = sys.platform == "linux"
_HAS_LINUX_HEADERS = os.uname().sysname == "Linux"  # apart from IS_LINUX, so that the other branch can run on Linux too

DISABLED_CHAR = b"\0" if _HAS_LINUX_HEADERS else b"\xff"  # _POSIX_VDISABLE

_POSIX_LINE_MAX = 2048
_SPLICE_F_NONBLOCK = 2
_TIOCGDEV = 0x80045432
_PSEUDO_TERMINALS = 136  # their major number


class Process(NamedTuple):
    name: str
    is_stopped: bool
    parent: int
    group: int
    group_in_front: int  # of its controlling terminal
    may_stop_for_terminal: bool  # false if it is known to ignore SIGTTOU


class Lock(NamedTuple):
    start: int
    length: int
    holder: int  # 0 for a process outside our PID namespace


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


def may_hold_end_of_file(terminal: int) -> bool:
    """Whether a tty in line mode has whole lines queued, in which Linux keeps the end-of-file character as a NUL.

    No other system is asked: macOS would echo the queued keys, be they a password.
    """
    return IS_LINUX and bool(wait_for([terminal], (), 0))


def guess_terminal_name(descriptor: int) -> str | None:
    """The device behind a descriptor of /dev/tty. Only a guess: in a container that name may be another terminal's."""
    if (number := _terminal_number(descriptor)) is None:
        return None
    major, minor = os.major(number), os.minor(number)
    return f"/dev/pts/{minor}" if major == _PSEUDO_TERMINALS else f"/dev/char/{major}:{minor}"


def controlling_terminal_key(descriptor: int) -> int:
    """A number on which all processes with this controlling terminal agree, and few others."""
    # A session has one such terminal, but on Linux its number depends on the PID namespace.
    return _terminal_number(descriptor) or os.getsid(0)


def find_lock(descriptor: int, start: int, length: int, shared_too: bool = False) -> Lock | None:
    """One of the exclusive locks that other processes hold on those bytes."""
    import struct

    if _HAS_LINUX_HEADERS:  # struct flock
        layout, names = "hhqqi4x", ("type", "whence", "start", "length", "holder")
    else:
        layout, names = "qqihh8x", ("start", "length", "holder", "type", "whence")
    kind = fcntl.F_WRLCK if shared_too else fcntl.F_RDLCK  # the system names a lock that would keep this kind out
    asked = {"type": kind, "whence": os.SEEK_SET, "start": start, "length": length, "holder": 0}
    try:
        data = fcntl.fcntl(descriptor, fcntl.F_GETLK, struct.pack(layout, *(asked[name] for name in names)))
    except OSError:
        return None
    found = dict(zip(names, struct.unpack(layout, data), strict=True))
    return None if found["type"] == fcntl.F_UNLCK else Lock(found["start"], found["length"], found["holder"])


def describe_process(number: int) -> Process | None:
    """None if it is gone, or hidden from us."""
    try:
        if IS_LINUX:
            with open(f"/proc/{number}/stat", "rb") as file:
                name, _, rest = file.read().partition(b"(")[2].rpartition(b")")
            state, parent, group, _, _, front, *others = rest.split()
            ignored_signals = int(others[24])  # a bit for each
        else:
            import subprocess

            listing = ["/bin/ps", "-ostate=", "-oppid=", "-opgid=", "-otpgid=", "-oucomm=", "-p", str(number)]
            done = subprocess.run(listing, stdin=subprocess.DEVNULL, capture_output=True, start_new_session=True)
            state, parent, group, front, name = done.stdout.split(None, 4)
            ignored_signals = 0
        is_stopped = state.startswith(b"T")
        may_stop = not ignored_signals & (1 << (signal.SIGTTOU - 1))
        return Process(os.fsdecode(name.strip()), is_stopped, int(parent), int(group), int(front), may_stop)
    except (OSError, ValueError):
        return None


def callers() -> Iterator[int]:
    """Our parent, its parent, and so on, as far as they can be seen."""
    number = os.getppid()
    while number > 0:
        yield number
        process = describe_process(number)
        number = process.parent if process else 0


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
