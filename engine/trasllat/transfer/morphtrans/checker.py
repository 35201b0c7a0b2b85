"""Finds what is wrong with a parsed grammar. One that has no errors compiles, and its rules end."""

from collections.abc import Collection, Hashable, Iterator
from graphlib import CycleError, TopologicalSorter
from typing import Final

from trasllat.text.diagnostics import Problems, did_you_mean
from trasllat.text.memo import Memo
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.keywords import PART_NAMES, WORD_NAMES
from trasllat.transfer.morphtrans.scanner import Token
from trasllat.transfer.morphtrans.symbols import Symbols

LONGEST_PATTERN: Final = 40
MOST_OPTIONAL: Final = 12
MOST_STEPS: Final = 200_000
"""Nodes that one rule may run through, with its macros written out."""
DEEPEST_CALLS: Final = 50
PREVIOUS: Final = -1
"""The index of `$anterior` among a rule's words."""

_MOST_REMEMBERED: Final = 5000
_PASSED: Final[dict[Hashable, tuple[int, list[int]]]] = {}
"""The size and the calls of each rule or macro that passed, by its spelling and what its names were."""


def word_index(token: Token, owner: syntax.Rule | syntax.Macro) -> int | None:
    """Which word of the pattern, or which parameter, `$x` or `&x` names."""
    name = token.text[1:]
    if isinstance(owner, syntax.Macro):
        names = [parameter.text[1:] for parameter in owner.parameters]
        if name in names:
            return names.index(name)
    elif name.isdecimal() and len(name) < 6 and 1 <= int(name) <= len(owner.pattern):
        return int(name) - 1
    return PREVIOUS if name in WORD_NAMES else None


def named_words(node: syntax.Node) -> list[Token]:
    match node:
        case syntax.Clip() | syntax.Blank() | syntax.CategoryTest():
            return [node.token]
        case syntax.MacroCall() | syntax.Drop():
            return node.words
        case syntax.Send(origin=Token() as origin):
            return [origin]
    return []


def owners(grammar: syntax.Grammar) -> Iterator[syntax.Rule | syntax.Macro]:
    yield from grammar.macros
    yield from grammar.rules


def check(grammar: syntax.Grammar, symbols: Symbols, problems: Problems) -> None:
    _Checker(grammar, symbols, problems).check()


