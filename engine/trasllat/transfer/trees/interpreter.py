"""Applies a rule file to a tree: each rule in turn, to every match that it has.

The first definition is evaluated once, over the whole sentence. The others are evaluated from the first's
element when its turn comes, so they see what earlier matches did.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from lxml import etree

from trasllat.text.diagnostics import Diagnostic, TrasllatError
from trasllat.text.words import Firing
from trasllat.text.xml_tree import Element
from trasllat.transfer.trees.actions import Scope, Services, is_attached
from trasllat.transfer.trees.rule_files import Definition, Rule
from trasllat.transfer.trees.structure import SENTENCE, Misshapen
from trasllat.transfer.trees.tree import Change, Tree

MOST_MATCHES = 20_000
"""Of one rule in one sentence, counting those that a later definition turns down."""
_FAILURES = (Misshapen, TrasllatError, etree.XPathError, LookupError, TypeError)
"""The last two come from calling one of our XPath functions with the wrong arguments."""


def apply_rules(rules: Sequence[Rule], before: Tree, services: Services) -> Tree:
    """A rule that fails is reported, and the stage runs again without it."""
    problems: list[Diagnostic] = []
    while True:
        tree = before.copy()
        tree.problems = problems
        for rule in rules:
            try:
                _Application(rule, tree, services).run()
            except _FAILURES as failure:
                reason = failure.diagnostics[0].message if isinstance(failure, TrasllatError) else failure
                message = f"the rule '{rule.note.name}' failed, and was left out of this sentence: {reason}"
                problems.append(Diagnostic(rule.note.location, message))
                rules = [other for other in rules if other is not rule]
                break
        else:
            return tree


class _Application:
    def __init__(self, rule: Rule, tree: Tree, services: Services) -> None:
        self._rule = rule
        self._tree = tree
        self._services = services
        self._matches = 0
        self._names: dict[str, Any] = {}
        self._firing: Firing | None = None

    def run(self) -> None:
        rule, tree = self._rule, self._tree
        first, *others = rule.definitions
        while True:
            changes = len(tree.changes)
            found = first.path(tree.root)
            if not isinstance(found, list) or (found and not isinstance(found[0], Element)):
                raise Misshapen("its first definition must give elements")
            for element in reversed(found) if rule.backward else found:
                if changes == len(tree.changes) or is_attached(element, tree):
                    for names in self._bind(others, element, {first.name: element}):
                        self._names, self._firing = names, None
                        scope = Scope(tree, self._services, names.copy(), element, self._record)
                        for act in rule.acts:
                            act(scope)
            if not rule.repeats or changes == len(tree.changes):
                return

    def _bind(
        self, definitions: Sequence[Definition], first: Element, names: dict[str, Any]
    ) -> Iterator[dict[str, Any]]:
        self._matches += 1
        if self._matches > MOST_MATCHES:
            raise Misshapen(f"it matched more than the limit of {MOST_MATCHES:,} times")
        if not definitions:
            yield names
            return
        name, path, optional = definitions[0]
        found = path(first, **names)
        values = found if isinstance(found, list) else [found] if found and found == found else []
        changes = len(self._tree.changes)
        for value in values or ([[]] if optional else ()):
            bound = names | {name: value}
            elements = (element for element in bound.values() if isinstance(element, Element))
            if changes == len(self._tree.changes) or all(
                is_attached(element, self._tree) for element in elements
            ):
                yield from self._bind(definitions[1:], first, bound)

    def _record(self, element: Element, text: str) -> None:
        """A match counts as a firing once it changes something."""
        tree = self._tree
        if self._firing is None:
            matched = [
                value
                for value in self._names.values()
                if isinstance(value, Element) and value.tag != SENTENCE
            ]
            words = tree.source.words
            self._firing = Firing(
                self._rule.note, [words[n] for n in sorted(set(map(tree.index_of, matched)))] or words
            )
            tree.firings += [self._firing] * bool(words)
        identity = element.get("id", "")
        tree.made_by[identity] = self._firing
        tree.changes.append(Change(self._firing, identity, text))
