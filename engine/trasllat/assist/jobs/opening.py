"""Finds the job to resume for a document, and gathers the work that its other jobs hold."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from trasllat.assist.database import InUse
from trasllat.assist.jobs import places
from trasllat.assist.jobs.autosave import Autosave, Notice, NoticeKind
from trasllat.assist.jobs.history import History
from trasllat.assist.jobs.job import Brief, Job, new_job
from trasllat.assist.jobs.store import JobFile
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.files import read_bytes
from trasllat.text.partial_files import remove_abandoned


class Sibling(NamedTuple):
    """One of the jobs of a document, as it was read."""

    path: Path
    brief: Brief
    is_of_this_version: bool
    history: History

    @property
    def age(self) -> tuple[int, int]:
        """Greater for the newer. The stamps count first, since copying changes the times of files."""
        return self.history.last_change, places.saved_at(self.path)


@dataclass
class FoundJob:
    name: str
    """The path of the document; empty for a typed text."""
    data: bytes
    file: JobFile | None = None
    """The job to resume, locked. None if a new one must be made."""
    siblings: list[Sibling] = field(default_factory=list)
    """The document's other jobs, newest first."""
    unread: list[TrasllatError] = field(default_factory=list)
    """Why some of its jobs, which may hold later work, could not be read."""

    def open(self, pair: Pair, format: str | None = None) -> Autosave:
        """This reads the document, which may take long. Raises `TrasllatError`."""
        job = self.file.load(pair) if self.file else new_job(pair, self.data, self.name, format)
        job.brief = replace(job.brief, name=self.name)
        autosave = Autosave(job, self.file)
        history, notices = autosave.history, autosave.notices
        siblings = [own for own in self.siblings if own.brief.suits(pair)]
        if siblings and not self.file:
            last = siblings[0].brief
            job.brief = replace(job.brief, variety=last.variety, domain=last.domain, place=last.place)
        for sibling in [own for own in siblings if not (self.file and history.includes(own.history))]:
            taken, unplaced = history.merge(job, sibling.history, sibling.is_of_this_version, can_undo=False)
            if taken or (sibling is siblings[0] and not self.file):
                kind: NoticeKind = "merged" if sibling.is_of_this_version else "changed"
                notices.append(Notice(kind, sibling.path, len(taken)))
            if unplaced:
                notices.append(Notice("unplaced", sibling.path, unplaced))
        if count := _count_detached(job):
            notices.append(Notice("detached", size=count))
        for failure in self.unread if self.file else ():
            first = failure.diagnostics[0]
            notices.append(Notice("unread", Path(first.location.file), cause=first.message))
        return autosave


def find_job(path: Path, pair: str, recent: Iterable[Path] = (), current: JobFile | None = None) -> FoundJob:
    """`path` is a document or a job. Raises `InUse` if another window has the job.

    The `recent` jobs are searched too, for one that was saved under a name of the user's. `current` is the
    file that the caller has open, which may be the one found.
    """
    path = path.absolute()
    remove_abandoned(path)
    search = _Search(current)
    if path.suffix.lower() == places.SUFFIX:
        return search.for_job(path)
    return search.for_document(path, pair, recent)


class _Search:
    def __init__(self, current: JobFile | None) -> None:
        self._current = current
        self._unread: dict[Path, TrasllatError] = {}

    def for_job(self, path: Path) -> FoundJob:
        """It is opened as it is, but for the work of copies that two windows or a sync client have made."""
        file = self._open(path)
        brief = file.brief
        found = FoundJob(places.document_of_job(path, brief.name, brief.pair, file.data), file.data, file)
        series = places.jobs_of(Path(found.name), brief.pair) if found.name else []
        if path in series:
            others = (self._read(other, file.data) for other in series if other != path)
            found.siblings = _newest_first(own for own in others if own and own.is_of_this_version)
        return found

    def for_document(self, document: Path, pair: str, recent: Iterable[Path]) -> FoundJob:
        found, series = FoundJob(str(document), read_bytes(document)), places.jobs_of(document, pair)
        jobs = [own for path in series if (own := self._read(path, found.data))]
        unread = dict(self._unread)
        for failure in unread.values():
            if isinstance(failure, InUse):
                raise failure
        namesakes = [path for path in places.own_namesakes(document, pair) if path not in series]
        jobs += [own for path in namesakes if (own := self._read(path, found.data)) and _is_of(own, document)]
        named = (self._read(path, found.data) for path in recent if path not in [*series, *namesakes])
        copies = [own for own in named if own and own.brief.pair == pair and _is_copy_for(own, document)]
        # A job that the user has saved under another name counts only while it has the latest work.
        jobs = _newest_first([*copies, *jobs])
        jobs = [own for own in jobs if own is jobs[0] or not any(own is copy for copy in copies)]
        same = [own for own in jobs if own.is_of_this_version]
        resumed = min(same, key=lambda own: places.is_conflict_copy(own.path, document, pair), default=None)
        if resumed:
            found.file = self._open(resumed.path)
            # Between jobs without stamps, only the times of their files tell that one is out of date.
            jobs = [
                own
                for own in jobs
                if own.history.last_change or own.is_of_this_version or own.age > resumed.age
            ]
        found.siblings = [own for own in jobs if own is not resumed]
        newest = max((places.saved_at(own.path) for own in jobs), default=0)
        found.unread = [failure for path, failure in unread.items() if places.saved_at(path) >= newest]
        return found

    def _open(self, path: Path) -> JobFile:
        current = self._current
        is_current = current and os.path.realpath(current.path) == os.path.realpath(path)
        return current if current and is_current else JobFile(path)

    def _read(self, path: Path, data: bytes) -> Sibling | None:
        try:
            file = self._open(path)
        except TrasllatError as failure:
            self._unread[path] = failure
            return None
        if file is not self._current:
            file.close()
        return Sibling(path, file.brief, file.data == data, file.history.copy())


def _newest_first(jobs: Iterable[Sibling]) -> list[Sibling]:
    return sorted(jobs, key=lambda own: own.age, reverse=True)


def _is_of(job: Sibling, document: Path) -> bool:
    """Whether a job in the data folder was made for this document, here or before its folder moved."""
    return _is_copy_for(job, document) or (job.is_of_this_version and not os.path.lexists(job.brief.name))


def _is_copy_for(job: Sibling, document: Path) -> bool:
    return bool(job.brief.name) and os.path.realpath(job.brief.name) == os.path.realpath(document)


def _count_detached(job: Job) -> int:
    paragraphs = set(job.paragraphs)
    return 0 if job.is_plain else sum(unit.paragraph not in paragraphs for unit in job.units)
