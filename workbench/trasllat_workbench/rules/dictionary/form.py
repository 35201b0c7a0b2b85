"""The form of one entry, new or old."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from trasllat.assist.dictionary import cells
from trasllat.assist.dictionary.wordlist import SOURCE, TARGET, Wordlist
from trasllat.lexicon.table import Row, Side, read_header
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat_workbench.rules.dictionary.side import Preview, SideForm, preview
from trasllat_workbench.shell.workspace import Shell
from trasllat_workbench.widgets.labels import Label, plain_tip

_TURNED = {"rank": "reverse rank", "reverse rank": "rank", ">": "<", "<": ">"}


class _Original(NamedTuple):
    name: str
    line: int
    text: str


class EntryForm(QWidget):
    """The pair's source is on the left, whichever way round a table is."""

    applied = Signal(str)
    """With the entry's lemma."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell, self._session = shell, shell.session
        self._words: Wordlist | None = None
        self._original: _Original | None = None
        self._is_table_chosen = False
        self._previewed = lru_cache(maxsize=4)(preview)  # a key changes one side, and Add neither
        self.sides = SideForm(), SideForm()
        self.direction, self.table = QComboBox(), QComboBox()
        self.direction.setAccessibleName(self.tr("Direction"))
        self.table.setAccessibleName(self.tr("Table"))
        self.table.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for text, cell in (
            (self.tr("⇄ Both ways"), ""),
            (self.tr("→ This way"), ">"),
            (self.tr("← Only back"), "<"),
        ):
            self.direction.addItem(text, cell)
        titles = {
            "rank": self.tr("Rank"),
            "reverse rank": self.tr("Reverse rank"),
            "domain": self.tr("Domain"),
            "variety": self.tr("Variety"),
            "sense": self.tr("Sense"),
        }
        self.fields = {name: QLineEdit() for name in titles}
        for name, field in self.fields.items():
            field.setAccessibleName(titles[name])
        self.note = Label()
        self.apply = self._button("", partial(self._look, True))
        self.remove = self._button(self.tr("Remove"), self._remove)
        self.locate = self._button(self.tr("Show in File"), self._locate)
        self._lay_out()
        for side in self.sides:
            side.edited.connect(self._look)
        self.table.activated.connect(self._choose_table)
        self.start()

    def use(self, words: Wordlist) -> None:
        """The rows as they are now. What is typed in the form stays."""
        self._words, chosen = words, self.table.currentText()
        self.table.clear()
        self.table.addItems([file.name for file in words.files.tables])
        self.table.setCurrentText(chosen)
        for side, language in zip(self.sides, self._session.languages, strict=False):
            side.name(language)
        self._look()

    def start(self, lemma: str = "") -> None:
        """A new entry."""
        self._fill(None, [Side(lemma, ""), Side("", "")], {})

    def load(self, row: Row) -> None:
        assert self._words
        file = next(file for file in self._words.files.tables if file.path == row.location.file)
        try:
            found = self._facing(file.name, cells.cells_at(file.text, row.location))
        except TrasllatError as failure:
            self._refuse(failure)
            return
        line = row.location.line
        self.table.setCurrentText(file.name)
        self._fill(_Original(file.name, line, file.text.split("\n")[line - 1]), [row.left, row.right], found)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.apply.click()
        else:
            super().keyPressEvent(event)

    def _button(self, text: str, run: Callable[[], None]) -> QPushButton:
        button = QPushButton(text)
        button.clicked.connect(lambda: run())
        return button

    def _lay_out(self) -> None:
        column, sides, details, buttons = QVBoxLayout(self), QHBoxLayout(), QGridLayout(), QHBoxLayout()
        for side in self.sides:
            sides.addWidget(side, 1)
        for index, widget in enumerate([self.direction, *self.fields.values()]):
            row, place = divmod(index, 3)
            if widget is self.direction:
                details.addWidget(widget, 0, 0, 1, 2)
            else:
                details.addWidget(QLabel(widget.accessibleName()), row, 2 * place)
                details.addWidget(widget, row, 2 * place + 1)
                widget.setMinimumWidth(40)
            details.setColumnStretch(2 * place + 1, 1)
        buttons.addWidget(self.table, 1)
        for button in (self.locate, self.remove, self.apply):
            buttons.addWidget(button)
        column.addLayout(sides, 1)
        column.addLayout(details)
        column.addLayout(buttons)
        column.addWidget(self.note)
        column.setContentsMargins(10, 8, 10, 4)

    def _fill(self, original: _Original | None, words: list[Side], found: cells.Cells) -> None:
        self._original, self._is_table_chosen = original, original is not None
        for side, word in zip(self.sides, words, strict=True):
            side.load(word)
        for name, field in self.fields.items():
            field.setText(found.get(name, ""))
        self.direction.setCurrentIndex(self.direction.findData(found.get("direction", "")))
        self.apply.setText(self.tr("Change") if original else self.tr("Add"))
        self.table.setEnabled(original is None)
        self.remove.setVisible(original is not None)
        self.locate.setVisible(original is not None)
        self.note.say("")
        self._look()

    def _choose_table(self) -> None:
        self._is_table_chosen = True

    def _look(self, then_apply: bool = False) -> None:
        words, (left, right) = self._words, (side.given for side in self.sides)
        if words is None:
            return

        previewed = self._previewed

        def job() -> tuple[Preview, Preview, str]:
            first = previewed(words, SOURCE, left, right.paradigm)
            table = words.table_for(Side(left.lemma, first.paradigm))
            return first, previewed(words, TARGET, right, first.paradigm), table

        def show(result: tuple[Preview, Preview, str]) -> None:
            table = result[2]
            for side, shown in zip(self.sides, result[:2], strict=True):
                side.show_preview(shown)
            if not self._is_table_chosen:
                self.table.setCurrentText(table)
            if then_apply and not any(shown.misfit for shown in result[:2]):
                self._apply(words)

        self._shell.worker.submit((self, then_apply), job, show, self._refuse)

    def _facing(self, name: str, values: cells.Cells) -> dict[str, str]:
        """Turns ranks and the direction round, if the table's first language is the pair's target."""
        assert self._words
        columns, files = read_header(self._session.text(name), name).columns, self._words.files
        if columns.index(f"{files.source} paradigm") < columns.index(f"{files.target} paradigm"):
            return dict(values)
        turned = {_TURNED.get(column, column): cell for column, cell in values.items()}
        return turned | {"direction": _TURNED.get(values.get("direction", ""), "")}

    def _apply(self, words: Wordlist) -> None:
        sides, name = [side.word for side in self.sides], self.table.currentText()
        values = {column: field.text() for column, field in self.fields.items()}
        values["direction"] = self.direction.currentData()
        for code, side in zip((words.files.source, words.files.target), sides, strict=True):
            values |= {code: side.lemma, f"{code} paradigm": side.paradigm if side.lemma else ""}
        try:
            text, values = self._session.text(name), self._facing(name, values)
            if self._original:
                place = self._place(self._original)
                text, line = cells.changed(text, place, values), place.line
            elif twin := words.duplicate(sides):
                where = twin.location._replace(file=self._session.name_of(twin.location) or "")
                raise error(where, self.tr("this entry is already at {0}").format(where))
            elif not all(side.lemma for side in sides) and not self._may_lack_a_side(sides):
                return
            else:
                text, line = cells.added(text, name, values)
            cells.check(text, Location(name, line))
        except TrasllatError as failure:
            self._refuse(failure)
            return
        if self._original:
            self._original = _Original(name, line, text.split("\n")[line - 1])
        else:
            self.start()
        self._write(name, text, self.tr("✓ Line {0} of {1}; not saved yet").format(line, name))
        self.applied.emit(sides[0].lemma or sides[1].lemma)

    def _may_lack_a_side(self, sides: list[Side]) -> bool:
        question = self.tr("One of the two lemmas is empty, so the other will translate to nothing. Add it?")
        return not any(side.lemma for side in sides) or self._shell.dialogs.confirm(question, self.tr("Add"))

    def _place(self, original: _Original) -> Location:
        """Lines may have moved since the entry was loaded."""
        lines = self._session.text(original.name).split("\n")
        numbers = [number for number, line in enumerate(lines, 1) if line == original.text]
        if not numbers:
            raise error(Location(original.name), self.tr("this row has changed in the file; select it again"))
        return Location(original.name, min(numbers, key=lambda number: abs(number - original.line)))

    def _remove(self) -> None:
        assert self._original
        try:
            place = self._place(self._original)
            text = cells.removed(self._session.text(place.file), place)
        except TrasllatError as failure:
            self._refuse(failure)
            return
        # The form keeps the entry, so that Add takes a slip back.
        values = {name: field.text() for name, field in self.fields.items()}
        self._fill(
            None, [side.word for side in self.sides], values | {"direction": self.direction.currentData()}
        )
        self._is_table_chosen = True
        self._write(place.file, text, self.tr("✓ Removed; Add puts it back"))

    def _locate(self) -> None:
        assert self._original
        try:
            self._shell.reveal.emit(self._place(self._original))
        except TrasllatError as failure:
            self._refuse(failure)

    def _write(self, name: str, text: str, note: str) -> None:
        self._session.write(name, text)
        self.note.say(note, "good")
        self.note.setToolTip("")

    def _refuse(self, failure: TrasllatError) -> None:
        self.note.say(f"✕ {failure.diagnostics[0].message}", "error")
        self.note.setToolTip(plain_tip(failure.diagnostics[0].message))
