"""A job's file: an SQLite database that stays locked while it is open.

Each save is a transaction, so a kill or a full disk leaves the last one whole, and the system releases the
lock when the process dies. A lock does not keep a sync client from replacing the file, so a save first makes
sure that the file is still the one at its path. If it is another copy, its work is merged.
"""

import os
import sqlite3
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

from trasllat.assist.database import address_of, connect, explained
from trasllat.assist.jobs import tables
from trasllat.assist.jobs.anchoring import anchored
from trasllat.assist.jobs.history import History
from trasllat.assist.jobs.job import Brief, Job, drafts_of
from trasllat.formats.detection import TEXT
from trasllat.pipeline.document import open_document, text_document
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.files import is_read_only, replacing

_ATTEMPTS = 3
_HOT_JOURNAL = bytes.fromhex("d9d505f920a163d7")
"""How an SQLite journal starts while it holds a transaction that has not been finished."""


class Displaced(TrasllatError):
    """What is now at a job's path must be left alone: it is damaged, another job, or another window's."""


class JobFile:
    def __init__(self, path: Path) -> None:
        """Open and lock it. Raises `Damaged`, `InUse` or another `TrasllatError`."""
        self.path = path
        self.merged: list[int] = []
        """The units that saves have taken from other copies. The caller clears it."""
        self._identity: tuple[int, ...] | None = None
        self._open()
        try:
            self.history = self._contents.history(path)
        except BaseException:
            self.close()
            raise
        self.brief: Brief = self._contents.brief
        """As it was last read or saved."""
        self.data: bytes = self._contents.data

    @classmethod
    def create(
        cls, path: Path, job: Job, history: History | None = None, must_be_new: bool = False
    ) -> "JobFile":
        """The file appears complete, or not at all."""
        history = history or History.of(job)
        history.note(job)
        _write_whole(path, job, history, must_be_new)
        file = cls(path)
        file.history = history
        job.unsaved.clear()
        return file

    @property
    def is_replaced(self) -> bool:
        """Whether the file at `path` is gone, or is not as this object left it."""
        if self._identity is None or self._identity != _identity(self.path):
            return True
        try:
            # File times are too coarse to show every rewriting, so the seal is read anew from the disk.
            self._connection.execute("PRAGMA shrink_memory")
            return tables.read_seal(self._connection) != self._contents.seal
        except (sqlite3.Error, UnicodeError):
            return True

    def load(self, pair: Pair) -> Job:
        """The document is read in the format that the job was made with."""
        brief, history = self.brief, self.history
        if brief.format == TEXT:  # its units hold all of its text, as it was decoded then
            text = "".join(unit.original.text for unit in history.units)
            document, units = text_document(pair, text, brief.name), history.units
        else:
            document = open_document(pair, self.data, brief.name, brief.format)
            placed = anchored(history.units, drafts_of(document))
            units = [unit for unit, _ in placed]
            history.stamps = [None if index is None else history.stamps[index] for _, index in placed]
        job = Job(brief, self.data, document, pair.modules.fragmenter())
        job.units, history.units, job.has_work = list(units), list(units), True
        return job

    def save(self, job: Job) -> None:
        """On return, the file at `path` has the job. On `TrasllatError`, the job knows what is unsaved."""
        self.history.note(job)
        for _ in range(_ATTEMPTS):
            if self.is_replaced:
                self._catch_up(job)
            try:
                self._write(job)
            except TrasllatError:
                if not self.is_replaced:
                    raise
            if not self.is_replaced:
                self.brief = job.brief
                job.unsaved.clear()
                return
        raise error(Location(str(self.path)), "cannot save this job: another program keeps changing its file")

    def continue_with(self, history: History) -> None:
        """Make this the file of a job that began apart from it. The next save merges the two."""
        self.history, self._identity = history, None

    def close(self) -> None:
        self._connection.close()
        self._identity = None

    def _open(self) -> None:
        _remove_stale_journal(self.path)
        identity = _identity(self.path)
        with explained(self.path, "job"):
            connection = connect(self.path, create=False, patience=0)
            try:
                connection.execute("PRAGMA locking_mode = EXCLUSIVE")
                tables.check_format(connection, self.path)  # locking would write to an empty file
                _lock(connection)
                self._contents = tables.read_contents(connection, self.path)
            except BaseException:
                connection.close()
                raise
        self._connection, self._identity = connection, identity
        self._is_compared = False
        """Whether all of the file's rows are known to be the job's, but for the unsaved ones."""

    def _catch_up(self, job: Job) -> None:
        """Go on with whatever file is at the path now."""
        self.close()
        job.unsaved.update(range(len(job.units)))
        if not os.path.lexists(self.path):
            _write_whole(self.path, job, self.history, must_be_new=True)
        try:
            self._open()
            found = self._contents
            if (found.data, found.brief.source, found.brief.target) != (
                job.data,
                job.brief.source,
                job.brief.target,
            ):
                raise error(Location(str(self.path)), "this is now the job of another document or version")
            other = found.history(self.path)
            if not job.brief.name and not other.seen.keys() & self.history.seen.keys():
                raise error(Location(str(self.path)), "this is now the job of another text")
        except TrasllatError as failure:
            self.close()
            raise Displaced(*failure.diagnostics) from None
        self.merged += self.history.merge(job, other, is_same_document=True, can_undo=True).taken

    def _write(self, job: Job) -> None:
        old, notes = self._contents, tables.notes_of(self.history)
        options = replace(old.brief, variety=job.brief.variety, domain=job.brief.domain)
        is_needed = options != old.brief or bool(old.notes and notes != old.notes)
        if not (is_needed or job.unsaved or job.brief != self.brief or self.history.missed):
            return
        indexes = sorted(job.unsaved) if self._is_compared else range(len(job.units))
        rows = tables.rows_of(job, self.history, indexes)
        rows = {index: row for index, row in rows.items() if old.rows[index : index + 1] != [row]}
        is_needed |= bool(job.unsaved and (rows or len(job.units) != len(old.rows)))
        # The user's place and the document's path are not worth a complaint about a read-only file.
        if is_needed or (job.brief != self.brief and not is_read_only(self.path)):
            try:
                with explained(self.path, "job"):
                    self._contents = tables.write(self._connection, old, job, rows, notes)
                self._is_compared = True
            finally:
                now = _identity(self.path)
                self._identity = now if now and self._identity and now[:2] == self._identity[:2] else None


