"""A drawing made of boxes and lines, in which each box stands for some source words."""

from dataclasses import dataclass, field

from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import (
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPalette,
    QPen,
)
from PySide6.QtWidgets import QFrame, QScrollArea, QToolTip, QWidget

from trasllat.text.diagnostics import Location
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.widgets.labels import plain_tip
from trasllat_workbench.widgets.runs import Run, draw_runs, width_of

MARGIN = 12
_PADDING = QPoint(7, 3)
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


@dataclass(eq=False)
class Box:
    lines: list[list[Run]]
    span: Span | None = None
    location: Location | None = None
    tip: str = ""
    frame: str = "muted"
    """The meaning of its outline. Any but `muted` is also thicker; none makes it a caption."""
    share: float | None = None
    """Drawn as a bar along its foot."""
    rect: QRect = field(default_factory=QRect)

    @property
    def text(self) -> str:
        return "\n".join("".join(text for text, _ in line) for line in self.lines)


class Canvas(QScrollArea):
    word_picked = Signal(object)
    place_picked = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.boxes: list[Box] = []
        self.paths: list[tuple[QPainterPath, bool]] = []
        """Each with whether it is drawn strong."""
        self.lit: list[Box] = []
        self.current: Box | None = None
        self.sheet = _Sheet(self)
        self.setWidget(self.sheet)
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setBackgroundRole(QPalette.ColorRole.Base)

    def size_of(self, box: Box) -> QSize:
        metrics = self.fontMetrics()
        width = max(width_of(metrics, line) for line in box.lines)
        return QSize(width + 2 * _PADDING.x(), len(box.lines) * metrics.height() + 2 * _PADDING.y())

    def draw(self, boxes: list[Box], paths: list[tuple[QPainterPath, bool]]) -> None:
        self.boxes, self.paths, self.lit, self.current = boxes, paths, [], None
        right = max((box.rect.right() for box in boxes), default=0)
        bottom = max((box.rect.bottom() for box in boxes), default=0)
        self.sheet.resize(right + 3 * MARGIN, bottom + MARGIN)
        self.sheet.update()

    def light(self, span: Span | None) -> None:
        self.lit = [
            b for b in self.boxes if span and b.span and span[0] <= b.span[0] and b.span[1] <= span[1]
        ]
        if self.lit and self.current not in self.lit:
            self._bring_into_view(self.lit[0])
        self.sheet.update()

    def pick(self, box: Box) -> None:
        self.current = box
        self.setAccessibleDescription(box.text)
        self.sheet.update()
        if box.span:
            self.word_picked.emit(box.span)

    def follow(self) -> None:
        if self.current and self.current.location:
            self.place_picked.emit(self.current.location)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        boxes, key = [box for box in self.boxes if box.frame], event.key()
        if key in _STEPS and boxes:
            here = self.current or next(iter(self.lit), None)
            index = boxes.index(here) + _STEPS[Qt.Key(key)] if here in boxes else 0
            self.pick(boxes[index % len(boxes)])
            self._bring_into_view(boxes[index % len(boxes)])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.follow()
        else:
            super().keyPressEvent(event)

    def _bring_into_view(self, box: Box) -> None:
        centre = box.rect.center()
        self.ensureVisible(centre.x(), centre.y(), box.rect.width() // 2 + 60, box.rect.height())


class _Sheet(QWidget):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas = canvas

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            box = self._box_at(event.pos())
            lines = (box.tip, box.location.brief if box.location else "") if box else ()
            QToolTip.showText(event.globalPos(), plain_tip("\n".join(filter(None, lines))), self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if box := self._box_at(event.position().toPoint()):
            self._canvas.pick(box)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if box := self._box_at(event.position().toPoint()):
            self._canvas.pick(box)
            self._canvas.follow()

    def paintEvent(self, event: QPaintEvent) -> None:
        room = event.rect().adjusted(-4, -4, 4, 4)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for path, strong in self._canvas.paths:
                if path.controlPointRect().adjusted(-1, -1, 1, 1).intersects(room):
                    painter.strokePath(
                        path, QPen(colour("accent"), 2) if strong else QPen(tint("muted", 0.7), 1)
                    )
            for box in self._canvas.boxes:
                if box.rect.intersects(room):
                    self._paint_box(painter, box)

    def _paint_box(self, painter: QPainter, box: Box) -> None:
        canvas, outline = self._canvas, box.rect.toRectF().adjusted(0.5, 0.5, -0.5, -0.5)
        if box.frame:
            painter.setPen(
                QPen(tint("muted", 0.6), 1) if box.frame == "muted" else QPen(colour(box.frame), 2)
            )
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(outline, 5, 5)
        if box in canvas.lit:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(tint("accent"))
            painter.drawRoundedRect(outline, 5, 5)
        if box.share is not None:
            width = round((box.rect.width() - 8) * box.share)
            painter.fillRect(box.rect.left() + 4, box.rect.bottom() - 3, width, 2, colour("good"))
        if box is canvas.current:
            painter.setPen(QPen(colour("accent"), 1, Qt.PenStyle.DotLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(outline.adjusted(-3, -3, 3, 3), 7, 7)
        metrics = canvas.fontMetrics()
        for number, line in enumerate(box.lines):
            left = box.rect.left() + (box.rect.width() - width_of(metrics, line)) // 2
            draw_runs(painter, QPoint(left, box.rect.top() + _PADDING.y() + number * metrics.height()), line)

    def _box_at(self, point: QPoint) -> Box | None:
        return next((box for box in self._canvas.boxes if box.rect.contains(point)), None)
