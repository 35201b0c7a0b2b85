"""Messages that stay above a workspace until their cause is mended, or the user dismisses them."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from trasllat_workbench.shell.theme import colour, tint

Button = tuple[str, Callable[[], object]]


class NoticeBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._rows: dict[str, _Row] = {}
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(0)

    @property
    def texts(self) -> list[str]:
        return [row.label.text() for row in self._rows.values()]

    def warn(self, key: str, text: str, buttons: Sequence[Button] = ()) -> None:
        """Show a message that the user can dismiss, in the place of any with this `key`."""
        self.insist(key, text, [*buttons, (self.tr("Dismiss"), partial(self.withdraw, key))], "warning")

    def insist(self, key: str, text: str, buttons: Sequence[Button], meaning: str = "error") -> None:
        """Show a message that only `withdraw` removes."""
        if key not in self._rows or self._rows[key].label.text() != text:
            self.withdraw(key)
            self._rows[key] = _Row(text, meaning, buttons)
            self._column.insertWidget(0 if meaning == "error" else -1, self._rows[key])

    def withdraw(self, key: str) -> None:
        if row := self._rows.pop(key, None):
            row.hide()
            row.deleteLater()

    def clear(self) -> None:
        for key in list(self._rows):
            self.withdraw(key)


class _Row(QWidget):
    def __init__(self, text: str, meaning: str, buttons: Sequence[Button]) -> None:
        super().__init__()
        self._meaning = meaning
        self.label = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.label.setMinimumWidth(1)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        row = QHBoxLayout(self)
        row.setContentsMargins(14, 5, 6, 6)
        row.addWidget(self.label, 1)
        for title, run in buttons:
            button = QPushButton(title)
            button.clicked.connect(lambda _=False, run=run: run())
            row.addWidget(button)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint(self._meaning, 0.14))
            painter.fillRect(0, 0, 3, self.height(), colour(self._meaning))
            painter.fillRect(0, self.height() - 1, self.width(), 1, self.palette().mid())
