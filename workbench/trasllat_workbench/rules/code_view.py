"""How a file looks: its colours, line numbers, problems and matching brackets."""

from collections.abc import Iterator
from pkgutil import resolve_name

from PySide6.QtCore import QEvent, QRect, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QTextBlock, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from trasllat.assist.editing.file_types import syntax_of
from trasllat.assist.editing.lines import brackets_at
from trasllat.assist.revisions import change_between
from trasllat.text.diagnostics import Diagnostic, Location
from trasllat.text.words import Span
from trasllat_workbench.rules.problems import SIGNS
from trasllat_workbench.shell.theme import code_font, colour, tint
from trasllat_workbench.widgets.highlighter import Highlighter
from trasllat_workbench.widgets.offsets import Offsets
from trasllat_workbench.widgets.text_pane import Mark, TextPane

_PORTION = 30_000
"""The characters that are given to Qt at one time, so that a large file never holds up the window."""


class CodeView(TextPane):
    def __init__(self, name: str, text: str) -> None:
        self._highlighter: Highlighter | None = None
        self._loaded: int | None = None
        super().__init__(name)
        self.name, self.syntax = name, syntax_of(name)
        self.diagnostics: list[Diagnostic] = []
        self.found: list[Span] = []
        """What a search has found."""
        self._destination: Location | None = None
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self._gutter = _Gutter(self)
        self.set_scale(1)
        if self.syntax.lexer:
            self._highlighter = Highlighter(resolve_name(self.syntax.lexer)())
        self._loading = QTimer(self, singleShot=True, interval=1)
        self._loading.timeout.connect(self._load_more)
        self.blockCountChanged.connect(self._fit_gutter)
        self.updateRequest.connect(self._repaint_gutter)
        self.cursorPositionChanged.connect(self.refresh)
        self.load(text)

    @property
    def line(self) -> int:
        return self.textCursor().blockNumber() + 1

    @property
    def is_loading(self) -> bool:
        return self._loaded is not None

    def set_scale(self, scale: float) -> None:
        self.setFont(code_font(scale))
        tab = 16 if self.syntax.indent == "\t" else 4
        self.setTabStopDistance(self.fontMetrics().horizontalAdvance("m") * tab)
        self._fit_gutter()

    def load(self, text: str) -> None:
        """Until all of it is in, `text` is whole but the view is read-only."""
        self._loaded = 0
        self.setUndoRedoEnabled(False)
        self.setReadOnly(True)
        self.clear()
        self.text, self._offsets = text, Offsets(text)
        self._load_more()

    def follow(self, text: str) -> None:
        """The file was changed elsewhere. Unless the change is vast, Undo takes it back."""
        change = change_between(self.text, text)
        if self.is_loading or len(change.text) > 5 * _PORTION:
            self._destination = self._destination or Location(self.name, self.line)
            self.load(text)
        elif text != self.text:
            self._is_quiet = True
            self.cursor_over((change.start, change.end)).insertText(change.text)
            self._is_quiet = False

    def show_diagnostics(self, diagnostics: list[Diagnostic]) -> None:
        self.diagnostics = diagnostics
        self.refresh()

    def go_to(self, location: Location) -> None:
        if self.is_loading:
            self._destination = location
        else:
            self.move_caret(self._span(location, 0)[0])
            self.centerCursor()

    def marks(self, start: int, end: int) -> Iterator[Mark]:
        if self.is_loading:
            return
        first = self.firstVisibleBlock().blockNumber()
        last = self.cursor_over((end, end)).blockNumber()
        for found in self.diagnostics:
            if first < found.location.line <= last + 1:
                yield Mark(self._span(found.location, found.length), found.severity, "wavy", found.message)
        yield from (Mark(span, "warning", "shaded") for span in self.found if start <= span[0] <= end)
        if brackets := brackets_at(self.text, self.caret):
            meaning = "error" if None in brackets else "accent"
            yield from (Mark((at, at + 1), meaning, "lit") for at in brackets if at is not None)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._highlighter:
            for block, _ in self.visible_lines():
                self._highlighter.highlight(block, *self._comment_ends(block))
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

    def visible_lines(self) -> Iterator[tuple[QTextBlock, int]]:
        """Each with its top."""
        block = self.firstVisibleBlock()
        top = self.blockBoundingGeometry(block).translated(self.contentOffset()).top()
        while block.isValid() and top <= self.height():
            yield block, round(top)
            top += self.blockBoundingRect(block).height()
            block = block.next()

    def _comment_ends(self, block: QTextBlock) -> tuple[str, str]:
        """The marks that a line lacks of a comment which runs over several."""
        opening, closing = self.syntax.comment
        if not closing:
            return "", ""
        start = self._offsets.offset(block.position())

        def is_open(at: int) -> bool:
            found = self.text.rfind(opening, max(0, at - _PORTION), at)
            return found >= 0 and self.text.find(closing, found, at) < 0

        return opening * is_open(start), closing * is_open(start + len(block.text()))

    def _load_more(self) -> None:
        assert self._loaded is not None
        cursor = QTextCursor(self.document())
        cursor.movePosition(QTextCursor.MoveOperation.End)
        cursor.insertText(self.text[self._loaded : self._loaded + _PORTION])
        if not self._loaded:
            self.move_caret(0)
        self._loaded += _PORTION
        if self._loaded < len(self.text):
            self._loading.start()
            return
        self._loading.stop()
        self._loaded = None
        self.setUndoRedoEnabled(True)
        self.setReadOnly(False)
        if self._destination:
            self.go_to(self._destination)
        self._destination = None
        self.refresh()

    def _read(self) -> None:
        if not self.is_loading:
            super()._read()

    def _remark(self) -> None:
        if not self.is_loading:
            super()._remark()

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

    def __init__(self, view: CodeView) -> None:
        super().__init__(view)
        self._view = view

    def paintEvent(self, event: QPaintEvent) -> None:
        view = self._view
        errors_last = sorted(view.diagnostics, key=lambda found: found.severity == "error")
        severities = {found.location.line: found.severity for found in errors_last}
        with QPainter(self) as painter:
            painter.setFont(view.font())
            painter.fillRect(self.rect(), self.palette().alternateBase())
            for block, top in view.visible_lines():
                number = block.blockNumber() + 1
                room = QRect(4, top, self.width() - 12, view.fontMetrics().height())
                painter.setPen(colour(severities.get(number, "muted")))
                painter.drawText(room, Qt.AlignmentFlag.AlignRight, str(number))
                if number in severities:
                    painter.drawText(room, Qt.AlignmentFlag.AlignLeft, SIGNS[severities[number]])
