"""Patterns as the parser and the interpreter use them: features by position, indexed by symbol and lemma."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.text.expressions import FormClassifier
from trasllat.text.words import RuleNote

Features = tuple[str, ...]
"""A node's values, in the order that its symbol declares; nil is empty."""
CONSTANT = -2
TARGET = -1
Source = tuple[int, int | str]
"""Where a value comes from: a child and its feature's position, TARGET and a feature, or CONSTANT and it."""


class Slot(NamedTuple):
    feature: str
    values: frozenset[str]
    """Empty for a feature that holds any text."""
    default: str
    of_equivalent: bool


@dataclass(eq=False)
class Symbol:
    name: str
    source: tuple[Slot, ...] = ()
    target: tuple[Slot, ...] = ()
    is_word: bool = False
    is_root: bool = False


class Check(NamedTuple):
    """The value at `subject` is in `allowed` or unifies with one at `others`; if `negated`, neither."""

    subject: Source
    allowed: frozenset[str]
    others: tuple[Source, ...]
    negated: bool


class Placed(NamedTuple):
    """In a target: a `child` by position, a new `word`, or a `form`. A feature takes its first value."""

    child: int | None
    word: Symbol | None
    form: str
    features: tuple[tuple[str, tuple[Source, ...]], ...]


class Target(NamedTuple):
    conditions: tuple[Check, ...]
    items: tuple[Placed, ...]


@dataclass(eq=False)
class Pattern:
    note: RuleNote
    symbol: Symbol
    cost: float
    children: tuple[Symbol, ...]
    tests: tuple[tuple[tuple[int, frozenset[str], bool], ...], ...]
    """For each child, those that concern it alone: a feature's position, its values, and whether negated."""
    unifications: tuple[Check, ...]
    features: tuple[tuple[Source, ...], ...]
    targets: tuple[Target, ...]
    anchor: int | None
    """The child whose lemma it names, if it is a lexical pattern."""
    overrides: set["Pattern"] = field(default_factory=set)


class Shape(NamedTuple):
    """A pattern with some of its optional children left out."""

    pattern: Pattern
    present: tuple[int, ...]


Neighbours = tuple[Symbol | None, Symbol | None]
Index = dict[Symbol, dict[Neighbours, list[tuple[Shape, int]]]]
"""Where a symbol can stand in shapes, grouped by the symbols that it needs to its left and right."""


def index_of(shapes: Iterable[Shape]) -> Index:
    index: Index = {}
    for shape in shapes:
        symbols = [None, *(shape.pattern.children[child] for child in shape.present), None]
        for place, symbol in enumerate(symbols[1:-1]):
            assert symbol is not None
            index.setdefault(symbol, {}).setdefault((symbols[place], symbols[place + 2]), []).append(
                (shape, place)
            )
    return index


@dataclass
class Grammar:
    words: list[Symbol]
    classifier: FormClassifier
    """Its indexes are those of `words`."""
    general: Index
    lexical: dict[str, list[Shape]]
    """By lemma, so that a sentence pays only for the lexical patterns of its own words."""
    notes: list[RuleNote]


def value_at(source: Source, children: Sequence[Features | None], target: dict[str, str]) -> str:
    where, key = source
    if isinstance(key, str):
        return key if where == CONSTANT else target.get(key, "")
    child = children[where]
    return child[key] if child else ""


def first_value(
    sources: Sequence[Source], children: Sequence[Features | None], target: dict[str, str]
) -> str:
    for source in sources:
        if value := value_at(source, children, target):
            return value
    return ""


def holds(check: Check, children: Sequence[Features | None], target: dict[str, str]) -> bool:
    """Nil unifies with any value, and so is neither equal to nor different from another node's."""
    value = value_at(check.subject, children, target)
    if value in check.allowed:
        return not check.negated
    for source in check.others:
        other = value_at(source, children, target)
        if not value or not other:
            return True
        if value == other:
            return not check.negated
    return check.negated
