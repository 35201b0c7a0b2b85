"""One import of an XLIFF file: reading it, asking what must be asked, and saying what it did."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject

from trasllat.assist.jobs.unit import Unit
from trasllat.assist.jobs.xliff import Conflict, Returned, Review, read_xliff
from trasllat.text.files import read_bytes
from trasllat_workbench.translate.conflict_dialog import ConflictDialog
from trasllat_workbench.translate.desk import Desk

_SHOWN_WARNINGS = 6
_MOST_WARNINGS = 500


class XliffImport(QObject):
    def __init__(self, desk: Desk, path: Path, language: str) -> None:
        super().__init__()
        self._desk, self._shell, self._path, self._language = desk, desk.shell, path, language
        self._job, self._compared = desk.job, list(desk.units)
        self._review = Review()

    def start(self) -> None:
        self._shell.worker.submit(self, self._read, self._ask)

    def _read(self) -> Returned:
        data = read_bytes(self._path)
        return read_xliff(data, str(self._path), self._compared, self._language, self._review)

    def _ask(self, returned: Returned) -> None:
        if self._desk.job is not self._job:
            return
        review, dialogs, name = self._review, self._shell.dialogs, self._path.name
        if review.conflicts:
            finish = partial(self._finish, returned.changed)
            ConflictDialog(dialogs.window, self.tr("Import XLIFF"), name, review.conflicts, finish).open()
            return
        question = self.tr(
            "{0} changes no text, but marks every segment as approved, which some tools do by themselves.\n\n"
            "Segments that this would confirm and add to the memory: {1}"
        ).format(name, len(review.approvals))
        is_meant = review.approvals and dialogs.confirm(question, self.tr("Confirm Them"), is_risky=True)
        self._finish(review.approvals if is_meant else returned.changed, [])

    def _finish(self, changed: dict[int, Unit], taken: list[Conflict]) -> None:
        desk, review = self._desk, self._review
        if desk.job is not self._job:
            return
        accepted = changed | {conflict.position: conflict.theirs for conflict in taken}
        touched = desk.do(lambda job: job.offer(accepted, given_up=self._compared))
        if touched:
            desk.settled.emit()
            desk.remember([desk.units[index] for index in touched])
        parts = [self.tr("Segments changed by {0}: {1}").format(self._path.name, len(touched))]
        if kept := len(review.conflicts) - len(taken):
            parts.append(self.tr("Kept as yours: {0}").format(kept))
        if review.untranslated:
            parts.append(self.tr("Not translated in the file: {0}").format(review.untranslated))
        self._shell.status.emit(". ".join(parts))
        self._tell(len(accepted) - len(touched))

    def _tell(self, overtaken: int) -> None:
        lines = [f"{warning.location.brief}: {warning.message}" for warning in self._review.warnings]
        if overtaken:
            text = self.tr("Segments that you edited meanwhile, and that were left as they are: {0}")
            lines.insert(0, text.format(overtaken))
        if lines:
            heading = self.tr("{0} was imported. Things to look at: {1}").format(self._path.name, len(lines))
            details = "\n".join(lines[:_MOST_WARNINGS]) if len(lines) > _SHOWN_WARNINGS else ""
            self._shell.dialogs.tell("\n\n".join([heading, *lines[:_SHOWN_WARNINGS]]), details)
