"""Errors and warnings in a pair's files, or in one file on its own."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from trasllat.assist.advice.style import style_of
from trasllat.assist.checks.lexicon import survey
from trasllat.assist.checks.patterns import check_patterns
from trasllat.assist.checks.review import Reviewer
from trasllat.assist.checks.rules import rule_warnings
from trasllat.assist.steps import finished
from trasllat.assist.trials.testbed import testbed_of
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.modules import Options
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.pipeline.standalone import names_letters, read_rules, source_file, table_files
from trasllat.text.diagnostics import Diagnostic, Location, Problems, TrasllatError, error

_TABLES = (".tsv", ".csv")


def check(target: str, glossary: Path | None = None) -> list[Diagnostic]:
    """`target` is a pair, a `.trf`, pattern, `.dix` or `.bin` file, or a lexicon table.

    A pair is checked with `glossary`, or else with the user's default one.
    """
    problems = Problems()
    path = Path(target)
    suffix = path.suffix.lower()
    is_patterns = suffix == ".pat" or (suffix == ".xml" and "<patterns" in source_file(path).text)
    is_alone = is_patterns or suffix in (".trf", *_TABLES) or names_letters(target)
    if not is_alone and suffix != ".toml" and path.is_file():
        raise error(
            Location(target),
            "only .trf, pattern, .dix and .bin files and lexicon tables are checked alone; check its pair",
        )
    if is_alone and glossary:
        raise error(Location(str(glossary)), "a glossary is checked with a pair; name the pair, not a file")
    with problems.collecting():
        if not is_alone:
            problems += check_pair(open_pair(find_manifest(target), Options(glossary=glossary)))
        elif suffix == ".trf":
            problems += rule_warnings(read_rules(path), [path.parent])
        elif is_patterns:
            problems += check_patterns(path)
        elif suffix in _TABLES:
            _check_table(path, problems)
        else:
            from trasllat.pipeline.letter_dictionary import check_letters

            problems += check_letters(source_file(path))
    return problems.ordered()


def check_pair(pair: Pair) -> list[Diagnostic]:
    """Every module is tried, so that an error in one file hides none in another."""
    problems = Problems()
    for stage in pair.stages:
        with problems.collecting():
            stage.load()
    for read in (Pair.sample, testbed_of, style_of):
        with problems.collecting():
            read(pair)
    problems += finished(Reviewer().steps(pair))
    return problems.ordered()


def _check_table(path: Path, problems: Problems) -> None:
    """Whether a row can be generated depends on the rules, so only the pairs that list the table can say."""
    files = table_files(path)
    files.dictionaries(problems)
    if any(problem.severity == "error" for problem in problems):
        return
    own, found = str(path.resolve()), Problems()
    pairs = list(_pairs_with(path.resolve()))
    for pair in pairs:
        found += (warning for warning in finished(Reviewer().steps(pair)) if warning.location.file == own)
    problems += (replace(each, location=each.location._replace(file=str(path))) for each in found)
    if not pairs:
        reverse = files._replace(source=files.target, target=files.source, paradigms=files.paradigms[::-1])
        for direction in (files, reverse):
            problems += finished(survey(direction, direction.rows(Problems()), None)).clashes


def _pairs_with(table: Path) -> Iterator[Pair]:
    """Those that load, of the manifests beside it or one level up."""
    for manifest in (manifest for folder in table.parents[:2] for manifest in sorted(folder.glob("*.toml"))):
        with suppress(TrasllatError):
            pair = open_pair(manifest)
            if table.relative_to(manifest.parent).as_posix() in pair.modules.manifest.settings.strings(
                "lexicon"
            ):
                yield pair.loaded()
