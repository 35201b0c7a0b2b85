"""The user's translation memory for one language pair, in SQLite.

For fuzzy search, each word of a source becomes one character of a key. The edit distance between two keys is
then that between the sentences in words, and RapidFuzz runs through all the keys at once.
"""

import re
import sqlite3
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from trasllat.assist.database import check_stamp, connect, explained, stamp, transaction
from trasllat.assist.folding import folded
from trasllat.formats.inline import PLACEHOLDER
from trasllat.pipeline.own_copy import data_folder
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
_WORD = re.compile(r"\w+")


class Match(NamedTuple):
    source: str
    target: str
    origin: str
    """The document or the TMX file that it came from."""
    score: int = 0
    """Percent; 100 only for the very same text."""


def normal(text: str) -> str:
    """Sources are the same if they differ only in spacing, pictures or the composition of accents."""
    return unicodedata.normalize("NFC", " ".join(text.replace(PLACEHOLDER, " ").split()))


def memory_path(source: str, target: str) -> Path:
    return data_folder() / "memories" / (re.sub(r"[^\w-]", "_", f"{source}-{target}") + ".sqlite")


class Memory:
    """Each call has its own connection, so threads and windows can share it; but `matches` is for one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._ids: list[int] = []
        self._keys: list[str] = []

    def add(self, units: Iterable[tuple[str, str]], origin: str, correcting: bool = False) -> int:
        """Returns how many are new. `correcting` drops what this origin had for the same sources."""
        rows = ((normal(source), target.replace(PLACEHOLDER, "").strip()) for source, target in units)
        full = ((a, b, origin, _key(a), folded(f"{a}\n{b}")) for a, b in rows if a and b)
        make_folder(self.path.parent)
        added = 0
        with self._open(create=True) as connection:
            connection.execute(_KEYS)
            while batch := list(islice(full, _BATCH)):
                with transaction(connection):
                    if correcting:
                        stale = "DELETE FROM units WHERE source = ? AND (target = ? OR origin = ?)"
                        connection.executemany(stale, (row[:3] for row in batch))
                    insert = "INSERT OR IGNORE INTO units VALUES (NULL, ?, ?, ?, ?, ?)"
                    added += connection.executemany(insert, batch).rowcount
        return added

    def forget(self, source: str, target: str) -> None:
        row = normal(source), target.replace(PLACEHOLDER, "").strip()
        self._rows("DELETE FROM units WHERE source = ? AND target = ?", *row)

    def units(self) -> list[tuple[str, str]]:
        return [(a, b) for a, b in self._rows("SELECT source, target FROM units ORDER BY id")]

    def exact(self, sources: Iterable[str]) -> dict[str, str]:
        """The newest target of each source that has one."""
        wanted = {source: normal(source) for source in sources}
        query = (
            f"SELECT source, target FROM units WHERE source IN ({','.join('?' * len(wanted))}) ORDER BY id"
        )
        found = {row[0]: row[1] for row in self._rows(query, *wanted.values())}
        return {source: found[key] for source, key in wanted.items() if key in found}

    def matches(self, source: str, most: int = 5) -> list[Match]:
        """The best first. The score is the mean of the likeness in words and that in characters."""
        from rapidfuzz import process
        from rapidfuzz.distance import Levenshtein

        self._read_new_keys()
        source, likeness = normal(source), Levenshtein.normalized_similarity
        near = process.extract(_key(source), self._keys, scorer=likeness, limit=20 * most, score_cutoff=0.4)
        by_words = {self._ids[index]: score for _, score, index in near}
        query = f"SELECT id, source, target, origin FROM units WHERE id IN ({','.join('?' * len(by_words))})"
        found = [
            Match(own, target, origin, int(50 * (by_words[int(number)] + likeness(source, own))))
            for number, own, target, origin in self._rows(query + " ORDER BY id DESC", *by_words)
        ]
        return sorted((m for m in found if m.score >= LOWEST_SCORE), key=lambda m: -m.score)[:most]

    def concordance(self, text: str, most: int = 100) -> list[Match]:
        """The newest units that have `text` on either side, in any case and with any accents."""
        query = "SELECT source, target, origin FROM units WHERE instr(folded, ?) ORDER BY id DESC LIMIT ?"
        wanted = folded(normal(text))
        return [Match(row[0], row[1], row[2]) for row in self._rows(query, wanted, most)] if wanted else []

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


def _key(source: str) -> str:
    return "".join([chr(0x100 + crc32(word.encode()) % 0xD000) for word in _WORD.findall(source.lower())])
