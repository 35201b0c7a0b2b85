"""The MorphTrans compiler: `.trf` text to a program, or to all that is wrong with it."""

from collections.abc import Container, Hashable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from trasllat.text.diagnostics import Diagnostic, Problems, TrasllatError
from trasllat.text.expressions import FormClassifier
from trasllat.text.memo import Memo
from trasllat.text.words import RuleNote
from trasllat.transfer.morphtrans.automaton import Automaton, Slot
from trasllat.transfer.morphtrans.checker import check
from trasllat.transfer.morphtrans.codegen import Action, generate
from trasllat.transfer.morphtrans.parser import Includer, parse
from trasllat.transfer.morphtrans.symbols import Symbols, collect
from trasllat.transfer.morphtrans.syntax import Grammar, Written

_automaton = lru_cache(maxsize=8)(Automaton)
_classifier = lru_cache(maxsize=8)(FormClassifier)
_LEARNT: Memo[Hashable, dict[Hashable, Any]] = Memo(lambda expressions: {}, limit=4)


@dataclass
class Program:
    """A rule becomes Python when it first fires, so recompiling costs little more than parsing."""

    grammar: Grammar
    symbols: Symbols
    off: frozenset[str] = frozenset()
    """The titles of the rules that are switched off."""

    def __post_init__(self) -> None:
        rules, symbols = self.grammar.rules, self.symbols
        macros: Memo[str, Action] = Memo(lambda name: generate(symbols.macros[name], symbols, macros))
        self.actions: Memo[int, Action] = Memo(lambda index: generate(rules[index], symbols, macros))
        self.notes = [RuleNote(rule.title, rule.token.location) for rule in rules]
        categories = sorted({position.category.text for rule in rules for position in rule.pattern})
        index = {name: number for number, name in enumerate(categories)}
        self._patterns = [
            tuple(Slot(index[p.category.text], p.optional, p.context) for p in rule.pattern) for rule in rules
        ]
        self.classifier = _classifier(tuple(symbols.categories[name] for name in categories))
        self.automaton = self.automaton_of(
            {n for n, note in enumerate(self.notes) if note.name not in self.off}
        )
        self.learnt = _LEARNT[self.classifier, *symbols.categories.items(), *symbols.attributes.items()]
        """For a runtime's tables of words. Programs with the same categories and attributes share it."""

    def automaton_of(self, rules: Container[int]) -> Automaton:
        return _automaton(tuple(pattern if n in rules else () for n, pattern in enumerate(self._patterns)))

    @cached_property
    def fingerprints(self) -> dict[Hashable, int]:
        """The rules that are on, in order, by all that their matches and their actions depend on."""
        symbols = self.symbols

        def alone(owner: Written) -> Hashable:
            return owner.spelling, *map(symbols.meaning, owner.names)

        macros = {name: alone(macro) for name, macro in symbols.macros.items()}
        found: dict[Hashable, int] = {}
        for number, rule in enumerate(self.grammar.rules):
            reached = [name for name in rule.names if name in macros]
            for caller in reached:
                reached += [n for n in symbols.macros[caller].names if n in macros and n not in reached]
            if rule.title not in self.off:
                found.setdefault((symbols.apertium, alone(rule), *(macros[name] for name in reached)), number)
        return found

    def blame(self, rule: int, failure: TrasllatError) -> list[Diagnostic]:
        name, location = self.notes[rule]
        cause = failure.diagnostics[0]
        reason = f"{cause.message} (line {cause.location.line})"
        return [Diagnostic(location, f"the rule '{name}' failed, so its words go word for word: {reason}")]

    def warnings(self, shared: Container[str] = ()) -> list[Diagnostic]:
        from trasllat.transfer.morphtrans.lints import lint

        return Problems(lint(self.grammar, self.symbols, shared)).ordered()


def compile_rules(text: str, file: str, include: Includer | None = None) -> Program:
    """Raises one `TrasllatError` with every error in `text` and in the files that it includes."""
    problems = Problems()
    grammar = parse(text, file, problems, include)
    symbols = collect(grammar, problems)
    check(grammar, symbols, problems)
    problems.raise_errors()
    return Program(grammar, symbols)
