"""Writes the text form of a pattern file. Reading it gives the same file, comments included."""

import re
from collections.abc import Iterable, Iterator

from trasllat.transfer.patterns import syntax
from trasllat.transfer.patterns.text_reader import KEYWORDS, NAME

_BARE = re.compile(rf"{NAME}|\d+\.\d+")


def write_text_form(file: syntax.PatternFile) -> str:
    lines = [*_comment(file.heading), f"format {syntax.FORMAT}"]
    for before, statement in zip([None, *file.statements], file.statements, strict=False):
        kinds = {
            item.kind if isinstance(item, syntax.Declaration) else id(item) for item in (before, statement)
        }
        lines += [""] * (len(kinds) > 1 or bool(statement.comment)) + _comment(statement.comment)
        lines += _pattern(statement) if isinstance(statement, syntax.Pattern) else [_declaration(statement)]
    return "\n".join(lines + [""] * bool(file.comment) + _comment(file.comment)) + "\n"


def _comment(comment: str, indent: str = "") -> list[str]:
    lines = comment.split("\n") if comment else []
    return [line and indent + (line if line.startswith("#") else f"# {line}") for line in lines]


def _declaration(declaration: syntax.Declaration) -> str:
    def slots(slots: list[syntax.Slot]) -> str:
        written = (
            "^" * s.of_equivalent + s.feature + (s.default and f"={_constant(s.default)}") for s in slots
        )
        return _bracketed(" (", written, ")")

    items = "".join(f" {_constant(item)}" for item in declaration.items)
    source, target = slots(declaration.source), slots(declaration.target)
    return f"{declaration.kind} {declaration.name}{items and ':' + items}{source}{target and ' ->' + target}"


def _pattern(pattern: syntax.Pattern) -> Iterator[str]:
    overrides = _bracketed(" overrides ", pattern.overrides, "")
    yield f"pattern {pattern.name}{overrides}{pattern.cost and ' cost ' + _constant(pattern.cost)}"
    children = " ".join(
        (child.label and f"{child.label}:")
        + child.symbol
        + _bracketed("(", map(_test, child.tests), ")")
        + "?" * child.optional
        for child in pattern.children
    )
    yield f"  {pattern.symbol}{_assignments(pattern.assignments)} = {children}"
    for target in pattern.targets:
        items = [
            _quoted(item.form) if item.form else item.name + _assignments(item.assignments)
            for item in target.items
        ]
        conditions = ((f"{test.child}." if test.child else "^") + _test(test) for test in target.conditions)
        yield from _comment(target.comment, "  ")
        yield " ".join(["  ->", *items]) + _bracketed(" if ", conditions, "")


def _assignments(assignments: list[syntax.Constraint]) -> str:
    def written(assignment: syntax.Constraint) -> str:
        copies = [value.feature for value in assignment.values] == [assignment.feature]
        return _value(assignment.values[0]) if copies else _test(assignment)

    return _bracketed("[", map(written, assignments), "]")


def _test(test: syntax.Constraint) -> str:
    operator = f" {test.operator} " if "in" in test.operator else test.operator
    return test.feature + operator + "|".join(map(_value, test.values))


def _value(value: syntax.Value) -> str:
    if not value.feature:
        return _constant(value.name)
    return (f"{value.child}." if value.child else "^") + value.feature


def _constant(text: str) -> str:
    return text if _BARE.fullmatch(text) and text not in KEYWORDS else _quoted(text)


def _quoted(text: str) -> str:
    return '"' + re.sub(r'"|\\(?=[\\"]|$)', r"\\\g<0>", text) + '"'


def _bracketed(opening: str, items: Iterable[str], closing: str) -> str:
    joined = ", ".join(items)
    return joined and opening + joined + closing
