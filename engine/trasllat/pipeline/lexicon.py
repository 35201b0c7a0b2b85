"""A direction's three transducers, compiled from the lexicon tables or taken from the cache."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from trasllat.lexicon.compiler import compile_dictionary
from trasllat.lexicon.derivation import Dictionaries, derive
from trasllat.lexicon.model import Direction
from trasllat.lexicon.paradigm_file import read_paradigms
from trasllat.lexicon.paradigms import Feature, Morphology
from trasllat.lexicon.table import Row, read_table
from trasllat.lexicon.transducer import Transducer
from trasllat.pipeline.cache import cached
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Problems


class Lexicon(NamedTuple):
    analyser: Transducer
    bilingual: Transducer
    generator: Transducer
    features: list[Feature]
    """Of the target language."""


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
        source, target = (
            read_paradigms(file.text, file.path) if file else Morphology() for file in self.paradigms
        )
        return source, target

    def dictionaries(self, problems: Problems) -> Dictionaries:
        return derive(self.rows(problems), *self.morphologies(), problems)


def load_lexicon(files: LexiconFiles) -> Lexicon:
    paths = [file.path for file in files.files]
    shape = f"{files.source} {files.target} {[bool(file) for file in files.paradigms]}".encode()
    with collector_paused():
        *tables, features = cached(
            "lexicon", [shape, *(f.data for f in files.files)], lambda: _compile(files, paths)
        )
    analyser, bilingual, generator = (
        Transducer(states, lengths, notes, paths) for states, lengths, notes in tables
    )
    return Lexicon(analyser, bilingual, generator, [Feature(*feature) for feature in features])


def _compile(files: LexiconFiles, paths: list[str]) -> list[Any]:
    problems = Problems()
    source, target = files.morphologies()
    dictionaries = derive(files.rows(problems), source, target, problems)
    problems.raise_errors()
    directions = Direction.FORWARD, Direction.FORWARD, Direction.BACKWARD
    transducers = [compile_dictionary(*pair, paths) for pair in zip(dictionaries, directions, strict=True)]
    return [
        *((t.states, t.lengths, t.notes) for t in transducers),
        [tuple(feature) for feature in target.features],
    ]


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
