"""Putting text into the line, within the limit and --allow."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..hint import Hint
from ..keyboard.events import Pasted
from ..text.clusters import LONGEST_CLUSTER, continues_cluster, extend_cluster, split_clusters
from ..text.encodings import is_text
from ..text.trimming import trim_start
from .line import Line
from .listener import Request
from .scene import Scene


class Rules(NamedTuple):
    allows: Callable[[str], object] | None = None  # is asked about each character
    is_secret: bool = False
    erase_clusters: bool = False
    trims_paste_start: bool = False  # in an empty line, so that what --trim will drop does not use up the limit
    auto_accept: bool = False
    cancels: bool = False
    hint: Hint = Hint.NONE  # what Tab meets on an empty line
    default: str = ""


class _PasteSoFar:
    """What the earlier pieces of one paste have met with."""

    def __init__(self) -> None:
        self.has_beeped = False
        self.has_overflowed = False
        self.reason = ""


class Writer:
    """`reason_against` is given characters, and says why --allow leaves one of them out, if it can.

    `cut_reason`, if there is one, is shown when the limit cuts a paste or a secret.
    """

    def __init__(
        self,
        scene: Scene,
        rules: Rules,
        beep: Callable[[], None],
        reason_against: Callable[[Iterable[str]], str] = lambda chars: "",
        cut_reason: str = "",
    ) -> None:
        self.scene = scene
        self.rules = rules
        self.beep = beep
        self._reason_against = reason_against
        self._cut_reason = cut_reason
        self.overflow = False
        self.is_quoting = False  # after Ctrl-V: the next key is text, whatever it is
        self.was_filled_by_typing = False  # so that --auto-accept has ended the line, perhaps within a cluster
        self._refused = ""  # the cluster that was just refused; its marks must not land on the one before
        self._paste = _PasteSoFar()

    @property
    def line(self) -> Line:
        return self.scene.line

    def type(self, text: str) -> Request | None:
        """Inserts text that was typed key by key, with a beep for each character that is refused."""
        stored = self.line.insert(text, typed=True) if not self._refused and self._allows(text) else 0
        left_out: list[str] = []  # since the latest edit
        for char in text[stored:]:
            if self._type_char(char):
                stored += 1
                left_out.clear()
            else:
                left_out.append(char)
        if left_out and not self.line.is_full:  # past the limit, --allow gives no reason
            self.explain(reversed(left_out))
        request = self.accept_if_full() if stored else None
        self.was_filled_by_typing = request is not None
        return request

    def explain(self, typed: Iterable[str]) -> None:
        """Shows the reason, if there is one, why --allow has left out any of these characters."""
        self._show_reason(self._reason_against(typed))

    def end_typing(self) -> None:
        """Another key has come, so the next mark does not belong to a refused letter."""
        self._refused = ""

    def put(self, text: str) -> None:
        """Inserts text that comes all at once, with one beep if any of it is refused."""
        allowed = self._allowed_part(text)
        if not self._insert(allowed, typed=len(allowed) == 1) or allowed != text:
            self.beep()

    def swap(self, start: int, end: int, text: str, undo_to: int | None = None, typed: bool = False) -> bool:
        """Replaces clusters, or beeps if the result is refused."""
        if self._allows(text):
            if self.line.replace(start, end, text, undo_to):
                return True
            self._pass_limit(text, is_easy_to_miss=typed and self.rules.is_secret)
        self.beep()
        return False

    def add_mark(self, char: str) -> bool:
        """Adds to the cluster before the cursor of a full line. Any other character is past the limit, and beeps."""
        cursor = self.line.cursor
        if continues_cluster(self.line.clusters[cursor - 1], char):
            return self.swap(cursor, cursor, char, typed=True)
        self._pass_limit(char, is_easy_to_miss=self.rules.is_secret)
        self.beep()
        return False

    def take_hint(self) -> bool:
        """Acts on Tab where a hint is shown, and says whether one is. A default goes in unaltered or not at all."""
        hint, default = self.rules.hint, self.rules.default
        if hint is Hint.NONE or self.line.clusters:
            return False
        is_taken = hint is Hint.DEFAULT and self._allows(default) and self.line.replace(0, 0, default)
        if not is_taken:
            self.beep()
        return True

    def paste(self, piece: Pasted) -> Request | None:
        self.end_typing()
        if piece.first:
            self._paste = _PasteSoFar()
        if self._paste.has_overflowed:
            self._pass_limit(piece.text, is_easy_to_miss=True)
        else:
            self._insert_pasted(piece.text_to_insert(is_after_text=self.line.cursor > 0))
        self._show_reason(self._paste.reason)  # after every piece, since the whole paste is one edit
        return self.accept_if_full() if piece.last else None

    def accept_if_full(self) -> Request | None:
        return Request.SUBMIT if self.rules.auto_accept and self.line.is_full else None

    def _insert_pasted(self, text: str) -> None:
        allowed = self._allowed_part(text)
        wanted = trim_start(allowed) if self.rules.trims_paste_start and not self.line.clusters else allowed
        past_limit = len(wanted) - self.line.insert(wanted)
        if past_limit:
            self._paste.has_overflowed = True
            self._pass_limit(wanted[-past_limit:], is_easy_to_miss=True)
        accepted = allowed[: len(allowed) - past_limit]  # what was trimmed is part of it, and so brings no beep
        if accepted == text:
            return
        if not self._paste.has_beeped:
            self._paste.has_beeped = True
            self.beep()
        if not self._paste.reason and self._allow_came_first(text, accepted):
            self._paste.reason = self._reason_against(text)

    def _allow_came_first(self, text: str, accepted: str) -> bool:
        """Whether it was --allow, and not the limit, that stopped the first character of `text` that was refused."""
        went_on_after_it = not text.startswith(accepted)
        return went_on_after_it or not (self.line.is_full or self._allows(text[len(accepted)]))

    def _pass_limit(self, refused: str, is_easy_to_miss: bool) -> None:
        """Losing white space is no cut, and nor is losing what --allow would have left out."""
        self.overflow = True
        if is_easy_to_miss and trim_start(self._allowed_part(refused)):
            self.line.is_cut = True
            self._show_reason(self._cut_reason)

    def _show_reason(self, reason: str) -> None:
        """The reason for a cut outranks that of --allow."""
        if reason:
            self.scene.reason = self._cut_reason if self.line.is_cut and self._cut_reason else reason
            self.scene.note_line()

    def _type_char(self, char: str) -> bool:
        clusters = extend_cluster(self._refused, char)
        joins_refused = self._refused and len(clusters) == 1
        if not joins_refused and self._allows(char) and self._insert(char, typed=True):
            self._refused = ""
            return True
        self._refused = clusters[-1][:LONGEST_CLUSTER] if is_text(char) else ""
        self.beep()
        return False

    def _insert(self, text: str, typed: bool) -> bool:
        refused = text[self.line.insert(text, typed) :]
        if refused:
            self._pass_limit(refused, is_easy_to_miss=self.rules.is_secret)
        return not refused

    def _allows(self, text: str) -> bool:
        return is_text(text) and (self.rules.allows is None or all(map(self.rules.allows, set(text))))

    def _allowed_part(self, text: str) -> str:
        if self._allows(text):
            return text
        allowed = set(filter(self._allows, set(text)))
        clusters = (cluster for cluster in split_clusters(text) if cluster[0] in allowed)
        return "".join(char for cluster in clusters for char in cluster if char in allowed)
