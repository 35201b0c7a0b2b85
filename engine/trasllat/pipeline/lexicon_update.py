"""Brings a compiled lexicon up to date with its tables, in a time that depends on the change."""

import marshal
from collections.abc import Iterable
from typing import NamedTuple

from trasllat.lexicon.derivation import Openings, derive
from trasllat.lexicon.grafting import graft
from trasllat.lexicon.table import Row, read_header, read_lines
from trasllat.pipeline.lexicon import Lexicon, LexiconFiles, collector_paused, load_lexicon, transducers_of
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Location, Problems

_MOST_LINES = 3000
"""A larger change is compiled afresh, and so is cached."""
_MOST_STATES = 300_000
"""Replaced states stay in a transducer, unreachable, until it is compiled afresh."""


class _Change(NamedTuple):
    moved: list[int]
    """The new number of each old line, or 0."""
    added: list[int]


def updated_lexicon(files: LexiconFiles, old: Lexicon | None) -> Lexicon:
    """The same in behaviour as `load_lexicon(files)`, errors included."""
    with collector_paused():
        changes = _changes(files, old) if old else None
        return load_lexicon(files) if old is None or changes is None else _grafted(files, old, changes)


def _changes(files: LexiconFiles, old: Lexicon) -> dict[int, _Change] | None:
    """By the index of each table that differs. None if more than a few rows may differ."""
    if _frame(files) != _frame(old.files) or len(old.analyser.states) > _MOST_STATES:
        return None
    changes = {}
    for index, (before, after) in enumerate(zip(old.files.tables, files.tables, strict=True)):
        if not read_header(after.text, after.path).has_a_row_to_a_line(after.text):
            return None
        if before.data != after.data:
            if (change := _change(before, after)) is None:
                return None
            changes[index] = change
    return changes


def _frame(files: LexiconFiles) -> object:
    is_repeated = len({file.path for file in files.files}) < len(files.files)
    paradigms = [file and file.data for file in files.paradigms]
    return object() if is_repeated else (files.source, files.target, len(files.tables), paradigms)


def _change(before: SourceFile, after: SourceFile) -> _Change | None:
    from rapidfuzz.distance import Indel

    header, new_header = read_header(before.text, before.path), read_header(after.text, after.path)
    if header[1:] != new_header[1:] or not header.has_a_row_to_a_line(before.text):
        return None
    old, new = before.text.split("\n"), after.text.split("\n")
    moved = [0] * (len(old) + 1)
    for a, b, size in Indel.opcodes(old[header.line :], new[new_header.line :]).as_matching_blocks():
        a, b = a + header.line + 1, b + new_header.line + 1
        moved[a : a + size] = range(b, b + size)
    added = sorted(set(range(new_header.line + 1, len(new) + 1)).difference(moved))
    return _Change(moved, added) if len(added) + moved.count(0) <= _MOST_LINES else None


def _grafted(files: LexiconFiles, old: Lexicon, changes: dict[int, _Change]) -> Lexicon:
    problems, morphologies = Problems(), files.morphologies()

    def rows(index: int, lines: Iterable[int]) -> list[Row]:
        file = files.tables[index]
        return read_lines(file.text, file.path, lines, problems).rows_from(files.source, files.target)

    fresh: Openings = {}
    derive([row for at in changes for row in rows(at, changes[at].added)], *morphologies, problems, fresh)
    problems.raise_errors()
    labels = {label for opening in fresh.values() for label in opening}
    openings = list(old.openings) if isinstance(old.openings, list) else marshal.loads(old.openings)
    for index, (moved, added) in changes.items():
        before, path = openings[index], files.tables[index].path
        labels.update(label for line, opening in before.items() if not moved[line] for label in opening)
        openings[index] = {moved[line]: opening for line, opening in before.items() if moved[line]}
        openings[index] |= {line: fresh[at] for line in added if (at := Location(path, line)) in fresh}
    concerned = []
    for index, table in enumerate(openings):
        if lines := sorted(line for line, opening in table.items() if not labels.isdisjoint(opening)):
            concerned += rows(index, lines)
    scions = transducers_of(derive(concerned, *morphologies, problems), files)
    moves = {index: change.moved for index, change in changes.items()}
    analyser, bilingual, generator = (
        graft(old_one, scion, labels, moves)
        for old_one, scion in zip((old.analyser, old.bilingual, old.generator), scions, strict=True)
    )
    return old._replace(
        analyser=analyser, bilingual=bilingual, generator=generator, files=files, openings=openings
    )
