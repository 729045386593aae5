"""What cuts a call short."""

from collections.abc import Callable


class OptionError(ValueError):
    """A bad argument. The template has a {} for each option, which the command fills with its flags."""

    def __init__(self, template: str, *options: str, detail: str = "") -> None:
        super().__init__(template, *options)
        self._template, self._options, self._detail = template, options, detail

    def describe(self, spell: Callable[[str], str]) -> str:
        return self._template.format(*map(spell, self._options)) + (self._detail and f": {self._detail}")

    def __str__(self) -> str:
        return self.describe(lambda option: f"{option}=False" if option in ("echo", "keypad") else option)


class Failure(OSError):
    """Ends the call with ERR. The message gives the cause and the remedy."""


class HangUp(Failure):
    def __init__(self) -> None:
        super().__init__("the terminal is gone")


class TimedOut(Exception):
    """The time for the whole call ran out while it waited for something other than a key."""
