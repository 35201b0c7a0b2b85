"""Rule files and dictionaries used on their own, outside any pair."""

from collections.abc import Callable, Iterator
from pathlib import Path

from trasllat.lexicon.table import read_table
from trasllat.pipeline.language import Language, read_language
from trasllat.pipeline.lexicon import LexiconFiles, load_lexicon
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import open_pair
from trasllat.pipeline.rules import compile_file
from trasllat.pipeline.sources import SourceFile, Sources
from trasllat.pipeline.stages import Run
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
    file = source_file(path)
    return compile_file(file, sources)


def table_files(path: Path) -> LexiconFiles:
    return _table(path)[0]


def _table(path: Path) -> tuple[LexiconFiles, Language | None]:
    """From the table's first language to its second. Theirs are beside it, one level up, or bundled."""
    file = source_file(path)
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


def names_pair(dictionary: str) -> bool:
    return Path(dictionary).suffix.lower() in ("", ".toml")


def names_letters(dictionary: str) -> bool:
    """Whether it is one of Apertium's dictionaries."""
    return Path(dictionary).suffix.lower() in (".dix", ".bin")


def source_file(path: Path) -> SourceFile:
    return SourceFile(path.name, str(path), read_bytes(path))


def open_bilingual(dictionary: str) -> tuple[Run, IsName]:
    """`dictionary` is a lexicon table, a `.dix` or `.bin` file, or a pair whose dictionary is wanted."""
    path = Path(dictionary)
    if names_pair(dictionary):
        pair = open_pair(find_manifest(dictionary))
        return pair.stage_giving(views.BILINGUAL).load(), pair.modules.source().is_name
    if names_letters(dictionary):
        from trasllat.lexicon.lttoolbox.walk import Lookup, Walk
        from trasllat.pipeline.letter_dictionary import load_letters
        from trasllat.transfer.letter_bilingual import LetterBilingual

        return LetterBilingual(Walk(load_letters(source_file(path)), Lookup())), _no_name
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
        tagged = [paper.read(stream)] if paper else views.TAGGED.read(stream, file)
        segments = (bilingual(segment, ()) for segment in tagged)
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
