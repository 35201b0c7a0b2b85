"""Reads a lexicon table: a line for each pair of words, as a text editor or a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from trasllat.lexicon.model import Direction
from trasllat.text.diagnostics import Location, Problems, did_you_mean, error
from trasllat.text.linefile import check_format
from trasllat.text.spreadsheet import unprotected

FORMAT = 1
COLUMNS = ("direction", "rank", "reverse rank", "domain", "variety", "sense", "comment")
"""The optional ones, after the lemma and the paradigm of each language."""
UNCLOSED_QUOTE = 'a quotation mark opens a cell but does not close it; write "" for one'
_PARADIGM = " paradigm"
_DIRECTIONS = {"": Direction.BOTH, ">": Direction.FORWARD, "<": Direction.BACKWARD}


class Side(NamedTuple):
    lemma: str
    paradigm: str
    """Its name, and any stems given as `name=text`; or the tags of a word that does not inflect."""


class Row(NamedTuple):
    left: Side
    right: Side
    direction: Direction
    rank: int
    reverse_rank: int
    domain: str
    variety: str
    sense: str
    location: Location

    def reversed(self) -> "Row":
        direction = self.direction if self.direction is Direction.BOTH else ~self.direction
        return Row(self.right, self.left, direction, self.reverse_rank, self.rank, *self[5:])


class Header(NamedTuple):
    line: int
    delimiter: str
    columns: list[str]

    def cells(self, line: str) -> list[str]:
        """Raises `csv.Error` if a cell is quoted and does not end on this line."""
        return next(csv.reader([line], delimiter=self.delimiter, strict=True, skipinitialspace=True), [])

    def has_a_row_to_a_line(self, text: str) -> bool:
        """Whether each line of the table can be read without the others."""
        try:
            for line in text.split("\n")[self.line :] if '"' in text else ():
                if '"' in line:
                    self.cells(line)
        except csv.Error:
            return False
        return True


@dataclass
class Table:
    file: str
    languages: tuple[str, str]
    rows: list[Row]

    def rows_from(self, source: str, target: str) -> list[Row]:
        """The rows with `source` on the left."""
        if self.languages == (source, target):
            return self.rows
        if self.languages == (target, source):
            return [row.reversed() for row in self.rows]
        found = " and ".join(self.languages)
        raise error(Location(self.file), f"the header names {found}, but the pair is {source} to {target}")


def read_table(text: str, file: str, problems: Problems) -> Table:
    """Bad rows are reported to `problems` and left out; a table with no header raises."""
    lines = io.StringIO(text)
    header_line, delimiter, header = _find_header(lines, file)
    left, right = (name.removesuffix(_PARADIGM) for name in header if name.endswith(_PARADIGM))
    names = (left, left + _PARADIGM, right, right + _PARADIGM, *COLUMNS)
    for name in header:
        if name and name not in names:
            message = f"unknown column '{name}' is ignored{did_you_mean(name, names)}"
            problems.warn(Location(file, header_line), message)
    width = len(header)
    indexes = [header.index(name) if name in header else width for name in names[:-1]]
    rows = []
    for location, cells in _records(lines, delimiter, Location(file, header_line), problems):
        if len(cells) > width and any(cell.strip() for cell in cells[width:]):
            problems.error(location, "this row has more cells than the header has columns")
            continue
        cells[width:] = ()
        cells += [""] * (width + 1 - len(cells))
        try:
            rows.append(_row([cell_text(cells[index]) for index in indexes], location))
        except ValueError as cause:
            problems.error(location, str(cause))
    return Table(file, (left, right), rows)


def cell_text(cell: str) -> str:
    """Without stray white space, or the apostrophe that keeps a spreadsheet from converting it."""
    return unprotected(" ".join(cell.split()))


def read_header(text: str, file: str) -> Header:
    return _find_header((line[0] for line in re.finditer(".*\n?", text)), file)


def read_lines(text: str, file: str, numbers: Iterable[int], problems: Problems) -> Table:
    """Only some lines, in ascending order, of a table that has a row to a line."""
    lines = text.split("\n")
    numbers = [*range(1, read_header(text, file).line + 1), *numbers]
    found = Problems()
    table = read_table("\n".join(lines[number - 1] for number in numbers), file, found)
    table.rows = [row._replace(location=Location(file, numbers[row.location.line - 1])) for row in table.rows]
    problems += [replace(each, location=Location(file, numbers[each.location.line - 1])) for each in found]
    return table


def _find_header(lines: Iterable[str], file: str) -> Header:
    for number, line in enumerate(lines, 1):
        words = line.strip('#"\t;, \r\n').lower().split()
        if len(words) == 2 and words[0] == "format":
            check_format(words[1], FORMAT, Location(file, number))
        for delimiter in "\t;,":
            cells = [" ".join(cell.strip(' "\r\n').lower().split()) for cell in line.split(delimiter)]
            languages = [cell.removesuffix(_PARADIGM) for cell in cells if cell.endswith(_PARADIGM)]
            if len(languages) == 2 and all(language in cells for language in languages):
                return Header(number, delimiter, cells)
    raise error(
        Location(file, 1),
        "no header row; a lexicon table needs the columns 'xxx', 'xxx paradigm', 'yyy' and 'yyy paradigm', "
        "where xxx and yyy are its two languages (a glossary is given with --glossary instead)",
    )


def _records(
    lines: io.StringIO, delimiter: str, header: Location, problems: Problems
) -> Iterator[tuple[Location, list[str]]]:
    reader = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)
    while True:
        location = Location(header.file, header.line + reader.line_num + 1)
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            problems.error(location, UNCLOSED_QUOTE)
            continue
        if "".join(cells).strip() and not cells[0].startswith("#"):
            yield location, cells


def _row(cells: list[str], location: Location) -> Row:
    left, right = Side(*cells[:2]), Side(*cells[2:4])
    direction, rank, reverse_rank, domain, variety, sense = cells[4:]
    if not left.lemma and not right.lemma:
        raise ValueError("this row has no lemma")
    for side in (left, right):
        if side.lemma and not side.paradigm:
            raise ValueError(f"'{side.lemma}' has no paradigm; name one, or give tags such as <adv>")
    if direction not in _DIRECTIONS:
        raise ValueError(f"the direction is '>', '<' or empty for both, not '{direction}'")
    ranks = _rank(rank), _rank(reverse_rank)
    return Row(left, right, _DIRECTIONS[direction], *ranks, domain.lower(), variety.lower(), sense, location)


def _rank(cell: str) -> int:
    if not cell:
        return 1
    whole, _, fraction = cell.replace(",", ".").partition(".")
    if not whole.isdecimal() or fraction.strip("0") or len(whole) > 6:
        raise ValueError(f"a rank is a whole number, with 1 or an empty cell for the best; not '{cell}'")
    return int(whole)
