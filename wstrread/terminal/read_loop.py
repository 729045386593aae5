"""The read loop, which every front shares."""

from typing import Protocol

from ..editing.editor import Request
from ..keyboard.events import CursorReport, Input
from ..result import Status
from ..waiting import after, earliest, has_passed
from .console import Console

_PASTE_PAUSE = 0.03  # a paste arrives in bursts, and a frame between two of them would be wasted


class Listener(Protocol):
    verbatim: bool  # the next key must arrive as it is, even Ctrl-C
    reads_ahead: bool  # no printable character ends the read, but for the tty's own

    def handle(self, event: Input) -> Request | None: ...


def read(
    console: Console,
    listener: Listener,
    *,
    deadline: float | None = None,
    idle_timeout: float | None = None,
    return_on_resize: bool = False,
) -> Status:
    """Gives keys to `listener` until it ends the read, or a timeout or a resize does. Call it with signals held."""
    session, keyboard, device = console.session, console.keyboard, console.device
    backlog_end = keyboard.bytes_read + device.queued()  # even a timeout of 0 takes what is already typed
    idle_deadline = after(idle_timeout)
    verbatim = readable = resized = False
    while True:
        session.attend()
        resized |= console.follow_resize()
        while keyboard.events:
            event = keyboard.events.popleft()
            if isinstance(event, CursorReport):
                console.view.report(event)
                continue
            idle_deadline = after(idle_timeout)
            request = listener.handle(event)
            if verbatim and not listener.verbatim:
                device.set_verbatim(verbatim := False)
            if request is Request.SUBMIT:
                return Status.OK
            if request is Request.END_OF_FILE:
                return Status.WEOF
            if request:
                console.view.redraw(clear_screen=request is Request.CLEAR_SCREEN)

        if has_passed(deadline) and keyboard.bytes_read >= backlog_end:
            return Status.TIMEOUT
        polled, readable = keyboard.poll(listener.reads_ahead, readable), False
        if polled:
            continue
        if has_passed(earliest(deadline, idle_deadline)):
            return Status.TIMEOUT
        if keyboard.decoder.paste and (readable := session.wait_for_keys(after(_PASTE_PAUSE))):
            continue

        if resized and return_on_resize:
            return Status.KEY_RESIZE
        if listener.verbatim:
            device.set_verbatim(verbatim := True)
        console.draw()
        readable = session.wait_for_keys(earliest(deadline, idle_deadline, keyboard.due, console.view.due))
