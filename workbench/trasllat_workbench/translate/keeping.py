"""Opens jobs, and saves them as the user works."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from trasllat.assist.database import Damaged
from trasllat.assist.jobs.job import Job, new_job
from trasllat.assist.jobs.store import SUFFIX, JobFile, create_in, last_job, own_places, places_for
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.files import read_bytes
from trasllat_workbench.translate.desk import Desk

_TYPING_DELAY = 700


class Keeping(QObject):
    """A job gets its file with the user's first change, so that merely reading a document leaves none."""

    changed = Signal()
    """`file`, `trouble`, `opening` or `recent`."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk, self._shell, self._session = desk, desk.shell, desk.shell.session
        self.file: JobFile | None = None
        self.trouble = ""
        """Why the last save failed."""
        self.opening = ""
        """The name of what is being opened."""
        self.is_sample = False
        self._incoming: JobFile | None = None
        self._postponed: Callable[[], None] | None = None
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_DELAY)
        self._timer.timeout.connect(self.save)
        desk.worked.connect(self._note_work)
        desk.settled.connect(self.save)
        self._session.opened.connect(self._follow_pair)
        self._session.pair_changed.connect(self.start)
        self._session.not_opened.connect(self.cancel)

    @property
    def recent(self) -> list[Path]:
        return self._shell.preferences.paths("jobs")

    @property
    def is_unsaved(self) -> bool:
        job = self._desk.job
        return bool(job and job.has_work and (job.unsaved or not self.file))

    def start(self) -> None:
        """Open what has waited for the pair, or else its sample."""
        if self._session.pair and self._postponed:
            postponed, self._postponed = self._postponed, None
            postponed()
        elif not self._desk.job and not self.opening:
            self.open_text(self._session.sample, is_sample=True)

    def open_text(self, text: str, is_sample: bool = False) -> None:
        if (pair := self._session.pair) and self.may_leave():
            data = text.encode("utf-8", "replace")
            self._submit(self.tr("the text"), partial(new_job, pair, data), is_sample)

    def open(self, path: Path) -> None:
        """A job, or a document, whose job is resumed if it has one and has not changed since."""
        pair, path = self._session.pair, path.absolute()
        self.cancel()
        if not pair:
            self._postponed = partial(self.open, path)
        elif self.may_leave():
            try:
                if path.suffix.lower() == SUFFIX:
                    self._resume(path, pair)
                else:
                    self._open_document(path, pair)
            except TrasllatError as failure:
                self._refuse(failure)

    def cancel(self) -> None:
        self._shell.worker.cancel((self, "open"))
        incoming, self._incoming, self._postponed, self.opening = self._incoming, None, None, ""
        if incoming:  # on the thread that may be reading it
            self._shell.worker.submit(incoming, incoming.close, bool)
        self.changed.emit()

    def save(self) -> bool:
        """A failure is told once. The work stays in the window, and each later change tries again."""
        self._timer.stop()
        job, was = self._desk.job, self.trouble
        try:
            if job and self.file:
                self.file.save(job)
            elif job and job.has_work:
                self._adopt(self._first_file(job))
            self.trouble = ""
        except TrasllatError as failure:
            self.trouble = f"{failure.diagnostics[0].location}: {failure.diagnostics[0].message}"
        self.changed.emit()
        if self.trouble and not was:
            advice = self.tr("Your work is still in this window. File > Save Job As keeps it elsewhere.")
            self._shell.dialogs.tell(f"{self.trouble}\n\n{advice}")
        return not self.trouble

    def save_as(self) -> bool:
        job = self._desk.job
        if not job:
            return False
        suggestion = (
            self.file.path if self.file else next(places_for(job.brief.name or "text", job.brief.pair))
        )
        kinds = self.tr("Jobs (*{0})").format(SUFFIX)
        chosen = self._shell.dialogs.file_to_save(self.tr("Save Job As"), kinds, suggestion)
        if chosen is None:
            return False
        path = chosen if chosen.suffix.lower() == SUFFIX else Path(f"{chosen}{SUFFIX}")
        if self._is_open(path):
            return self.save()
        try:
            if path.exists():
                if path != chosen:
                    raise error(
                        Location(str(path)),
                        self.tr("there is a job of this name already; choose it to replace it"),
                    )
                with suppress(Damaged):
                    JobFile(path).close()  # it may be open in another window
            self._adopt(JobFile.create(path, job))
        except TrasllatError as failure:
            self._shell.dialogs.refuse(failure)
            return False
        job.has_work = True
        return True

    def may_leave(self) -> bool:
        if self.save() or not self.is_unsaved:
            return True
        return self._shell.dialogs.may_discard(self.tr("this job"), self.save_as)

    def close(self) -> None:
        self._timer.stop()
        for file in (self.file, self._incoming):
            if file:
                file.close()
        self.file = self._incoming = None

    def _first_file(self, job: Job) -> JobFile:
        name, pair = job.brief.name, job.brief.pair
        if not name:
            return create_in(own_places(""), job)
        try:
            return create_in(places_for(name, pair), job)
        except TrasllatError as failure:
            file, self.trouble = create_in(own_places(f"{name}.{pair}"), job), ""
            cause = failure.diagnostics[0].message.rpartition(": ")[2]
            text = self.tr("The job cannot be saved beside the document ({0}), so it is kept in {1}.")
            QTimer.singleShot(0, self, partial(self._shell.dialogs.tell, text.format(cause, file.path)))
            return file

    def _adopt(self, file: JobFile | None) -> None:
        if self.file:
            self.file.close()
        self.file, self.trouble = file, ""
        if file:
            self._shell.preferences.remember("jobs", file.path)
            self._shell.preferences.save()
        self.changed.emit()

    def _is_open(self, path: Path) -> bool:
        return bool(self.file and self.file.path.resolve() == path.resolve())

    def _open_document(self, path: Path, pair: Pair) -> None:
        data = read_bytes(path)
        if last := last_job(str(path), pair.name):
            try:
                file = self.file if self.file and self._is_open(last) else JobFile(last)
            except Damaged as failure:
                question = self.tr("{0}\n\nStart a new job? What you confirmed will come from the memory.")
                if not self._shell.dialogs.confirm(
                    question.format(f"{last}: {failure.diagnostics[0].message}."), self.tr("Start a New Job")
                ):
                    return
            else:
                if file is not self.file:
                    file.close()
                if file.data == data:
                    self._resume(last, pair)
                    return
                self._shell.status.emit(
                    self.tr("The document has changed since its last job, so this is a new one.")
                )
        self._submit(path.name, partial(new_job, pair, data, str(path)))

    def _resume(self, path: Path, pair: Pair) -> None:
        if self._is_open(path):
            self._shell.status.emit(self.tr("This job is the one that is open."))
            return
        self._incoming = file = JobFile(path)
        if file.brief.suits(pair):
            self._load(file)
        elif self._shell.may_leave_pair():
            self._postponed = partial(self._load, file)
            self._session.open(
                file.brief.manifest if Path(file.brief.manifest).is_file() else file.brief.pair
            )
        else:
            self.cancel()

    def _load(self, file: JobFile) -> None:
        pair = self._session.pair
        if pair and file.brief.suits(pair):
            self._submit(file.path.name, partial(file.load, pair))
        else:
            advice = self.tr("open this job's pair, {0}, first").format(file.brief.pair)
            self._refuse(error(Location(str(file.path)), advice))

    def _submit(self, name: str, make: Callable[[], Job], is_sample: bool = False) -> None:
        self.opening = name
        self._shell.worker.submit((self, "open"), make, partial(self._take, is_sample), self._refuse)
        self.changed.emit()

    def _take(self, is_sample: bool, job: Job) -> None:
        if not self.trouble:
            self.save()  # the user may have typed on while this was being read
        file, self._incoming, self.opening, self.is_sample = self._incoming, None, "", is_sample
        self._adopt(file)
        self._desk.load(job)
        self.changed.emit()

    def _refuse(self, failure: TrasllatError) -> None:
        self.cancel()
        self._shell.dialogs.refuse(failure)
        self.start()

    def _note_work(self) -> None:
        self.is_sample = self.is_sample and not (self._desk.job and self._desk.job.has_work)
        if not self._timer.isActive():  # not put off by each key, or steady typing would never be saved
            self._timer.start()

    def _follow_pair(self) -> None:
        """A job belongs to its two languages. Under a pair for others it is put away, or begun anew."""
        job, pair = self._desk.job, self._session.pair
        if not job or not pair or self._postponed or self.opening:
            return
        if self.is_sample or (job.has_work and not job.brief.suits(pair)):
            self.open_text(self._session.sample, is_sample=True)
            if job.has_work and self.file:
                self._shell.status.emit(self.tr("The job is saved, and is under File > Recent Jobs."))
        elif not job.brief.suits(pair):
            self._submit(
                Path(job.brief.name).name or self.tr("the text"),
                partial(new_job, pair, job.data, job.brief.name),
            )
