"""Rule files and dictionaries used on their own, outside any pair."""

from collections.abc import Callable, Iterator
from pathlib import Path

from trasllat.lexicon.table import read_table
from trasllat.pipeline.language import Language, read_language
from trasllat.pipeline.lexicon import LexiconFiles, load_lexicon
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.modules import compile_file
from trasllat.pipeline.pair import open_pair
from trasllat.pipeline.sources import SourceFile, Sources
from trasllat.text import views
from trasllat.text.diagnostics import Diagnostic, Location, Problems, error
from trasllat.text.files import read_bytes
from trasllat.text.forms import LexicalForm
from trasllat.text.stream import SEPARATOR
from trasllat.text.words import BilingualWord, Segment
from trasllat.transfer.bilingual import Bilingual, Preferences
from trasllat.transfer.morphtrans.paper_stream import PaperStream
from trasllat.transfer.morphtrans.program import Program
from trasllat.transfer.morphtrans.runtime import Transfer

IsName = Callable[[LexicalForm], bool]


def read_rules(path: Path) -> Program:
    """It may include the files in and below its own folder."""
    sources = Sources([path.parent])
    file = SourceFile(path.name, str(path), read_bytes(path))
    return compile_file(file, sources)


def table_files(path: Path) -> LexiconFiles:
    return _table(path)[0]


def _table(path: Path) -> tuple[LexiconFiles, Language | None]:
    """From the table's first language to its second. Theirs are beside it, one level up, or bundled."""
    file = SourceFile(path.name, str(path), read_bytes(path))
    sources = Sources([path.parent, path.resolve().parent.parent])
    codes = read_table(file.text, file.path, Problems()).languages
    source, target = (
        read_language(code, Location(file.path), sources)
        if any((folder / "languages" / code).is_dir() for folder in sources.folders)
        else None
        for code in codes
    )
    left, right = (language.file("paradigms", sources) if language else None for language in (source, target))
    return LexiconFiles(*codes, [file], (left, right)), source


def open_bilingual(dictionary: str) -> tuple[Bilingual, IsName]:
    """`dictionary` is a lexicon table, or a pair whose dictionary is wanted."""
    path = Path(dictionary)
    if path.suffix.lower() in ("", ".toml"):
        modules = open_pair(find_manifest(dictionary)).modules
        return modules.bilingual(), modules.source().is_name
    files, source = _table(path)
    verbatim = source.tokeniser.verbatim_tags if source else frozenset()
    return Bilingual(
        load_lexicon(files).bilingual, verbatim, Preferences()
    ), source.is_name if source else _no_name


def _no_name(form: LexicalForm) -> bool:
    return False


def transfer_stream(
    program: Program, dictionary: str | None, stream: str, file: str, problems: list[Diagnostic]
) -> Iterator[str]:
    """The transfer module as a filter. With no `dictionary`, the stream must have the equivalents in it."""
    bilingual, is_name = open_bilingual(dictionary) if dictionary else (None, _no_name)
    paper = PaperStream(program.symbols) if "lexform" in program.symbols.stream else None
    segments: Iterator[Segment[BilingualWord]]
    if bilingual:
        segments = map(bilingual, [paper.read(stream)] if paper else views.TAGGED.read(stream, file))
    elif paper:
        raise error(
            Location(program.grammar.files[0]), "a stream of 'formlex' has no equivalents; give --bilingual"
        )
    else:
        segments = views.BILINGUAL.read(stream, file)
    transfer = Transfer(program, is_name)
    for index, segment in enumerate(map(transfer, segments)):
        problems += segment.problems
        yield paper.write(segment) if paper else (SEPARATOR if index else "") + views.TARGET.write(segment)