def _write_whole(path: Path, job: Job, history: History, must_be_new: bool) -> None:
    with explained(path, "job"), replacing(path, must_be_new) as file:
        file.write(tables.new_file(job, history))


def _identity(path: Path) -> tuple[int, ...] | None:
    """The first two numbers tell which file it is, and the rest change when it is written."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_mode


def _lock(connection: sqlite3.Connection) -> None:
    try:
        connection.execute("BEGIN EXCLUSIVE").execute("COMMIT")
    except sqlite3.OperationalError as cause:
        if not cause.sqlite_errorname.startswith("SQLITE_READONLY"):  # it can still be read
            raise


def _remove_stale_journal(path: Path) -> None:
    """SQLite would play the journal of a crash back into any file that has taken the job's name since.

    A file that is whole as it stands has no need of a journal, be it the same file or another.
    """
    journal = Path(f"{os.path.realpath(path)}-journal")
    with suppress(OSError, sqlite3.Error, UnicodeError, TrasllatError):
        with journal.open("rb") as file:
            if file.read(len(_HOT_JOURNAL)) != _HOT_JOURNAL:
                return
        with closing(sqlite3.connect(f"{address_of(path)}?mode=ro&immutable=1", uri=True)) as connection:
            is_sound = connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            is_whole = is_sound and tables.read_contents(connection, path).is_sealed
        if is_whole:
            journal.unlink()
