"""Labels and tooltips in which users' text stays text."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractItemView, QLabel, QVBoxLayout, QWidget

from trasllat_workbench.shell.theme import colour


def plain_tip(text: str) -> str:
    return f'<p style="white-space: pre-wrap">{escape(text)}</p>' if text else ""


class Label(QLabel):
    """One line in the colour of a meaning, cut short where there is no room."""

    def __init__(self, text: str = "", meaning: str = "", bold: bool = False) -> None:
        super().__init__()
        if bold:
            font = self.font()
            font.setBold(True)
            self.setFont(font)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setMinimumWidth(1)
        self.say(text, meaning)

    def say(self, text: str, meaning: str = "") -> None:
        self._meaning = meaning
        self.setText(text)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        room = self.contentsRect()
        with QPainter(self) as painter:
            if self._meaning:
                painter.setPen(colour(self._meaning))
            text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, room.width() + 1)
            painter.drawText(room, self.alignment(), text)


class Placeholder(QLabel):
    """Says why a view is empty, or how to fill it. In a list it comes and goes by itself."""

    def __init__(self, view: QWidget, text: str = "") -> None:
        super().__init__(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setStyleSheet("color: palette(placeholder-text)")
        if isinstance(view, QAbstractItemView):
            self._model, view = view.model(), view.viewport()
            for change in (self._model.rowsInserted, self._model.rowsRemoved, self._model.modelReset):
                change.connect(self._follow_rows)
        layout = QVBoxLayout(view)
        layout.setSizeConstraint(QVBoxLayout.SizeConstraint.SetNoConstraint)
        layout.addWidget(self)

    def _follow_rows(self) -> None:
        self.setVisible(not self._model.rowCount())
