"""Keeps an open job in a file that the next opening of its document will find."""

import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Literal, NamedTuple

from trasllat.assist.database import Damaged, InUse
from trasllat.assist.jobs import places
from trasllat.assist.jobs.carrying import carried
from trasllat.assist.jobs.history import History, Rival
from trasllat.assist.jobs.job import Job
from trasllat.assist.jobs.overwriting import check_not_source
from trasllat.assist.jobs.store import Displaced, JobFile
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.files import is_read_only, make_folder

NoticeKind = Literal[
    "changed",  # the document has changed, and the work of `size` units was carried from the job at `path`
    "unplaced",  # `size` units of the job at `path` are of sentences that the document no longer has
    "detached",  # `size` units have no place in the document as it is read today
    "merged",  # `size` units came from another copy of the job
    "unread",  # the job at `path` could not be read, for `cause`
    "shared",  # another window is working on this document
    "displaced",  # the job's file cannot be used any more, for `cause`, and it goes on at `path`
    "elsewhere",  # the job cannot be beside its document, for `cause`, and is at `path`
]


class Notice(NamedTuple):
    """Something that has happened to a job's file, and that the user must be told."""

    kind: NoticeKind
    path: Path = Path()
    size: int = 0
    cause: str = ""


class Autosave:
    """A job gets its file with the user's first change, so that merely reading a document leaves none."""

    def __init__(self, job: Job, file: JobFile | None = None) -> None:
        self.job, self.file = job, file
        self.history = file.history if file else History.of(job)
        self.notices: list[Notice] = []
        """The caller shows them, and clears the list."""
        self.merged: list[int] = []
        """The units that saves have taken from other copies. The caller shows them, and clears the list."""
        self._folders: dict[Path, places.Folder] = {}
        self._known = set(self._jobs_of_document())
        self._hold_folders()

    @property
    def document(self) -> Path | None:
        return Path(self.job.brief.name) if self.job.brief.name else None

    @property
    def is_unsaved(self) -> bool:
        return self.job.has_work and (bool(self.job.unsaved) or not self.file)

    def look_at_disk(self) -> bool:
        """Notice what other programs and windows have done. True if that calls for a save."""
        self._follow_folders()
        if self.file:
            return self.file.is_replaced
        if appeared := set(self._jobs_of_document()) - self._known:
            self._known |= appeared
            self.notices.append(Notice("shared", min(appeared)))
        return False

    def save(self) -> None:
        """Raises `TrasllatError`, and then the work is still in the job for another try."""
        self._follow_folders()
        try:
            if self.file:
                self._save_in(self.file)
            elif self.job.has_work:
                self._find_file()
        except TrasllatError as failure:
            if not self.file or (
                not isinstance(failure, Displaced) and os.path.lexists(self.file.path.parent)
            ):
                raise
            self._find_file()
            self._tell("displaced", failure)

    def save_as(self, path: Path) -> None:
        """It replaces a job that is there, unless that is read-only or open in another window."""
        if self.is_at(path):
            self.save()
            return
        check_not_source(path, self.job)
        if os.path.lexists(path):
            try:
                JobFile(path).close()
            except Damaged:
                if path.is_symlink() or (path.is_file() and path.stat().st_nlink > 1):
                    raise  # it is another name of some other file, such as a memory
        self._use(JobFile.create(path, self.job, self.history))
        self.job.has_work = True

    def is_at(self, path: Path) -> bool:
        with suppress(OSError):
            return self.file is not None and self.file.path.samefile(path)
        return False

    def settle(self, rival: Rival, takes_it: bool) -> list[int]:
        """Keep the job's own version of a unit, or take the other copy's. Returns the units that change."""
        job, index = self.job, rival.place_in(self.job)
        self.history.settle(rival)
        job.has_work = True
        return (
            job.change({index: carried(rival.unit, job.units[index])})
            if takes_it and index is not None
            else []
        )

    def close(self) -> None:
        if self.file:
            self.file.close()
        for folder in self._folders.values():
            folder.close()

    def _save_in(self, file: JobFile) -> None:
        try:
            file.save(self.job)
        finally:
            if file.merged:
                self.merged += file.merged
                self.notices.append(Notice("merged", file.path, len(file.merged)))
                file.merged = []

    def _find_file(self) -> None:
        """Join the job that another window has made meanwhile, or else make a file."""
        document, pair = self.document, self.job.brief.pair
        for path in set(self._jobs_of_document()) - self._known if not self.file else ():
            try:
                self._join(JobFile(path))
            except InUse:
                self.notices.append(Notice("shared", path))
            except TrasllatError:
                continue
            if self.file:
                return
        refusal = None
        if document:
            try:
                if is_read_only(document.parent):
                    raise error(Location(str(document.parent)), "the folder is read-only")
                self._create(places.place_beside(document, pair))
                return
            except TrasllatError as failure:
                refusal = failure
        make_folder(places.own_folder())
        self._create(places.own_place(document, pair))
        if refusal:
            self._tell("elsewhere", refusal)

    def _join(self, file: JobFile) -> None:
        file.continue_with(self.history)
        try:
            self._save_in(file)
        except TrasllatError:
            file.close()
            raise
        self._use(file)

    def _create(self, path: Path) -> None:
        self._use(JobFile.create(path, self.job, self.history, must_be_new=True))

    def _use(self, file: JobFile) -> None:
        if self.file:
            self.file.close()
        self.file = file
        self._hold_folders()

    def _tell(self, kind: NoticeKind, failure: TrasllatError) -> None:
        assert self.file is not None
        self.notices.append(Notice(kind, self.file.path, cause=failure.diagnostics[0].message))

    def _jobs_of_document(self) -> list[Path]:
        return places.jobs_of(self.document, self.job.brief.pair) if self.document else []

    def _hold_folders(self) -> None:
        wanted = {path.parent for path in (self.document, self.file and self.file.path) if path}
        for folder in self._folders.values():
            folder.close()
        self._folders = {path: places.Folder(path) for path in wanted}

    def _follow_folders(self) -> None:
        """The document and the job's file each go with their folder, unless another has taken their place."""

        def followed(path: Path) -> Path:
            folder = None if os.path.lexists(path) else self._folders.get(path.parent)
            now = folder and folder.moved_to()
            return now / path.name if now else path

        before = self.document, self.file and self.file.path
        if self.document and (document := followed(self.document)) != self.document:
            self.job.brief = replace(self.job.brief, name=str(document))
            self._known = {document.parent / path.name for path in self._known} | self._known
        if self.file and (path := followed(self.file.path)) != self.file.path:
            self.file.close()  # SQLite would keep its journal in the old folder
            self.file.path = path
        if before != (self.document, self.file and self.file.path):
            self._hold_folders()
