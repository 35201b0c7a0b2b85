"""The user's glossary: a small lexicon, compiled on its own and laid over the pair's."""

from pathlib import Path
from typing import TYPE_CHECKING

from trasllat.analysis.guesser_file import TermRules
from trasllat.lexicon.model import Direction
from trasllat.lexicon.overlay import overlay
from trasllat.lexicon.table import Row
from trasllat.pipeline.lexicon import Lexicon, transducers_of
from trasllat.pipeline.own_copy import data_folder
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Problems
from trasllat.text.files import read_bytes
from trasllat.transfer.bilingual import GLOSSARY

if TYPE_CHECKING:  # a run without a glossary does not import its reader
    from trasllat.lexicon.glossary_table import Glossary

LARGEST = 10_000_000


def glossary_path(pair: str, named: Path | None) -> Path:
    return named or data_folder() / "glossaries" / f"{pair}.tsv"


def glossary_file(pair: str, named: Path | None) -> SourceFile | None:
    """One that was named must exist; the pair's default one need not."""
    path = glossary_path(pair, named)
    return SourceFile(path.name, str(path), read_bytes(path, LARGEST)) if named or path.is_file() else None


def with_glossary(
    lexicon: Lexicon, file: SourceFile, glossary: "Glossary", rules: tuple[TermRules, TermRules]
) -> Lexicon:
    from trasllat.lexicon.derivation import derive
    from trasllat.pipeline.terms import TermResolver

    resolver = TermResolver(glossary.terms, lexicon, rules)
    rows = [
        Row(source, target, Direction.FORWARD, rank, 1, GLOSSARY, "", term.sense, term.location)
        for rank, term in enumerate(glossary.terms, 1)
        for source, target in resolver.sides(term)
    ]
    problems = Problems()
    dictionaries = derive(rows, *lexicon.files.morphologies(), problems)
    problems.raise_errors()
    analyser, bilingual, generator = transducers_of(dictionaries, lexicon.files._replace(tables=[file]))
    return lexicon._replace(
        analyser=overlay(lexicon.analyser, analyser),
        bilingual=overlay(lexicon.bilingual, bilingual),
        generator=overlay(lexicon.generator, generator),
    )
