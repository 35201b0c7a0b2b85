"""The two sides of a passage. A click on a word offers other ways to take it."""

from collections.abc import Iterator

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QMouseEvent

from trasllat.assist.alternatives import Alternative, Homograph, alternatives_at, readings_at
from trasllat.text.forms import UNGENERATED, UNKNOWN, UNTRANSLATED
from trasllat.text.words import Span
from trasllat_workbench.shell.passage import Passage
from trasllat_workbench.widgets.choice_menu import ChoiceMenu
from trasllat_workbench.widgets.text_pane import Mark, TextPane

_SURE = 0.95
"""Above this probability, a homograph's mark is faint."""


class _PassagePane(TextPane):
    def __init__(self, passage: Passage, name: str, offers_on_click: bool) -> None:
        super().__init__(name)
        self.passage = passage
        self._offers_on_click = offers_on_click
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * (1.3 if offers_on_click else 1.1))
        self.setFont(font)
        self.document().setDocumentMargin(16 if offers_on_click else 10)
        self.setTabChangesFocus(True)
        passage.changed.connect(self.refresh)
        passage.selection.changed.connect(self._follow_selection)

    def lit(self) -> list[Span]:
        """Where the selected word is in this pane."""
        raise NotImplementedError

    def offer(self) -> None:
        """Open the menu of the word at the caret."""
        raise NotImplementedError

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self.moved.emit(self.caret)
            if self._offers_on_click and self._invites(event.position().toPoint()):
                self.offer()

    def _invites(self, point: QPoint) -> bool:
        return any(self.is_over(span, point) for span in self.lit())

    def _pop_up(self, alternatives: list[Alternative], by_reading: bool) -> None:
        if alternatives and self.isVisible():
            corner = self.rect_of(next(iter(self.lit()), (self.caret, self.caret))).bottomLeft()
            menu = ChoiceMenu(self, alternatives, by_reading, self.passage.choose)
            menu.popup(self.viewport().mapToGlobal(corner + QPoint(0, 4)))

    def _follow_selection(self) -> None:
        self.refresh()
        if not self.hasFocus() and self.isVisible():
            for span in self.lit()[:1]:
                self.scroll_to(span[0])


class SourcePane(_PassagePane):
    """With `pre_edition`, homographs are marked and a click offers their readings."""

    def __init__(self, passage: Passage, name: str, pre_edition: bool) -> None:
        super().__init__(passage, name, pre_edition)
        self._show_source()
        passage.loaded.connect(self._show_source)
        self.edited.connect(passage.edit_source)
        self.moved.connect(passage.select)

    def lit(self) -> list[Span]:
        span = self.passage.selection.span_in(self.passage)
        return [span] if span and self.passage.sentences else []

    def offer(self) -> None:
        self.passage.select(self.caret)
        self.passage.find(readings_at, lambda found: self._pop_up(found, by_reading=True))

    def homographs(self, start: int, end: int) -> Iterator[Homograph]:
        for source, rendering in self.passage.between(start, end):
            for found in rendering.homographs:
                yield found._replace(start=source.start + found.start, end=source.start + found.end)

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        for found in self.homographs(start, end) if self._offers_on_click else ():
            span = found.start, found.end
            if found.decided:
                yield Mark(span, "good", "solid", self.tr("You chose this reading."))
            else:
                tip = self.tr("Click for other readings. This one is {0:.0%} likely.").format(found.certainty)
                yield Mark(span, "muted" if found.certainty > _SURE else "warning", "dotted", tip)
                if found.certainty <= _SURE:
                    yield Mark(span, "warning", "shaded")
        yield from (Mark(span, "accent", "lit") for span in self.lit())

    def _invites(self, point: QPoint) -> bool:
        lit, here = self.lit(), self.homographs(self.caret, self.caret)
        is_kept = any(
            choice.untranslated and choice.overlaps(*span) for choice in self.passage.choices for span in lit
        )
        return super()._invites(point) and (is_kept or any((found.start, found.end) in lit for found in here))

    def _show_source(self) -> None:
        self.load(self.passage.text)


class DraftPane(_PassagePane):
    """With `post_edition`, it can be typed in and a click offers a word's alternatives."""

    def __init__(self, passage: Passage, name: str, post_edition: bool) -> None:
        super().__init__(passage, name, post_edition)
        if not post_edition:
            flags = Qt.TextInteractionFlag
            self.setTextInteractionFlags(flags.TextSelectableByMouse | flags.TextSelectableByKeyboard)
        passage.loaded.connect(self._show_draft)
        passage.translated.connect(self._show_draft)
        self.edited.connect(passage.edit_draft)
        self.moved.connect(self._select)

    def lit(self) -> list[Span]:
        span = self.passage.selection.span_in(self.passage)
        return [placed.span for placed in self.passage.draft.words_from(span)] if span else []

    def offer(self) -> None:
        if self._select(self.caret):
            self.passage.find(alternatives_at, lambda found: self._pop_up(found, by_reading=False))

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        faults = {
            UNKNOWN: self.tr("This word is not in the dictionary."),
            UNTRANSLATED: self.tr("The dictionary has no translation for this word."),
            UNGENERATED: self.tr("This word could not be inflected."),
        }
        for span, _, word in self.passage.draft.words(start, end):
            if word.mark in faults:
                yield Mark(span, "error", "wavy", faults[word.mark])
        for span in self.passage.draft.typing(start, end):
            yield Mark(span, "good", "shaded", self.tr("You typed this. Retranslation keeps it."))
        yield from (Mark(span, "accent", "lit") for span in self.lit())

    def _select(self, offset: int) -> bool:
        placed = self.passage.draft.word_at(offset)
        if placed and placed.source:
            self.passage.select(placed.source[0])
        return bool(placed and placed.source)

    def _show_draft(self) -> None:
        self.revise(self.passage.draft.text)
