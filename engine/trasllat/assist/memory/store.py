"""The user's translation memory for one language pair, in SQLite.

For fuzzy search, each word of a source becomes one character of a key. The edit distance between two keys is
then that between the sentences in words, and RapidFuzz runs through all the keys at once.
"""

import json
import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import count, islice
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from trasllat.assist.database import Damaged, check_stamp, connect, explained, stamp, transaction
from trasllat.assist.folding import folded
from trasllat.assist.memory.entry import Entry, best_entries, normal
from trasllat.formats.inline import Formatted, Inline
from trasllat.pipeline.own_copy import data_folder
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import make_folder

FORMAT = 1
LOWEST_SCORE = 60
_BATCH = 5000
"""Units to a transaction, so that a long import keeps no confirmation waiting."""
_MARK = b"TrTm"
_TABLE = """CREATE TABLE IF NOT EXISTS units (id INTEGER PRIMARY KEY AUTOINCREMENT,
    source TEXT, target TEXT, origin TEXT, key TEXT, folded TEXT, UNIQUE (source, target))"""
_KEYS = "CREATE INDEX IF NOT EXISTS keys ON units (id, key)"
"""With it, the first fuzzy search reads the keys without the sentences around them."""
_DETAILS = "CREATE TABLE IF NOT EXISTS details (id INTEGER PRIMARY KEY, entry TEXT)"
"""A unit's codes, date and provenance, as JSON. The first version wrote none, so any unit may lack them."""
_WORD = re.compile(r"\w+")


class Match(NamedTuple):
    source: str
    target: str
    origin: str
    """The document or the TMX file that it came from."""
    entry: Entry
    score: int = 0
    """Percent; 100 only for the very same text."""


def memory_path(source: str, target: str) -> Path:
    return data_folder() / "memories" / (re.sub(r"[^\w-]", "_", f"{source}-{target}") + ".sqlite")


