"""The open pair, with its unsaved edits."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from trasllat.assist.inspection import Inspection, inspect_pair
from trasllat.pipeline.manifest import Manifest, find_manifest
from trasllat.pipeline.own_copy import own_manifest, save_file
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError
from trasllat.text.words import RuleNote
from trasllat_workbench.shell.worker import Worker

_RULES_DELAY = 120
_DATA_DELAY = 900
"""Milliseconds from the last key to recompiling. Dictionaries take longer to build, so they wait longer."""


class PairSession(QObject):
    opened = Signal()
    """Another pair is open. Saving a bundled pair to the user's copy does not count."""
    not_opened = Signal(object)
    """A `TrasllatError`. The pair that was open still is."""
    pair_changed = Signal()
    """`pair` is another object, so translations are out of date."""
    checked = Signal()
    """The files were compiled, well or not: `manifest`, `diagnostics`, `files` and `rules` are new."""
    edits_changed = Signal()

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self.manifest: Manifest | None = None
        self.pair: Pair | None = None
        """The last that compiled. Call its methods only in the worker's jobs."""
        self.is_current = False
        """Whether `pair` was built from the text that was last checked."""
        self.edits: dict[str, str] = {}
        self.diagnostics: list[Diagnostic] = []
        self.files: dict[str, SourceFile] = {}
        self.rules: list[RuleNote] = []
        self.sample = ""
        self.languages: list[str] = []
        self._worker = worker
        self._path = Path()
        self._saved: dict[str, str] = {}
        self._line_ends: dict[str, str] = {}
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.recompile)

    @property
    def is_waiting(self) -> bool:
        return self._timer.isActive()

    def open(self, pair: str | Path) -> None:
        """Unsaved edits are dropped once it is open: ask first."""
        self._worker.submit(
            (self, "open"),
            lambda: inspect_pair(find_manifest(pair), {}, None),
            self._adopt,
            self.not_opened.emit,
        )

    def text(self, name: str) -> str:
        """A file's text, with unsaved edits. Raises `TrasllatError` if it is not text."""
        return self.edits[name] if name in self.edits else self._saved_text(name)

    def name_of(self, location: Location) -> str | None:
        """The name of the pair's file that `location` is in, be it in the user's copy or the original."""
        path = Path(location.file)
        exact = (name for name, file in self.files.items() if file.path == location.file)
        moved = (
            name for name in sorted(self.files, key=len, reverse=True) if path.as_posix().endswith("/" + name)
        )
        return next(exact, None) or next(moved, None)

    def edit(self, name: str, text: str) -> None:
        if text == self.text(name):
            return
        if text == self._saved_text(name):
            del self.edits[name]
        else:
            self.edits[name] = text
        self._worker.cancel((self, "compile"))
        self._timer.start(_RULES_DELAY if name.lower().endswith(".trf") else _DATA_DELAY)
        self.edits_changed.emit()

    def overwritten(self) -> list[str]:
        """The files of an earlier own copy that saving this bundled pair would replace."""
        if not (self.manifest and self.manifest.is_bundled):
            return []
        return [name for name in self.edits if (own_manifest(self.manifest.path).parent / name).exists()]

    def save(self) -> Path:
        """Returns the folder saved in. On `TrasllatError`, what was not written is still in `edits`."""
        assert self.manifest is not None
        try:
            for name, text in list(self.edits.items()):
                self._path = save_file(self.manifest, name, text.replace("\n", self._line_ends[name]))
                self._saved[name] = self.edits.pop(name)
        finally:
            self.recompile()
            self.edits_changed.emit()
        return self._path.parent

    def recompile(self) -> None:
        self._timer.stop()
        job = partial(inspect_pair, self._path, dict(self.edits), self.pair)
        self._worker.submit((self, "compile"), job, self._update, self._refuse)

    def _saved_text(self, name: str) -> str:
        if name not in self._saved:
            self._saved[name] = self.files[name].text
            self._line_ends[name] = "\r\n" if b"\r\n" in self.files[name].data else "\n"
        return self._saved[name]

    def _adopt(self, inspection: Inspection) -> None:
        self._timer.stop()
        self._worker.cancel((self, "compile"))
        self.edits, self._saved, self.files, self.rules = {}, {}, {}, []
        self.pair, self.languages, self._path = None, [], inspection.manifest.path
        self._take(inspection)
        for signal in (self.opened, self.edits_changed, self.checked, self.pair_changed):
            signal.emit()

    def _update(self, inspection: Inspection) -> None:
        self._take(inspection)
        self.checked.emit()
        if inspection.pair:
            self.pair_changed.emit()

    def _take(self, inspection: Inspection) -> None:
        self.manifest, self.diagnostics, self.sample = (
            inspection.manifest,
            inspection.diagnostics,
            inspection.sample,
        )
        self.files |= inspection.files
        self.is_current = inspection.pair is not None
        if inspection.pair:
            self.pair, self.rules, self.languages = inspection.pair, inspection.rules, inspection.languages

    def _refuse(self, failure: TrasllatError) -> None:
        self.diagnostics, self.is_current = list(failure.diagnostics), False
        self.checked.emit()
