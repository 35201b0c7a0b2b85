"""Reads and extends a glossary: a table of terms that needs no more than two columns, and no header."""

import csv
import io
from typing import NamedTuple

from trasllat.lexicon.table import Side
from trasllat.text.diagnostics import Location, Problems
from trasllat.text.linefile import check_format

FORMAT = 1
MOST_TERMS = 50_000
_DELIMITERS = "\t;,"
_COLUMNS = ("source", "target", "source paradigm", "target paradigm", "sense")


class Term(NamedTuple):
    """A side's paradigm is empty where the table gives none."""

    source: Side
    target: Side
    sense: str
    location: Location


class Glossary(NamedTuple):
    text: str
    delimiter: str
    columns: dict[str, int]
    terms: list[Term]

    def with_term(self, source: str, target: str) -> str:
        """The text with one more row, which comes before any other for `source` and so outranks it."""
        cells = [""] * (max(self.columns["source"], self.columns["target"]) + 1)
        cells[self.columns["source"]], cells[self.columns["target"]] = source, target
        row = io.StringIO()
        csv.writer(row, delimiter=self.delimiter, lineterminator="").writerow(cells)
        lines = self.text.removesuffix("\n").split("\n")
        rival = next((term for term in self.terms if term.source.lemma == source), None)
        if rival is None or rival.target.lemma != target:
            lines.insert(rival.location.line - 1 if rival else len(lines), row.getvalue())
        return "\n".join(lines) + "\n"


def new_glossary(source: str, target: str) -> str:
    return f"# format {FORMAT}\n{source}\t{target}\n"


def read_glossary(text: str, file: str, names: tuple[set[str], set[str]], problems: Problems) -> Glossary:
    """`names` are those, in lower case, by which a header may call the source and the target language."""
    sample = [line for line in text.split("\n", 200)[:200] if line.strip() and not line.startswith("#")]
    delimiter = max(_DELIMITERS, key=lambda sign: sum(sign in line for line in sample))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    columns: dict[str, int] = {}
    terms: list[Term] = []
    location = Location(file, 1)
    try:
        for record in reader:
            cells = [" ".join(cell.split()) for cell in record]
            words = " ".join(cells).lstrip("#").lower().split()
            if len(words) == 2 and words[0] == "format" and words[1].isdecimal():
                check_format(words[1], FORMAT, location)
            elif words and not cells[0].startswith("#"):
                is_first = not columns
                header = _header(cells, names) if is_first else {}
                first = next(index for index, cell in enumerate(cells) if cell)
                columns = columns or header or {"source": first, "target": first + 1}
                if not header:
                    terms += _term(cells, columns, location, problems)
            if len(terms) > MOST_TERMS:
                problems.error(
                    location, f"a glossary holds at most {MOST_TERMS:,} terms; use a lexicon table"
                )
                break
            location = Location(file, reader.line_num + 1)
    except csv.Error:
        problems.error(location, 'a quotation mark opens a cell but does not close it; write "" for one')
    return Glossary(text, delimiter, columns or {"source": 0, "target": 1}, terms)


def _header(cells: list[str], names: tuple[set[str], set[str]]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, cell in enumerate(cells):
        name = cell.lower().removesuffix(" paradigm")
        role = "source" if name in names[0] else "target" if name in names[1] else name
        columns.setdefault(role + cell.lower()[len(name) :], index)
    return columns if "source" in columns and "target" in columns else {}


def _term(cells: list[str], columns: dict[str, int], location: Location, problems: Problems) -> list[Term]:
    source, target, *paradigms, sense = (
        cells[columns[name]] if columns.get(name, len(cells)) < len(cells) else "" for name in _COLUMNS
    )
    if source and target:
        return [Term(Side(source, paradigms[0]), Side(target, paradigms[1]), sense, location)]
    if len(cells) == 1:
        problems.error(
            location, f"'{source}' has no translation; put a tab, a semicolon or a comma between them"
        )
    elif source or target:
        problems.warn(location, f"'{source or target}' has no translation, and is left out")
    return []
