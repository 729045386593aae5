"""All that differs between Linux and other systems. Only Linux is really tested."""

import contextlib
import os
import sys

from .waiting import queued_bytes

IS_LINUX = sys.platform == "linux"

_POSIX_LINE_MAX = 2048
_SPLICE_F_NONBLOCK = 2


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
