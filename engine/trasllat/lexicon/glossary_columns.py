"""Finds which columns of a glossary hold the terms and their translations: by its header, or by its words."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import permutations
from statistics import fmean
from typing import NamedTuple

from trasllat.lexicon.glossary_headings import SOURCE, TARGET, THIRD_LANGUAGE, Heading, HeadingReader
from trasllat.text.diagnostics import Location, Problems, error

_SIDES = (SOURCE, TARGET)
_ROWS_SAMPLED = 100
_COLUMNS_SAMPLED = 30
_WORDS_SAMPLED = 8


class Record(NamedTuple):
    """A row of the table, with its white space tidied."""

    location: Location
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Columns(NamedTuple):
    """They count from 0."""

    source: int = 0
    target: int = 1
    source_paradigm: int | None = None
    target_paradigm: int | None = None
    sense: int | None = None


class GlossaryLanguage(NamedTuple):
    """What reading a glossary needs to know about one of the pair's languages."""

    code: str
    name: str
    variety: str
    """The one in use, if any."""
    varieties: list[str]
    knows: Callable[[str], bool]
    """Whether the lexicon has a word."""


@dataclass
class ColumnFinder:
    headings: HeadingReader
    languages: tuple[GlossaryLanguage, GlossaryLanguage]
    _known: dict[tuple[int, str], bool] = field(default_factory=dict)

    def names_both_sides(self, record: Record, exactly: bool = False) -> bool:
        """Whether the row is a header beyond doubt. No term and its translation name two different sides."""
        kinds = set()
        for cell in record.cells:
            heading = self.headings.read(cell)
            is_like_heading = heading.is_exact or (not exactly and not cell.islower())
            if heading.kind == "term" and is_like_heading:
                kinds.add((heading.language, heading.role if heading.language is None else None))
        return {(SOURCE, None), (TARGET, None)} <= kinds or {(None, SOURCE), (None, TARGET)} <= kinds

    def is_header(self, first: Record, below: Sequence[Record]) -> bool:
        """Whether the first row is a header that names one side or none, and not a term like `ca;perro`."""
        cells = [cell for cell in first.cells if cell]
        headings = [self.headings.read(cell) for cell in cells]
        meanings = {(heading.kind, heading.side) for heading in headings if heading.is_exact}
        one, other = headings[:2]
        if not (one.is_exact or other.is_exact):
            return False
        if one.language == other.language == THIRD_LANGUAGE:  # `en;fr`, `en;de`, or `inglés;anglès`
            columns = [index for index, cell in enumerate(first.cells) if cell]
            is_of_the_pair = (
                not below or min(self._leaning(below, columns[side], side) for side in _SIDES) >= 0
            )
            return not (is_of_the_pair and self._is_entry(cells))
        if (one.kind, one.side) == (other.kind, other.side):  # `término;terme`, or `ID;Fecha;Término`
            return len(meanings) > 1 and not cells[0].islower()
        names_a_language = one.language in _SIDES or other.language in _SIDES
        if self._is_entry(cells):
            return len(meanings) > 1 and (names_a_language or not cells[0].islower())
        return len(meanings) > 1 or names_a_language or not cells[0].islower()

    def is_like_term(self, record: Record, columns: Columns) -> bool:
        """Whether a row above the header is a term, and not a line of the title such as `Client;ACME`."""
        cells = [record.cell(columns.source), record.cell(columns.target)]
        return all(cells) and not cells[0].endswith(":") and (cells[0].islower() or self._is_entry(cells))

    def from_header(self, header: Record, rows: Sequence[Record], problems: Problems) -> Columns:
        """Raises if there is no column for one of the languages."""
        headings = [self.headings.read(cell) for cell in header.cells]
        chosen: dict[int, int] = {}
        for side in _SIDES:
            named = [n for n, each in enumerate(headings) if each.kind == "term" and each.language == side]
            if named:
                chosen[side] = max(named, key=lambda n: self._preference(headings[n], side))
            if len(named) > 1:
                listed = " and ".join(f"'{header.cells[n]}'" for n in named)
                problems.warn(
                    header.location,
                    f"the columns {listed} are in the same language, and only '{header.cells[chosen[side]]}' "
                    "is used; to use another, remove or rename this one",
                )
        if len(chosen) < 2:
            source, target = self._unnamed(header, headings, chosen, rows, problems)
        else:
            source, target = chosen[SOURCE], chosen[TARGET]
            if self._is_reversed(rows, source, target, least=3):
                problems.warn(
                    header.location,
                    f"the words under '{header.cells[source]}' look {self.languages[TARGET].name}, and those "
                    f"under '{header.cells[target]}' {self.languages[SOURCE].name}; if so, swap the headings",
                )
        others = {(each.kind, each.side): n for n, each in reversed(list(enumerate(headings)))}
        paradigms = (others.get(("paradigm", side)) for side in _SIDES)
        return Columns(source, target, next(paradigms), next(paradigms), others.get(("sense", None)))

    def without_header(self, rows: Sequence[Record], problems: Problems) -> Columns:
        """The first two columns, in that order, unless the lexicon shows otherwise."""
        first = next(index for index, cell in enumerate(rows[0].cells) if cell)
        usual = first, first + 1
        worded = self._worded_columns(rows)
        if len(worded) < 2:
            return Columns(*usual)
        chosen = worded[0], worded[1]
        best = max(permutations(worded, 2), key=lambda pair: self._fit(rows, *pair))
        is_contradicted = any(self._leaning(rows, chosen[side], side) < -0.25 for side in _SIDES)
        if self._is_reversed(rows, *chosen) or (is_contradicted and set(best) != set(chosen)):
            chosen = best
        support, objections = self._votes(rows, *chosen)
        has_rival = self._fit(rows, *best) > self._fit(rows, *chosen) + 0.5 or (
            len(worded) > 2 and _length(rows, chosen[1]) > _length(rows, chosen[0]) + 2.5
        )
        if chosen != usual or has_rival or 2 * objections > support + 1:
            taken = self._taken(*(f"column {column + 1}" for column in chosen))
            problems.warn(rows[0].location, f"there is no header, so {taken}")
        return Columns(*chosen)

    def _unnamed(
        self,
        header: Record,
        headings: list[Heading],
        named: dict[int, int],
        rows: Sequence[Record],
        problems: Problems,
    ) -> tuple[int, int]:
        """The columns under a header that gives the language of only those in `named`."""
        labelled = [n for n, each in enumerate(headings) if each.kind == "term" and each.language is None]
        unknown = [
            n for n in self._worded_columns(rows) if n >= len(headings) or headings[n].kind == "unknown"
        ]
        candidates = [*named.values(), *labelled]
        if len(candidates) < 2:
            candidates += unknown
        pairs = [pair for pair in permutations(candidates, 2) if all(pair[s] == n for s, n in named.items())]
        if not pairs:
            missing = " or ".join(self.languages[side].name for side in _SIDES if side not in named)
            found = ", ".join(f"'{cell}'" for cell in header.cells if cell)
            raise error(
                header.location, f"this glossary has no column for {missing}, only {found}; {self._advice}"
            )

        def agreement(pair: tuple[int, ...]) -> int:
            """How many of the two headings have the role that `pair` gives them."""
            return sum(n < len(headings) and headings[n].role == side for side, n in enumerate(pair))

        def likelihood(pair: tuple[int, ...]) -> tuple[float, bool]:
            return self._fit(rows, *pair) + agreement(pair) / 4, pair[0] < pair[1]

        source, target = max(pairs, key=likelihood)
        is_stated = set(candidates) == {source, target} and {source, target} <= {*named.values(), *labelled}
        fits = not self._is_reversed(rows, source, target) and bool(named or agreement((source, target)))
        if not (is_stated and fits):
            names = (f"'{header.cell(n)}'" if header.cell(n) else f"column {n + 1}" for n in (source, target))
            problems.warn(
                header.location, f"the header does not name both languages, so {self._taken(*names)}"
            )
        return source, target

    def _taken(self, source: str, target: str) -> str:
        languages = [language.name for language in self.languages]
        return f"{source} is taken for {languages[0]} and {target} for {languages[1]}; {self._advice}"

    @property
    def _advice(self) -> str:
        return "head the two columns '{}' and '{}'".format(*(language.code for language in self.languages))

    def _preference(self, heading: Heading, side: int) -> tuple[bool, bool, bool]:
        """The variety in use comes first, and `Término (es)` before `Fuente (es)`."""
        language = self.languages[side]
        variety = next((name for name in language.varieties if name in heading.words), "")
        return variety == language.variety, heading.is_exact, heading.role is None

    def _worded_columns(self, rows: Sequence[Record]) -> list[int]:
        """The columns that are neither empty nor mostly numbers and identifiers such as `T-001`."""
        sample = rows[:_ROWS_SAMPLED]
        return [
            column
            for column in range(min(_COLUMNS_SAMPLED, max((len(row.cells) for row in sample), default=0)))
            if (cells := _cells(sample, column))
            and not all(re.fullmatch(r"\S*\d\d\S*|[^\s\d]{0,8}\d", cell) for cell in cells)
        ]

    def _knows(self, side: int, word: str) -> bool:
        if (side, word) not in self._known:
            self._known[side, word] = any(map(self.languages[side].knows, {word, word.lower()}))
        return self._known[side, word]

    def _is_entry(self, cells: list[str]) -> bool:
        """Whether the lexicon has the first two cells, one in each language."""
        return any(
            all(
                self._knows(side, word)
                for side, cell in zip(sides, cells, strict=False)
                for word in cell.split()
            )
            for sides in permutations(_SIDES)
        )

    def _vote(self, cell: str, side: int) -> int:
        """1 if more of the cell's words belong to this side's language than to the other, and -1 if fewer."""
        words = re.findall(r"[\w·]+", cell)[:_WORDS_SAMPLED]
        balance = sum(self._knows(side, word) - self._knows(1 - side, word) for word in words)
        return (balance > 0) - (balance < 0)

    def _votes(self, rows: Sequence[Record], source: int, target: int) -> tuple[int, int]:
        """How many cells speak for reading the columns this way round, and how many against."""
        votes = [
            self._vote(cell, side) for side, n in enumerate((source, target)) for cell in _cells(rows, n)
        ]
        return votes.count(1), votes.count(-1)

    def _is_reversed(self, rows: Sequence[Record], source: int, target: int, least: int = 1) -> bool:
        support, objections = self._votes(rows, source, target)
        return objections >= least and objections > 2 * support

    def _leaning(self, rows: Sequence[Record], column: int, side: int) -> float:
        """From -1 for a column that is plainly in the other language, to 1 for one plainly in this side's."""
        return fmean([self._vote(cell, side) for cell in _cells(rows, column)] or [0])

    def _fit(self, rows: Sequence[Record], source: int, target: int) -> float:
        """How like terms of the two languages the columns are. Long cells are more like definitions."""
        fit = 0.0
        for side, column in enumerate((source, target)):
            known = fmean([self._knows(side, cell.split()[0]) for cell in _cells(rows, column)] or [0])
            length = _length(rows, column)
            fit += (self._leaning(rows, column, side) + known / 4) / max(1, length / 2) - length / 20
        return fit


def _cells(rows: Sequence[Record], column: int) -> list[str]:
    return [cell for row in rows[:_ROWS_SAMPLED] if (cell := row.cell(column))]


def _length(rows: Sequence[Record], column: int) -> float:
    """The mean number of words in a cell."""
    return fmean([cell.count(" ") + 1 for cell in _cells(rows, column)] or [0])
