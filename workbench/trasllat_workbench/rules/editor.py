"""The editor of one of a pair's files."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QFocusEvent, QHelpEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QToolTip

from trasllat.assist.editing import lines
from trasllat.assist.editing.index import Index
from trasllat.assist.editing.syntax import Syntax
from trasllat.text.words import Span
from trasllat_workbench.rules.code_view import CodeView
from trasllat_workbench.rules.completion import CompletionList
from trasllat_workbench.widgets.labels import plain_tip

_UNASKED_AFTER = 3
"""The letters of a name after which completions are offered unasked."""


class Editor(CodeView):
    definition_wanted = Signal()

    def __init__(self, name: str, text: str, index: Callable[[], Index]) -> None:
        super().__init__(name, text)
        self._index = index
        self.completions = CompletionList(self)
        self.verticalScrollBar().valueChanged.connect(self.completions.hide)

    def replace(self, span: Span, text: str, select: bool = False) -> None:
        """As if typed. The caret ends up after `text`."""
        if not self.isReadOnly():
            self.cursor_over(span).insertText(text)
            end = span[0] + len(text)
            self.setTextCursor(self.cursor_over((span[0] if select else end, end)))

    def toggle_comment(self) -> None:
        self._change_lines(lines.comment_toggled)

    def indent(self) -> None:
        self._change_lines(lines.indented)

    def dedent(self) -> None:
        self._change_lines(lines.dedented)

    def go_to_bracket(self) -> None:
        _, partner = lines.brackets_at(self.text, self.caret) or (0, None)
        if partner is not None:
            self.move_caret(partner + 1)

    def complete(self) -> None:
        if not self.isReadOnly():
            self.completions.offer(*self._index().completions(self.name, self.caret))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.completions.takes(event):
            return
        key, (start, end) = event.key(), self.selection
        before = self.text[self.text.rfind("\n", 0, start) + 1 : start]
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._break_line(before)
        elif key == Qt.Key.Key_Backtab:
            self.dedent()
        elif key == Qt.Key.Key_Tab and "\n" in self.text[start:end]:
            self.indent()
        elif key == Qt.Key.Key_Tab:
            self.replace((start, end), self.syntax.indent)
        elif event.text() == "}" and before.isspace():
            self.replace((start - len(before), end), lines.dedented(before, self.syntax) + "}")
        else:
            super().keyPressEvent(event)
        if key != Qt.Key.Key_Shift:
            self._offer_unasked(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.completions.hide()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier and not self.textCursor().hasSelection():
            self.definition_wanted.emit()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.completions.hide()
        super().focusOutEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip and not self.is_loading:
            index, point = self._index(), event.pos()
            offset = self.offset_at(point)
            has_problem = any(mark.tip and self.is_over(mark.span, point) for mark in self.shown_marks)
            if not has_problem and self.is_over(index.word_at(self.name, offset), point):
                QToolTip.showText(event.globalPos(), plain_tip(index.help(self.name, offset)), self)
                return True
        return super().viewportEvent(event)

    def _break_line(self, before: str) -> None:
        start, end = self.selection
        opening = "\n" + lines.margin_after(before, self.syntax)
        is_between = before.endswith("{") and self.text.startswith("}", end)
        self.replace((start, end), opening + ("\n" + lines.margin(before) if is_between else ""))
        self.move_caret(start + len(opening))

    def _change_lines(self, change: Callable[[str, Syntax], str]) -> None:
        (start, end), span = self.selection, lines.whole_lines(self.text, *self.selection)
        old = self.text[slice(*span)]
        if (new := change(old, self.syntax)) != old:
            self.replace(span, new, select=start < end)
            if start == end:
                self.move_caret(max(span[0], start + len(new) - len(old)))

    def _offer_unasked(self, event: QKeyEvent) -> None:
        typed, is_open = event.text(), not self.completions.isHidden()
        is_name = typed.isalnum() or typed in ("-", "_", ".", "<")
        if not (is_name or (is_open and event.key() == Qt.Key.Key_Backspace)) or self.isReadOnly():
            self.completions.hide()
            return
        start, offers = self._index().completions(self.name, self.caret)
        word = self.text[start : self.caret]
        is_due = is_open or len(word) >= _UNASKED_AFTER or typed == "<" or (typed == "." and not word)
        # Once a name is whole the list goes, so that Enter and Tab are the user's again.
        self.completions.offer(start, offers if is_due and all(o.text != word for o in offers) else [])
