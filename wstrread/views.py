"""The view that the options ask for."""

import os

from .display.controls import Controls
from .display.inline import InlineView
from .display.prompt import Prompt, Span, parse_styles
from .display.view import View
from .editing.scene import Scene
from .encoding import can_encode
from .options import Options
from .question import Question
from .terminal.console import Console


def make_view(question: Question, console: Console, scene: Scene) -> View:
    """Raises Failure for a window or a position that is off the screen."""
    options, glyphs, controls = question.options, question.glyphs, console.controls
    prompt = _make_prompt(options, controls)
    if options.is_fullscreen:
        from .display.fullscreen import ASCII_FRAME, LINE_FRAME, FullScreenView
        from .display.placement import Box, Placement

        y, x = options.at or (0, 0)
        placement = Placement(Box(*options.window or (0, 0, 0, 0)), options.border, (y, x))
        placement.check(console.size)
        # Box drawing characters are of ambiguous width, which legacy CJK encodings take as wide.
        narrow_lines = glyphs.ambiguous_width == 1 and can_encode(LINE_FRAME, console.encoding)
        narrow_lines = narrow_lines and len(LINE_FRAME.encode(console.encoding)) != 2 * len(LINE_FRAME)
        if not controls.is_dumb:
            return FullScreenView(
                controls, glyphs, prompt, scene, placement, LINE_FRAME if narrow_lines else ASCII_FRAME
            )
    if controls.is_dumb:
        from .display.dumb import DumbView

        return DumbView(glyphs, prompt, scene, options.clear)
    return InlineView(controls, glyphs, prompt, scene, options.clear)


def _make_prompt(options: Options, controls: Controls) -> Prompt:
    colour = not os.environ.get("NO_COLOR")
    dim = controls["dim"]
    hint = parse_styles(options.placeholder, colour, dim)
    if not hint and options.default and not options.is_secret:
        hint = (Span(options.default, dim),)
    mask = options.mask or (None if options.echo else "")
    return Prompt(
        parse_styles(options.prompt, colour), parse_styles(options.header, colour), hint, mask, options.width, dim
    )
