"""A text box that speaks in code points and marks the spans in view."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent, QPen, QResizeEvent, QTextCursor
from PySide6.QtWidgets import QFrame, QPlainTextEdit, QTextEdit, QToolTip

from trasllat.assist.revisions import change_between
from trasllat.text.words import Span
from trasllat_workbench.shell.theme import colour, tint
from trasllat_workbench.widgets.labels import plain_tip
from trasllat_workbench.widgets.offsets import Offsets


class Mark(NamedTuple):
    span: Span
    meaning: str
    """A colour of the theme."""
    look: str
    """`dotted`, `solid` or `wavy` underlining, a `shaded` background, or `lit`: shaded and underlined."""
    tip: str = ""


class TextPane(QPlainTextEdit):
    edited = Signal(str)
    """The user changed the text; `load` and `revise` do not count."""
    moved = Signal(int)
    """The user took the caret to this offset."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.text = ""
        self._offsets = Offsets("")
        self.shown_marks: list[Mark] = []
        self._is_quiet = False
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._remarking = QTimer(self, singleShot=True)
        self._remarking.timeout.connect(self._remark)
        self.textChanged.connect(self._read)
        self.cursorPositionChanged.connect(self._report_caret)
        self.verticalScrollBar().valueChanged.connect(self.refresh)

    def marks(self, start: int, end: int) -> Iterable[Mark]:
        """To override: the marks between two offsets. Call `refresh` when they change."""
        return ()

    def refresh(self) -> None:
        self._remarking.start()

    def load(self, text: str) -> None:
        """Another text altogether."""
        self._is_quiet = True
        self.setPlainText(text)
        self._is_quiet = False

    def revise(self, text: str) -> None:
        """Replace only what differs, so that the caret and the view stay where they are."""
        if not self.text:
            self.load(text)
        elif text != self.text:
            change = change_between(self.text, text)
            self._is_quiet = True
            self.cursor_over((change.start, change.end)).insertText(change.text)
            self.document().clearUndoRedoStacks()
            self._is_quiet = False

    @property
    def caret(self) -> int:
        return self._offsets.offset(self.textCursor().position())

    @property
    def selection(self) -> Span:
        cursor = self.textCursor()
        return self._offsets.offset(cursor.selectionStart()), self._offsets.offset(cursor.selectionEnd())

    def move_caret(self, offset: int) -> None:
        self.setTextCursor(self.cursor_over((offset, offset)))

    def scroll_to(self, offset: int) -> None:
        """Bring a place into view without selecting it."""
        if not self.viewport().rect().contains(self.rect_of((offset, offset))):
            self._is_quiet = True
            self.move_caret(offset)
            self.centerCursor()
            self._is_quiet = False

    def offset_at(self, point: QPoint) -> int:
        return self._offsets.offset(self.cursorForPosition(point).position())

    def cursor_over(self, span: Span) -> QTextCursor:
        start, end = (self._offsets.position(min(offset, len(self.text))) for offset in span)
        cursor = QTextCursor(self.document())
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def rect_of(self, span: Span) -> QRect:
        """In the viewport; of a span that wraps, its first line."""
        return self._lines_of(span)[0]

    def is_over(self, span: Span, point: QPoint) -> bool:
        return any(line.contains(point) for line in self._lines_of(span))

    def tips_at(self, point: QPoint) -> list[str]:
        return [mark.tip for mark in self.shown_marks if mark.tip and self.is_over(mark.span, point)]

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), plain_tip("\n".join(self.tips_at(event.pos()))), self)
            return True
        return super().viewportEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt's own underlines are too thin to tell apart, so these are drawn here."""
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            for mark in self.shown_marks:
                for line in self._lines_of(mark.span) if mark.look != "shaded" else ():
                    left, right, y = line.left(), line.right(), line.bottom()
                    style = Qt.PenStyle.DotLine if mark.look == "dotted" else Qt.PenStyle.SolidLine
                    painter.setPen(
                        QPen(
                            colour(mark.meaning),
                            1.2 if mark.look == "wavy" else 2,
                            style,
                            Qt.PenCapStyle.FlatCap,
                        )
                    )
                    if mark.look == "wavy":
                        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                        painter.drawPolyline(
                            [QPoint(x, y + 1 - (x - left) % 4) for x in range(left, right + 1, 2)]
                        )
                        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
                    else:
                        painter.drawLine(left, y, right, y)

    def _lines_of(self, span: Span) -> list[QRect]:
        edges = [self.cursorRect(self.cursor_over((offset, offset))) for offset in span]
        if edges[0].top() == edges[1].top():
            return [edges[0].united(edges[1])]
        lines: dict[int, QRect] = {}
        for offset in range(span[0], span[1] + 1):
            edge = self.cursorRect(self.cursor_over((offset, offset)))
            lines[edge.top()] = lines.get(edge.top(), edge).united(edge)
        return list(lines.values())

    def _read(self) -> None:
        # toPlainText would turn no-break spaces into ordinary ones.
        text = self.document().toRawText().replace("\u2029", "\n")
        if text != self.text:
            self.text, self._offsets = text, Offsets(text)
            self.refresh()
            if not self._is_quiet:
                self.edited.emit(text)
                self._report_caret()

    def _report_caret(self) -> None:
        if not self._is_quiet:
            self.moved.emit(self.caret)

    def _remark(self) -> None:
        room = self.viewport().rect()
        start, end = self.offset_at(room.topLeft()), self.offset_at(room.bottomRight())
        start = min(start, self._offsets.offset(self.firstVisibleBlock().position()))
        self.shown_marks = [
            mark for mark in self.marks(start, end) if mark.span[1] >= start and mark.span[0] <= end
        ]
        shades = []
        for mark in self.shown_marks:
            if mark.look in ("shaded", "lit"):
                shade = QTextEdit.ExtraSelection()
                shade.cursor = self.cursor_over(mark.span)
                shade.format.setBackground(tint(mark.meaning))
                shades.append(shade)
        self.setExtraSelections(shades)
        self.viewport().update()
