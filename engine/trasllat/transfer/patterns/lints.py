"""Warnings about pattern files that compile: names that nothing uses, and lemmas that no dictionary has."""

from collections.abc import Collection, Iterator, Sequence

from trasllat.text.case import is_wordlike
from trasllat.text.diagnostics import Diagnostic, Location, warning
from trasllat.text.forms import parse_form
from trasllat.transfer.patterns import syntax
from trasllat.transfer.patterns.syntax import LEX, NIL


def unused_names(files: Sequence[syntax.PatternFile]) -> Iterator[Diagnostic]:
    """A word is not among them: declaring it gives it its defaults even where it stands alone."""
    declarations, patterns = _statements(files)
    made = {pattern.symbol for pattern in patterns}
    children = {child.symbol for pattern in patterns for child in pattern.children}
    lists = {value.name for test in _tests(patterns) if "in" in test.operator for value in test.values}
    for item in declarations:
        if item.kind == "list" and item.name not in lists:
            yield warning(item.location, f"no pattern uses the list '{item.name}'", len(item.name))
        elif item.kind == "symbol" and item.name not in made:
            verb = "makes" if item.name in children else "uses"
            yield warning(item.location, f"no pattern {verb} the symbol '{item.name}'", len(item.name))


def missing_lemmas(
    files: Sequence[syntax.PatternFile], source: Collection[str], target: Collection[str]
) -> Iterator[Diagnostic]:
    """`source` is in lower case. Signs and numbers are in no dictionary, and are passed over."""
    declarations, patterns = _statements(files)
    made_up = {
        value.name
        for pattern in patterns
        for assignment in pattern.assignments
        if assignment.feature == LEX
        for value in assignment.values
    }
    wanted: list[tuple[str, Location]] = []
    lists: set[str] = set()
    for test in _tests(patterns):
        if test.feature == LEX and "in" in test.operator:
            lists.update(value.name for value in test.values)
        elif test.feature == LEX:
            wanted += [(value.name, value.location) for value in test.values]
    for item in declarations:
        if item.kind == "list" and item.name in lists:
            wanted += [(lemma, item.location) for lemma in item.items]
    for lemma, location in wanted:
        if _is_lemma(lemma) and lemma not in source and lemma not in made_up:
            hint = "; write it in lower case" if lemma.lower() in source else ""
            yield warning(location, f"the source dictionary has no '{lemma}'{hint}", 1)
    for text, location in _written(patterns):
        form = parse_form(text)
        if _is_lemma(form.lemma) and form.lemma not in target:
            yield warning(location, f"the target dictionary has no '{form.lemma}'", 1)


def _statements(files: Sequence[syntax.PatternFile]) -> tuple[list[syntax.Declaration], list[syntax.Pattern]]:
    statements = [statement for file in files for statement in file.statements]
    return (
        [item for item in statements if isinstance(item, syntax.Declaration)],
        [item for item in statements if isinstance(item, syntax.Pattern)],
    )


def _tests(patterns: Sequence[syntax.Pattern]) -> Iterator[syntax.Constraint]:
    for pattern in patterns:
        for child in pattern.children:
            yield from child.tests
        for target in pattern.targets:
            yield from (test for test in target.conditions if test.child)


def _written(patterns: Sequence[syntax.Pattern]) -> Iterator[tuple[str, Location]]:
    for item in (item for pattern in patterns for target in pattern.targets for item in target.items):
        if item.form:
            yield item.form, item.location
        for assignment in item.assignments:
            if assignment.feature == LEX:
                yield from ((value.name, value.location) for value in assignment.values if value.name)


def _is_lemma(text: str) -> bool:
    return text != NIL and is_wordlike(text) and not text[0].isdigit()
