"""Saves the open job as the user works, and watches what other programs do to its file."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from trasllat.assist.jobs.autosave import Autosave
from trasllat.assist.jobs.places import SUFFIX, place_beside
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat_workbench.translate.desk import Desk

_TYPING_DELAY = 700
_WATCHING_DELAY = 2000


class JobSaver(QObject):
    changed = Signal()
    """`path`, `trouble`, `recent` or the notices of `autosave` have changed."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._shell = desk, desk.shell
        self.autosave: Autosave | None = None
        self.trouble = ""
        """Why the last save failed."""
        self._listed: Path | None = None
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_DELAY)
        self._timer.timeout.connect(self.save)
        self._watch = QTimer(self, interval=_WATCHING_DELAY)
        self._watch.timeout.connect(self.look_at_disk)
        desk.worked.connect(self._save_soon)
        desk.settled.connect(self.save)

    @property
    def path(self) -> Path | None:
        return self.autosave.file.path if self.autosave and self.autosave.file else None

    @property
    def recent(self) -> list[Path]:
        return self._shell.preferences.paths("jobs")

    @property
    def is_unsaved(self) -> bool:
        return bool(self.autosave and self.autosave.is_unsaved)

    def adopt(self, autosave: Autosave) -> None:
        self.close()
        self.autosave, self.trouble = autosave, ""
        self._watch.start()
        self._desk.load(autosave.job)
        self._report()

    def save(self) -> bool:
        """A failure gets one dialog, and a notice that stays. Each later change tries again."""
        self._timer.stop()
        was, self.trouble = self.trouble, ""
        try:
            if self.autosave:
                self.autosave.save()
        except TrasllatError as failure:
            self.trouble = f"{failure.diagnostics[0].location}: {failure.diagnostics[0].message}"
        self._report()
        if self.trouble and not was:
            advice = self.tr("Your work is still in this window. File > Save Job As keeps it elsewhere.")
            self._shell.dialogs.tell(f"{self.trouble}\n\n{advice}")
        return not self.trouble

    def save_as(self) -> bool:
        if not self.autosave:
            return False
        brief = self.autosave.job.brief
        suggestion = self.path or place_beside(Path(brief.name or "text"), brief.pair)
        kinds = self.tr("Jobs (*{0})").format(SUFFIX)
        chosen = self._shell.dialogs.file_to_save(self.tr("Save Job As"), kinds, suggestion)
        if chosen is None:
            return False
        path = chosen if chosen.suffix.lower() == SUFFIX else Path(f"{chosen}{SUFFIX}")
        try:
            if path != chosen and path.exists() and not self.autosave.is_at(path):
                advice = self.tr("there is a job of this name already; choose it to replace it")
                raise error(Location(str(path)), advice)
            self.autosave.save_as(path)
        except TrasllatError as failure:
            self._shell.dialogs.refuse(failure)
            return False
        self.trouble = ""
        self._report()
        return True

    def may_leave(self) -> bool:
        if self.save() or not self.is_unsaved:
            return True
        return self._shell.dialogs.may_discard(self.tr("this job"), self.save_as)

    def look_at_disk(self) -> None:
        if self.autosave and (
            self.autosave.look_at_disk() or (self.is_unsaved and not self._timer.isActive())
        ):
            self.save()
        elif self.autosave and (self.autosave.notices or self.path != self._listed):
            self._report()

    def close(self) -> None:
        self._timer.stop()
        self._watch.stop()
        if self.autosave:
            self.autosave.close()
        self.autosave = None

    def _save_soon(self) -> None:
        if not self._timer.isActive():  # not put off by each key, or steady typing would never be saved
            self._timer.start()

    def _report(self) -> None:
        if self.autosave and self.autosave.merged:
            merged, self.autosave.merged = self.autosave.merged, []
            self._desk.do(lambda job: merged)
        if self.path and self.path != self._listed:
            self._shell.preferences.remember("jobs", self.path)
            self._shell.preferences.save()
        self._listed = self.path
        self.changed.emit()
