"""The names that a grammar declares, with their regular expressions compiled."""

from functools import lru_cache
from typing import Final

from trasllat.text.diagnostics import Problems, TrasllatError
from trasllat.text.expressions import Expression, FormPattern
from trasllat.text.memo import Memo
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.keywords import PART_NAMES, STREAM_DECLARATIONS
from trasllat.transfer.morphtrans.scanner import Token

WHOLE: Final = ".whole"
_NEVER: Final = "(?!)"

# An expression that an edit leaves alone stays the same object, so all that was learnt with it still holds.
_expression = lru_cache(maxsize=2000)(Expression)
_form_pattern = lru_cache(maxsize=2000)(FormPattern)


class Symbols:
    def __init__(self, apertium: bool = False) -> None:
        self.categories: dict[str, FormPattern] = {}
        self.attributes: dict[str, Expression] = {}
        self.of_tags: Memo[str, dict[str, str]] = Memo(lambda tags: {})
        """For the runtime to fill: the attributes and categories that follow from a form's tags."""
        self.lists: dict[str, frozenset[str]] = {}
        self.states: dict[str, str] = {}
        """With their first values."""
        self.macros: dict[str, syntax.Macro] = {}
        self.stream: dict[str, Expression] = {}
        self.apertium = apertium

    def part_key(self, part: Token | None) -> str | None:
        """How the runtime names a part of a word; built-in ones begin with a dot. None if undeclared."""
        if part is None:
            return WHOLE
        if part.text in self.attributes or part.text in self.categories:
            return part.text
        return f".{PART_NAMES[part.text]}" if part.text in PART_NAMES else None

    def meaning(self, name: str) -> tuple[object, ...]:
        """All that `name` is declared as, but for a macro."""
        expression = self.categories.get(name) or self.attributes.get(name)
        return (
            name in self.categories,
            expression and expression.source,
            self.lists.get(name),
            self.states.get(name),
        )


def collect(grammar: syntax.Grammar, problems: Problems) -> Symbols:
    symbols = Symbols(apertium=grammar.apertium)
    seen: dict[tuple[str, str], Token] = {}

    def is_new(namespace: str, name: Token) -> bool:
        first = seen.setdefault((namespace, name.text), name)
        if first is not name:
            place = (
                f"line {first.location.line}" if first.location.file == name.location.file else first.location
            )
            problems.error(
                name.location, f"'{name.text}' is already declared at {place}; rename one", len(name.text)
            )
        return first is name

    for definition in grammar.definitions:
        # `$1.orig.x` may name a category or an attribute, so those two share their names.
        if is_new("attribute" if definition.kind == "category" else definition.kind, definition.name):
            _define(definition, symbols, problems)
    symbols.macros = {macro.name.text: macro for macro in grammar.macros if is_new("macro", macro.name)}
    for rule in grammar.rules:
        if rule.name:
            is_new("rule", rule.name)
    return symbols


def _define(definition: syntax.Definition, symbols: Symbols, problems: Problems) -> None:
    kind, name = definition.kind, definition.name.text
    values = [token.value for token in definition.values]
    if kind == "list":
        symbols.lists[name] = frozenset(values)
    elif kind == "state":
        symbols.states[name] = "".join(values)
    else:
        if kind == "category" and symbols.apertium:
            values = [value.replace("<*>", "<.+>") + "$" for value in values]
        try:
            _define_expression(definition, "|".join(sorted(values, key=len, reverse=True)) or _NEVER, symbols)
        except TrasllatError as failure:
            problems.extend(failure.diagnostics)
            _define_expression(definition, _NEVER, symbols)


def _define_expression(definition: syntax.Definition, source: str, symbols: Symbols) -> None:
    location = (definition.values or [definition.name])[0].location
    if definition.kind in STREAM_DECLARATIONS:
        symbols.stream[definition.kind] = _expression(source, location)
    elif definition.kind == "category":
        symbols.categories[definition.name.text] = _form_pattern(source, location)
    else:
        symbols.attributes[definition.name.text] = _expression(source, location)
