"""Where the user is: one source word, which lights up in every pane."""

from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from trasllat.pipeline.pair import Pair
from trasllat.text.choices import Choice
from trasllat.text.words import SourceText, Span


class Selected(NamedTuple):
    """Enough to translate the sentence again. Offsets count code points in the owner's whole source."""

    sentence: SourceText
    choices: tuple[Choice, ...]
    span: Span | None
    pair: Pair | None = None
    """The one that translates it, if that is not the window's: a job has its own variety and domain."""


class Selection(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.owner: object = None
        """The model whose text `current` is in."""
        self.current: Selected | None = None

    def set(self, owner: object, selected: Selected | None) -> None:
        if owner is not self.owner or selected != self.current:
            self.owner, self.current = owner, selected
            self.changed.emit()

    def move(self, span: Span) -> None:
        """To another word of the same sentence."""
        if self.current:
            self.set(self.owner, self.current._replace(span=span))

    def span_in(self, owner: object) -> Span | None:
        return self.current.span if self.current and owner is self.owner else None
