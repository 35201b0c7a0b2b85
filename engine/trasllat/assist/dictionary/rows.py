"""The rows of a pair's tables, read a little at a time so that other work can come between."""

from trasllat.assist.steps import Steps
from trasllat.lexicon.table import Row, read_header, read_lines, read_table
from trasllat.pipeline.lexicon import LexiconFiles
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Problems

_PORTION = 1500


class Rows:
    """Keeps those of the tables that it read last."""

    def __init__(self) -> None:
        self._tables: dict[tuple[SourceFile, str], tuple[list[Row], Problems]] = {}

    def steps(self, files: LexiconFiles, problems: Problems) -> Steps[list[Row]]:
        """The same as `files.rows(problems)`."""
        keys = [(file, files.source) for file in files.tables]
        tables = self._tables = {key: self._tables[key] for key in keys if key in self._tables}
        for key in keys:
            if key not in tables:
                tables[key] = yield from _read(key[0], files)
            problems += tables[key][1]
        return [row for key in keys for row in tables[key][0]]


def _read(file: SourceFile, files: LexiconFiles) -> Steps[tuple[list[Row], Problems]]:
    header, problems = read_header(file.text, file.path), Problems()
    lines = range(header.line + 1, file.text.count("\n") + 2)
    if len(lines) < _PORTION or not header.has_a_row_to_a_line(file.text):
        return read_table(file.text, file.path, problems).rows_from(files.source, files.target), problems
    rows = []
    for start in range(0, len(lines), _PORTION):
        table = read_lines(file.text, file.path, lines[start : start + _PORTION], problems)
        rows += table.rows_from(files.source, files.target)
        yield
    return rows, problems
