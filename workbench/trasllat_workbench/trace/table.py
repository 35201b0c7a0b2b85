"""A row per stage and a column per word."""

from collections.abc import Container, Iterator, Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QRect, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QFrame,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from trasllat.assist.tracing.debugging import Candidate
from trasllat.pipeline.trace import Column, Fired, Item, Trace, stacked
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.trace.verdicts import explained
from trasllat_workbench.widgets.labels import plain_tip
from trasllat_workbench.widgets.runs import Run, draw_runs, form_runs

RULE_ROW = "rule"
LOST_ROW = "lost"
_MOST_LINES = 3
_MOST_BRACKET_ROWS = 6
"""With more than these, each stage's rules are folded under it."""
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
        self.shaded: list[int] = []
        self._shown: tuple[Trace, Sequence[Candidate]] = Trace({}, [], []), ()
        self._foldable: set[str] = set()
        self._unfolded: set[str] = set()
        self._repeats: set[tuple[int, int]] = set()
        """The cells that say what the stage before said."""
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
        self.verticalHeader().sectionClicked.connect(self._toggle)
        self.currentCellChanged.connect(lambda row, column: self._pick(column))
        self.cellClicked.connect(self._click)
        self.cellActivated.connect(self._follow)

    def show_trace(self, trace: Trace, candidates: Sequence[Candidate] = ()) -> None:
        columns = trace.columns
        self.blockSignals(True)
        self.clear()
        self.clearSpans()
        self.spans = [(column.start, column.end) for column in columns]
        self._shown, self.cells = (trace, candidates), {}
        brackets, folded = self._lay_out(trace)
        lost = [
            c
            for c in candidates
            if c.attempt.verdict not in ("fired", "overlapped") and c.spans[0] in self.spans
        ]
        self.stages += [LOST_ROW] if lost else []
        self.setRowCount(len(self.stages))
        self.setColumnCount(len(columns))
        self._label_rows(brackets)
        self.setHorizontalHeaderLabels([" ".join(column.surface.split()) for column in columns])
        for row in range(len(self.stages)):
            self.setRowHidden(row, row in folded)
        self._put_words(columns)
        for index, firings in brackets.items():
            self._put_brackets(index, firings)
        self._put_lost(lost)
        self._fit()
        self.blockSignals(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentRow() >= 0:
            self._toggle(self.currentRow())
        else:
            super().keyPressEvent(event)

    def title_of(self, stage: str) -> str:
        titles = {
            "deformatter": self.tr("Deformatter"),
            "analyser": self.tr("Analyser"),
            "tagger": self.tr("Tagger"),
            "bilingual": self.tr("Bilingual"),
            RULE_ROW: self.tr("Rule"),
            LOST_ROW: self.tr("Rules that lost"),
            "transfer": self.tr("Transfer"),
            "generator": self.tr("Generator"),
            "postgenerator": self.tr("Postgenerator"),
            "reformatter": self.tr("Reformatter"),
        }
        return titles.get(stage, stage.capitalize())

    def light(self, span: Span | None) -> None:
        """One word, or those of a phrase, of which the first is `lit`."""
        inside = [
            n for n, (start, end) in enumerate(self.spans) if span and span[0] <= start and end <= span[1]
        ]
        self.shaded = [self.spans.index(span)] if span in self.spans else inside
        self.lit = self.shaded[0] if self.shaded else -1
        if self.lit >= 0:
            left, bar = self.columnViewportPosition(self.lit), self.horizontalScrollBar()
            if not self.hasFocus() and not 0 <= left <= self.viewport().width() - self.columnWidth(self.lit):
                bar.setValue(bar.value() + left - self.viewport().width() // 3)
        self.viewport().update()

    def lit_items(self, stage: str) -> list[Item]:
        """Of nested rules, the innermost comes first."""
        rows = [row for row, name in enumerate(self.stages) if name == stage]
        return [item for row in reversed(rows) for item in self.cells.get((row, self.lit), ())]

    def lines(self, row: int, column: int) -> Iterator[list[Run]]:
        """Each line of a cell, as pieces of text with their meanings."""
        items, stage = self.cells.get((row, column), []), self.stages[row]
        if (
            stage != RULE_ROW
            and len(items) > 1
            and all(item.chosen and "<" not in item.text for item in items)
        ):
            items = [Item(" ".join(item.text for item in items))]
        for number, item in enumerate(items[:_MOST_LINES], 1):
            is_faint = not item.chosen or (row, column) in self._repeats
            line = [(item.text, "accent")] if stage == RULE_ROW else form_runs(item.text, is_faint)
            if not item.chosen and stage != LOST_ROW:
                line = [("(", "muted"), *line, (")", "muted")]
            if item.note.partition("%")[0].isdecimal() and len(items) > 1:
                line.append((f"  {item.note}", "muted"))
            if number == _MOST_LINES < len(items):
                line.append((f"  +{len(items) - number}", "muted"))
            yield line

    def _lay_out(self, trace: Trace) -> tuple[dict[int, list[Fired]], set[int]]:
        """Set `stages`. Returns the rows of brackets, and which of them are folded away."""
        names = list(trace.columns[0].cells) if trace.columns else []
        stacks = {name: stacked([fired for fired in trace.firings if fired.stage == name]) for name in names}
        ruled = {name for name in names if stacks[name]}
        is_crowded = sum(map(len, stacks.values())) > _MOST_BRACKET_ROWS
        self._foldable = ruled if is_crowded else set()
        self.stages = []
        brackets: dict[int, list[Fired]] = {}
        folded = set()
        for name in names:
            self.stages += [name] if is_crowded else []
            for row in stacks[name] or ([[]] if name == "transfer" and not ruled else []):
                if is_crowded and name not in self._unfolded:
                    folded.add(len(self.stages))
                brackets[len(self.stages)] = row
                self.stages.append(RULE_ROW)
            self.stages += [] if is_crowded else [name]
        return brackets, folded

    def _label_rows(self, brackets: Container[int]) -> None:
        for row, stage in enumerate(self.stages):
            label = QTableWidgetItem(self.title_of(stage))
            if stage in self._foldable:
                label.setText(f"{label.text()} {'▾' if stage in self._unfolded else '▸'}")
                label.setToolTip(self.tr("Click, or press Space, to show or hide this stage's rules"))
            elif row in brackets and (self._foldable or row - 1 in brackets):
                label.setText("")
            self.setVerticalHeaderItem(row, label)

    def _toggle(self, row: int) -> None:
        if self.stages[row] in self._foldable:
            self._unfolded ^= {self.stages[row]}
            across, down, column = (
                self.horizontalScrollBar().value(),
                self.verticalScrollBar().value(),
                self.currentColumn(),
            )
            self.show_trace(*self._shown)
            with QSignalBlocker(self):
                self.setCurrentCell(row, column)
            self.horizontalScrollBar().setValue(across)
            self.verticalScrollBar().setValue(down)

    def _put_words(self, columns: list[Column]) -> None:
        self._repeats = set()
        for index, column in enumerate(columns):
            before: list[str] = []
            for stage, items in column.cells.items():
                row, texts = self.stages.index(stage), [item.text for item in items]
                self._put(row, index, sorted(items, key=lambda item: not item.chosen))
                if stage in self._foldable and texts == before:
                    self._repeats.add((row, index))
                before = texts

    def _put_brackets(self, row: int, firings: list[Fired]) -> None:
        for rule, first, last, _ in firings:
            for column in range(first, last + 1):
                self._put(row, column, [Item(rule.name, rule.location)])
            if last > first and not self.isRowHidden(row):
                self.setSpan(row, first, 1, last - first + 1)

    def _put_lost(self, lost: list[Candidate]) -> None:
        """Each stands under its first word."""
        cells: dict[int, list[Item]] = {}
        for attempt, spans, text in lost:
            word, why = explained(attempt.verdict)
            item = Item(f"{attempt.rule.name}: {word}", attempt.rule.location, f"{text} · {why}", False)
            cells.setdefault(self.spans.index(spans[0]), []).append(item)
        for column, items in cells.items():
            self._put(self.stages.index(LOST_ROW), column, items)

    def _put(self, row: int, column: int, items: list[Item]) -> None:
        self.cells[row, column] = items
        if not self.isRowHidden(row):
            cell = QTableWidgetItem("\n".join(item.text for item in items))
            cell.setToolTip(plain_tip("\n".join(map(_described, items))))
            self.setItem(row, column, cell)

    def _fit(self) -> None:
        metrics = self.fontMetrics()
        widths = [self.horizontalHeader().sectionSizeHint(column) for column in range(self.columnCount())]
        heights = [1] * self.rowCount()
        hidden = {row for row in range(self.rowCount()) if self.isRowHidden(row)}
        for row, column in (cell for cell in self.cells if cell[0] not in hidden):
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
    place = item.location.brief if item.location else ""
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
            bracket = room.adjusted(3, 3, -3, -1)
            painter.fillRect(bracket, tint("accent", 0.1))
            painter.setPen(
                QPen(
                    colour("accent"),
                    2,
                    Qt.PenStyle.SolidLine,
                    Qt.PenCapStyle.FlatCap,
                    Qt.PenJoinStyle.MiterJoin,
                )
            )
            painter.drawPolyline(
                [bracket.bottomLeft(), bracket.topLeft(), bracket.topRight(), bracket.bottomRight()]
            )
            room = room.intersected(table.viewport().rect().adjusted(0, -room.height(), 0, room.height()))
        elif column in table.shaded:
            painter.fillRect(room, tint("accent", 0.13))
            painter.fillRect(room.left(), room.top(), 2, room.height(), colour("accent"))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(colour("accent"))
            painter.drawRect(room.adjusted(0, 0, -1, -1))
        for number, line in enumerate(table.lines(row, column)):
            draw_runs(painter, room.topLeft() + _PADDING + QPoint(0, number * metrics.height()), line)
        painter.restore()
