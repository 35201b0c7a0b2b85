"""The bar that finds and replaces. Its subclasses know where to look."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QLineEdit, QToolButton

from trasllat_workbench.widgets.actions import action, tool_button
from trasllat_workbench.widgets.labels import Label


class SearchBar(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.query = QLineEdit(placeholderText=self.tr("Find"))
        self.replacement = QLineEdit(placeholderText=self.tr("Replace with"))
        self.count = Label("", "muted")
        self.count.setContentsMargins(6, 0, 0, 0)
        self.count.setMinimumWidth(90)
        self.commands = [
            action(self, self.tr("&Find…"), partial(self.summon, False), "Ctrl+F"),
            action(self, self.tr("Find &Next"), partial(self.step, 1), "F3", "down"),
            action(self, self.tr("Find Pre&vious"), partial(self.step, -1), "Shift+F3", "up"),
            action(self, self.tr("R&eplace…"), partial(self.summon, True), "Ctrl+H"),
        ]
        grid, finding, replacing, self.options = (
            QGridLayout(self),
            QHBoxLayout(),
            QHBoxLayout(),
            QHBoxLayout(),
        )
        grid.setContentsMargins(8, 5, 4, 4)
        grid.setVerticalSpacing(4)
        for number, (field, row) in enumerate([(self.query, finding), (self.replacement, replacing)]):
            field.setAccessibleName(field.placeholderText())
            row.setSpacing(2)
            grid.addWidget(field, number, 0)
            grid.addLayout(row, number, 1)
            grid.setColumnStretch(number, 1)
        finding.addLayout(self.options)
        self.exact_case = self.add_option("Aa", self.tr("Match case"))
        self.whole_words = self.add_option("|w|", self.tr("Whole words"))
        finding.addWidget(self.count, 1)
        close = action(self, self.tr("Close"), self.dismiss, icon="close")
        for command in (self.commands[2], self.commands[1], close):
            finding.addWidget(tool_button(command))
        self.replace_one = tool_button(action(self, self.tr("Replace"), partial(self.replace, False)))
        self.replace_all = tool_button(action(self, self.tr("Replace All"), partial(self.replace, True)))
        replacing.addWidget(self.replace_one)
        replacing.addWidget(self.replace_all)
        replacing.addStretch()
        self.setTabOrder(self.query, self.replacement)
        self._show_replacing(False)
        self.hide()

    def selected_text(self) -> str:
        raise NotImplementedError

    def search(self) -> None:
        """Mark the matches again, without moving."""
        raise NotImplementedError

    def step(self, way: int) -> None:
        """Select the next match (1) or the one before (-1), round the ends."""
        raise NotImplementedError

    def replace(self, every: bool) -> None:
        """Every match, or the one that is selected and then on to the next."""
        raise NotImplementedError

    def dismiss(self) -> None:
        raise NotImplementedError

    def add_option(self, sign: str, name: str) -> QToolButton:
        option = QAction(name, self, checkable=True, iconText=sign)
        option.triggered.connect(lambda: self.search())
        button = tool_button(option)
        button.setAccessibleName(name)
        self.options.addWidget(button)
        return button

    def summon(self, replacing: bool) -> None:
        if (selected := self.selected_text()) and "\n" not in selected:
            self.query.setText(selected)
        self._show_replacing(replacing)
        field = (
            self.replacement
            if replacing and (selected or (self.isVisible() and self.query.text()))
            else self.query
        )
        self.show()
        field.setFocus()
        field.selectAll()
        self.search()

    def say_place(self, number: int, total: int) -> None:
        """Of the selected match, counted from 1; 0 if none is selected."""
        text = self.tr("{0} of {1}") if number else self.tr("Matches: {1}")
        self.count.say(text.format(number, total) if self.query.text() else "", "muted" if total else "error")

    def say_replaced(self, total: int) -> None:
        self.count.say(self.tr("Replaced: {0}").format(total), "muted")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.replacement.hasFocus():
            self.replace(every=False)
        else:
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)

    def _show_replacing(self, is_shown: bool) -> None:
        for widget in (self.replacement, self.replace_one, self.replace_all):
            widget.setVisible(is_shown)
