"""From a forest to the trees that are translated: "we know better", and then the cheapest cover."""

from collections.abc import Iterator
from itertools import groupby
from math import inf
from typing import NamedTuple

from trasllat.transfer.patterns.chart import Chart, Derivation, Node
from trasllat.transfer.patterns.grammar import Pattern

FRAGMENT_COST = 8.0
"""For each tree of a cover. It is what makes a whole parse win over its parts."""
ROOT_COST = 5.0
"""The same, for a tree whose symbol is a root."""


class Parse(NamedTuple):
    trees: list[Node]
    """One if the sentence has a full parse."""
    killed: list[Derivation]
    gave_up: bool


def select(chart: Chart, last: int) -> Parse:
    """The best trees from point 0 to point `last`."""
    spans = [list(nodes) for _, nodes in groupby(sorted(chart.nodes, key=_order), key=_order)]
    _weigh(spans)
    killed = _kill(spans)
    if killed:
        _weigh(spans)
    return Parse(_cover(chart.nodes, last), killed, chart.gave_up)


def _order(node: Node) -> tuple[int, int]:
    return node.end - node.start, node.start


def _weigh(spans: list[list[Node]]) -> None:
    """Give each node its cheapest living derivation. One with none, and all built on it, cost infinity."""
    for nodes in spans:
        phrases = [node for node in nodes if node.leaf is None]
        for node in phrases:
            node.cost, node.best = inf, None
        changed = True
        while changed:  # nodes of one span may be built on each other; costs are positive, so this ends
            changed = False
            for node in phrases:
                for derivation in node.derivations:
                    if derivation.killed_by is None and (cost := _cost(derivation)) < node.cost:
                        node.cost, node.best, changed = cost, derivation, len(phrases) > 1


def _cost(derivation: Derivation) -> float:
    cost = derivation.pattern.cost
    for child in derivation.children:
        if child:
            cost += child.cost
    return cost


def _kill(spans: list[list[Node]]) -> list[Derivation]:
    """A pattern kills those it overrides that lie within it and take in its anchor or, with none, all of it.

    The shorter act first, and one that is dead by its turn, or built on the dead, kills nothing.
    """
    derivations = [derivation for nodes in spans for node in nodes for derivation in node.derivations]
    killers = [derivation for derivation in derivations if derivation.pattern.overrides]
    if not killers:
        return []
    by_pattern: dict[Pattern, list[Derivation]] = {}
    parents: dict[Node, list[Derivation]] = {}
    for derivation in derivations:
        by_pattern.setdefault(derivation.pattern, []).append(derivation)
        for child in filter(None, derivation.children):
            parents.setdefault(child, []).append(derivation)
    dead: set[Derivation] = set()
    killed = []
    done = set()
    for killer in killers:
        anchor = killer.children[killer.pattern.anchor] if killer.pattern.anchor is not None else None
        if killer in dead or (key := (killer.pattern, killer.node, anchor)) in done:
            continue
        done.add(key)
        for victim in _victims(killer, anchor or killer.node, by_pattern):
            if victim not in dead:
                victim.killed_by = killer
                killed.append(victim)
                _bury(victim, dead, parents)
    return killed


def _victims(
    killer: Derivation, core: Node, by_pattern: dict[Pattern, list[Derivation]]
) -> Iterator[Derivation]:
    own = {child for child in killer.children if child}
    agenda = [child for child in own if (child.start, child.end) == (core.start, core.end)]
    while agenda:  # what the killer itself is built on is spared
        below = {c for d in agenda.pop().derivations for c in d.children if c and _order(c) == _order(core)}
        agenda += below - own
        own |= below
    whole = killer.node
    for pattern in sorted(killer.pattern.overrides, key=lambda pattern: pattern.note.location):
        for victim in by_pattern.get(pattern, ()):
            node = victim.node
            if (
                whole.start <= node.start <= core.start
                and core.end <= node.end <= whole.end
                and node not in own
            ):
                yield victim


def _bury(victim: Derivation, dead: set[Derivation], parents: dict[Node, list[Derivation]]) -> None:
    agenda = [victim]
    while agenda:
        derivation = agenda.pop()
        if derivation not in dead:
            dead.add(derivation)
            if dead.issuperset(derivation.node.derivations):
                agenda += parents.get(derivation.node, ())


def _cover(nodes: list[Node], last: int) -> list[Node]:
    """The shortest path over living nodes. Words are never killed, so there is one."""
    best: dict[int, tuple[float, Node | None]] = {0: (0.0, None)}
    for node in sorted(nodes, key=lambda node: node.end):
        if node.start in best and node.cost < inf:
            cost = best[node.start][0] + node.cost + (ROOT_COST if node.symbol.is_root else FRAGMENT_COST)
            if node.end not in best or cost < best[node.end][0]:
                best[node.end] = cost, node
    trees = []
    while (tree := best[last][1]) is not None:
        trees.append(tree)
        last = tree.start
    return trees[::-1]
