"""What the translator must know about the open job: failures to save, other copies, and unread text."""

from functools import partial

from trasllat.assist.database import Damaged
from trasllat.assist.jobs.autosave import Autosave, Notice
from trasllat.assist.jobs.carrying import carried
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.jobs.xliff import Conflict
from trasllat.text.diagnostics import TrasllatError
from trasllat_workbench.translate.conflict_dialog import ConflictDialog
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.saving import JobSaver
from trasllat_workbench.widgets.notice_bar import Button, NoticeBar


class JobNotices(NoticeBar):
    def __init__(self, desk: Desk, saver: JobSaver) -> None:
        super().__init__()
        self._desk, self._saver, self._dialogs = desk, saver, desk.shell.dialogs
        desk.loaded.connect(self._begin)
        desk.memory_failed.connect(self._note_memory_failure)
        desk.remembered.connect(self._remember_missed)
        saver.changed.connect(self._refresh)

    def _begin(self) -> None:
        self.clear()
        if self._desk.job and (warnings := self._desk.job.document.warnings):
            more = self.tr(" Further warnings: {0}.").format(len(warnings) - 1) if len(warnings) > 1 else ""
            lines = [f"{own.location.brief}: {own.message}." for own in warnings]
            show = partial(self._dialogs.tell, "\n\n".join(lines[:6]), "\n".join(lines) * (len(lines) > 6))
            self.warn("document", lines[0] + more, [(self.tr("Show All"), show)] * bool(more))
        self._remember_missed()

    def _refresh(self) -> None:
        saver, autosave = self._saver, self._saver.autosave
        if saver.trouble:
            buttons: list[Button] = [
                (self.tr("Try Again"), saver.save),
                (self.tr("Save Job As…"), saver.save_as),
            ]
            self.insist("save", self.tr("Your work is not saved. {0}.").format(saver.trouble), buttons)
        else:
            self.withdraw("save")
        if autosave:
            while autosave.notices:
                notice = autosave.notices.pop(0)
                self.warn(notice.kind, self._worded(notice))
            self._show_rivals(autosave)

    def _worded(self, notice: Notice) -> str:
        texts = {
            "changed": self.tr("The document has changed. Segments whose work was carried over: {count}."),
            "unplaced": self.tr(
                "Translated segments that the document no longer has: {count}. They are still in {name}."
            ),
            "detached": self.tr(
                "Segments with your work that have no place in the document as it is read now: {count}. "
                "They are listed, but not exported."
            ),
            "merged": self.tr("Segments taken from another copy of this job: {count}."),
            "unread": self.tr("{name} may hold later work, but could not be read: {cause}."),
            "shared": self.tr(
                "Another window is working on this document. What you do here is kept too, and the two are "
                "merged when you next open it."
            ),
            "displaced": self.tr("The job's file could not be used any more: {cause}. It goes on in {path}."),
            "elsewhere": self.tr(
                "The job cannot be saved beside the document ({cause}), so it is kept in {path}."
            ),
        }
        return texts[notice.kind].format(
            count=notice.size, name=notice.path.name, path=notice.path, cause=notice.cause
        )

    def _show_rivals(self, autosave: Autosave) -> None:
        if rivals := autosave.history.rivals:
            text = self.tr(
                "Segments that another copy of this job translates differently: {0}. Both are kept."
            )
            compare = self.tr("Compare…"), partial(self._compare, autosave)
            self.insist("rivals", text.format(len(rivals)), [compare], "warning")
        else:
            self.withdraw("rivals")

    def _compare(self, autosave: Autosave) -> None:
        job, rivals = autosave.job, list(autosave.history.rivals)
        conflicts = []
        for rival in rivals:
            index = rival.place_in(job)
            if index is None:
                note = self.tr("This job does not have the sentence, so copy what you need of it.")
                conflicts.append(Conflict(rival.near, rival.unit.reset(), rival.unit, [note]))
            else:
                conflicts.append(Conflict(index, job.units[index], carried(rival.unit, job.units[index]), []))

        def settle(taken: list[Conflict]) -> None:
            for rival, conflict in zip(rivals, conflicts, strict=True):
                if self._saver.autosave is autosave and rival in autosave.history.rivals:
                    is_taken = any(conflict is own for own in taken)
                    touched = self._desk.do(lambda _: autosave.settle(rival, is_taken))  # noqa: B023 (it runs at once)
                    self._desk.remember([job.units[index] for index in touched])
            self._saver.save()

        name = self.tr("the other copy")
        ConflictDialog(self.window(), self.tr("Two Copies of the Job"), name, conflicts, settle).open()

    def _note_memory_failure(self, failure: TrasllatError, missed: list[Unit]) -> None:
        if autosave := self._saver.autosave:
            history = autosave.history
            history.missed = list(dict.fromkeys([*history.missed, *(unit.source.text for unit in missed)]))
            self._saver.save()
        first = failure.diagnostics[0]
        text = self.tr("What you confirm is in the job, but not in the memory. {0}: {1}.")
        buttons: list[Button] = [(self.tr("Try Again"), self._remember_missed)]
        if isinstance(failure, Damaged):
            buttons.append((self.tr("Start a New Memory"), self._start_memory))
        self.insist("memory", text.format(first.location, first.message), buttons)

    def _remember_missed(self) -> None:
        self.withdraw("memory")
        if (autosave := self._saver.autosave) and autosave.history.missed:
            missed, autosave.history.missed = set(autosave.history.missed), []
            self._desk.remember([unit for unit in self._desk.units if unit.source.text in missed])

    def _start_memory(self) -> None:
        try:
            if memory := self._desk.memory:
                self.warn("aside", self.tr("The damaged memory is kept as {0}.").format(memory.set_aside()))
                self._desk.remember(self._desk.units)
        except TrasllatError as failure:
            self._dialogs.refuse(failure)
