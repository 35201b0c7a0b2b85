"""The MorphTrans compiler: `.trf` text to a program, or to all that is wrong with it."""

from dataclasses import dataclass

from trasllat.text.diagnostics import Diagnostic, Problems, TrasllatError
from trasllat.text.expressions import FormClassifier
from trasllat.text.memo import Memo
from trasllat.text.words import RuleNote
from trasllat.transfer.morphtrans.automaton import Automaton
from trasllat.transfer.morphtrans.checker import check
from trasllat.transfer.morphtrans.codegen import Action, generate
from trasllat.transfer.morphtrans.lints import lint
from trasllat.transfer.morphtrans.parser import Includer, parse
from trasllat.transfer.morphtrans.symbols import Symbols, collect
from trasllat.transfer.morphtrans.syntax import Grammar


@dataclass
class Program:
    """A rule becomes Python when it first fires, so recompiling costs little more than parsing."""

    grammar: Grammar
    symbols: Symbols

    def __post_init__(self) -> None:
        rules, symbols = self.grammar.rules, self.symbols
        macros: Memo[str, Action] = Memo(lambda name: generate(symbols.macros[name], symbols, macros))
        self.actions: Memo[int, Action] = Memo(lambda index: generate(rules[index], symbols, macros))
        self.notes = [RuleNote(rule.title, rule.token.location) for rule in rules]
        categories = list(
            dict.fromkeys(position.category.text for rule in rules for position in rule.pattern)
        )
        self.classifier = FormClassifier([symbols.categories[name] for name in categories])
        self.automaton = Automaton([rule.pattern for rule in rules], categories)

    def blame(self, rule: int, failure: TrasllatError) -> list[Diagnostic]:
        name, location = self.notes[rule]
        cause = failure.diagnostics[0]
        reason = f"{cause.message} (line {cause.location.line})"
        return [Diagnostic(location, f"the rule '{name}' failed, so its words go word for word: {reason}")]

    def warnings(self) -> list[Diagnostic]:
        return Problems(lint(self.grammar, self.symbols)).ordered()


def compile_rules(text: str, file: str, include: Includer | None = None) -> Program:
    """Raises one `TrasllatError` with every error in `text` and in the files that it includes."""
    problems = Problems()
    grammar = parse(text, file, problems, include)
    symbols = collect(grammar, problems)
    check(grammar, symbols, problems)
    problems.raise_errors()
    return Program(grammar, symbols)
