"""The menu of a word in a job: its readings or alternatives, and how far a choice is to reach."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QCoreApplication, QPoint, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QMenu

from trasllat.assist.advice.alternatives import Alternative
from trasllat.assist.jobs.finding import SOURCE
from trasllat.assist.jobs.formatting import covers, toggled
from trasllat.formats.inline import OBJECT, STYLE
from trasllat.text.choices import Choice
from trasllat.text.forms import parse_form
from trasllat_workbench.translate.cells import Cell
from trasllat_workbench.translate.choice_menu import ChoiceMenu
from trasllat_workbench.translate.term_dialog import Learn
from trasllat_workbench.widgets.actions import action, menu_text


class WordMenu(ChoiceMenu):
    def __init__(
        self, cell: Cell, found: Sequence[Alternative], learn: Learn, ask: Callable[[], None]
    ) -> None:
        self._cell, self._desk = cell, cell.desk
        super().__init__(cell, found, cell.side == SOURCE, self._desk.choose)
        self._entries = self.actions()
        self._choices = [alternative.choice for alternative in found]
        titles = [entry.text() for entry in self._entries]
        word, unit = self._desk.word, self._desk.unit
        if cell.side == SOURCE and word:
            self._say_extents(found)
            start, end = cell.selection
            self._choices.append(Choice(*((start, end) if start < end else word), untranslated=True))
            titles = [*(entry.text() for entry in self._entries), self.tr("Leave untranslated")]
            self._entries.append(action(self, titles[-1], partial(self._desk.choose, self._choices[-1])))
            self.addAction(self._entries[-1])
        self.addSeparator()
        everywhere = self.addMenu(self.tr("Throughout the Document\tShift+Enter"))
        for title, choice in zip(titles, self._choices, strict=True):
            everywhere.addAction(action(self, title, partial(self._desk.choose, choice, True)))
        always = self.addMenu(self.tr("Always Translate It As"))
        lemma = unit.current.lemma_at(word[0]) if unit.current and word else None
        forms = [parse_form(choice.equivalent) for choice in self._choices if choice.equivalent]
        for target in dict.fromkeys(form.lemma + form.tail for form in forms if form.lemma):
            if lemma:
                always.addAction(action(self, menu_text(target), partial(learn, lemma.source, target)))
        always.addAction(action(self, self.tr("Another Word…"), ask))
        if word and len(others := tuple(c for c in unit.choices if not c.overlaps(*word))) < len(
            unit.choices
        ):
            forget = partial(self._desk.put, unit.choosing(others))
            self.addAction(action(self, self.tr("Forget This Choice"), forget))

    def pop_up(self) -> None:
        cell = self._cell
        corner = cell.rect_of(next(iter(cell.lit()), (cell.caret, cell.caret))).bottomLeft()
        self.popup(cell.viewport().mapToGlobal(corner + QPoint(0, 4)))
        self.setActiveAction(next((entry for entry in self._entries if entry.isChecked()), self._entries[0]))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        entry, key = self.activeAction(), event.key()
        is_shifted = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and is_shifted and entry in self._entries:
            self.close()
            self._desk.choose(self._choices[self._entries.index(entry)], True)
        elif key == Qt.Key.Key_Right and entry and entry.menu():
            QMenu.keyPressEvent(self, event)
        elif key == Qt.Key.Key_F8:
            self.close()
            self._cell.doubt_wanted.emit(-1 if is_shifted else 1)
        else:
            super().keyPressEvent(event)

    def _say_extents(self, found: Sequence[Alternative]) -> None:
        widest = max(own.choice.end - own.choice.start for own in found)
        if any(own.choice.end - own.choice.start < widest for own in found):
            for entry, own in zip(self._entries, found, strict=True):
                is_whole = own.choice.end - own.choice.start == widest
                extent = self.tr("As one expression · ") if is_whole else self.tr("Word by word · ")
                entry.setText(extent + entry.text())


def offer_formatting(cell: Cell) -> bool:
    """Of the source's formatting, for the target's selection or word. False if there is none."""
    unit, span = cell.desk.unit, cell.selection
    if span[0] == span[1]:
        cursor = cell.textCursor()
        cursor.select(cursor.SelectionType.WordUnderCursor)
        cell.setTextCursor(cursor)
        span = cell.selection
    menu = QMenu(cell)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    for code, (start, end, _) in {inline.code: inline for inline in reversed(unit.source.inlines)}.items():
        own, text = unit.codes[code], menu_text(unit.source.text[start:end])[:40]
        if own.kind == STYLE or (own.kind == OBJECT and start == end):
            looks = ", ".join(sorted(own.look)) or QCoreApplication.translate("WordMenu", "style")
            title = (
                QCoreApplication.translate("WordMenu", "{0}, as in “{1}”")
                if own.kind == STYLE
                else QCoreApplication.translate("WordMenu", "Move the {0} here")
            )
            changed = unit.with_target(toggled(unit.target, unit.codes, code, span))
            entry = action(menu, title.format(looks, text), partial(cell.desk.put, changed))
            entry.setCheckable(own.kind == STYLE)
            entry.setChecked(covers(unit.target, code, span))
            menu.insertAction(next(iter(menu.actions()), entry), entry)
    if menu.isEmpty():
        menu.deleteLater()
        return False
    menu.popup(cell.viewport().mapToGlobal(cell.rect_of(span).bottomLeft()))
    menu.setActiveAction(menu.actions()[0])
    return True
