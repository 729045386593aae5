"""The fixed text that the options ask for."""

from ..display.controls import Controls
from ..display.prompt import Prompt, Span, Spans, parse_styles
from ..display.styles import styles_for, wants_colour
from ..hint import Hint
from .options import Options


def make_prompt(options: Options, controls: Controls) -> Prompt:
    styles, colour = styles_for(controls), wants_colour()
    hint_kind, hint = _choose_hint(options, colour, styles["hint"])
    if hint and not controls.is_ansi:  # with no style to tell it from typed text
        hint = (Span("["), *hint, Span("]"))
    return Prompt(
        styles,
        text=parse_styles(options.prompt, colour),
        second_text=None if options.confirm_prompt is None else parse_styles(options.confirm_prompt, colour),
        header=parse_styles(options.header, colour),
        title=parse_styles(options.title, colour),
        hint=hint,
        hint_kind=hint_kind,
        mask=options.mask or (None if options.echo else ""),
        field_width=options.width,
        clears=options.clear,
    )


def _choose_hint(options: Options, colour: bool, style: str) -> tuple[Hint, Spans]:
    if placeholder := parse_styles(options.placeholder, colour, style):
        return Hint.PLACEHOLDER, placeholder
    if options.default and not options.is_secret:
        return Hint.DEFAULT, (Span(options.default, style),)
    return Hint.NONE, ()
