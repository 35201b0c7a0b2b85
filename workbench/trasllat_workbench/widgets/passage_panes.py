"""The two sides of a passage."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent

from trasllat.text.words import Span
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.widgets.faults import fault_tips
from trasllat_workbench.widgets.text_pane import Mark, TextPane


class _PassagePane(TextPane):
    def __init__(self, passage: Passage, name: str) -> None:
        super().__init__(name)
        self.passage = passage
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 1.1)
        self.setFont(font)
        self.document().setDocumentMargin(10)
        self.setTabChangesFocus(True)
        passage.changed.connect(self.refresh)
        passage.selection.changed.connect(self._follow_selection)

    def lit(self) -> list[Span]:
        """Where the selected word is in this pane."""
        raise NotImplementedError

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self.moved.emit(self.caret)

    def _follow_selection(self) -> None:
        self.refresh()
        if not self.hasFocus() and self.isVisible():
            for span in self.lit()[:1]:
                self.scroll_to(span[0])


class SourcePane(_PassagePane):
    def __init__(self, passage: Passage, name: str) -> None:
        super().__init__(passage, name)
        self._show_source()
        passage.loaded.connect(self._show_source)
        self.edited.connect(passage.edit_source)
        self.moved.connect(passage.select)

    def lit(self) -> list[Span]:
        span = self.passage.selection.span_in(self.passage)
        return [span] if span and self.passage.sentences else []

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        return (Mark(span, "accent", "lit") for span in self.lit())

    def _show_source(self) -> None:
        self.load(self.passage.text)


class DraftPane(_PassagePane):
    def __init__(self, passage: Passage, name: str) -> None:
        super().__init__(passage, name)
        flags = Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.TextSelectableByMouse | flags.TextSelectableByKeyboard)
        passage.loaded.connect(self._show_draft)
        passage.translated.connect(self._show_draft)
        self.moved.connect(self._select)

    def lit(self) -> list[Span]:
        span = self.passage.selection.span_in(self.passage)
        return [placed.span for placed in self.passage.draft.words_from(span)] if span else []

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        faults = fault_tips()
        for span, _, word in self.passage.draft.words(start, end):
            if word.mark in faults:
                yield Mark(span, "error", "wavy", faults[word.mark])
        yield from (Mark(span, "accent", "lit") for span in self.lit())

    def _select(self, offset: int) -> None:
        placed = self.passage.draft.word_at(offset)
        if placed and placed.source:
            self.passage.select(placed.source[0])

    def _show_draft(self) -> None:
        self.revise(self.passage.draft.text)
