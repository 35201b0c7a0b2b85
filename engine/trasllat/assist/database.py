"""What the SQLite files share: a mark, a version, and failures as diagnostics."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError
from trasllat.text.files import is_read_only
from trasllat.text.linefile import check_format

_CAUSES = {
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


class InUse(TrasllatError):
    def __init__(self, path: Path, what: str) -> None:
        message = f"this {what} is in use in another window; close it there first"
        super().__init__(Diagnostic(Location(str(path)), message))


@contextmanager
def explained(path: Path, what: str) -> Iterator[None]:
    try:
        yield
    except (sqlite3.Error, UnicodeError) as cause:
        code = [*getattr(cause, "sqlite_errorname", "").split("_"), ""][1]
        if code in ("BUSY", "LOCKED"):
            raise InUse(path, what) from None
        if code not in _CAUSES:
            raise Damaged(path, what) from None
        raise TrasllatError(Diagnostic(Location(str(path)), _CAUSES[code].format(what))) from None


def connect(path: Path, create: bool, patience: float) -> sqlite3.Connection:
    """Transactions are explicit. The connection may pass between threads, but only one uses it at a time."""
    mode = "ro" if is_read_only(path) else "rwc" if create else "rw"
    address = f"{address_of(path)}?mode={mode}"
    return sqlite3.connect(address, timeout=patience, uri=True, isolation_level=None, check_same_thread=False)


def address_of(path: Path) -> str:
    """SQLite takes no host, so that of a Windows network folder goes into the path."""
    return re.sub(r"^file://(?!/)", "file:////", path.absolute().as_uri())


def is_own_database(path: Path) -> bool:
    """Whether this is a job or a memory, whatever its name.

    SQLite is asked, because closing a file that was opened in another way would release its locks.
    """
    try:
        with explained(path, "file"), closing(connect(path, False, 0)) as connection:
            return _mark_of(connection).startswith(b"Tr")
    except TrasllatError as failure:
        return isinstance(failure, InUse)


@contextmanager
def transaction(connection: sqlite3.Connection) -> Iterator[None]:
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        yield


def stamp(connection: sqlite3.Connection, mark: bytes, version: int) -> None:
    connection.execute(f"PRAGMA application_id = {int.from_bytes(mark)}")
    connection.execute(f"PRAGMA user_version = {version}")


def check_stamp(connection: sqlite3.Connection, mark: bytes, version: int, path: Path, what: str) -> None:
    if _mark_of(connection) != mark:
        raise Damaged(path, what)
    check_format(connection.execute("PRAGMA user_version").fetchone()[0], version, Location(str(path)))


def _mark_of(connection: sqlite3.Connection) -> bytes:
    return int(connection.execute("PRAGMA application_id").fetchone()[0]).to_bytes(4, signed=True)
