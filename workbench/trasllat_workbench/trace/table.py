"""A row per stage and a column per word."""

import re
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import (
    QFrame,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from trasllat.pipeline.trace import Item, Trace
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.widgets.labels import plain_tip

RULE_ROW = "rule"
_MOST_LINES = 3
_TAGS = re.compile(r"((?:<[^<>]*>)+)")
_PADDING = QPoint(8, 3)
_Index = QModelIndex | QPersistentModelIndex


class TraceTable(QTableWidget):
    word_picked = Signal(object)
    """A source span."""
    place_picked = Signal(object)
    """The `Location` of a rule or an entry."""

    def __init__(self) -> None:
        super().__init__()
        self.stages: list[str] = []
        self.spans: list[Span] = []
        self.cells: dict[tuple[int, int], list[Item]] = {}
        self.lit = -1
        self.setAccessibleName(self.tr("Trace by word"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setItemDelegate(_Cell(self))
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setCornerButtonEnabled(False)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
        self.verticalHeader().setMinimumSectionSize(1)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        self.horizontalHeader().sectionClicked.connect(self._pick)
        self.currentCellChanged.connect(lambda row, column: self._pick(column))
        self.cellClicked.connect(self._click)
        self.cellActivated.connect(self._follow)

    def show_trace(self, trace: Trace) -> None:
        columns = trace.columns
        self.blockSignals(True)
        self.clear()
        self.clearSpans()
        self.spans = [(column.start, column.end) for column in columns]
        self.stages = list(columns[0].cells) if columns else []
        if "transfer" in self.stages:
            self.stages.insert(self.stages.index("transfer"), RULE_ROW)
        self.setRowCount(len(self.stages))
        self.setColumnCount(len(columns))
        self.setVerticalHeaderLabels([self.title_of(stage) for stage in self.stages])
        self.setHorizontalHeaderLabels([" ".join(column.surface.split()) for column in columns])
        self.cells = {}
        for index, column in enumerate(columns):
            for stage, items in column.cells.items():
                self._put(self.stages.index(stage), index, sorted(items, key=lambda item: not item.chosen))
        self._put_rules(trace)
        self._fit()
        self.blockSignals(False)

    def title_of(self, stage: str) -> str:
        titles = {
            "deformatter": self.tr("Deformatter"),
            "analyser": self.tr("Analyser"),
            "tagger": self.tr("Tagger"),
            "bilingual": self.tr("Bilingual"),
            RULE_ROW: self.tr("Rule"),
            "transfer": self.tr("Transfer"),
            "generator": self.tr("Generator"),
            "postgenerator": self.tr("Postgenerator"),
            "reformatter": self.tr("Reformatter"),
        }
        return titles.get(stage, stage)

    def light(self, span: Span | None) -> None:
        self.lit = self.spans.index(span) if span in self.spans else -1
        if self.lit >= 0:
            left, bar = self.columnViewportPosition(self.lit), self.horizontalScrollBar()
            if not self.hasFocus() and not 0 <= left <= self.viewport().width() - self.columnWidth(self.lit):
                bar.setValue(bar.value() + left - self.viewport().width() // 3)
        self.viewport().update()

    def lit_items(self, stage: str) -> list[Item]:
        return self.cells.get((self.stages.index(stage), self.lit), []) if stage in self.stages else []

    def lines(self, row: int, column: int) -> Iterator[list[tuple[str, str]]]:
        """Each line of a cell, as pieces of text with their meanings."""
        items, stage = self.cells.get((row, column), []), self.stages[row]
        if (
            stage != RULE_ROW
            and len(items) > 1
            and all(item.chosen and "<" not in item.text for item in items)
        ):
            items = [Item(" ".join(item.text for item in items))]
        for number, item in enumerate(items[:_MOST_LINES], 1):
            lemma, tags = ("", "tag") if item.chosen else ("muted", "muted")
            lemma = "accent" if stage == RULE_ROW else lemma
            line = [(piece, tags if odd % 2 else lemma) for odd, piece in enumerate(_TAGS.split(item.text))]
            if not item.chosen:
                line = [("(", "muted"), *line, (")", "muted")]
            if stage == "analyser" and len(items) > 1:
                line.append((f"  {item.note}", "muted"))
            if number == _MOST_LINES < len(items):
                line.append((f"  +{len(items) - number}", "muted"))
            yield line

    def _put_rules(self, trace: Trace) -> None:
        free = 0
        for rule, first, last, _ in trace.firings if RULE_ROW in self.stages else ():
            row = self.stages.index(RULE_ROW)
            for column in range(first, last + 1):
                self._put(row, column, [*self.cells.get((row, column), ()), Item(rule.name, rule.location)])
            # The two halves of a contraction share a column, and may belong to two rules.
            if last > max(first, free):
                self.setSpan(row, max(first, free), 1, last - max(first, free) + 1)
            free = max(free, last + 1)

    def _put(self, row: int, column: int, items: list[Item]) -> None:
        self.cells[row, column] = items
        cell = QTableWidgetItem("\n".join(item.text for item in items))
        cell.setToolTip(plain_tip("\n".join(map(_described, items))))
        self.setItem(row, column, cell)

    def _fit(self) -> None:
        metrics = self.fontMetrics()
        widths = [self.horizontalHeader().sectionSizeHint(column) for column in range(self.columnCount())]
        heights = [1] * self.rowCount()
        for row, column in self.cells:
            lines = ["".join(text for text, _ in line) for line in self.lines(row, column)]
            heights[row] = max(heights[row], len(lines))
            if self.columnSpan(row, column) == 1:
                sizes = (metrics.horizontalAdvance(line) + 2 * _PADDING.x() + 2 for line in lines)
                widths[column] = max([widths[column], *sizes])
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)
        for row, height in enumerate(heights):
            self.setRowHeight(row, height * metrics.height() + 2 * _PADDING.y())
        self.updateGeometries()

    def _pick(self, column: int) -> None:
        if column >= 0:
            self.word_picked.emit(self.spans[column])

    def _click(self, row: int, column: int) -> None:
        self._pick(column)
        if self.stages[row] == RULE_ROW:
            self._follow(row, column)

    def _follow(self, row: int, column: int) -> None:
        if place := next(
            (item.location for item in self.cells.get((row, column), ()) if item.location), None
        ):
            self.place_picked.emit(place)


def _described(item: Item) -> str:
    place = f"{Path(item.location.file).name}:{item.location.line}" if item.location else ""
    return " · ".join(filter(None, (item.text, item.note, place)))


class _Cell(QStyledItemDelegate):
    def __init__(self, table: TraceTable) -> None:
        super().__init__(table)
        self._table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        table, row, column = self._table, index.row(), index.column()
        room: QRect = option.rect
        metrics = table.fontMetrics()
        painter.save()
        painter.setClipRect(room)
        if table.stages[row] == RULE_ROW and (row, column) in table.cells:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(tint("accent", 0.6), 1))
            painter.setBrush(tint("accent", 0.1))
            painter.drawRoundedRect(room.toRectF().adjusted(2.5, 2.5, -2.5, -2.5), 5, 5)
            room = room.intersected(table.viewport().rect().adjusted(0, -room.height(), 0, room.height()))
        elif column == table.lit:
            painter.fillRect(room, tint("accent", 0.13))
            painter.fillRect(room.left(), room.top(), 2, room.height(), colour("accent"))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(colour("accent"))
            painter.drawRect(room.adjusted(0, 0, -1, -1))
        for number, line in enumerate(table.lines(row, column)):
            at = room.topLeft() + _PADDING + QPoint(0, metrics.ascent() + number * metrics.height())
            for text, meaning in line:
                painter.setPen(colour(meaning) if meaning else table.palette().text().color())
                painter.drawText(at, text)
                at += QPoint(metrics.horizontalAdvance(text), 0)
        painter.restore()
