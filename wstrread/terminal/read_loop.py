"""The read loop, which every front shares."""

from collections.abc import Callable

from ..editing.listener import Listener, Request
from ..keyboard.events import CursorReply, Key
from ..outcome import Status
from ..waiting import after, earliest, has_passed
from .console import Console
from .signal_keys import act_as_tty, signal_of

_PASTE_PAUSE = 0.03  # a paste arrives in bursts, and an update between two of them would be wasted
_ENDINGS = {Request.SUBMIT: Status.OK, Request.END_OF_FILE: Status.WEOF, Request.CANCEL: Status.CANCEL}

Countdown = Callable[[float], float]  # is told when the time will run out, and says when it wants to be told again


def read(
    console: Console,
    listener: Listener,
    *,
    deadline: float | None = None,
    idle_timeout: float | None = None,
    return_on_resize: bool = False,
    countdown: Countdown | None = None,
) -> Status:
    """Gives keys to `listener` until it ends the read, or a timeout or a resize does. Call it with signals held."""
    takeover, keyboard = console.takeover, console.keyboard
    backlog_end = keyboard.bytes_read + console.tty.queued()  # even a timeout of 0 takes what is already typed
    takeover.idle_deadline = after(idle_timeout)
    listener_due = None
    readable = resized = False
    while True:
        console.attend()
        resized |= console.follow_resize()
        while keyboard.events:
            event = keyboard.events.popleft()
            if isinstance(event, CursorReply):
                console.take_reply(event)
                continue
            was_verbatim = listener.verbatim
            if isinstance(event, Key) and not was_verbatim and (number := signal_of(event, console.tty)):
                act_as_tty(takeover, number)
                continue
            takeover.idle_deadline = after(idle_timeout)
            request = listener.handle(event)
            listener_due = after(listener.patience)
            if was_verbatim and not listener.verbatim:
                console.tty.modes.set_verbatim(False)
            if status := _obey(console, request):
                return status

        if has_passed(deadline) and keyboard.bytes_read >= backlog_end:
            return Status.TIMEOUT
        polled, readable = keyboard.poll(listener.reads_ahead, readable), False
        if polled:
            continue
        if has_passed(time_out := earliest(deadline, takeover.idle_deadline)):
            return Status.TIMEOUT
        if has_passed(listener_due):
            listener_due = None
            if status := _obey(console, listener.pause()):
                return status
        if keyboard.decoder.paste and (readable := takeover.wait_for_keys(after(_PASTE_PAUSE))):
            continue

        if resized and return_on_resize:
            return Status.KEY_RESIZE
        if listener.verbatim:
            console.tty.modes.set_verbatim(True)
        tick = countdown(time_out) if countdown and time_out is not None else None
        console.draw()
        readable = takeover.wait_for_keys(earliest(time_out, tick, listener_due, console.due))


def _obey(console: Console, request: Request | None) -> Status | None:
    if request in (Request.REDRAW, Request.CLEAR_SCREEN):
        console.view.redraw(clear_screen=request is Request.CLEAR_SCREEN)
    elif request:
        console.collect_reply()
        return _ENDINGS[request]
    return None
