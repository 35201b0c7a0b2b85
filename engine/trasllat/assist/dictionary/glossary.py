"""Adds to the user's glossary."""

from trasllat.lexicon.glossary_table import new_glossary
from trasllat.pipeline.glossary import glossary_file, glossary_of, glossary_path
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Location, Problems, error
from trasllat.text.files import make_folder, write_text


def add_term(pair: Pair, source: str, target: str) -> Pair:
    """Save that the lemma or term `source` is to be translated as `target`. Returns the pair that does so.

    The file is left as it is if it would not compile with the new row.
    """
    modules = pair.modules
    path = glossary_path(pair.name, modules.options.glossary)
    source, target = (" ".join(term.split()) for term in (source, target))
    if "lexicon" not in modules.manifest.settings:
        raise error(Location(pair.name), "only a pair with lexicon tables can have a glossary")
    if not source or not target or "#" in (source[0], target[0]):
        raise error(Location(str(path)), "give both a term and its translation; neither may begin with #")
    languages = modules.source(), modules.target()
    empty = SourceFile(path.name, str(path), new_glossary(*(each.code for each in languages)).encode())
    file = glossary_file(pair.name, path) if path.exists() else None
    text = glossary_of(file or empty, *languages, Problems()).with_term(source, target)
    modules.lexicon_with(SourceFile(path.name, str(path), text.encode("utf-8", "replace")))
    make_folder(path.parent)
    # Without the mark, a spreadsheet may not take it for UTF-8.
    write_text(path, "\ufeff" + text if path.suffix.lower() == ".csv" else text)
    return pair.edited(modules.sources.edits)
