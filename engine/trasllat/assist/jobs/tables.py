"""The tables of a job's file: the document, a row for each unit, and the history of the units.

Every value has a checksum, because SQLite notices damage to its own structure but not to the values.
"""

import json
import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing
from dataclasses import asdict, astuple, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple
from zlib import crc32

from trasllat.assist.database import Damaged, check_stamp, stamp, transaction
from trasllat.assist.jobs.carrying import has_work
from trasllat.assist.jobs.history import History, Rival, Stamp
from trasllat.assist.jobs.job import Brief, Job
from trasllat.assist.jobs.records import record_of, unit_from
from trasllat.assist.jobs.unit import Unit
from trasllat.formats.inline import MARKER
from trasllat.formats.skeleton import Code, Paragraph

FORMAT = 1
_MARK = b"TrJb"
_TABLES = (
    "CREATE TABLE document (data BLOB, checksum INTEGER)",
    "CREATE TABLE job (brief TEXT, units INTEGER)",
    "CREATE TABLE units (position INTEGER PRIMARY KEY, record TEXT, checksum INTEGER)",
)
_HISTORY_TABLES = (
    "CREATE TABLE IF NOT EXISTS stamps (position INTEGER PRIMARY KEY, writer TEXT, time INTEGER, checksum)",
    "CREATE TABLE IF NOT EXISTS history (notes TEXT, checksum INTEGER, seal INTEGER)",
)
"""A job that was made without these gets them when it is next saved."""
_NO_PARAGRAPH = -1
_MOST_CODES = 10**6


class Row(NamedTuple):
    record: str
    stamp: Stamp | None


@dataclass
class Contents:
    """What a job's file holds. It is read without reading the document, so it needs no pair."""

    brief: Brief
    data: bytes
    rows: list[Row] = field(default_factory=list)
    notes: str = ""
    """The history apart from the units' stamps, as JSON."""
    seal: int | None = None
    """The checksum of all the rows and notes together, as it was written."""

    @property
    def is_sealed(self) -> bool:
        """Whether all of it is from one and the same save."""
        return self.seal == _seal(self.rows, self.notes)

    def history(self, path: Path) -> History:
        """Its units lie in stand-in paragraphs, until they are anchored or carried. Raises `Damaged`."""
        try:
            notes = json.loads(self.notes or "{}")
            history = History(_units([row.record for row in self.rows]), [row.stamp for row in self.rows])
            history.seen = {str(writer): int(last) for writer, last in notes.get("seen", {}).items()}
            history.missed = list(map(str, notes.get("missed", ())))
            for record, near, (writer, time) in notes.get("rivals", ()):
                history.rivals.append(Rival(_units([record])[0], int(near), Stamp(str(writer), int(time))))
        except (ValueError, TypeError, LookupError, AttributeError):
            raise Damaged(path, "job") from None
        # Work that has no stamp gets one that depends on the contents, so that equal copies agree.
        early = Stamp(f"{_seal(self.rows, ''):x}", 0)
        for index, unit in enumerate(history.units):
            if history.stamps[index] is None and has_work(unit):
                history.stamps[index], history.seen[early.writer] = early, 0
        return history


def check_format(connection: sqlite3.Connection, path: Path) -> None:
    check_stamp(connection, _MARK, FORMAT, path, "job")


def read_contents(connection: sqlite3.Connection, path: Path) -> Contents:
    """Raises `Damaged`, or SQLite's errors."""
    check_format(connection, path)
    (pages,), (page_size,) = (
        connection.execute(f"PRAGMA {key}").fetchone() for key in ("page_count", "page_size")
    )
    if (
        path.is_file() and path.stat().st_size < pages * page_size
    ):  # SQLite reads the missing end of a page as zeros
        raise Damaged(path, "job")
    try:
        text, size = connection.execute("SELECT brief, units FROM job").fetchone()
        brief = Brief(**json.loads(text))
    except (ValueError, TypeError):
        raise Damaged(path, "job") from None
    if [type(value) for value in astuple(brief)] != [str] * 8 + [int] or not size:
        raise Damaged(path, "job")

    def checked(query: str, size: int, kind: type[str | bytes]) -> list[Any]:
        rows = connection.execute(query).fetchall()
        if len(rows) != size or not all(type(row[0]) is kind and _checksum(row[0]) == row[1] for row in rows):
            raise Damaged(path, "job")
        return [row[0] for row in rows]

    contents = Contents(brief, checked("SELECT data, checksum FROM document", 1, bytes)[0])
    stamps = {}
    if (seal := read_seal(connection)) is not None:
        contents.notes, contents.seal = checked("SELECT notes, checksum FROM history", 1, str)[0], seal
        for position, writer, time, checksum in connection.execute("SELECT * FROM stamps"):
            if type(time) is int:
                stamps[position, checksum] = Stamp(str(writer), time)
    records = checked("SELECT record, checksum FROM units ORDER BY position", size, str)
    # A stamp holds only for the record that it was written with.
    contents.rows = [Row(own, stamps.get((index, _checksum(own)))) for index, own in enumerate(records)]
    return contents


