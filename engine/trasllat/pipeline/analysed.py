"""Words that a pair analyses but does not translate: the source side of other pairs' tables."""

from trasllat.lexicon.compiler import compile_dictionary
from trasllat.lexicon.derivation import derive
from trasllat.lexicon.model import Direction
from trasllat.lexicon.table import Row, Side, read_table
from trasllat.lexicon.transducer import Transducer, unpack
from trasllat.pipeline.cache import cached_bytes
from trasllat.pipeline.lexicon import LexiconFiles, collector_paused
from trasllat.text.diagnostics import Location, Problems, error


def load_analysed(files: LexiconFiles) -> Transducer:
    paths = [file.path for file in files.files]

    def compiled() -> bytes:
        problems = Problems()
        dictionaries = derive(_rows(files, problems), *files.morphologies(), problems)
        problems.raise_errors()
        return compile_dictionary(dictionaries.source, Direction.FORWARD, paths).packed()

    with collector_paused():
        key = [files.source.encode(), *(file.data for file in files.files)]
        return unpack(cached_bytes("analysed", key, compiled), paths)


def _rows(files: LexiconFiles, problems: Problems) -> list[Row]:
    """Multiwords are left out: their parts may have equivalents."""
    rows = []
    for file in files.tables:
        table = read_table(file.text, file.path, problems)
        if files.source not in table.languages:
            found = " and ".join(table.languages)
            raise error(Location(file.path), f"the header names {found}, but the source is {files.source}")
        other = table.languages[table.languages[0] == files.source]
        rows += table.rows_from(files.source, other)
    return [row._replace(right=Side("", "")) for row in rows if row.left.lemma and " " not in row.left.lemma]