class Memory:
    """Each call has its own connection, so threads and windows can share it; but `matches` is for one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._ids: list[int] = []
        self._keys: list[str] = []

    def add(self, entries: Iterable[Entry], origin: str, correcting: bool = False) -> int:
        """Returns how many are new. `correcting` drops what this origin had for the same sources."""
        whole = ((entry, *texts) for entry in entries if all(texts := entry.texts))
        make_folder(self.path.parent)
        added = 0
        with self._open(create=True) as connection:
            connection.execute(_KEYS)
            connection.execute(_DETAILS)
            while batch := list(islice(whole, _BATCH)):
                with transaction(connection):
                    for _, source, target in batch if correcting else ():
                        _delete(
                            connection, "source = ? AND (target = ? OR origin = ?)", source, target, origin
                        )
                    for entry, source, target in batch:
                        added += (
                            self._insert(connection, entry, source, target, origin) and not entry.is_derived
                        )
        return added

    def forget(self, entry: Entry) -> None:
        if self.path.exists():
            with self._open() as connection, transaction(connection):
                connection.execute(_DETAILS)
                _delete(connection, "source = ? AND target = ?", *entry.texts)

    def entries(self) -> list[Entry]:
        return [match.entry for _, match in self._found("ORDER BY id") if not match.entry.is_derived]

    def exact(self, sources: Iterable[str]) -> dict[str, Entry]:
        """The best entry of each source that has one."""
        wanted = {source: normal(source) for source in sources}
        keys = json.dumps(list(wanted.values()))
        found = self._found("WHERE source IN (SELECT value FROM json_each(?)) ORDER BY id", keys)
        best = best_entries(match.entry for _, match in found)
        return {source: best[key] for source, key in wanted.items() if key in best}

    def matches(self, source: str, most: int = 5) -> list[Match]:
        """The best first. The score is the mean of the likeness in words and that in characters."""
        from rapidfuzz import process
        from rapidfuzz.distance import Levenshtein

        self._read_new_keys()
        source, likeness = normal(source), Levenshtein.normalized_similarity
        near = process.extract(_key(source), self._keys, scorer=likeness, limit=20 * most, score_cutoff=0.4)
        by_words = {self._ids[index]: score for _, score, index in near}
        rows = self._found(f"WHERE id IN ({','.join('?' * len(by_words))}) ORDER BY id DESC", *by_words)
        scored = (
            match._replace(score=int(50 * (by_words[number] + likeness(source, normal(match.source)))))
            for number, match in rows
        )
        found = [match for match in scored if match.score >= LOWEST_SCORE]
        return sorted(found, key=lambda match: (match.score, match.entry.rank), reverse=True)[:most]

    def concordance(self, text: str, most: int = 100) -> list[Match]:
        """The newest units that have `text` on either side, in any case and with any accents."""
        wanted = folded(normal(text))
        found = self._found("WHERE instr(folded, ?) ORDER BY id DESC LIMIT ?", wanted, most) if wanted else []
        return [match for _, match in found if not match.entry.is_derived]

    def set_aside(self) -> Path:
        """Give a damaged memory another name, so that a new one can start. Returns that name."""
        names = (self.path.with_suffix(f".damaged-{number}.sqlite") for number in count(1))
        aside = next(name for name in names if not name.exists())
        try:
            self.path.rename(aside)
        except OSError as cause:
            raise error(Location(str(self.path)), f"cannot rename this file: {cause.strerror}") from None
        self._ids, self._keys = [], []
        return aside

    def _insert(
        self, connection: sqlite3.Connection, entry: Entry, source: str, target: str, origin: str
    ) -> bool:
        """False if the memory had these texts. They then keep the details of the higher rank."""
        row = source, target, origin, _key(source), folded(f"{source}\n{normal(target)}")
        cursor = connection.execute("INSERT OR IGNORE INTO units VALUES (NULL, ?, ?, ?, ?, ?)", row)
        number = cursor.lastrowid
        if not cursor.rowcount:
            ((number, old),) = self._read(connection, "WHERE source = ? AND target = ?", source, target)
            if old.entry.rank > entry.rank:
                return False
        sides = [
            side if side != (text, ()) else None
            for side, text in zip(entry[:2], (source, target), strict=True)
        ]
        connection.execute(
            "INSERT OR REPLACE INTO details VALUES (?, ?)", (number, json.dumps([*sides, *entry[2:]]))
        )
        return bool(cursor.rowcount)

    def _found(self, clauses: str, *values: object) -> list[tuple[int, Match]]:
        if not self.path.exists():
            return []
        with self._open() as connection:
            return self._read(connection, clauses, *values)

    def _read(self, connection: sqlite3.Connection, clauses: str, *values: object) -> list[tuple[int, Match]]:
        """The units that the SQL `clauses` select, with their numbers."""
        has_details = connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'details'").fetchall()
        tables = "entry FROM units LEFT JOIN details USING (id)" if has_details else "NULL FROM units"
        rows = connection.execute(f"SELECT id, source, target, origin, {tables} {clauses}", values)
        try:
            return [(row[0], Match(row[1], row[2], row[3], _entry(*row[1:]))) for row in rows]
        except (ValueError, TypeError, AttributeError):
            raise Damaged(self.path, "memory") from None

    def _read_new_keys(self) -> None:
        """As two long strings, which is much faster than a row for each. No key holds a comma."""
        new = "SELECT id, key FROM units WHERE id > ? ORDER BY id"
        query = f"SELECT group_concat(id), group_concat(key) FROM ({new})"
        for ids, keys in self._rows(query, max(self._ids[-1:], default=0)):
            if ids:
                self._ids += map(int, ids.split(","))
                self._keys += keys.split(",")

    def _rows(self, query: str, *values: object) -> list[tuple[str, ...]]:
        if not self.path.exists():
            return []
        with self._open() as connection:
            return connection.execute(query, values).fetchall()

    @contextmanager
    def _open(self, create: bool = False) -> Iterator[sqlite3.Connection]:
        with explained(self.path, "memory"), closing(connect(self.path, create, 10)) as connection:
            if not connection.execute("PRAGMA page_count").fetchone()[0]:
                with transaction(connection):
                    stamp(connection, _MARK, FORMAT)
                    connection.execute(_TABLE)
            check_stamp(connection, _MARK, FORMAT, self.path, "memory")
            yield connection


def _entry(source: str, target: str, origin: str, details: str | None) -> Entry:
    if details is None:
        return Entry(Formatted(source), Formatted(target), is_confirmed=not origin.lower().endswith(".tmx"))
    first, second, changed, is_confirmed, is_derived = json.loads(details)
    sides = [
        Formatted(side[0], tuple(Inline(*own) for own in side[1])) if side else Formatted(text)
        for side, text in ((first, source), (second, target))
    ]
    return Entry(sides[0], sides[1], changed, is_confirmed, is_derived)


def _delete(connection: sqlite3.Connection, condition: str, *values: str) -> None:
    connection.execute(f"DELETE FROM details WHERE id IN (SELECT id FROM units WHERE {condition})", values)
    connection.execute(f"DELETE FROM units WHERE {condition}", values)


def _key(source: str) -> str:
    return "".join([chr(0x100 + crc32(word.encode()) % 0xD000) for word in _WORD.findall(source.lower())])
