"""A pattern file as its text form and its XML form both have it. Places are no part of its value."""

from dataclasses import dataclass, field

from trasllat.text.diagnostics import Location

FORMAT = 1
NIL = "nil"
ALL = "*"
TEXT = "text"
"""As a feature's only value: it holds any string."""
LEX = "lex"
"""The feature that every word has: its lemma."""
SAME = "="
"""As the lemma handed to a word: it is not translated."""
LETTERCASE = "lettercase"
"""A word that declares this feature gets the capitals that it has in the text: aa, Aa or AA."""
NOWHERE = Location("")


@dataclass
class Value:
    """A constant `name`, or a `feature`: of a `child` in the source or, with none, of the target node."""

    name: str = ""
    child: str = ""
    feature: str = ""
    location: Location = field(default=NOWHERE, compare=False)


@dataclass
class Constraint:
    """A test or an assignment. In a target's condition it may be about a `child`."""

    feature: str
    operator: str = "="
    """`=`, `!=`, or `in` and `!in` for the list that the value names."""
    child: str = ""
    values: list[Value] = field(default_factory=list)
    location: Location = field(default=NOWHERE, compare=False)


@dataclass
class Slot:
    """A feature that a symbol has."""

    feature: str
    default: str = ""
    of_equivalent: bool = False
    """A word reads it from its translation's tags, not from its own."""
    location: Location = field(default=NOWHERE, compare=False)


@dataclass
class Declaration:
    kind: str
    """`feature`, `list`, `root`, `word` or `symbol`."""
    name: str
    items: list[str] = field(default_factory=list)
    """A feature's values, a list's strings, or the expressions that select a word."""
    source: list[Slot] = field(default_factory=list)
    target: list[Slot] = field(default_factory=list)
    comment: str = ""
    location: Location = field(default=NOWHERE, compare=False)


@dataclass
class Child:
    symbol: str
    label: str = ""
    optional: bool = False
    tests: list[Constraint] = field(default_factory=list)
    location: Location = field(default=NOWHERE, compare=False)

    @property
    def name(self) -> str:
        return self.label or self.symbol


@dataclass
class Item:
    """In a target: a child or a new word, by `name`; or a lexical `form` written out."""

    name: str = ""
    form: str = ""
    assignments: list[Constraint] = field(default_factory=list)
    location: Location = field(default=NOWHERE, compare=False)


@dataclass
class Target:
    items: list[Item] = field(default_factory=list)
    conditions: list[Constraint] = field(default_factory=list)
    comment: str = ""
    location: Location = field(default=NOWHERE, compare=False)


@dataclass
class Pattern:
    name: str
    symbol: str = ""
    cost: str = ""
    overrides: list[str] = field(default_factory=list)
    assignments: list[Constraint] = field(default_factory=list)
    children: list[Child] = field(default_factory=list)
    targets: list[Target] = field(default_factory=list)
    comment: str = ""
    location: Location = field(default=NOWHERE, compare=False)


@dataclass
class PatternFile:
    statements: list[Declaration | Pattern] = field(default_factory=list)
    heading: str = ""
    """The comment above `format`."""
    comment: str = ""
    """The one after the last statement."""
