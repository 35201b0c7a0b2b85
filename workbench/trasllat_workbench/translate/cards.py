"""A list whose entries are a few wrapped lines in several colours."""

from collections.abc import Callable, Sequence
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QTextDocument
from PySide6.QtWidgets import QFrame, QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.widgets.labels import Placeholder
from trasllat_workbench.widgets.runs import Run

_LOOKS = {
    "old": ("error", "text-decoration: line-through"),
    "new": ("good", "text-decoration: underline"),
    "found": ("keyword", "font-weight: bold"),
    "title": ("accent", "font-weight: bold"),
}


class Card(NamedTuple):
    lines: Sequence[Sequence[Run]]
    act: Callable[[], object] | None = None


class Cards(QListWidget):
    """Enter or a click acts on an entry."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.cards: Sequence[Card] = ()
        self.note = Placeholder(self)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setItemDelegate(_Painter(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setWordWrap(True)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.clicked.connect(lambda index: self.act(index.row()))

    def show_cards(self, cards: Sequence[Card], note: str) -> None:
        is_same = [card.lines for card in cards] == [card.lines for card in self.cards]
        self.cards, row = cards, self.currentRow()
        self.note.setText(note)
        if not is_same:
            self.clear()
            self.addItems(
                ["\n".join("".join(text for text, _ in line) for line in card.lines) for card in cards]
            )
            self.setCurrentRow(max(0, min(row, len(cards) - 1)))
        self.viewport().update()

    def act(self, row: int) -> None:
        if 0 <= row < len(self.cards) and (act := self.cards[row].act):
            act()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.act(self.currentRow())
        else:
            super().keyPressEvent(event)


class _Painter(QStyledItemDelegate):
    def __init__(self, cards: Cards) -> None:
        super().__init__(cards)
        self._cards = cards

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return self._page(index.row()).size().toSize()

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        room = option.rect
        if option.state & QStyle.StateFlag.State_Selected and self._cards.hasFocus():
            painter.fillRect(room, tint("accent", 0.14))
        painter.fillRect(room.left(), room.bottom(), room.width(), 1, self._cards.palette().mid())
        painter.save()
        painter.translate(room.topLeft())
        self._page(index.row()).drawContents(painter)
        painter.restore()

    def _page(self, row: int) -> QTextDocument:
        page = QTextDocument()
        page.setDefaultFont(self._cards.font())
        page.setDocumentMargin(9)
        lines = self._cards.cards[row].lines if row < len(self._cards.cards) else ()
        page.setHtml(
            "".join(
                f'<div style="margin-bottom: 2px">{"".join(map(self._html, line))}</div>' for line in lines
            )
        )
        page.setTextWidth(self._cards.viewport().width())
        return page

    def _html(self, run: Run) -> str:
        meaning, look = _LOOKS.get(run[1], (run[1], ""))
        ink = colour(meaning) if meaning else self._cards.palette().text().color()
        return f'<span style="white-space: pre-wrap; color: {ink.name()}; {look}">{escape(run[0])}</span>'
