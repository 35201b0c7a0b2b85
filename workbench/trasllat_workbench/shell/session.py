"""The open pair, with its unsaved edits."""

import posixpath
from collections.abc import Collection
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from trasllat.assist.authoring.inspection import Inspection, inspect_pair
from trasllat.assist.tracing.debugging import switched_off
from trasllat.pipeline.manifest import Manifest, find_manifest
from trasllat.pipeline.own_copy import own_manifest, save_file
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.sources import SourceFile, Sources
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError
from trasllat.text.file_names import check_portable
from trasllat.text.files import read_bytes
from trasllat.text.retouch import retouched
from trasllat.text.words import RuleNote
from trasllat_workbench.languages import language_name
from trasllat_workbench.shell.journal import Journal, Unsaved, digest
from trasllat_workbench.shell.worker import Worker

_RULES_DELAY = 120
_DATA_DELAY = 900
"""Milliseconds from the last key to recompiling. A language's files rebuild much, so they wait longer."""
_JOURNAL_DELAY = 400
_WATCH_INTERVAL = 1000


class PairSession(QObject):
    opening = Signal()
    opened = Signal()
    """Another pair is open. Saving a bundled pair to the user's copy does not count."""
    not_opened = Signal(object)
    """A `TrasllatError`. The pair that was open still is."""
    pair_changed = Signal()
    """`pair` is another object, so translations are out of date."""
    checked = Signal()
    """The files were compiled, well or not: `manifest`, `diagnostics`, `files` and `rules` are new."""
    edits_changed = Signal()
    """`edits` or `conflicts`."""
    replaced = Signal(str)
    """The file of this name has another text, and not by typing in its editor."""
    saved = Signal()
    switched = Signal()
    """`off` is new; `pair` will follow."""
    recovered = Signal()
    """`edits` are those of a window that died."""

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self.manifest: Manifest | None = None
        self.pair: Pair | None = None
        """The last that compiled. Call its methods only in the worker's jobs."""
        self.is_current = False
        """Whether `pair` was built from the text that was last checked."""
        self.edits: dict[str, str] = {}
        self.conflicts: set[str] = set()
        """The edited files that another program has changed since."""
        self.diagnostics: list[Diagnostic] = []
        self.glossary_warnings: list[Diagnostic] = []
        self.files: dict[str, SourceFile] = {}
        self.rules: list[RuleNote] = []
        self.off: frozenset[str] = frozenset()
        """The titles of the rules that `pair` runs without."""
        self.sample = ""
        self.languages: list[str] = []
        self.labels: dict[str, str] = {}
        self._worker = worker
        self._path = Path()
        self._on_disk: dict[str, SourceFile] = {}
        self._stamps: dict[str, tuple[int, ...]] = {}
        self._journal = Journal()
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.recompile)
        self._journalling = QTimer(self, singleShot=True, interval=_JOURNAL_DELAY)
        self._journalling.timeout.connect(self._keep_journal)
        # Polled, since a watcher loses the files that are saved by renaming, and is deaf on network drives.
        self._watching = QTimer(self, interval=_WATCH_INTERVAL)
        self._watching.timeout.connect(self.look_at_disk)
        self._watching.start()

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
        self.opening.emit()

    def close(self) -> None:
        """Unsaved edits are dropped: ask first."""
        for timer in (self._timer, self._journalling, self._watching):
            timer.stop()
        self._journal.close()

    def text(self, name: str) -> str:
        """A file's text, with unsaved edits. Raises `TrasllatError` if it is not text."""
        return self.edits[name] if name in self.edits else self._saved(name).text

    def name_of(self, location: Location) -> str | None:
        """The name of the pair's file that `location` is in, be it in the user's copy or the original."""
        path = "/" + location.file.replace("\\", "/")
        exact = (name for name, file in self.files.items() if file.path == location.file)
        moved = (name for name in sorted(self.files, key=len, reverse=True) if path.endswith("/" + name))
        return next(exact, None) or next(moved, None)

    def edit(self, name: str, text: str) -> None:
        """For the file's editor. Others use `write`."""
        if text != self.text(name):
            self.edits[name] = text
            with suppress(TrasllatError):  # what is on disk now may not be text
                if text == self._saved(name).text:
                    del self.edits[name]
                    self.conflicts.discard(name)
            self._worker.cancel((self, "compile"))
            self._timer.start(_DATA_DELAY if name.startswith("languages/") else _RULES_DELAY)
            self._announce_edits()

    def write(self, name: str, text: str) -> None:
        """An unsaved edit that takes effect at once, also to a file that does not exist yet."""
        self.edit(name, text)
        self.files.setdefault(name, self._saved(name))
        self.recompile()
        self.replaced.emit(name)

    def create(self, name: str) -> str:
        """Start a file in the pair's folder, unless it is there. Returns its name as it is kept."""
        name = posixpath.normpath(name.replace("\\", "/"))
        Sources([self._path.parent], {name: ""}).find(name, Location(name))  # refuses what leads outside
        # To Windows and macOS, names that differ only in case are one file.
        if name not in self.files:
            name = next((known for known in self.files if known.lower() == name.lower()), name)
            check_portable(name, Location(name))
        self.write(name, self.text(name) or "\n")
        return name

    def revert(self, name: str) -> None:
        self.write(name, self._saved(name).text)

    def keep_edits(self, name: str) -> None:
        """The user has seen that the file changed on disk, and will save over it."""
        self.conflicts.discard(name)
        self._announce_edits()

    def look_at_disk(self) -> None:
        changed = False
        for name, file in list(self._on_disk.items()):
            before, stamp = self._stamps.get(name), _stamp(Path(file.path))
            if stamp != before:
                self._stamps[name] = stamp
                changed |= before is not None and not (before and stamp)  # it has come or gone
                with suppress(TrasllatError):
                    changed |= self._notice(SourceFile(name, file.path, read_bytes(Path(file.path))))
        # An error may be about a missing file, which nothing else would see arrive.
        before, self._stamps[""] = self._stamps.get(""), _stamp(self._path.parent)
        if changed or (self.diagnostics and before not in (None, self._stamps[""])):
            self.recompile()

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
                data = retouched(self._saved(name).data, text, name)
                self._path = save_file(self.manifest, name, data)
                self._on_disk[name] = SourceFile(name, str(self._path.parent / name), data)
                del self.edits[name]
                self.conflicts.discard(name)
        finally:
            self.recompile()
            self._keep_journal()
            self.edits_changed.emit()
        self.saved.emit()
        return self._path.parent

    def recompile(self) -> None:
        self._timer.stop()
        edits = dict(self.edits)
        job = partial(_compile, self._path, edits, self.pair, self.off)
        self._worker.submit((self, "compile"), job, partial(self._update, edits), self._refuse)

    def switch_off(self, titles: frozenset[str]) -> None:
        """Just these rules. It works on the last good ones too."""
        self.off = titles
        self.switched.emit()
        if self._worker.is_pending((self, "compile")):
            self.recompile()
        if self.pair:
            self._worker.submit(
                (self, "switch"), partial(switched_off, self.pair, titles), self._take_switched
            )

    def _take_switched(self, pair: Pair) -> None:
        if self.pair and pair.modules is self.pair.modules:
            self.pair = pair
            self.pair_changed.emit()

    def _saved(self, name: str) -> SourceFile:
        """The file as it is on disk; empty if it is not there."""
        if name not in self._on_disk:
            path = self._path.parent / name
            folders = self.manifest.folders if self.manifest else []
            found = next((folder / name for folder in folders if _stamp(folder / name)), None)
            self._on_disk[name] = SourceFile(name, str(found or path), read_bytes(found) if found else b"")
        return self._on_disk[name]

    def _notice(self, file: SourceFile) -> bool:
        """Whether the file is not as it was last seen on disk."""
        name = file.name
        known = self._on_disk.setdefault(name, file)
        if known == file:
            return False
        self._on_disk[name] = file
        if name not in self.edits:
            self.replaced.emit(name)
        elif known.data != file.data:
            self.conflicts.add(name)
            self.edits_changed.emit()
        return True

    def _announce_edits(self) -> None:
        if not self._journalling.isActive():  # not put off by each key, or steady typing would never be kept
            self._journalling.start()
        self.edits_changed.emit()

    def _keep_journal(self) -> None:
        bases = {
            name: "" if name in self.conflicts else digest(self._saved(name).data) for name in self.edits
        }
        self._journal.keep(self._path, {name: Unsaved(self.edits[name], bases[name]) for name in bases})

    def _adopt(self, inspection: Inspection) -> None:
        self._timer.stop()
        self._worker.cancel((self, "compile"))
        self.edits, self.conflicts, self._on_disk, self._stamps = {}, set(), {}, {}
        self.files, self.rules, self.off = {}, [], frozenset()
        self.pair, self.languages, self._path = None, [], inspection.manifest.path
        self._keep_journal()
        self._take((), inspection)
        self._recover()
        for signal in (self.opened, self.switched, self.edits_changed, self.checked, self.pair_changed):
            signal.emit()
        if self.edits:
            self.recompile()
            self.recovered.emit()

    def _recover(self) -> None:
        for name, (text, base) in self._journal.recover(self._path).items():
            with suppress(TrasllatError):
                if text == self._saved(name).text:
                    continue
            self.edits[name] = text
            self.files.setdefault(name, self._saved(name))
            if base != digest(self._saved(name).data):
                self.conflicts.add(name)

    def _update(self, edited: Collection[str], inspection: Inspection) -> None:
        self._take(edited, inspection)
        self.checked.emit()
        if inspection.pair:
            self.pair_changed.emit()

    def _take(self, edited: Collection[str], inspection: Inspection) -> None:
        self.manifest, self.sample = inspection.manifest, inspection.sample
        self.diagnostics, self.is_current = inspection.diagnostics, inspection.pair is not None
        self.glossary_warnings = inspection.glossary_warnings
        if inspection.pair:
            self.pair, self.rules, self.labels = inspection.pair, inspection.rules, inspection.labels
            self.languages = [language_name(name) for name in inspection.languages]
            self.files = {n: file for n, file in self.files.items() if n in inspection.files or n in edited}
        self.files |= inspection.files
        for name, file in inspection.files.items():
            if name not in edited:
                self._notice(file)

    def _refuse(self, failure: TrasllatError) -> None:
        self.diagnostics, self.is_current = list(failure.diagnostics), False
        self.checked.emit()


def _compile(path: Path, edits: dict[str, str], previous: Pair | None, off: frozenset[str]) -> Inspection:
    inspection = inspect_pair(path, edits, previous)
    return inspection._replace(pair=inspection.pair and switched_off(inspection.pair, off))


def _stamp(path: Path) -> tuple[int, ...]:
    """What changes whenever the file does; empty if there is none."""
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
