"""A job's file: an SQLite database with the document and a row for each unit.

Each save is a transaction, so a kill or a full disk leaves the last one whole. The file stays locked while
it is open, and the system releases the lock when the process dies.
"""

import json
import os
import sqlite3
import time
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import asdict, astuple
from itertools import count
from pathlib import Path
from typing import Any
from zlib import crc32

from trasllat.assist.database import Damaged, check_stamp, connect, explained, stamp, transaction
from trasllat.assist.jobs.job import Brief, Job, document_of
from trasllat.assist.jobs.records import record_of, unit_from
from trasllat.formats.skeleton import Paragraph
from trasllat.pipeline.own_copy import data_folder
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import make_folder

FORMAT = 1
SUFFIX = ".trjob"
_MARK = b"TrJb"
_TABLES = (
    "CREATE TABLE document (data BLOB, checksum INTEGER)",
    "CREATE TABLE job (brief TEXT, units INTEGER)",
    "CREATE TABLE units (position INTEGER PRIMARY KEY, record TEXT, checksum INTEGER)",
)


class JobFile:
    def __init__(self, path: Path) -> None:
        """Open and lock it. Raises `Damaged`, or another `TrasllatError`."""
        self.path = path
        with explained(path, "job"):
            self._connection = connection = connect(path, create=False, patience=0)
        try:
            with explained(path, "job"):
                connection.execute("PRAGMA locking_mode = EXCLUSIVE")
                check_stamp(connection, _MARK, FORMAT, path, "job")
                self._lock()
                self.brief, self._size = self._read_brief()
                self.data: bytes = self._checked("SELECT data, checksum FROM document", 1)[0]
        except BaseException:
            connection.close()
            raise

    @classmethod
    def create(cls, path: Path, job: Job) -> "JobFile":
        """The file appears complete, or not at all."""
        draft = path.with_name(f".{path.name[:80]}.{os.urandom(4).hex()}.part")
        try:
            draft.touch(exist_ok=False)
            with explained(path, "job"), closing(connect(draft, True, 0)) as new, transaction(new):
                stamp(new, _MARK, FORMAT)
                for table in _TABLES:
                    new.execute(table)
                new.execute("INSERT INTO document VALUES (?, ?)", (job.data, crc32(job.data)))
                _write(new, job, range(len(job.units)))
            # The journal of a job that had this name would be played back into the new one.
            Path(f"{path}-journal").unlink(missing_ok=True)
            draft.replace(path)
        except OSError as cause:
            raise error(Location(str(path)), f"cannot save this job: {str(cause.strerror).lower()}") from None
        finally:
            with suppress(OSError):
                draft.unlink()
        file = cls(path)
        job.unsaved.clear()
        return file

    def load(self, pair: Pair) -> Job:
        document = document_of(pair, self.data, self.brief.name)
        job = Job(self.brief, self.data, document, pair.modules.fragmenter())
        with explained(self.path, "job"):
            records = self._checked("SELECT record, checksum FROM units ORDER BY position", self._size)
        plain = Paragraph("")
        try:
            for record in map(json.loads, records):
                job.units.append(
                    unit_from(record, plain if job.is_plain else job.paragraphs[record["paragraph"]])
                )
        except (ValueError, TypeError, LookupError):
            raise Damaged(self.path, "job") from None
        job.has_work = True
        return job

    def save(self, job: Job) -> None:
        """On `TrasllatError`, the file is as it was and the job still knows what is unsaved."""
        if job.unsaved or job.brief != self.brief:
            with explained(self.path, "job"), transaction(self._connection):
                _write(self._connection, job, sorted(job.unsaved))
            self.brief, self._size = job.brief, len(job.units)
            job.unsaved.clear()

    def close(self) -> None:
        self._connection.close()

    def _lock(self) -> None:
        try:
            self._connection.execute("BEGIN EXCLUSIVE").execute("COMMIT")
        except sqlite3.OperationalError as cause:
            if not cause.sqlite_errorname.startswith("SQLITE_READONLY"):  # it can still be read
                raise

    def _read_brief(self) -> tuple[Brief, int]:
        try:
            text, size = self._connection.execute("SELECT brief, units FROM job").fetchone()
            brief = Brief(**json.loads(text))
        except (ValueError, TypeError):
            raise Damaged(self.path, "job") from None
        if [type(value) for value in astuple(brief)] != [str] * 8 + [int] or not size:
            raise Damaged(self.path, "job")
        return brief, size

    def _checked(self, query: str, size: int) -> list[Any]:
        """SQLite notices damage to its own structure, but not to the values."""
        rows = self._connection.execute(query).fetchall()
        sound = [value for value, checksum in rows if checksum is not None and _checksum(value) == checksum]
        if not len(sound) == len(rows) == size:
            raise Damaged(self.path, "job")
        return sound


def places_for(name: str, pair: str) -> Iterator[Path]:
    """The names that the jobs of the document `name` take, beside it."""
    return _numbered(Path(f"{name}.{pair}"))


def own_places(name: str) -> Iterator[Path]:
    """The same in the user's data folder, for a typed text or a document in a read-only folder."""
    folder = data_folder() / "jobs"
    return _numbered(folder / (Path(name).name or time.strftime("text-%Y-%m-%d-%H%M")))


def create_in(places: Iterator[Path], job: Job) -> JobFile:
    path = next(place for place in places if not os.path.lexists(place))
    make_folder(path.parent)
    return JobFile.create(path, job)


def last_job(name: str, pair: str) -> Path | None:
    """The file of the newest job that a document of this name has had."""
    last = None
    for places in (places_for(name, pair), own_places(f"{name}.{pair}")):
        while os.path.isfile(place := next(places)):  # noqa: PTH113 (it is false on any failure)
            last = max(last or place, place, key=os.path.getmtime)
    return last


def _numbered(stem: Path) -> Iterator[Path]:
    return (Path(f"{stem}{f'.{number}' if number > 1 else ''}{SUFFIX}") for number in count(1))


def _checksum(value: object) -> int | None:
    data = value.encode() if isinstance(value, str) else value
    return crc32(data) if isinstance(data, bytes) else None


def _write(connection: sqlite3.Connection, job: Job, indexes: Iterable[int]) -> None:
    numbers = {} if job.is_plain else {paragraph: number for number, paragraph in enumerate(job.paragraphs)}
    units = ((index, job.units[index]) for index in indexes if index < len(job.units))
    records = ((index, record_of(unit, numbers.get(unit.paragraph, 0))) for index, unit in units)
    rows = ((index, record, _checksum(record)) for index, record in records)
    connection.executemany("INSERT OR REPLACE INTO units VALUES (?, ?, ?)", rows)
    connection.execute("DELETE FROM units WHERE position >= ?", (len(job.units),))
    connection.execute("DELETE FROM job")
    connection.execute("INSERT INTO job VALUES (?, ?)", (json.dumps(asdict(job.brief)), len(job.units)))
