"""Errors and warnings in a pair's files, or in one file on its own."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from trasllat.assist.review import Reviewer, finished
from trasllat.assist.style import style_of
from trasllat.assist.testbed import testbed_of
from trasllat.pipeline.glossary import glossary_of
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.pipeline.standalone import names_letters, read_rules, source_file, table_files
from trasllat.text.diagnostics import Diagnostic, Location, Problems, TrasllatError, error

T = TypeVar("T")
_TABLES = (".tsv", ".csv")


def check(target: str) -> list[Diagnostic]:
    """`target` is a pair, a `.trf`, `.dix` or `.bin` file, or a lexicon table."""
    problems = Problems()
    suffix = Path(target).suffix.lower()
    if suffix == ".trf":
        attempt(problems, lambda: problems.extend(read_rules(Path(target)).warnings()))
    elif suffix in _TABLES:
        attempt(problems, lambda: table_files(Path(target)).dictionaries(problems))
    elif names_letters(target):
        from trasllat.pipeline.letter_dictionary import check_letters

        attempt(problems, lambda: problems.extend(check_letters(source_file(Path(target)))))
    elif suffix != ".toml" and Path(target).is_file():
        raise error(
            Location(target),
            "only .trf, .dix and .bin files and lexicon tables are checked alone; check its pair",
        )
    else:
        attempt(problems, lambda: problems.extend(check_pair(open_pair(find_manifest(target)))))
    return problems.ordered()


def check_pair(pair: Pair) -> list[Diagnostic]:
    """Every module is tried, so that an error in one file hides none in another."""
    problems = Problems()
    for stage in pair.stages:
        attempt(problems, stage.load)
    attempt(problems, pair.sample)
    attempt(problems, lambda: testbed_of(pair))
    attempt(problems, lambda: style_of(pair))
    if glossary := pair.modules.glossary:
        attempt(
            problems, lambda: glossary_of(glossary, pair.modules.source(), pair.modules.target(), problems)
        )
    problems += finished(Reviewer().steps(pair))
    return problems.ordered()


def attempt(problems: Problems, action: Callable[[], T]) -> T | None:
    """The result of `action`, or None with its errors added to `problems`."""
    try:
        return action()
    except TrasllatError as failure:
        problems.extend(failure.diagnostics)
        return None
