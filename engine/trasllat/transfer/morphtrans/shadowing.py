"""Finds the rules that can never fire, because earlier ones take all that they match.

A rule's pattern is run through the automaton of the rules that never decline. Each of its words is given
only the categories that any word there must have, so a real word can only match more.
"""

import re
from collections.abc import Iterator

from trasllat.text.diagnostics import Diagnostic
from trasllat.text.expressions import FormPattern
from trasllat.text.memo import Memo
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.automaton import Automaton, Signature, Slot, State
from trasllat.transfer.morphtrans.symbols import Symbols

_BEGINNING = re.compile(r"([^<|]*|\([^<()]*\))((?:<[\w-]+>(?![?*{]))+)")
_PIECE = re.compile(r"\\.|\[[^\]]*\]|.", re.DOTALL)


def shadowed_rules(grammar: syntax.Grammar, symbols: Symbols) -> Iterator[Diagnostic]:
    rules = grammar.rules
    numbers = {name: n for n, name in enumerate({p.category.text for rule in rules for p in rule.pattern})}
    patterns = [
        tuple(Slot(numbers[p.category.text], p.optional, p.context) for p in rule.pattern) for rule in rules
    ]
    categories = [symbols.categories[name] for name in numbers]
    signatures = [
        tuple(n for n, wider in enumerate(categories) if _includes(wider, category))
        for category in categories
    ]
    declines: Memo[str, bool] = Memo(lambda name: _may_decline(symbols.macros[name].body, declines))
    automaton = Automaton(
        tuple(() if _may_decline(rule.body, declines) else patterns[n] for n, rule in enumerate(rules))
    )
    for number, rule in enumerate(rules):
        if winners := _winners(number, patterns[number], signatures, automaton):
            token = rule.name or rule.token
            named = " and ".join(_mention(rules[n], rule) for n in sorted(winners)[:3])
            message = f"this rule never fires: all that it matches goes to {named}; put it first"
            yield Diagnostic(token.location, message, "warning", len(token.text))


def _winners(
    rule: int, pattern: tuple[Slot, ...], signatures: list[Signature], automaton: Automaton
) -> set[int]:
    """The earlier rules that take its matches; none if any match is left for it."""
    states: set[State | None] = {automaton.start}
    for category, optional, _ in pattern:
        advanced = {state and automaton.following(state, signatures[category]) for state in states}
        states = advanced | states if optional else advanced
    winners = {state.matches[0].rule if state and state.matches else rule for state in states}
    return winners if max(winners) < rule else set()


def _may_decline(body: list[syntax.Statement], macros: Memo[str, bool]) -> bool:
    return any(
        (isinstance(node, syntax.Reject) and not node.shifting)
        or (isinstance(node, syntax.MacroCall) and macros[node.token.text])
        for node in syntax.walk(body)
    )


def _includes(wider: FormPattern, narrower: FormPattern) -> bool:
    """True only where the two expressions show it: by the same alternatives, or by shorter ones."""
    if wider is narrower:
        return True
    is_open_ended = "$" not in wider.source and "(?" not in wider.source
    for alternative in _ALTERNATIVES[narrower.source]:
        if alternative not in _ALTERNATIVES[wider.source]:
            match = _BEGINNING.match(alternative) if is_open_ended else None
            if not match or match[1].count("(") != match[1].count(")"):
                return False
            if wider.find(match[1] if match[1].isalpha() else "", match[2]) is None:
                return False
    return True


def _alternatives(source: str) -> frozenset[str]:
    depth, pieces = 0, [""]
    for piece in _PIECE.findall(source):
        depth += (piece == "(") - (piece == ")")
        if piece == "|" and not depth:
            pieces.append("")
        else:
            pieces[-1] += piece
    return frozenset(pieces)


_ALTERNATIVES = Memo(_alternatives, 2000)


def _mention(winner: syntax.Rule, rule: syntax.Rule) -> str:
    file, line, _ = winner.token.location
    name = "line " if file == rule.token.location.file else re.split(r"[/\\]", file)[-1] + ":"
    return f"'{winner.title}' ({name}{line})"