class _Checker:
    def __init__(self, grammar: syntax.Grammar, symbols: Symbols, problems: Problems) -> None:
        self._grammar = grammar
        self._symbols = symbols
        self._problems = problems
        self._parts = {*symbols.attributes, *symbols.categories, *PART_NAMES}

    def check(self) -> None:
        grammar, symbols = self._grammar, self._symbols
        kinds = (symbols.categories, symbols.attributes, symbols.lists, symbols.states)
        arities = {name: len(macro.parameters) for name, macro in symbols.macros.items()}
        declared = Memo[str, Hashable](lambda name: (arities.get(name), *(name in kind for kind in kinds)))
        if len(_PASSED) > _MOST_REMEMBERED:
            _PASSED.clear()
        work: dict[Token, tuple[int, list[Token]]] = {}
        for owner in owners(grammar):
            key = owner.spelling, grammar.apertium, *map(declared.__getitem__, owner.names)
            if known := _PASSED.get(key):
                size, calls = known[0], [owner.tokens[index] for index in known[1]]
            else:
                size, calls = self._owner(owner)
                if not self._problems:  # an error elsewhere may hide one here
                    called = set(map(id, calls))
                    _PASSED[key] = size, [n for n, t in enumerate(owner.tokens) if id(t) in called]
            work[owner.token if isinstance(owner, syntax.Rule) else owner.name] = size, calls
        self._bound_work(work)

    def _owner(self, owner: syntax.Rule | syntax.Macro) -> tuple[int, list[Token]]:
        """Returns how many nodes it has, and its calls."""
        if isinstance(owner, syntax.Rule):
            self._pattern(owner)
        else:
            self._parameters(owner)
        nodes = list(syntax.walk(owner.body))
        for node in nodes:
            self._node(node, owner)
        calls = [node.token for node in nodes if isinstance(node, syntax.MacroCall)]
        return len(nodes), [call for call in calls if call.text in self._symbols.macros]

    def _error(self, token: Token, message: str) -> None:
        self._problems.error(token.location, message, len(token.text))

    def _known(self, token: Token, names: Collection[str], kind: str) -> bool:
        if token.text not in names:
            self._error(
                token, f"unknown {kind} '{token.text}'{did_you_mean(token.text, names) or '; declare it'}"
            )
        return token.text in names

    def _pattern(self, rule: syntax.Rule) -> None:
        for position in rule.pattern:
            self._known(position.category, self._symbols.categories, "category")
        if all(position.optional or position.context for position in rule.pattern):
            self._error(rule.token, "this pattern could match no word at all; take the '?' from one")
        if len(rule.pattern) > LONGEST_PATTERN or sum(p.optional for p in rule.pattern) > MOST_OPTIONAL:
            self._error(
                rule.token, f"a pattern has at most {LONGEST_PATTERN} words, {MOST_OPTIONAL} of them optional"
            )

    def _parameters(self, macro: syntax.Macro) -> None:
        for index, parameter in enumerate(macro.parameters):
            if word_index(parameter, macro) != index:
                self._error(parameter, f"{parameter.text} is a parameter twice; rename one")

    def _node(self, node: syntax.Node, owner: syntax.Rule | syntax.Macro) -> None:
        for word in named_words(node):
            self._word(word, owner)
        match node:
            case syntax.Clip(part=Token() as part):
                self._known(part, self._parts, "attribute or category")
            case syntax.Variable():
                self._known(node.token, self._symbols.states, "state variable")
            case syntax.Assignment(place=syntax.Clip(token=word)) if word_index(word, owner) == PREVIOUS:
                self._error(word, f"{word.text} has been sent already, and cannot be changed")
            case syntax.Send(stream=True) | syntax.Reject(shifting=True) if not self._grammar.apertium:
                self._error(node.token, f"'{node.token.text}' needs the declaration 'conventions apertium;'")
            case syntax.CategoryTest():
                self._known(node.category, self._symbols.categories, "category")
            case syntax.ListTest(name=Token() as name):
                self._known(name, self._symbols.lists, "list")
            case syntax.Activate():
                for name in node.names:
                    self._known(name, self._parts, "attribute or category")
            case syntax.MacroCall() if self._known(node.token, self._symbols.macros, "macro"):
                macro = self._symbols.macros[node.token.text]
                if len(node.words) != len(macro.parameters) and macro.name not in self._grammar.damaged:
                    wanted = _count(len(macro.parameters))
                    self._error(node.token, f"'{node.token.text}' takes {wanted}, not {len(node.words)}")

    def _word(self, token: Token, owner: syntax.Rule | syntax.Macro) -> None:
        index = word_index(token, owner)
        if isinstance(owner, syntax.Macro):
            if index is None:
                names = ", ".join(parameter.text for parameter in owner.parameters) or "none"
                self._error(token, f"{token.text} names no parameter of this macro, which has {names}")
        elif index is None or (token.kind == "blank" and index in (PREVIOUS, len(owner.pattern) - 1)):
            size = len(owner.pattern)
            between = f", with {_count(size - 1, 'blank')} between them" if token.kind == "blank" else ""
            self._error(token, f"there is no {token.text}: the pattern has {_count(size)}{between}")

    def _bound_work(self, work: dict[Token, tuple[int, list[Token]]]) -> None:
        """There are no loops, so a rule's work is bounded if no macro leads back to itself."""
        macros = self._symbols.macros
        graph = {name: [macros[call.text].name for call in calls] for name, (_, calls) in work.items()}
        steps: dict[Token, int] = {}
        depth: dict[Token, int] = {}
        try:
            order = list(TopologicalSorter(graph).static_order())
        except CycleError as cycle:
            circle = cycle.args[1][::-1]
            call = next(call for call in work[circle[0]][1] if call.text == circle[1].text)
            self._error(call, f"a macro cannot call itself: {' calls '.join(name.text for name in circle)}")
            return
        for name in order:
            steps[name] = work[name][0] + sum(steps[callee] for callee in graph[name])
            depth[name] = 1 + max((depth[callee] for callee in graph[name]), default=0)
            if steps[name] > MOST_STEPS or depth[name] > DEEPEST_CALLS:
                limits = f"{MOST_STEPS:,} steps or {DEEPEST_CALLS} calls deep"
                self._error(name, f"with its macros written out, this is past the limit of {limits}")
                return


def _count(number: int, thing: str = "word") -> str:
    return f"{number} {thing}{'' if number == 1 else 's'}"
