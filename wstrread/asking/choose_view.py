"""The view that the options ask for."""

import os

from ..display.cells import Glyphs
from ..display.controls import Controls
from ..display.inline.view import InlineView
from ..display.prompt import Prompt, Span, parse_styles
from ..display.view import View
from ..editing.scene import Scene
from ..terminal.console import Console
from ..text.encodings import can_encode
from .options import Options
from .question import Question


def make_view(question: Question, console: Console, scene: Scene) -> View:
    """Raises Failure for a window or a position that is off the screen."""
    options, glyphs, controls = question.options, question.glyphs, console.controls
    prompt = _make_prompt(options, controls)
    if options.is_fullscreen:
        from ..display.fullscreen.placement import Box, Placement
        from ..display.fullscreen.view import ASCII_FRAME, LINE_FRAME, FullScreenView

        y, x = options.at or (0, 0)
        placement = Placement(Box(*options.window or (0, 0, 0, 0)), options.border, (y, x))
        placement.check(console.size)
        if not controls.is_dumb:
            frame = LINE_FRAME if _is_narrow(LINE_FRAME, glyphs, console.encoding) else ASCII_FRAME
            return FullScreenView(controls, glyphs, prompt, scene, placement, frame)
    if controls.is_dumb:
        from ..display.dumb import DumbView

        return DumbView(glyphs, prompt, scene, options.clear)
    return InlineView(controls, glyphs, prompt, scene, options.clear)


def _is_narrow(lines: str, glyphs: Glyphs, encoding: str) -> bool:
    """Box drawing characters are of ambiguous width, and wide in the two-byte CJK encodings."""
    return glyphs.ambiguous_width == 1 and can_encode(lines, encoding) and len(lines.encode(encoding)) != 2 * len(lines)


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
