"""A quick start for rules that compiled before: the body of a rule or macro is parsed when it is needed."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

from trasllat.text.diagnostics import Problems
from trasllat.transfer.morphtrans.parser import Includer, parse, parse_alone
from trasllat.transfer.morphtrans.syntax import Grammar, Macro, Rule


class _Unread:
    """Has the fields of its head only, until another is asked for."""

    whole: Callable[[], Rule | Macro]

    def __getattr__(self, name: str) -> Any:
        whole = self.whole()
        for field in fields(whole):
            setattr(self, field.name, getattr(whole, field.name))
        return getattr(whole, name)


class _UnreadRule(_Unread, Rule):
    def __init__(self, head: Rule, whole: Callable[[], Rule]) -> None:
        self.token, self.name, self.pattern, self.whole = head.token, head.name, head.pattern, whole


class _UnreadMacro(_Unread, Macro):
    def __init__(self, head: Macro, whole: Callable[[], Macro]) -> None:
        self.name, self.parameters, self.whole = head.name, head.parameters, whole


def outline(text: str, file: str, include: Includer) -> Grammar:
    """It takes each head to end at the first `{`, and reports nothing: trust it only if it `agrees`."""
    return parse(text, file, Problems(), include, _parse_head)


def agrees(outlined: Grammar, parsed: Grammar) -> bool:
    def heads(grammar: Grammar) -> object:
        return (
            [(rule.token, rule.name, len(rule.pattern)) for rule in grammar.rules],
            [(macro.name, macro.parameters) for macro in grammar.macros],
            [(definition.name, definition.values) for definition in grammar.definitions],
            (grammar.files, grammar.apertium, grammar.damaged),
        )

    owners = [*outlined.rules, *outlined.macros]
    return heads(outlined) == heads(parsed) and all(hasattr(owner, "body") for owner in owners)


def _parse_head(text: str, file: str, line: int, declared: frozenset[str]) -> Grammar | None:
    def whole() -> Grammar:
        if (part := parse_alone(text, file, line, declared)) is None:
            raise AttributeError("body")
        return part

    head, brace, _ = text.partition("{")
    part = parse_alone(head + "{}", file, line, declared) if brace and '"' not in head else None
    if part and part.rules:
        return Grammar(rules=[_UnreadRule(part.rules[0], lambda: whole().rules[0])])
    if part and part.macros:
        return Grammar(macros=[_UnreadMacro(part.macros[0], lambda: whole().macros[0])])
    return parse_alone(text, file, line, declared)
