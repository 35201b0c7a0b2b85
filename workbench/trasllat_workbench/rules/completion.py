"""The list of what a half-typed name may become."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from trasllat.assist.editing.index import Completion
from trasllat_workbench.rules.code_view import CodeView
from trasllat_workbench.shell.theme import colour

_MOST_OFFERED = 200
_MOST_SHOWN = 8


class CompletionList(QTreeWidget):
    """It lies over the editor, which keeps the focus and hands it the keys that concern it."""

    def __init__(self, view: CodeView) -> None:
        super().__init__(view)
        self._view, self._start = view, 0
        self.setAccessibleName(self.tr("Completions"))
        self.setColumnCount(2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.itemClicked.connect(self._accept)
        self.hide()

    def offer(self, start: int, offers: list[Completion]) -> None:
        """For the text from `start` to the caret."""
        self._start = start
        self.clear()
        for offer in offers[:_MOST_OFFERED]:
            QTreeWidgetItem(self, list(offer)).setForeground(1, colour("muted"))
        self.setVisible(bool(offers))
        if not offers:
            return
        view = self._view
        self.setCurrentIndex(self.model().index(0, 0))
        width = self.sizeHintForColumn(0) + self.sizeHintForColumn(1) + 40
        self.resize(min(width, view.width()), self.sizeHintForRow(0) * min(len(offers), _MOST_SHOWN) + 4)
        word = view.rect_of((start, start)).translated(view.viewport().pos())
        fits = word.bottom() + self.height() < view.height() or word.top() < self.height()
        top = word.bottom() + 2 if fits else word.top() - self.height()
        self.move(QPoint(max(0, min(word.left() - 4, view.width() - self.width())), top))

    def takes(self, event: QKeyEvent) -> bool:
        key = event.key()
        if self.isHidden():
            return False
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab):
            self._accept()
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            self.keyPressEvent(event)
        elif key == Qt.Key.Key_Escape:
            self.hide()
        else:
            return False
        return True

    def _accept(self) -> None:
        self.hide()
        view, text = self._view, str(self.currentIndex().siblingAtColumn(0).data())
        end = view.caret + (text.endswith(">") and view.text.startswith(">", view.caret))
        cursor = view.cursor_over((self._start, end))
        cursor.insertText(text)
        view.setTextCursor(cursor)
