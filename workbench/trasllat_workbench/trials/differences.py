"""A list of sentences, each with a verdict and a word difference. Only the rows in view cost anything."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QPoint, QSize, Qt, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QFrame, QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from trasllat.assist.trials.impact import Piece, word_diff
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.widgets.labels import plain_tip
from trasllat_workbench.widgets.runs import Run, draw_runs

_Index = QModelIndex | QPersistentModelIndex
_PADDING = QPoint(10, 4)
_ROOT = QModelIndex()


class Difference(NamedTuple):
    verdict: Run
    source: str
    old: str
    new: str
    details: Sequence[tuple[str, str]]
    """Whole texts with their titles, for the tooltip."""

    @property
    def pieces(self) -> list[Piece]:
        return [("same", self.new)] if self.old == self.new else word_diff(self.old, self.new)

    @property
    def text(self) -> str:
        shapes = {"same": "{}", "old": "[-{}-]", "new": "{{+{}+}}"}
        marked = "".join(shapes[kind].format(text) for kind, text in self.pieces)
        return f"{self.verdict[0]} {self.source}\n{marked}"


class DifferenceList(QListView):
    picked = Signal(int)
    followed = Signal(int)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows: Sequence[Difference] = ()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setUniformItemSizes(True)
        self.setLayoutMode(QListView.LayoutMode.Batched)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.selectionModel().currentChanged.connect(self._pick)
        self.clicked.connect(self._pick)
        self.activated.connect(lambda index: self.followed.emit(index.row()))

    @property
    def row(self) -> int:
        return self.currentIndex().row()

    def show_rows(self, rows: Sequence[Difference], current: int = -1) -> None:
        """Making a row `current` this way does not count as picking it."""
        if rows != self.rows:
            self._model.beginResetModel()
            self.rows = rows
            self._model.endResetModel()
        self.blockSignals(True)
        self.setCurrentIndex(self._model.index(min(current, len(rows) - 1)))
        self.blockSignals(False)

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid():
            self.picked.emit(index.row())


class _Model(QAbstractListModel):
    def __init__(self, view: DifferenceList) -> None:
        super().__init__(view)
        self._view = view

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._view.rows)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        row = self._view.rows[index.row()]
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip("\n\n".join(f"{title}: {text}" for title, text in row.details if text))
        return row.text if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole) else None


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: DifferenceList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        return QSize(1, 2 * (self._view.fontMetrics().height() + _PADDING.y()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        row, room, metrics = self._view.rows[index.row()], option.rect, self._view.fontMetrics()
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(room, tint("accent", 0.13))
            painter.fillRect(room.left(), room.top(), 2, room.height(), colour("accent"))
        corner = room.topLeft() + _PADDING
        left = room.width() - 2 * _PADDING.x() - metrics.horizontalAdvance(row.verdict[0] + "  ")
        source = metrics.elidedText(row.source, Qt.TextElideMode.ElideRight, left)
        draw_runs(painter, corner, [row.verdict, ("  " + source, "muted")])
        runs = [(text, "" if kind == "same" else kind) for kind, text in row.pieces]
        draw_runs(painter, corner + QPoint(0, metrics.height()), runs)
        painter.restore()
