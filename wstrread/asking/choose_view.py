"""The view that the options and the terminal ask for. Only the kind that is chosen is loaded."""

import os

from ..display.glyphs import Glyphs
from ..display.prompt import Prompt
from ..display.view import View
from ..editing.scene import Scene
from ..terminal.console import Console
from ..terminal.session import Session
from .options import Options


def echoes_by_itself(session: Session) -> bool:
    """Emacs's M-x shell does: a dumb terminal that keeps the tty's echo off."""
    is_emacs = "comint" in os.environ.get("INSIDE_EMACS", "")
    return session.controls.is_dumb and session.device.can_draw and (is_emacs or session.device.modes.was_silent)


def make_view(options: Options, console: Console, prompt: Prompt, scene: Scene, cancel_key: str) -> View:
    """Raises Failure for a window or a position that is off the screen."""
    session, controls = console.session, console.session.controls
    if options.is_fullscreen:
        view = _screen_view(options, console, prompt, scene, cancel_key)
        if not controls.is_dumb:
            return view
        session.device.modes.note_found()
    if controls.is_ansi:
        from ..display.inline.view import InlineView

        return InlineView(controls, Glyphs(), prompt, scene, session.device.modes.has_host)
    from ..display.dumb.self_echoing import SelfEchoingView
    from ..display.dumb.view import DumbView

    return (
        SelfEchoingView(controls, prompt, scene)
        if echoes_by_itself(session)
        else DumbView(controls, Glyphs(), prompt, scene)
    )


def _screen_view(options: Options, console: Console, prompt: Prompt, scene: Scene, cancel_key: str) -> View:
    from ..display.fullscreen.frame import frame_lines
    from ..display.fullscreen.placement import Box, Placement
    from ..display.fullscreen.view import WindowView

    controls, lines = console.session.controls, frame_lines(console.session.encoding)
    if options.dialog:
        from ..display.fullscreen.dialog import DialogView

        return DialogView(controls, Glyphs(), prompt, scene, lines, cancel_key)
    y, x = options.at or (0, 0)
    placement = Placement(Box(*options.window or (0, 0, 0, 0)), options.has_frame, (y, x))
    placement.check(console.size)
    return WindowView(controls, Glyphs(), prompt, scene, lines, placement)
