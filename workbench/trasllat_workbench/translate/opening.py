"""Opens documents, texts and jobs, changing the pair if a job needs another."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from trasllat.assist.jobs.autosave import Autosave
from trasllat.assist.jobs.opening import FoundJob, find_job
from trasllat.formats.detection import TEXT, StructuredFile
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat_workbench.translate.desk import Desk
from trasllat_workbench.translate.saving import JobSaver


class JobOpener(QObject):
    changed = Signal()
    """`opening` or `is_sample` has changed."""

    def __init__(self, desk: Desk, saver: JobSaver) -> None:
        super().__init__()
        self._desk, self._saver, self._shell, self._session = desk, saver, desk.shell, desk.shell.session
        self.opening = ""
        """The name of what is being opened."""
        self.is_sample = False
        self._incoming: FoundJob | None = None
        self._postponed: Callable[[], None] | None = None
        desk.worked.connect(self._note_work)
        self._session.opened.connect(self._follow_pair)
        self._session.pair_changed.connect(self.start)
        self._session.not_opened.connect(self.cancel)

    def start(self) -> None:
        """Open what has waited for the pair, or else its sample."""
        if self._session.pair and self._postponed:
            postponed, self._postponed = self._postponed, None
            postponed()
        elif not self._desk.job and not self.opening:
            self.open_text(self._session.sample, is_sample=True)

    def open_text(self, text: str, is_sample: bool = False) -> None:
        if self._session.pair and self._saver.may_leave():
            self.cancel()
            self._load(FoundJob("", text.encode("utf-8", "replace")), is_sample=is_sample)

    def open(self, path: Path) -> None:
        """A job, or a document, which resumes its job or takes over the work on its earlier version."""
        pair = self._session.pair
        self.cancel()
        if not pair:
            self._postponed = partial(self.open, path.absolute())
        elif self._saver.may_leave():
            try:
                self._open(path, pair)
            except TrasllatError as failure:
                self._refuse(failure)

    def cancel(self) -> None:
        self._shell.worker.cancel((self, "open"))
        incoming, self._incoming, self._postponed, self.opening = self._incoming, None, None, ""
        if incoming and incoming.file:  # on the thread that may be reading it
            self._shell.worker.submit(incoming.file, incoming.file.close, bool)
        self.changed.emit()

    def close(self) -> None:
        if self._incoming and self._incoming.file:
            self._incoming.file.close()
        self._incoming = None

    def _open(self, path: Path, pair: Pair) -> None:
        current = self._saver.autosave.file if self._saver.autosave else None
        found = find_job(path, pair.name, self._saver.recent, current)
        if found.file and found.file is current:
            self._shell.status.emit(self.tr("This job is the one that is open."))
        elif not found.file or found.file.brief.suits(pair):
            if found.file or not found.unread or self._may_start_anew(found.unread[0]):
                self._load(found)
        else:
            self._incoming, brief = found, found.file.brief
            if self._shell.may_leave_pair():
                self._postponed = partial(self._load, found)
                self._session.open(brief.manifest if Path(brief.manifest).is_file() else brief.pair)
            else:
                self.cancel()

    def _may_start_anew(self, failure: TrasllatError) -> bool:
        question = self.tr("{0}\n\nStart a new job? What you confirmed will come from the memory.")
        cause = f"{failure.diagnostics[0].location}: {failure.diagnostics[0].message}."
        return self._shell.dialogs.confirm(question.format(cause), self.tr("Start a New Job"))

    def _load(self, found: FoundJob, format: str | None = None, is_sample: bool = False) -> None:
        pair, self._incoming = self._session.pair, found
        if found.file and not (pair and found.file.brief.suits(pair)):
            advice = self.tr("open this job's pair, {0}, first").format(found.file.brief.pair)
            self._refuse(error(Location(str(found.file.path)), advice))
        elif pair:
            self.opening = Path(found.name).name or self.tr("the text")
            read, take = partial(found.open, pair, format), partial(self._take, is_sample)
            self._shell.worker.submit((self, "open"), read, take, partial(self._fail, found))
            self.changed.emit()

    def _take(self, is_sample: bool, autosave: Autosave) -> None:
        # The user may have typed on while this was being read.
        if not self._saver.trouble and not self._saver.may_leave():
            autosave.close()
            self.cancel()
            return
        self._incoming, self.opening, self.is_sample = None, "", is_sample
        self._saver.adopt(autosave)
        self.changed.emit()

    def _fail(self, found: FoundJob, failure: TrasllatError) -> None:
        if not isinstance(failure, StructuredFile):
            self._refuse(failure)
            return
        self.cancel()
        question = self.tr(
            "{0} is {1}, which Trasllat cannot translate without damaging its structure.\n\n"
            "As plain text, its tags, keys and commands would be translated too."
        ).format(Path(found.name).name, failure.title)
        if self._shell.dialogs.confirm(question, self.tr("Open as Plain Text"), is_risky=True):
            self._load(found, TEXT)
        else:
            self.start()

    def _refuse(self, failure: TrasllatError) -> None:
        self.cancel()
        self._shell.dialogs.refuse(failure)
        self.start()

    def _note_work(self) -> None:
        if self.is_sample and self._desk.job and self._desk.job.has_work:
            self.is_sample = False
            self.changed.emit()

    def _follow_pair(self) -> None:
        """A job belongs to its two languages. Under a pair for others it is put away, or begun anew."""
        job, pair = self._desk.job, self._session.pair
        if not job or not pair or self._postponed or self.opening:
            return
        if self.is_sample or (job.has_work and not job.brief.suits(pair)):
            self.open_text(self._session.sample, is_sample=True)
            if job.has_work and self._saver.path:
                self._shell.status.emit(self.tr("The job is saved, and is under File > Recent Jobs."))
        elif not job.brief.suits(pair):
            if job.brief.name and Path(job.brief.name).is_file():
                self.open(Path(job.brief.name))
            else:
                self._load(FoundJob(job.brief.name, job.data), job.brief.format)
