"""Changes one row of a table's text. Every other line, and every other cell, stays as it was written."""

import csv
import re
from collections.abc import Mapping
from itertools import pairwise
from unicodedata import normalize

from trasllat.assist.folding import folded
from trasllat.lexicon.table import Header, cell_text, read_header, read_lines
from trasllat.text.diagnostics import Location, Problems, error
from trasllat.text.spreadsheet import written_cell

Cells = Mapping[str, str]
"""By the name of their column."""


def cells_at(text: str, place: Location) -> dict[str, str]:
    header = read_header(text, place.file)
    cells = _cells(header, text.split("\n")[place.line - 1], place)
    return {name: cell_text(cell) for name, cell in zip(header.columns, cells, strict=False) if name}


def changed(text: str, place: Location, cells: Cells) -> str:
    """A column that the table lacks is added to its header."""
    header, lines = read_header(text, place.file), text.split("\n")
    old, delimiter = cells_at(text, place), header.delimiter
    raw = re.findall(rf'( *"(?:[^"]|"")*"|[^{delimiter}]*){delimiter}', lines[place.line - 1] + delimiter)
    columns = list(header.columns)
    for name, cell in cells.items():
        cell = normalize("NFC", " ".join(cell.split()))
        if cell != old.get(name, ""):
            if name not in columns:
                columns.append(name)
                lines[header.line - 1] += delimiter + name
            index = columns.index(name)
            raw += [""] * (index + 1 - len(raw))
            raw[index] = cell if name.endswith("rank") and cell.isdecimal() else written_cell(cell, delimiter)
    if raw[0].lstrip(' "').startswith("#"):
        raise error(place, "a row that begins with '#' is a comment; '#' goes after a multiword's head")
    lines[place.line - 1] = delimiter.join(raw)
    return "\n".join(lines)


def added(text: str, file: str, cells: Cells) -> tuple[str, int]:
    """The text with a new row, and its line: in its alphabetical place if the table is in order."""
    header, lines = read_header(text, file), text.split("\n")
    lemma = next(name for name in header.columns if f"{name} paradigm" in header.columns)
    index, key = header.columns.index(lemma), folded(cells.get(lemma, ""))
    keys = [
        (folded(cell_text(row[index].strip(' "'))), number)
        for number, line in enumerate(lines[header.line :], header.line + 1)
        if line.strip() and line[0] != "#" and len(row := line.split(header.delimiter, index + 1)) > index
    ]
    disorder = sum(later[0] < earlier[0] for earlier, later in pairwise(keys))
    if keys and disorder * 10 < len(keys) and header.has_a_row_to_a_line(text):
        after = max((each for each in keys if each[0] <= key), default=("", keys[0][1] - 1))[1]
    else:
        after = text.rstrip("\n").count("\n") + 1
    # A spreadsheet gives every row all its cells.
    is_padded = len(keys) > 1 and all(
        lines[number - 1].count(header.delimiter) + 1 >= len(header.columns) for _, number in keys
    )
    lines.insert(after, header.delimiter * (len(header.columns) - 1) * is_padded)
    return changed("\n".join(lines), Location(file, after + 1), cells), after + 1


def removed(text: str, place: Location) -> str:
    cells_at(text, place)
    lines = text.split("\n")
    return "\n".join(lines[: place.line - 1] + lines[place.line :])


def _cells(header: Header, line: str, place: Location) -> list[str]:
    try:
        return header.cells(line)
    except csv.Error:
        raise error(place, "a cell of this row runs over several lines; change it in the file") from None


def check(text: str, place: Location) -> None:
    """Raises `TrasllatError` if the row cannot be read."""
    problems = Problems()
    read_lines(text, place.file, [place.line], problems)
    Problems(found for found in problems if found.severity == "error").raise_errors()
