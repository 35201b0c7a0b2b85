"""Reads and extends a glossary: a table of terms that needs no more than two columns, and no header."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from trasllat.lexicon.glossary_columns import ColumnFinder, Columns, Record
from trasllat.lexicon.table import UNCLOSED_QUOTE, Side
from trasllat.text.diagnostics import Location, Problems, TrasllatError, error
from trasllat.text.linefile import check_format
from trasllat.text.spreadsheet import unprotected, written_cell

FORMAT = 1
MOST_TERMS = 50_000
_DELIMITERS = "\t;,"
_DECLARED_DELIMITER = re.compile(r'(?i)"?sep=([\t;,|])"?[\t;,]*$', re.MULTILINE)
_FORMULA_ERROR = re.compile(r"#[¡¿]?(?:N/[AD]|[A-ZÀ-Þ/0]+[!?])|Err:\d{3}")
_REMARK = re.compile(r"(?<=\S)(?: / .+| \((?:[mf]|[a-z]{1,4}\.)(?: ?[a-z]{1,4}\.)*\))$")
"""A second translation or a label of grammar, written in the translation's cell."""
_ROWS_SAMPLED = 200
_MOST_TITLE_ROWS = 30
_MOST_LISTED = 5


class Term(NamedTuple):
    """A side's paradigm is empty where the table gives none."""

    source: Side
    target: Side
    sense: str
    location: Location
    columns: Columns

    @property
    def entry(self) -> tuple[str, str]:
        return self.source.lemma, self.target.lemma


class Glossary(NamedTuple):
    terms: list[Term]
    delimiter: str
    columns: Columns
    """Those of its last rows, since a later header may change them."""
    width: int
    """How many cells every row has at least."""
    warnings: Problems

    def term_for(self, source: str) -> Term | None:
        """The first row for `source`, which outranks the others. Letter case does not count."""
        key = _key(source)
        return next((term for term in self.terms if _key(term.source.lemma) == key), None)

    def row_for(self, source: str, target: str) -> tuple[int | None, str]:
        """A new row, and the line that it must take to outrank any other for `source`. None is the end."""
        rival = self.term_for(source)
        columns = rival.columns if rival else self.columns
        cells = [""] * max(self.width, columns.source + 1, columns.target + 1)
        cells[columns.source], cells[columns.target] = source, target
        row = self.delimiter.join(written_cell(cell, self.delimiter) for cell in cells)
        return rival.location.line if rival else None, row


def _key(lemma: str) -> str:
    return lemma.replace("#", "").casefold()


def new_glossary(source: str, target: str, is_csv: bool) -> str:
    return f"# format {FORMAT}\n" + ("," if is_csv else "\t").join((source, target)) + "\n"


def read_glossary(text: str, file: str, finder: ColumnFinder) -> Glossary:
    """Raises `TrasllatError` if it has errors. What was guessed or left out is in its `warnings`."""
    problems = Problems()
    delimiter = _delimiter(text, file, finder)
    records = list(islice(_records(text, file, delimiter), 4 * MOST_TERMS + 1))
    start = _header_index(records, finder)
    rows = [record for record in records[0 if start is None else start + 1 :] if not _is_comment(record)]
    if start is not None:
        columns = finder.from_header(records[start], rows, problems)
        rows = _terms_above(records[:start], columns, finder, problems) + rows
    else:
        table = [row for row in rows if sum(map(bool, row.cells)) > 1]
        columns = finder.without_header(table, problems) if table else Columns()
    terms: list[Term] = []
    incomplete: list[tuple[Location, str]] = []
    for index, row in enumerate(rows):
        source, target, *paradigms, sense = (unprotected(row.cell(column)) for column in columns)
        if finder.names_both_sides(Record(row.location, [source, target]), exactly=True) or (
            start is not None and row.cells == records[start].cells
        ):
            columns = finder.from_header(row, rows[index + 1 : index + _ROWS_SAMPLED], Problems())
        elif failed := next(filter(_FORMULA_ERROR.fullmatch, (source, target)), None):
            problems.warn(row.location, f"'{failed}' is a spreadsheet's error, so this row is left out")
        elif source and target:
            if (remark := _REMARK.search(target)) and not _REMARK.search(source):
                target = target[: remark.start()]
                problems.warn(
                    row.location, f"only '{target}' is used; give '{remark[0].strip()}' its own cell or row"
                )
            terms.append(
                Term(Side(source, paradigms[0]), Side(target, paradigms[1]), sense, row.location, columns)
            )
            if start is not None and delimiter == "," and any(row.cells[len(records[start].cells) :]):
                problems.warn(
                    row.location, "this row has more cells than the header; quote any that has a comma"
                )
        elif len(row.cells) == 1 and start is None and (terms or not table):
            message = f"'{row.cells[0]}' has no translation; put a tab, a semicolon or a comma between them"
            problems.error(row.location, message)
        elif source or target:
            incomplete.append((row.location, source or target))
    if len(terms) > MOST_TERMS or len(records) > 4 * MOST_TERMS:
        raise error(
            records[-1].location, f"a glossary holds at most {MOST_TERMS:,} terms; use a lexicon table"
        )
    _report_incomplete(incomplete, problems)
    problems.raise_errors()
    if not terms:
        problems.warn(Location(file), "this glossary has no terms; each row needs a term and its translation")
    width = min((len(row.cells) for row in rows or records[-1:]), default=0)
    return Glossary(terms, delimiter, columns, width, problems)


