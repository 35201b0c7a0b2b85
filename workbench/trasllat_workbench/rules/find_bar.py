"""Find and replace in the file in front."""

from functools import partial

from trasllat.assist.editing.search import Query
from trasllat.assist.revisions import change_between
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.words import Span
from trasllat_workbench.rules.editor import Editor
from trasllat_workbench.shell.worker import Worker
from trasllat_workbench.widgets.search_bar import SearchBar


class FileFinder(SearchBar):
    """Searches run on the worker, since an expression may run away."""

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self._worker = worker
        self._editor: Editor | None = None
        self.expression = self.add_option(".*", self.tr("Regular expression"))
        self.query.textEdited.connect(lambda: self.step(0))

    def attach(self, editor: Editor | None) -> None:
        self._show_found([])
        self._editor = editor
        self.search()

    def selected_text(self) -> str:
        return self._editor.text[slice(*self._editor.selection)] if self._editor else ""

    def dismiss(self) -> None:
        self.hide()
        self._worker.cancel(self)
        self._show_found([])
        if self._editor:
            self._editor.setFocus()

    def search(self) -> None:
        if not self.isHidden() and not self._worker.is_pending((self, "replace")):
            self.step(None)

    def step(self, way: int | None) -> None:
        """With 0, it selects the nearest match from the selection's start; with None, it stays."""
        if self._editor:
            self.show()
            job = partial(self._query().spans, self._editor.text)
            self._worker.submit(self, job, partial(self._arrive, way), self._refuse)

    def replace(self, every: bool) -> None:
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
                self.say_replaced(result[1])
            else:
                if result[1]:
                    editor.move_caret(end)
                self.step(0)

        job = partial(
            self._query().replaced, old, self.replacement.text(), None if every else editor.selection
        )
        self._worker.submit((self, "replace"), job, apply, self._refuse)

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
        self.say_place(spans.index(here) + 1 if here in spans else 0, len(spans))

    def _show_found(self, spans: list[Span]) -> None:
        if self._editor:
            self._editor.found = spans
            self._editor.refresh()

    def _refuse(self, failure: TrasllatError) -> None:
        self._show_found([])
        self.count.say(failure.diagnostics[0].message, "error")
