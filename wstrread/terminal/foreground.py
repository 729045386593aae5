"""Waiting until our job is in the foreground.

A job that touches the terminal from the background is stopped. That costs no CPU, but it would sleep through a timeout,
and a shell's `wait` would return. So a job with a timeout stays awake and looks again and again.

The exception is sudo in a pipeline. It starts its command in the background of a new terminal, and brings it to the
front only when it is stopped. There the job is stopped first, with another process standing by to wake it.

`zsh -ic` and nushell can leave the terminal to a job that has ended. Nobody would bring us to the front then, so we
take the terminal ourselves. But an empty group is no proof that its job has ended, since `timeout` in a pipeline,
`bash -ic` and tini leave theirs. So we also wait while any group lives that we have seen in front: it may be the shell
that will give `fg`.
"""

import contextlib
import errno
import os
import signal
import termios
import time
from collections.abc import Iterator

from ..errors import Failure, TimedOut
from ..system import describe_process
from ..waiting import STDERR, after, has_passed
from .find_tty import group_in_front
from .signals import allowed_in_background, on_main_thread
from .tty import Tty

_POLL = 0.1  # nothing announces `fg` to a running job
_NOTICE = b"wstrread: waiting for the foreground; use fg, or under timeout(1) add --foreground or use -t instead\n"
_KEPT_BY_SUDO = (
    "sudo will not hand the terminal to this script while its output is captured or it is part of a pipeline;"
    " redirect from or to a file instead"
)
_HAND_OVER_TIME, _HAND_OVER_POLL = 1.0, 0.005
_ABANDONED_AFTER = 1.0  # every shell leaves the terminal to an ended job for a moment


class Foreground:
    def __init__(self, tty: Tty) -> None:
        self._tty = tty
        self._has_told = False

    def wait(self, deadline: float | None) -> None:
        if group_in_front(self._tty.descriptor) == 0:  # outside our PID namespace, so only the system knows if it is us
            self._touch_terminal()
        has_tried_sudo = False
        seen_in_front: set[int] = set()
        while not self._tty.is_in_front():
            group, session = group_in_front(self._tty.descriptor), os.getsid(0)
            if not has_tried_sudo and group == session and _is_sudo_in_front(session):
                has_tried_sudo = True
                self._stop_for_sudo()
                continue
            if group:
                seen_in_front.add(group)
                if all(map(_is_empty, seen_in_front)) and self._outlast_ended_job(group, deadline):
                    continue
            self._tell_once()
            if has_passed(deadline):
                raise TimedOut
            if deadline is None:
                self._touch_terminal()
            if not self._tty.is_in_front():
                time.sleep(_POLL)

    def _outlast_ended_job(self, group: int, deadline: float | None) -> bool:
        """Waits while that group is in front and has no process, and takes the terminal if that lasts.

        False if the terminal cannot be taken.
        """
        abandoned_at = after(_ABANDONED_AFTER)
        while group_in_front(self._tty.descriptor) == group and _is_empty(group):
            if has_passed(abandoned_at):
                return self._take_terminal()
            if has_passed(deadline):
                raise TimedOut
            time.sleep(_POLL)
        return True

    def _take_terminal(self) -> bool:
        try:
            with allowed_in_background():
                os.tcsetpgrp(self._tty.descriptor, os.getpgrp())
        except OSError:  # our group has no number if it was made outside our PID namespace
            return False
        return True

    def _stop_for_sudo(self) -> None:
        """sudo sees only its own child stop. If that leads our job, we can look whether it will."""
        leader = None if os.getpgrp() == os.getpid() else describe_process(os.getpgrp())
        if leader and leader.parent == os.getsid(0) and not leader.may_stop_for_terminal:
            raise Failure(_KEPT_BY_SUDO)
        with _stoppable(), contextlib.suppress(OSError):
            if not (helper := os.fork()):
                try:
                    self._stop_and_wake_job()
                finally:
                    os._exit(0)
            os.waitpid(helper, 0)
        # Not every system tells what the leader ignores. If we have inherited that, waiting on would never end.
        if signal.getsignal(signal.SIGTTOU) == signal.SIG_IGN and not self._tty.is_in_front():
            raise Failure(_KEPT_BY_SUDO)

    def _stop_and_wake_job(self) -> None:
        """For a helper process, which alone stays awake."""
        signal.signal(signal.SIGTTOU, lambda number, frame: None)
        self._touch_terminal()
        give_up = after(_HAND_OVER_TIME)
        while not (self._tty.is_in_front() or has_passed(give_up)):
            time.sleep(_HAND_OVER_POLL)
        os.killpg(0, signal.SIGCONT)  # sudo sends none if its child, ignoring or trapping SIGTTOU, has not stopped

    def _tell_once(self) -> None:
        if not self._has_told:
            self._has_told = True
            with allowed_in_background(), contextlib.suppress(OSError):
                os.write(STDERR, _NOTICE)

    def _touch_terminal(self) -> None:
        """In the background, the system stops the whole job for this."""
        try:
            termios.tcdrain(self._tty.descriptor)
        except termios.error as error:
            if error.args[0] != errno.EINTR:
                raise Failure("no shell can bring this job to the foreground; run it there, or use --stdin") from None


def _is_empty(group: int) -> bool:
    if group == 1:  # a container's shell; killpg would take it to mean every other process
        return False
    try:
        os.killpg(group, 0)
    except OSError as error:
        return error.errno == errno.ESRCH  # EPERM means another user's job
    return False


def _is_sudo_in_front(group: int) -> bool:
    """Whether that group is sudo keeping a terminal, which it can hand over if it is in front on the person's own."""
    keeper = describe_process(group)
    if keeper is None:
        return "SUDO_COMMAND" in os.environ
    if not keeper.name.startswith("sudo"):
        return False
    outer = describe_process(keeper.parent)
    if outer is None or outer.group == outer.group_in_front:
        return True
    return outer.group_in_front != group and _is_sudo_in_front(outer.group_in_front)  # one sudo within another


@contextlib.contextmanager
def _stoppable() -> Iterator[None]:
    """An interactive shell has SIGTTOU ignored in `$(…)`, and sudo passes that on."""
    is_ignored = on_main_thread() and signal.getsignal(signal.SIGTTOU) == signal.SIG_IGN
    if is_ignored:
        signal.signal(signal.SIGTTOU, signal.SIG_DFL)
    try:
        yield
    finally:
        if is_ignored:
            signal.signal(signal.SIGTTOU, signal.SIG_IGN)
