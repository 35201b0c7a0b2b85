"""The search for warnings. It takes seconds in a large pair, so only the Rules workspace asks for it."""

from PySide6.QtCore import QObject, Signal

from trasllat.assist.checks.review import Reviewer
from trasllat.assist.dictionary.rows import Rows
from trasllat.assist.editing.index import preparing
from trasllat.text.diagnostics import Diagnostic
from trasllat_workbench.shell.workspace import Shell

_DELAY = 150
"""Milliseconds, in which the translation, the testbed and the impact list go first."""


class Review(QObject):
    changed = Signal()
    """`warnings`, or the session's diagnostics."""

    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._session, self._worker = shell.session, shell.worker
        self.warnings: list[Diagnostic] = []
        self.rows = Rows()
        """The lexicon's, for the worker's jobs."""
        self._reviewer = Reviewer(self.rows)
        self._session.opened.connect(self._start)
        self._session.checked.connect(self._look)
        self._start()
        self._look()

    def _start(self) -> None:
        self.warnings = []
        steps = preparing(list(self._session.files.values()))
        self._worker.submit_steps((self, "prepare"), steps, bool, background=True)

    def _look(self) -> None:
        if self._session.pair and self._session.is_current:
            steps = self._reviewer.steps(self._session.pair)
            self._worker.submit_steps(self, steps, self._take, background=True, delay=_DELAY)
        else:
            self._worker.cancel(self)
            self.warnings = []
        self.changed.emit()

    def _take(self, warnings: list[Diagnostic]) -> None:
        self.warnings = warnings
        self.changed.emit()
