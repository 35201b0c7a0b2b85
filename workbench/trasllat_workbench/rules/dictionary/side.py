"""One language's half of an entry: its lemma, its paradigm, and the forms that they give."""

from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QHeaderView,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from trasllat.assist.dictionary.wordlist import Form, Suggestion, Wordlist
from trasllat.lexicon.paradigms import Misfit
from trasllat.lexicon.table import Side
from trasllat_workbench.shell.theme import colour
from trasllat_workbench.widgets.labels import Label, plain_tip

_MOST_FORMS = 200


class Preview(NamedTuple):
    paradigm: str
    suggestions: list[Suggestion]
    forms: list[Form]
    misfit: str = ""


def preview(words: Wordlist, side: int, word: Side, other_paradigm: str) -> Preview:
    """A word with no paradigm gets the likeliest. For the worker."""
    if not word.lemma:
        return Preview(word.paradigm, [], [])
    suggestions = words.suggestions(side, word.lemma, other_paradigm)
    cell = word.paradigm or next((suggestion.paradigm for suggestion in suggestions), "")
    try:
        forms = words.forms(side, Side(word.lemma, cell)) if cell else []
    except Misfit as misfit:
        return Preview(cell, suggestions, [], str(misfit))
    return Preview(cell, suggestions, forms)


class SideForm(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._is_chosen = False
        self.title, self.note = Label(bold=True), Label()
        self.lemma = QLineEdit(placeholderText=self.tr("Lemma"))
        self.paradigm = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.paradigm.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._cell = QLineEdit(placeholderText=self.tr("Paradigm, or <tags>"))
        self.paradigm.setLineEdit(self._cell)
        self.paradigm.setCompleter(None)  # type: ignore[arg-type]
        self.forms = QTreeWidget(columnCount=2)
        self.forms.setHeaderHidden(True)
        self.forms.setRootIsDecorated(False)
        self.forms.setUniformRowHeights(True)
        self.forms.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.forms.setMinimumSize(60, 40)
        self.forms.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for widget in (self.title, self.lemma, self.paradigm, self.note, self.forms):
            column.addWidget(widget)
        self.lemma.textEdited.connect(self.edited)
        self._cell.textEdited.connect(self._choose)
        self.paradigm.activated.connect(self._pick)

    @property
    def word(self) -> Side:
        return Side(" ".join(self.lemma.text().split()), " ".join(self._cell.text().split()))

    @property
    def given(self) -> Side:
        """Without a paradigm that was only suggested."""
        return self.word if self._is_chosen else Side(self.word.lemma, "")

    def name(self, language: str) -> None:
        self.title.setText(language)
        self.lemma.setAccessibleName(self.tr("{0} lemma").format(language))
        self.paradigm.setAccessibleName(self.tr("{0} paradigm").format(language))
        self.forms.setAccessibleName(self.tr("{0} forms").format(language))

    def load(self, word: Side) -> None:
        self.lemma.setText(word.lemma)
        self._cell.setText(word.paradigm)
        self._is_chosen = bool(word.paradigm)

    def show_preview(self, shown: Preview) -> None:
        is_typing = self._cell.hasFocus() and self._cell.isModified()
        text, caret = self._cell.text(), self._cell.cursorPosition()
        self.paradigm.clear()
        for cell, like in shown.suggestions:
            self.paradigm.addItem(self.tr("{0}    like {1}").format(cell, like) if like else cell, cell)
        self._cell.setText(text if self._is_chosen or is_typing else shown.paradigm)
        self._cell.setCursorPosition(caret)
        self._cell.setModified(is_typing)
        like = next((s.like for s in shown.suggestions if s.paradigm == shown.paradigm), "")
        hint = self.tr("Suggested: like {0}").format(like) if like and not self._is_chosen else ""
        self.note.say(f"✕ {shown.misfit}" if shown.misfit else hint, "error" if shown.misfit else "muted")
        self.note.setToolTip(plain_tip(shown.misfit))
        self.forms.clear()
        for form in shown.forms[:_MOST_FORMS]:
            QTreeWidgetItem(self.forms, list(form)).setForeground(1, colour("tag"))

    def _choose(self) -> None:
        self._is_chosen = bool(self.word.paradigm)
        self.edited.emit()

    def _pick(self, index: int) -> None:
        self._cell.setText(self.paradigm.itemData(index))
        self._choose()
