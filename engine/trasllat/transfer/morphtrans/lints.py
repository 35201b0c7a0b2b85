"""Warnings: what a grammar allows, but its author is unlikely to mean."""

from collections.abc import Container, Iterator

from trasllat.text.diagnostics import Diagnostic
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.checker import named_words, owners, word_index
from trasllat.transfer.morphtrans.keywords import STREAM_DECLARATIONS
from trasllat.transfer.morphtrans.scanner import Token
from trasllat.transfer.morphtrans.shadowing import shadowed_rules
from trasllat.transfer.morphtrans.symbols import Symbols


def lint(grammar: syntax.Grammar, symbols: Symbols, shared: Container[str]) -> Iterator[Diagnostic]:
    """`grammar` has no errors. The `shared` files serve other grammars too, and may hold what it leaves."""
    used: set[str] = set()
    for owner in owners(grammar):
        nodes = list(syntax.walk(owner.body))
        used.update(_names(owner, nodes))
        yield from _self_comparisons(nodes)
        if isinstance(owner, syntax.Rule):
            yield from _not_activated(nodes, symbols)
            if not grammar.apertium:  # Apertium's rules have no way to say that a word is dropped
                yield from _never_sent(owner, nodes)
    yield from shadowed_rules(grammar, symbols)
    declared = [(d.kind, d.name) for d in grammar.definitions if d.kind not in STREAM_DECLARATIONS]
    for kind, name in declared + [("macro", macro.name) for macro in grammar.macros]:
        if name.text not in used and name.location.file not in shared:
            yield _warning(name, f"the {kind} '{name.text}' is never used")


def _warning(token: Token, message: str) -> Diagnostic:
    return Diagnostic(token.location, message, "warning", len(token.text))


def _names(owner: syntax.Rule | syntax.Macro, nodes: list[syntax.Node]) -> Iterator[str]:
    if isinstance(owner, syntax.Rule):
        yield from (position.category.text for position in owner.pattern)
    for node in nodes:
        match node:
            case syntax.Clip(part=Token() as name) | syntax.ListTest(name=Token() as name):
                yield name.text
            case syntax.Variable(name) | syntax.MacroCall(name) | syntax.CategoryTest(category=name):
                yield name.text


def _self_comparisons(nodes: list[syntax.Node]) -> Iterator[Diagnostic]:
    for node in nodes:
        if isinstance(node, syntax.Comparison) and _spelling(node.left) == _spelling(node.right):
            outcome = "false" if node.operator == "!=" else "true"
            yield _warning(node.token, f"this compares a thing with itself, and is always {outcome}")


def _spelling(text: syntax.Text) -> list[object]:
    spelling: list[object] = []
    for term in text:
        if isinstance(term, syntax.Clip):
            spelling.append((term.token.text, term.target, term.part and term.part.text))
        elif isinstance(term, syntax.Function):
            spelling.append((term.name, [_spelling(argument) for argument in term.arguments]))
        else:
            spelling.append(term.token.text)
    return spelling


def _not_activated(nodes: list[syntax.Node], symbols: Symbols) -> Iterator[Diagnostic]:
    """A rule with no `activa` has every attribute active."""
    active = {name.text for node in nodes if isinstance(node, syntax.Activate) for name in node.names}
    for node in nodes if active else ():
        part = node.part if isinstance(node, syntax.Clip) else None
        if part and part.text in symbols.attributes and part.text not in active:
            active.add(part.text)
            yield _warning(
                part, f"the attribute '{part.text}' is not activated; add it to this rule's 'activa'"
            )


def _never_sent(rule: syntax.Rule, nodes: list[syntax.Node]) -> Iterator[Diagnostic]:
    """A word given to a macro or kept in a variable may be sent from there."""
    reaching: list[syntax.Node] = []
    for node in nodes:
        match node:
            case syntax.Send():
                reaching += [
                    node,
                    *(term for term in syntax.walk(node.text) if isinstance(term, syntax.Clip)),
                ]
            case syntax.Assignment(place=syntax.Variable()):
                reaching += syntax.walk(node.value)
            case syntax.MacroCall() | syntax.Drop():
                reaching.append(node)
    sent = {word_index(word, rule) for node in reaching for word in named_words(node)}
    for index, position in enumerate(rule.pattern):
        if index not in sent and not position.context:
            message = f"${index + 1} is never sent; if that is meant, say 'descarta ${index + 1}' ('drop')"
            yield _warning(position.category, message)
