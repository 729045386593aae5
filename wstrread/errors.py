"""What cuts a call short. No class here derives from another, so handlers may stand in any order."""

from collections.abc import Callable


class OptionError(ValueError):
    """The caller's fault: a bad argument. The template has a {} for each option, which the command fills with flags."""

    def __init__(self, template: str, *options: str, detail: str = "", given: type | None = None) -> None:
        super().__init__(template, *options)
        self._template = template
        self._options = options
        self._detail = detail
        self._given = given  # the type of a bad value, which means something only in Python

    def describe(self, spell: Callable[[str], str]) -> str:
        message = self._template.format(*map(spell, self._options))
        return f"{message}: {self._detail}" if self._detail else message

    def __str__(self) -> str:
        if self._given:
            return f"{self.describe(str)} ({self._given.__name__})"
        return self.describe(lambda option: f"{option}=False" if option in ("echo", "keypad") else option)


class Failure(OSError):
    """The surroundings' fault: the call ends with ERR. The message gives the cause and the remedy."""


class HangUp(OSError):
    """The terminal has vanished. The command dies of SIGHUP, and the library gives ERR."""

    def __init__(self) -> None:
        super().__init__("the terminal is gone")


class TimedOut(Exception):
    """Nobody's fault: the time ran out while the call waited for something other than a key."""
