"""One stage's trees side by side, and what its rules did to them."""

from textwrap import wrap

from PySide6.QtCore import QPoint, QPointF, QRect, Qt, Signal
from PySide6.QtGui import QPainterPath
from PySide6.QtWidgets import QCheckBox, QComboBox, QFrame, QListWidget, QListWidgetItem, QWidget

from trasllat.text.drawing import Branch, Drawing, Event
from trasllat.text.words import Span
from trasllat_workbench.trace.canvas import MARGIN, Box, Canvas
from trasllat_workbench.widgets.labels import plain_tip
from trasllat_workbench.widgets.panel import Heading, Pane, fill, split

CHANGED = "✱ "
_ACROSS, _DOWN = 10, 18
_DETAIL_WIDTH, _DETAIL_LINES = 24, 3


class TreesView(QWidget):
    word_picked = Signal(object)
    place_picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._drawings: dict[str, list[Drawing]] = {}
        self._events: list[Event] = []
        self._start = 0
        self._lit: Span | None = None
        self.canvas = Canvas(self.tr("Trees"))
        self.stage = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.stage.setAccessibleName(self.tr("Stage"))
        self.events = QListWidget()
        self.events.setAccessibleName(self.tr("Events"))
        self.events.setFrameShape(QFrame.Shape.NoFrame)
        self.events.setWordWrap(True)
        self.events.setSpacing(2)
        self.events.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.details, self.narrowed = QCheckBox(self.tr("Attributes")), QCheckBox(self.tr("This word"))
        self.details.setChecked(True)
        self.details.setToolTip(self.tr("Without them, more of the tree fits"))
        self.narrowed.setToolTip(self.tr("List only the events that concern the selected words"))
        options = Heading("")
        for label in (options.title, options.note):
            label.hide()
        for option in (self.details, self.narrowed):
            options.row.addWidget(option)
        side = Pane(self.tr("Stage"), options, self.events)
        side.heading.row.insertWidget(1, self.stage)
        self._note = side.heading.note
        fill(self, split(Qt.Orientation.Horizontal, (side, 22), (self.canvas, 78)))
        self.stage.currentIndexChanged.connect(self._draw)
        self.details.toggled.connect(self._draw)
        self.narrowed.toggled.connect(self._narrow)
        self.canvas.word_picked.connect(self.word_picked)
        self.canvas.place_picked.connect(self.place_picked)
        self.events.currentRowChanged.connect(self._pick_event)
        self.events.itemActivated.connect(
            lambda item: self.place_picked.emit(self._events[self.events.row(item)].location)
        )

    def show_drawings(self, drawings: dict[str, list[Drawing]], start: int) -> None:
        """`start` is the sentence's offset in the whole text. The chosen stage stays chosen."""
        self._drawings, self._start, chosen = drawings, start, self.stage.currentText()
        self.stage.blockSignals(True)
        self.stage.clear()
        self.stage.addItems(list(drawings))
        self.stage.setCurrentIndex(max(0, self.stage.findText(chosen)))
        self.stage.blockSignals(False)
        self._draw()

    def light(self, span: Span | None) -> None:
        self._lit = span
        self.canvas.light(span)
        self._narrow()

    def _narrow(self) -> None:
        lit = self._lit if self.narrowed.isChecked() else None
        for row, event in enumerate(self._events):
            span = self._in_text(event.span)
            self.events.setRowHidden(row, bool(lit and not (span and span[0] < lit[1] and lit[0] < span[1])))

    def _draw(self) -> None:
        drawings = self._drawings.get(self.stage.currentText(), [])
        boxes: list[Box] = []
        paths: list[tuple[QPainterPath, bool]] = []
        left = MARGIN
        for drawing in drawings:
            title = Box([[(drawing.title, "muted")]], frame="")
            title.rect = QRect(QPoint(left, MARGIN // 2), self.canvas.size_of(title))
            boxes.append(title)
            for root in drawing.roots:
                left = self._place(root, QPoint(left, title.rect.bottom() + 6), boxes, paths) + _ACROSS
            left = max(left, title.rect.right()) + 4 * _ACROSS
        self.canvas.draw(boxes, paths)
        self.canvas.light(self._lit)
        self.events.clear()
        self._events = [event for drawing in drawings for event in drawing.events]
        for event in self._events:
            QListWidgetItem(event.text, self.events).setToolTip(plain_tip(event.location.brief))
        self._note.setText(self.tr("events: {0}").format(len(self._events)))
        self._narrow()

    def _place(
        self, branch: Branch, corner: QPoint, boxes: list[Box], paths: list[tuple[QPainterPath, bool]]
    ) -> int:
        """Lay a subtree out below and to the right of `corner`. Returns its right edge."""
        box = self._box(branch)
        box.rect = QRect(corner, self.canvas.size_of(box))
        first, first_path = len(boxes) + 1, len(paths)
        boxes.append(box)
        children, right = [], corner.x() - _ACROSS
        for child in branch.children:
            index = len(boxes)
            right = self._place(child, QPoint(right + _ACROSS, box.rect.bottom() + _DOWN), boxes, paths)
            children.append(boxes[index])
        if children:
            middle = (children[0].rect.center().x() + children[-1].rect.center().x()) // 2
            shift = max(0, box.rect.center().x() - middle)
            box.rect.translate(max(0, middle - box.rect.center().x()), 0)
            for below in boxes[first:] if shift else ():
                below.rect.translate(shift, 0)
            for path, _ in paths[first_path:] if shift else ():
                path.translate(shift, 0)
            right += shift
        for below in children:
            path = QPainterPath(QPointF(box.rect.center().x(), box.rect.bottom()))
            y, x = below.rect.top(), below.rect.center().x()
            for point in ((box.rect.center().x(), y - _DOWN // 2), (x, y - _DOWN // 2), (x, y)):
                path.lineTo(*point)
            path.translate(0.5, 0.5)
            paths.append((path, False))
        return max(right, box.rect.right())

    def _box(self, branch: Branch) -> Box:
        label = [(CHANGED, "warning")] * branch.changed + [(branch.label, "")]
        details = wrap(
            branch.detail, _DETAIL_WIDTH, max_lines=_DETAIL_LINES, placeholder=" …", break_on_hyphens=False
        )
        tip = [branch.label, branch.detail, self.tr("This stage made or changed it.") * branch.changed]
        return Box(
            [label, *([(line, "tag")] for line in details if self.details.isChecked())],
            self._in_text(branch.span),
            branch.location,
            "\n".join(filter(None, tip)),
            "warning" if branch.changed else "muted",
        )

    def _in_text(self, span: Span | None) -> Span | None:
        return span and (self._start + span[0], self._start + span[1])

    def _pick_event(self, row: int) -> None:
        if row >= 0 and (span := self._in_text(self._events[row].span)):
            self.word_picked.emit(span)
