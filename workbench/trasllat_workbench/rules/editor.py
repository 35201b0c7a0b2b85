"""The editor of one of a pair's files."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from trasllat.text.diagnostics import Diagnostic, Location
from trasllat.text.words import Span
from trasllat.transfer.morphtrans.highlighting import MorphTransLexer
from trasllat_workbench.rules.problems import SIGNS
from trasllat_workbench.shell.theme import code_font, colour, tint
from trasllat_workbench.widgets.highlighter import Highlighter
from trasllat_workbench.widgets.text_pane import Mark, TextPane

_INDENT = "    "


class Editor(TextPane):
    def __init__(self, name: str, text: str) -> None:
        self._highlighter: Highlighter | None = None
        super().__init__(name)
        self.name = name
        self.diagnostics: list[Diagnostic] = []
        self.setFont(code_font())
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setTabStopDistance(self.fontMetrics().horizontalAdvance("m") * 12)
        self._gutter = _Gutter(self)
        self.load(text)
        if name.lower().endswith(".trf"):
            self._highlighter = Highlighter(self.document(), MorphTransLexer())
        self.blockCountChanged.connect(self._fit_gutter)
        self.updateRequest.connect(self._repaint_gutter)
        self.cursorPositionChanged.connect(self.viewport().update)

    def show_diagnostics(self, diagnostics: list[Diagnostic]) -> None:
        self.diagnostics = diagnostics
        self.refresh()

    def go_to(self, location: Location) -> None:
        self.move_caret(self._span(location, 0)[0])
        self.centerCursor()
        self.setFocus()

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        first = self.firstVisibleBlock().blockNumber()
        last = self.cursor_over((end, end)).blockNumber()
        for found in self.diagnostics:
            if first < found.location.line <= last + 1:
                yield Mark(self._span(found.location, found.length), found.severity, "wavy", found.message)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        cursor = self.textCursor()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            line = cursor.block().text()
            indent = line[: len(line) - len(line.lstrip(" "))][: cursor.positionInBlock()]
            self.insertPlainText("\n" + indent)
            self.ensureCursorVisible()
        elif event.key() == Qt.Key.Key_Tab and self._highlighter and not cursor.hasSelection():
            self.insertPlainText(_INDENT)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        line = self.cursorRect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(0, line.top(), self.viewport().width(), line.height(), tint("accent", 0.09))
        super().paintEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._highlighter:
            self._highlighter.recolour()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_gutter()

    def visible_lines(self) -> Iterator[tuple[int, int]]:
        """The number of each, and its top."""
        block = self.firstVisibleBlock()
        while block.isValid():
            top = round(self.blockBoundingGeometry(block).translated(self.contentOffset()).top())
            if top > self.height():
                return
            yield block.blockNumber() + 1, top
            block = block.next()

    def _span(self, location: Location, length: int) -> Span:
        """At least one character, so that an error at the end of a line can be seen."""
        block = self.document().findBlockByNumber(min(max(location.line, 1), self.blockCount()) - 1)
        base, size = self._offsets.offset(block.position()), len(block.text())
        start = max(0, min(location.column - 1, size - 1))
        return base + start, base + (min(start + length, size) if length else size)

    def _fit_gutter(self) -> None:
        width = self.fontMetrics().horizontalAdvance("9") * (len(str(self.blockCount())) + 4)
        self.setViewportMargins(width, 0, 0, 0)
        self._gutter.setGeometry(0, 0, width, self.viewport().height())

    def _repaint_gutter(self) -> None:
        self._gutter.update()


class _Gutter(QWidget):
    """Line numbers, and a sign beside each line with a problem."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor

    def paintEvent(self, event: QPaintEvent) -> None:
        editor = self._editor
        errors_last = sorted(editor.diagnostics, key=lambda found: found.severity == "error")
        severities = {found.location.line: found.severity for found in errors_last}
        with QPainter(self) as painter:
            painter.setFont(editor.font())
            painter.fillRect(self.rect(), self.palette().alternateBase())
            for number, top in editor.visible_lines():
                room = QRect(4, top, self.width() - 12, editor.fontMetrics().height())
                painter.setPen(colour(severities.get(number, "muted")))
                painter.drawText(room, Qt.AlignmentFlag.AlignRight, str(number))
                if number in severities:
                    painter.drawText(room, Qt.AlignmentFlag.AlignLeft, SIGNS[severities[number]])