def _delimiter(text: str, file: str, finder: ColumnFinder) -> str:
    """The one that the file declares, or else the one that gives it a header, or else splits most rows."""
    if declared := _DECLARED_DELIMITER.match(text):
        return declared[1]

    def merit(delimiter: str) -> tuple[bool, int]:
        sample: list[Record] = []
        with suppress(TrasllatError):  # a wrong delimiter makes quotation marks seem misplaced
            sample.extend(islice(_records(text, file, delimiter), _ROWS_SAMPLED))
        has_header = any(finder.names_both_sides(row, exactly=True) for row in sample[:_MOST_TITLE_ROWS])
        return has_header, sum(len(row.cells) > 1 and not _is_comment(row) for row in sample)

    return max([sign for sign in _DELIMITERS if sign in text] or _DELIMITERS, key=merit)


def _records(text: str, file: str, delimiter: str) -> Iterator[Record]:
    """The rows that have any text, other than the lines that declare the format or the delimiter."""
    lines = io.StringIO(text)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    while True:
        location, offset = Location(file, reader.line_num + 1), lines.tell()
        try:
            raw = next(reader)
        except StopIteration:
            return
        except csv.Error:
            # OmegaT quotes no cells, so a quotation mark at the start of one is part of its text.
            line = text[offset : lines.tell()]
            if delimiter != "\t" or line.count('"') % 2 or reader.line_num != location.line:
                raise error(location, UNCLOSED_QUOTE) from None
            raw = line.split("\t")
        cells = [" ".join(cell.split()) for cell in raw]
        words = " ".join(cells).lstrip("#").lower().split()
        if len(words) == 2 and words[0] == "format" and words[1].isdecimal():
            check_format(words[1], FORMAT, location)
        elif words and not (offset == 0 and _DECLARED_DELIMITER.match(text)):
            yield Record(location, cells)


def _is_comment(record: Record) -> bool:
    """A row that begins with `#` is a comment, unless that is how its number is written."""
    first = record.cells[0]
    return first.startswith("#") and not (first[1:].isdecimal() and sum(map(bool, record.cells)) > 2)


def _header_index(records: list[Record], finder: ColumnFinder) -> int | None:
    """A row that names both sides may follow any title. Any other header is the first row of the table."""
    head = [(n, row) for n, row in enumerate(records) if sum(map(bool, row.cells)) > 1][:_MOST_TITLE_ROWS]
    head = [(n, row) for n, row in head if not _is_comment(row) or row.cells[0].upper() in ("#", "#ID")]
    for position, (index, row) in enumerate(head):
        if finder.names_both_sides(row, exactly=position > 0 and not row.cells[0][:1].isupper()):
            return index
    # The lines of a title, such as `Client:;ACME`, have fewer cells than the table, or end in a colon.
    widest = max((sum(map(bool, row.cells)) for _, row in head), default=0)
    for position, (index, row) in enumerate(head):
        if finder.is_header(row, [below for _, below in head[position + 1 :]]):
            return index
        if not row.cells[0].endswith(":") and (row.cells[0].islower() or sum(map(bool, row.cells)) == widest):
            break
    return None


def _terms_above(
    title: list[Record], columns: Columns, finder: ColumnFinder, problems: Problems
) -> list[Record]:
    """Sorting a sheet can leave its header among the terms."""
    rows = [row for row in title if not _is_comment(row) and finder.is_like_term(row, columns)]
    if rows:
        problems.warn(
            rows[0].location,
            "this row is above the header, but looks like a term and is used as one; move it below the "
            "header, or begin it with # if it is part of the title",
        )
    return rows


def _report_incomplete(rows: list[tuple[Location, str]], problems: Problems) -> None:
    for location, term in rows[:_MOST_LISTED]:
        problems.warn(location, f"'{term}' has no translation, and is left out")
    if more := rows[_MOST_LISTED:]:
        problems.warn(more[0][0], f"from here on, more rows with no translation are left out: {len(more):,}")
