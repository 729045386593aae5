"""The tty's own editing characters, which stty shows."""

from typing import NamedTuple


class SpecialChars(NamedTuple):
    """Each is "" where it is disabled. Where two are the same, the earlier counts."""

    erase: str = "\x7f"
    kill: str = "\x15"
    end_of_line: str = ""
    end_of_line_2: str = ""
    end_of_file: str = "\x04"
    word_erase: str = "\x17"
    literal_next: str = "\x16"
    reprint: str = "\x12"

    def overridden(self, erase: str | None = None, kill: str | None = None) -> "SpecialChars":
        """With another erase or kill character, which loses any job it had before."""
        chars = SpecialChars(*("" if char in (erase, kill) else char for char in self))
        return chars._replace(erase=erase or chars.erase, kill=kill or chars.kill)

    def jobs(self) -> dict[str, str]:
        """The name of each character's field."""
        return {char: job for job, char in reversed(self._asdict().items()) if char}
