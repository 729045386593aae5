"""Getting the person's attention."""

import os
import re
import time
from collections.abc import Callable
from typing import Literal

from ..display.controls import Controls
from .terminfo import PADDING

BellStyle = Literal["audible", "visible", "none"]

_FLASH_TIME = 0.1


def bell_from_environment() -> str | None:
    return os.environ.get("WSTRREAD_BELL") or None


class Bell:
    """Collects beeps, to send them with the next update."""

    def __init__(self, style: str | None, controls: Controls) -> None:
        self._flash = re.split(PADDING, controls["flash"]) if style == "visible" and controls["flash"] else []
        self._sound = "" if style == "none" or self._flash else controls["bel"]
        self._count = 0

    def ring(self) -> None:
        self._count += 1

    def send(self, write: Callable[[str], None], update: str) -> None:
        count, self._count = self._count, 0
        if count and self._flash:  # once, however many beeps: each flash takes time
            write(update + self._flash[0])
            for part in filter(None, self._flash[1:]):
                time.sleep(_FLASH_TIME)
                write(part)
        else:
            write(update + self._sound * count)
