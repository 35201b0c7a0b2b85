"""Checks of pattern files, in a pair and on their own."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from trasllat.lexicon.monolingual import split_lemma
from trasllat.lexicon.table import Row
from trasllat.pipeline.pattern_modules import PatternModules
from trasllat.pipeline.standalone import source_file
from trasllat.text.diagnostics import Diagnostic, Problems, TrasllatError
from trasllat.transfer.patterns.compiler import compile_patterns
from trasllat.transfer.patterns.files import read_patterns
from trasllat.transfer.patterns.lints import missing_lemmas, unused_names


def check_patterns(path: Path) -> list[Diagnostic]:
    """A file with errors on its own is read with the `.pat` files beside it, which may declare its names."""
    alone = _compiled([path])
    others = [
        other for other in sorted(path.parent.glob("*.pat")) if other.name != path.name and other.is_file()
    ]
    if not others or not alone:
        return alone
    own = source_file(path).path
    together = [problem for problem in _compiled([*others, path]) if problem.location.file == own]
    return min(alone, together, key=len)


def _compiled(paths: Sequence[Path]) -> list[Diagnostic]:
    problems = Problems()
    files = [read_patterns(file.text, file.path, problems) for file in map(source_file, paths)]
    try:
        compile_patterns(files, problems)
    except TrasllatError as failure:
        return list(failure.diagnostics)
    return list(unused_names(files))


def lemma_warnings(modules: PatternModules, rows: Sequence[Row]) -> Iterator[Diagnostic]:
    source = (split_lemma(row.left.lemma) for row in rows)
    return missing_lemmas(
        modules.pattern_files(),
        {(form.lemma + form.tail).lower() for form in source},
        {split_lemma(row.right.lemma).lemma for row in rows},
    )
