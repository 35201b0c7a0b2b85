"""A source text whose translation keeps up with it and with the pair."""

import re
from bisect import bisect_right

from PySide6.QtCore import QObject, Signal

from trasllat.assist.passage.draft import Draft
from trasllat.assist.passage.sentences import Retranslator, Sentence
from trasllat_workbench.shell.selection import Selected
from trasllat_workbench.shell.workspace import Shell

_LINE_END = re.compile("\r\n?|[\u2029\ufdd0\ufdd1]")
"""All that Qt takes for one; a pane's text must be the passage's, character for character."""


class Passage(QObject):
    """It follows the pair's sample until it is given a text of its own."""

    loaded = Signal()
    """`text` was replaced as a whole."""
    changed = Signal()
    """The source or the draft."""
    translated = Signal()

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self.selection = shell.selection
        self.text = ""
        self.sentences: list[Sentence] = []
        """Of `text`; empty while an edit to it awaits translation."""
        self.draft = Draft()
        self.is_sample = True
        self._session, self._worker = shell.session, shell.worker
        self._retranslator = Retranslator()
        self._offset = 0
        self._session.opened.connect(self._follow_sample)
        self._session.pair_changed.connect(self._translate)
        self.selection.changed.connect(self._remember_place)
        self._follow_sample()

    def load(self, text: str, is_sample: bool = False) -> None:
        text = _LINE_END.sub("\n", text)
        self.text, self.sentences, self.draft = text, [], Draft()
        self.is_sample, self._offset = is_sample, 0
        self.loaded.emit()
        self.changed.emit()
        self._translate()

    def edit_source(self, text: str) -> None:
        self.text, self.sentences, self.is_sample = text, [], False
        self.changed.emit()
        self._translate()

    def between(self, start: int, end: int) -> list[Sentence]:
        """The sentences that hold two offsets of the source, and those between."""
        first, last = (bisect_right(self.sentences, at, key=lambda s: s.source.start) for at in (start, end))
        return self.sentences[max(0, first - 1) : last]

    def select(self, offset: int | None = None) -> None:
        """Take the selection to a place in the source, or to where it last was in this passage."""
        offset = self._offset = min(len(self.text), self._offset if offset is None else offset)
        selected = None
        for sentence in self.between(offset, offset):
            selected = Selected(sentence.source, (), sentence.word_at(offset))
        if selected or self.selection.owner is not self or not self.text or not self._session.pair:
            self.selection.set(self, selected)

    def _follow_sample(self) -> None:
        if self.is_sample or not (self.text or self.draft.text):
            self.load(self._session.sample, is_sample=True)

    def _translate(self) -> None:
        if pair := self._session.pair:
            steps = self._retranslator.steps(pair, self.text)
            self._worker.submit_steps((self, "translate"), steps, self._take)
        else:
            self._worker.cancel((self, "translate"))

    def _take(self, sentences: list[Sentence]) -> None:
        self.sentences, self.draft = sentences, Draft(sentences)
        self.translated.emit()
        self.changed.emit()
        if self.selection.owner is self:
            self.select()

    def _remember_place(self) -> None:
        span = self.selection.span_in(self)
        if span and not span[0] <= self._offset <= span[1]:
            self._offset = span[0]
