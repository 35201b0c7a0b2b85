"""Find in sources and targets, and replace in targets."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFrame, QGridLayout, QLineEdit, QPushButton

from trasllat.assist.jobs.finding import SOURCE, TARGET, Place, Query
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.grid import Grid
from trasllat_workbench.widgets.labels import Label

_SIDES = [(SOURCE, TARGET), (SOURCE,), (TARGET,)]


class FindBar(QFrame):
    def __init__(self, desk: Desk, grid: Grid) -> None:
        super().__init__()
        self._desk, self._grid = desk, grid
        self.wanted, self.replacement = QLineEdit(), QLineEdit()
        for field, name in (
            (self.wanted, self.tr("Find")),
            (self.replacement, self.tr("Replace in translations with")),
        ):
            field.setPlaceholderText(name)
            field.setAccessibleName(name)
        self.sides = QComboBox()
        self.sides.setAccessibleName(self.tr("Where to look"))
        self.sides.addItems([self.tr("Both sides"), self.tr("Sources"), self.tr("Translations")])
        self.match_case, self.whole_words = (
            QCheckBox(self.tr("Match &case")),
            QCheckBox(self.tr("&Whole words")),
        )
        self.count = Label("", "muted")
        one, every = QPushButton(self.tr("&Replace")), QPushButton(self.tr("Replace &All"))
        table = QGridLayout(self)
        table.setContentsMargins(12, 6, 12, 6)
        for column, widget in enumerate((self.wanted, self.sides, self.match_case, self.whole_words)):
            table.addWidget(widget, 0, column)
        for column, other in enumerate((self.replacement, one, every, self.count)):
            table.addWidget(other, 1, column)
        self.setTabOrder(self.wanted, self.replacement)
        for changed in (
            self.wanted.textChanged,
            self.sides.activated,
            self.match_case.toggled,
            self.whole_words.toggled,
        ):
            changed.connect(self._ask)
        one.clicked.connect(self.replace)
        every.clicked.connect(self.replace_all)
        self.hide()

    def open(self, replacing: bool) -> None:
        if self._desk.job and (selected := self._grid.active.textCursor().selectedText()):
            self.wanted.setText(selected)
        self.show()
        self._ask()
        field = self.replacement if replacing and self.wanted.text() else self.wanted
        field.selectAll()
        field.setFocus()

    def step(self, direction: int) -> None:
        """To the next match or the last, round the ends. The focus stays in the bar if it is there."""
        if self.isHidden():
            self.show()
            self._ask()
        if not (places := self._places()):
            return
        cell, focus = (
            self._grid.active,
            self.focusWidget() if self.isAncestorOf(self.window().focusWidget()) else None,
        )
        here = Place(self._desk.index, cell.side, cell.selection)
        ahead = [place for place in places if (place > here if direction > 0 else place < here)] or places
        place = ahead[0 if direction > 0 else -1]
        self._desk.go(place)
        self.count.say(self.tr("{0} of {1}").format(places.index(place) + 1, len(places)), "muted")
        if focus:
            focus.setFocus()

    def replace(self) -> None:
        """The match that is selected, if one is; then on to the next."""
        if self._desk.job and (cell := self._grid.active).side == TARGET:
            start, text = cell.selection[0], self.replacement.text()
            changed = self._desk.query.replaced(self._desk.unit, text, cell.selection)
            if changed is not self._desk.unit:
                self._desk.put(changed)
                cell.move_caret(start + len(text))
        self.step(1)

    def replace_all(self) -> None:
        desk, text = self._desk, self.replacement.text()
        places = [place for place in self._places() if place.side == TARGET]
        changed = {place.unit: desk.query.replaced(desk.units[place.unit], text) for place in places}
        desk.do(lambda job: job.change(changed))
        self.count.say(self.tr("{0} replaced").format(len(places)), "muted")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.replacement.hasFocus():
            self.replace()
        else:
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)

    def dismiss(self) -> None:
        self.hide()
        self._desk.query = Query()
        if self._desk.filter == "found":
            self._desk.show_only("all")
        self._grid.refresh()

    def _places(self) -> list[Place]:
        return list(self._desk.query.places(self._desk.units, self._desk.rows))

    def _ask(self) -> None:
        sides, text = _SIDES[self.sides.currentIndex()], self.wanted.text()
        self._desk.query = Query(text, sides, self.match_case.isChecked(), self.whole_words.isChecked())
        if self._desk.filter == "found":
            self._desk.show_only("found")
        self._grid.refresh()
        if len(text) == 1 and len(self._desk.rows) > 500:  # a letter is everywhere, and slow to count
            self.count.say("")
        else:
            found = len(self._places())
            self.count.say(self.tr("{0} found").format(found) if text else "", "muted" if found else "error")
