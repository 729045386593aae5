"""Getting the person's attention."""

import re
import time
from collections.abc import Callable

from ..display.controls import Controls
from .terminfo import PADDING

_FLASH_TIME = 0.1


class Bell:
    """Collects beeps, to send them with the next frame."""

    def __init__(self, style: str, controls: Controls) -> None:
        self._flash = re.split(PADDING, controls["flash"]) if style == "visible" and controls["flash"] else []
        self._sound = "" if style == "none" or self._flash else controls["bel"]
        self._count = 0

    def ring(self) -> None:
        self._count += 1

    def send(self, write: Callable[[str], None], frame: str) -> None:
        count, self._count = self._count, 0
        if count and self._flash:  # once, however many beeps: each flash takes time
            write(frame + self._flash[0])
            for part in filter(None, self._flash[1:]):
                time.sleep(_FLASH_TIME)
                write(part)
        else:
            write(frame + self._sound * count)
