"""The view that the options and the terminal ask for. Only the kind that is chosen is loaded."""

import os

from ..display.glyphs import Glyphs
from ..display.prompt import Prompt
from ..display.view import View
from ..editing.scene import Scene
from ..terminal.console import Console
from ..terminal.takeover import Takeover
from .options import Options


def echoes_by_itself(takeover: Takeover) -> bool:
    """Emacs's M-x shell does: a dumb terminal that keeps the tty's echo off."""
    is_emacs = "comint" in os.environ.get("INSIDE_EMACS", "")
    return takeover.controls.is_dumb and takeover.tty.can_draw and (is_emacs or takeover.tty.modes.was_silent)


def make_view(options: Options, console: Console, prompt: Prompt, scene: Scene, cancel_key: str) -> View:
    """Raises Failure for a window or a position that is off the screen."""
    takeover, controls = console.takeover, console.takeover.controls
    if options.is_fullscreen:
        view = _screen_view(options, console, prompt, scene, cancel_key)
        if not controls.is_dumb:
            return view
        takeover.tty.modes.note_found()
    if controls.is_ansi:
        from ..display.inline.view import InlineView

        return InlineView(controls, Glyphs(), prompt, scene, takeover.tty.modes.has_host)
    from ..display.dumb.self_echoing import SelfEchoingView
    from ..display.dumb.view import DumbView

    return (
        SelfEchoingView(controls, prompt, scene)
        if echoes_by_itself(takeover)
        else DumbView(controls, Glyphs(), prompt, scene)
    )


def _screen_view(options: Options, console: Console, prompt: Prompt, scene: Scene, cancel_key: str) -> View:
    from ..display.fullscreen.frame import frame_lines
    from ..display.fullscreen.placement import Box, Placement
    from ..display.fullscreen.view import WindowView

    controls, lines = console.takeover.controls, frame_lines(console.takeover.encoding)
    if options.dialog:
        from ..display.fullscreen.dialog import DialogView

        return DialogView(controls, Glyphs(), prompt, scene, lines, cancel_key)
    y, x = options.at or (0, 0)
    placement = Placement(Box(*options.window or (0, 0, 0, 0)), options.has_frame, (y, x))
    placement.check(console.size)
    return WindowView(controls, Glyphs(), prompt, scene, lines, placement)
