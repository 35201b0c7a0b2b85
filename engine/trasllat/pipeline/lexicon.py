"""A direction's three transducers, compiled from the lexicon tables or taken from the cache."""

import gc
import marshal
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from trasllat.lexicon.model import Direction
from trasllat.lexicon.paradigm_file import read_paradigms
from trasllat.lexicon.paradigms import Feature, Morphology
from trasllat.lexicon.shelf import Packed, joined, pieces_of
from trasllat.lexicon.table import Row, read_table
from trasllat.lexicon.transducer import Transducer, unpack
from trasllat.pipeline.cache import cached_bytes
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Problems

if TYPE_CHECKING:  # with a warm cache, the compiler is never imported
    from trasllat.lexicon.derivation import Dictionaries, Openings


class Lexicon(NamedTuple):
    analyser: Transducer
    bilingual: Transducer
    generator: Transducer
    features: list[Feature]
    """Of the target language."""
    files: "LexiconFiles"
    openings: Packed | list[dict[int, tuple[str, ...]]]
    """For each table, the `Openings` of its lines. Only an update needs them, so they come packed."""


class LexiconFiles(NamedTuple):
    source: str
    target: str
    tables: Sequence[SourceFile]
    paradigms: tuple[SourceFile | None, SourceFile | None]

    @property
    def files(self) -> list[SourceFile]:
        return [*self.tables, *filter(None, self.paradigms)]

    def rows(self, problems: Problems) -> list[Row]:
        tables = (read_table(file.text, file.path, problems) for file in self.tables)
        return [row for table in tables for row in table.rows_from(self.source, self.target)]

    def morphologies(self) -> tuple[Morphology, Morphology]:
        source, target = map(_morphology, self.paradigms)
        return source, target

    def dictionaries(self, problems: Problems) -> "Dictionaries":
        from trasllat.lexicon.derivation import derive

        return derive(self.rows(problems), *self.morphologies(), problems)


@lru_cache(maxsize=4)
def _morphology(file: SourceFile | None) -> Morphology:
    return read_paradigms(file.text, file.path) if file else Morphology()


def load_lexicon(files: LexiconFiles, rows: Sequence[Row] | None = None) -> Lexicon:
    """`rows` stand in for those of the tables, where these have a layout of their own."""
    paths = [file.path for file in files.files]
    shape = f"{files.source} {files.target} {[bool(file) for file in files.paradigms]} {rows}".encode()
    with collector_paused():
        inputs = [shape, *(file.data for file in files.files)]
        *tables, features, openings = pieces_of(
            cached_bytes("lexicon", inputs, lambda: _compile(files, rows))
        )
        analyser, bilingual, generator = (unpack(table, paths) for table in tables)
    return Lexicon(
        analyser,
        bilingual,
        generator,
        [Feature(*feature) for feature in marshal.loads(features)],
        files,
        openings,
    )


def transducers_of(dictionaries: "Dictionaries", files: LexiconFiles) -> list[Transducer]:
    from trasllat.lexicon.compiler import compile_dictionary

    paths = [file.path for file in files.files]
    directions = Direction.FORWARD, Direction.FORWARD, Direction.BACKWARD
    return [compile_dictionary(*pair, paths) for pair in zip(dictionaries, directions, strict=True)]


def _compile(files: LexiconFiles, rows: Sequence[Row] | None) -> bytes:
    from trasllat.lexicon.derivation import derive

    problems = Problems()
    openings: Openings = {}
    source, target = files.morphologies()
    dictionaries = derive(files.rows(problems) if rows is None else rows, source, target, problems, openings)
    problems.raise_errors()
    by_table: dict[str, dict[int, tuple[str, ...]]] = {file.path: {} for file in files.tables}
    for location, labels in openings.items():
        by_table[location.file][location.line] = labels
    packed = [transducer.packed() for transducer in transducers_of(dictionaries, files)]
    features = [tuple(feature) for feature in target.features]
    return joined([*packed, marshal.dumps(features), marshal.dumps(list(by_table.values()))])


@contextmanager
def collector_paused() -> Iterator[None]:
    """These are many small objects with no cycles; looking for cycles among them doubles the time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