def read_seal(connection: sqlite3.Connection) -> int | None:
    if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'history'").fetchall():
        return None
    return next((seal for (seal,) in connection.execute("SELECT seal FROM history").fetchall()), 0)


def rows_of(job: Job, history: History, indexes: Iterable[int]) -> dict[int, Row]:
    numbers = {} if job.is_plain else {paragraph: number for number, paragraph in enumerate(job.paragraphs)}
    other = 0 if job.is_plain else _NO_PARAGRAPH
    units = ((index, job.units[index]) for index in indexes if index < len(job.units))
    return {
        index: Row(record_of(unit, numbers.get(unit.paragraph, other)), history.stamps[index])
        for index, unit in units
    }


def notes_of(history: History) -> str:
    rivals = [(record_of(unit, _NO_PARAGRAPH), near, own) for unit, near, own in history.rivals]
    return json.dumps({"seen": history.seen, "rivals": rivals, "missed": history.missed}, sort_keys=True)


def write(
    connection: sqlite3.Connection, old: Contents, job: Job, rows: Mapping[int, Row], notes: str
) -> Contents:
    """Write the `rows` that have changed, in one transaction. Returns what the file then holds."""
    size = len(job.units)
    new = Contents(job.brief, old.data, [rows.get(index) or old.rows[index] for index in range(size)], notes)
    new.seal = _seal(new.rows, notes)
    records = [(index, row.record, _checksum(row.record)) for index, row in rows.items()]
    stamps = [(index, *(rows[index].stamp or (None, None)), checksum) for index, _, checksum in records]
    with transaction(connection):
        for table in _HISTORY_TABLES:
            connection.execute(table)
        connection.executemany("INSERT OR REPLACE INTO units VALUES (?, ?, ?)", records)
        connection.executemany("INSERT OR REPLACE INTO stamps VALUES (?, ?, ?, ?)", stamps)
        for table in ("units", "stamps"):
            connection.execute(f"DELETE FROM {table} WHERE position >= ?", (size,))
        connection.execute("DELETE FROM job")
        connection.execute("INSERT INTO job VALUES (?, ?)", (json.dumps(asdict(job.brief)), size))
        connection.execute("DELETE FROM history")
        connection.execute("INSERT INTO history VALUES (?, ?, ?)", (notes, _checksum(notes), new.seal))
    return new


def new_file(job: Job, history: History) -> bytes:
    """The bytes of a whole file."""
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as connection:
        stamp(connection, _MARK, FORMAT)
        for table in _TABLES:
            connection.execute(table)
        connection.execute("INSERT INTO document VALUES (?, ?)", (job.data, crc32(job.data)))
        rows = rows_of(job, history, range(len(job.units)))
        write(connection, Contents(job.brief, job.data), job, rows, notes_of(history))
        return connection.serialize()


def _units(texts: list[str]) -> list[Unit]:
    records = [json.loads(text) for text in texts]
    formatted = (
        record[key] for record in records for key in ("original", "source", "target") if key in record
    )
    highest = max((code for _, inlines in formatted for _, _, code in inlines), default=0)
    codes = [Code(MARKER, ())] * min(highest + 1, _MOST_CODES)
    units = []
    number, paragraph = None, Paragraph("")
    for record in records:
        if record["paragraph"] != number or number == _NO_PARAGRAPH:
            number, paragraph = record["paragraph"], Paragraph("", codes=codes)
        units.append(unit_from(record, paragraph))
    return units


def _checksum(value: str | bytes) -> int:
    return crc32(value.encode() if isinstance(value, str) else value)


def _seal(rows: list[Row], notes: str) -> int:
    return _checksum("".join([row.record for row in rows]) + notes)
