"""Adds a term to the user's glossary, and leaves the rest of the file as it was."""

import re
from collections import Counter
from contextlib import suppress
from pathlib import Path
from unicodedata import normalize

from trasllat.lexicon.glossary_table import Glossary, new_glossary
from trasllat.pipeline.glossary import glossary_file, glossary_path
from trasllat.pipeline.glossary_reader import GlossaryReader
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.sources import SourceFile
from trasllat.text.decoding import MARK, decode, detect, marked_encoding
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError, error
from trasllat.text.files import make_folder, replacing


def add_term(pair: Pair, source: str, target: str) -> Pair:
    """Save that the lemma or term `source` is to be translated as `target`. Returns the pair that does so.

    The file is left as it is if it would not compile with the new row, or if its other rows would be
    read differently.
    """
    modules = pair.modules
    path = glossary_path(pair.name, modules.options.glossary)
    source, target = (normalize("NFC", " ".join(term.split())) for term in (source, target))
    if "lexicon" not in modules.manifest.settings:
        raise error(Location(pair.name), "only a pair with lexicon tables can have a glossary")
    if not source or not target or "#" in (source[0], target[0]):
        raise error(Location(str(path)), "give both a term and its translation; neither may begin with #")
    codes = modules.source().code, modules.target().code
    file = glossary_file(pair.name, path) if path.exists() else None
    if file is None or not file.data.strip():
        file = SourceFile(path.name, str(path), new_glossary(*codes, is_csv=_is_csv(path)).encode())
    reader = modules.glossary_reader()
    glossary = reader.read(file)
    if (present := glossary.term_for(source)) is None or present.entry != (source, target):
        file = _with_row(file, *glossary.row_for(source, target), reader)
        if _entries(reader.read(file)) != _entries(glossary) + Counter([(source, target)]):
            raise error(
                Location(file.path),
                "the term was not added, because the glossary's columns would then be read differently; "
                "head the two columns '{}' and '{}', and add it again".format(*codes),
            )
        modules.lexicon_with(file)
        make_folder(path.parent)
        with replacing(path) as written:
            written.write(file.data)
    return pair.edited(modules.sources.edits)


def _is_csv(path: Path) -> bool:
    return path.suffix.lower() == ".csv"


def _entries(glossary: Glossary) -> Counter[tuple[str, str]]:
    return Counter(term.entry for term in glossary.terms)


def _with_row(file: SourceFile, line: int | None, row: str, reader: GlossaryReader) -> SourceFile:
    """The file with `row` at `line` or at its end, in its own encoding if that can hold the row."""
    doubts: list[Diagnostic] = []
    old = decode(file.data, file.path, is_known=reader.knows, warnings=doubts)
    lines = re.findall(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", old)
    end = found[0] if (found := re.search(r"(?:\r\n?|\n)$", lines[0] if lines else "")) else "\n"
    if line is None and old and not old.endswith(("\r", "\n")):
        lines.append(end)
    lines.insert(len(lines) if line is None else line - 1, row + end)
    text = "".join(lines)
    # Without the mark, a spreadsheet may not take a CSV file for UTF-8.
    is_marked = marked_encoding(file.data) or (
        _is_csv(Path(file.name)) and old.isascii() and not row.isascii()
    )
    with suppress(UnicodeError, TrasllatError):
        encoding = detect(file.data, file.path, is_known=reader.knows)
        data = (MARK * bool(is_marked) + text).encode(encoding)
        if decode(data, file.path, is_known=reader.knows) == text:
            return SourceFile(file.name, file.path, data)
    if doubts:  # writing it as UTF-8 would make a wrong guess permanent
        message = (
            "the term was not added, because the glossary's encoding is in doubt; save it as UTF-8 first"
        )
        raise error(doubts[0].location, message)
    return SourceFile(file.name, file.path, (MARK + text).encode("utf-8", "replace"))
