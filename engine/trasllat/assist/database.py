"""What the SQLite files share: a mark, a version, and failures as diagnostics."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError
from trasllat.text.linefile import check_format

_CAUSES = {
    "BUSY": "this {0} is in use in another window; close it there first",
    "LOCKED": "this {0} is in use in another window; close it there first",
    "FULL": "cannot save this {0}: the disk is full",
    "IOERR": "cannot read or save this {0}: the disk is full, or failing",
    "READONLY": "cannot save this {0}: the file or its folder is read-only",
    "CANTOPEN": "cannot open this {0}: it is missing, or its folder is read-only",
    "PERM": "cannot open this {0}: permission is denied",
}


class Damaged(TrasllatError):
    def __init__(self, path: Path, what: str) -> None:
        message = f"this file is damaged, or is not a Trasllat {what}; it has been left as it is"
        super().__init__(Diagnostic(Location(str(path)), message))


@contextmanager
def explained(path: Path, what: str) -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, UnicodeError) as cause:
        code = [*getattr(cause, "sqlite_errorname", "").split("_"), ""][1]
        if code not in _CAUSES:
            raise Damaged(path, what) from None
        raise TrasllatError(Diagnostic(Location(str(path)), _CAUSES[code].format(what))) from None


def connect(path: Path, create: bool, patience: float) -> sqlite3.Connection:
    """Transactions are explicit. The connection may pass between threads, but only one uses it at a time."""
    # SQLite takes no host, so that of a Windows network folder goes into the path.
    place = re.sub(r"^file://(?!/)", "file:////", path.absolute().as_uri())
    address = f"{place}?mode={'rwc' if create else 'rw'}"
    return sqlite3.connect(address, timeout=patience, uri=True, isolation_level=None, check_same_thread=False)


@contextmanager
def transaction(connection: sqlite3.Connection) -> Iterator[None]:
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        yield


def stamp(connection: sqlite3.Connection, mark: bytes, version: int) -> None:
    connection.execute(f"PRAGMA application_id = {int.from_bytes(mark)}")
    connection.execute(f"PRAGMA user_version = {version}")


def check_stamp(connection: sqlite3.Connection, mark: bytes, version: int, path: Path, what: str) -> None:
    if connection.execute("PRAGMA application_id").fetchone()[0] != int.from_bytes(mark):
        raise Damaged(path, what)
    check_format(connection.execute("PRAGMA user_version").fetchone()[0], version, Location(str(path)))
