"""Find and replace in the file in front."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLineEdit, QToolButton, QWidget

from trasllat.assist.editing.search import Query
from trasllat.assist.revisions import change_between
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.words import Span
from trasllat_workbench.rules.editor import Editor
from trasllat_workbench.shell.worker import Worker
from trasllat_workbench.widgets.labels import Label


class FindBar(QWidget):
    """Searches run on the worker, since an expression may run away."""

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self._worker = worker
        self._editor: Editor | None = None
        self.query = QLineEdit(placeholderText=self.tr("Find"))
        self.replacement = QLineEdit(placeholderText=self.tr("Replace with"))
        self.count = Label("", "muted")
        self.count.setMinimumWidth(90)
        self.exact_case = self._button("Aa", self.tr("Match case"), self.search, checkable=True)
        self.whole_words = self._button("|w|", self.tr("Whole words"), self.search, checkable=True)
        self.expression = self._button(".*", self.tr("Regular expression"), self.search, checkable=True)
        self.replace_one = self._button(self.tr("Replace"), "", partial(self._replace, every=False))
        self.replace_all = self._button(self.tr("Replace All"), "", partial(self._replace, every=True))
        moves = [
            self._button("↑", self.tr("Previous (Shift+F3)"), partial(self.step, -1)),
            self._button("↓", self.tr("Next (F3)"), partial(self.step, 1)),
            self._button("✕", self.tr("Close (Esc)"), self.dismiss),
        ]
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 4, 4, 4)
        grid.setVerticalSpacing(4)
        rows: dict[QLineEdit, list[QWidget]] = {
            self.query: [self.exact_case, self.whole_words, self.expression, self.count, *moves],
            self.replacement: [self.replace_one, self.replace_all],
        }
        for number, (field, controls) in enumerate(rows.items()):
            field.setAccessibleName(field.placeholderText())
            row = QHBoxLayout()
            row.setSpacing(2)
            for control in controls:
                row.addWidget(control, control is self.count)
            row.addStretch()
            grid.addWidget(field, number, 0)
            grid.addLayout(row, number, 1)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)
        self.setTabOrder(self.query, self.replacement)
        self.query.textEdited.connect(lambda: self.step(0))
        self.hide()

    def attach(self, editor: Editor | None) -> None:
        self._show_found([])
        self._editor = editor
        self.search()

    def summon(self, replacing: bool) -> None:
        if not self._editor:
            return
        selected = self._editor.text[slice(*self._editor.selection)]
        if selected and "\n" not in selected:
            self.query.setText(selected)
        for widget in (self.replacement, self.replace_one, self.replace_all):
            widget.setVisible(replacing)
        self.show()
        self.query.setFocus()
        self.query.selectAll()
        self.search()

    def dismiss(self) -> None:
        self.hide()
        self._worker.cancel(self)
        self._show_found([])
        if self._editor:
            self._editor.setFocus()

    def search(self) -> None:
        """Mark the matches again, without moving."""
        if not self.isHidden() and not self._worker.is_pending((self, "replace")):
            self.step(None)

    def step(self, way: int | None) -> None:
        """Select the next match (1), the one before (-1), or the nearest from the selection's start (0)."""
        if self._editor:
            self.show()
            job = partial(self._query().spans, self._editor.text)
            self._worker.submit(self, job, partial(self._arrive, way), self._refuse)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.replacement.hasFocus():
            self._replace(every=False)
        else:
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)

    def _button(self, text: str, tip: str, run: Callable[[], None], checkable: bool = False) -> QToolButton:
        button = QToolButton(autoRaise=True)
        button.setText(text)
        button.setToolTip(tip)
        button.setAccessibleName(tip or text)
        button.setCheckable(checkable)
        button.clicked.connect(lambda: run())
        return button

    def _query(self) -> Query:
        options = (button.isChecked() for button in (self.exact_case, self.whole_words, self.expression))
        return Query(self.query.text(), *options)

    def _arrive(self, way: int | None, spans: list[Span]) -> None:
        editor = self._editor
        if not editor:
            return
        self._show_found(spans)
        here = editor.selection
        if spans and way is not None and not editor.is_loading:
            if way < 0:
                here = next((span for span in reversed(spans) if span < here), spans[-1])
            else:
                here = next(
                    (span for span in spans if span > here or (not way and span[0] == here[0])), spans[0]
                )
            editor.setTextCursor(editor.cursor_over(here))
        if here in spans:
            self.count.say(self.tr("{0} of {1}").format(spans.index(here) + 1, len(spans)), "muted")
        else:
            found = self.tr("Matches: {0}").format(len(spans)) if self.query.text() else ""
            self.count.say(found, "muted" if spans else "error")

    def _show_found(self, spans: list[Span]) -> None:
        if self._editor:
            self._editor.found = spans
            self._editor.refresh()

    def _replace(self, every: bool) -> None:
        editor = self._editor
        if not editor:
            return
        old = editor.text

        def apply(result: tuple[str, int]) -> None:
            if editor is not self._editor or editor.text != old:
                return
            end = editor.selection[1] + len(result[0]) - len(old)
            change = change_between(old, result[0])
            if result[0] != old:
                editor.replace((change.start, change.end), change.text)
            if every:
                self._worker.cancel(self)
                self._show_found([])
                self.count.say(self.tr("Replaced: {0}").format(result[1]), "muted")
            else:
                if result[1]:
                    editor.move_caret(end)
                self.step(0)

        job = partial(
            self._query().replaced, old, self.replacement.text(), None if every else editor.selection
        )
        self._worker.submit((self, "replace"), job, apply, self._refuse)

    def _refuse(self, failure: TrasllatError) -> None:
        self._show_found([])
        self.count.say(failure.diagnostics[0].message, "error")
