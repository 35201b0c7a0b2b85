"""Pattern-based transfer as two stages of the pipeline.

The parser first runs over the whole word graph, where the tagger's probabilities only break its ties, and so
chooses the readings. It runs again over those readings with their equivalents, and that parse is interpreted.
The stream between the two therefore holds all that the translation depends on.
"""

from collections.abc import Callable, Collection, Sequence
from functools import partial
from math import log
from typing import NamedTuple

from trasllat.text.case import case_of
from trasllat.text.diagnostics import Diagnostic, TrasllatError
from trasllat.text.forms import LexicalForm
from trasllat.text.memo import Memo
from trasllat.text.words import BilingualWord, Firing, Segment, TargetWord
from trasllat.transfer import reordering
from trasllat.transfer.patterns.chart import Chart, Leaf, Node, leaves_under
from trasllat.transfer.patterns.drawings import draw
from trasllat.transfer.patterns.grammar import Features, Grammar, Slot, Symbol
from trasllat.transfer.patterns.interpreter import TargetNode, interpret
from trasllat.transfer.patterns.selection import select
from trasllat.transfer.patterns.syntax import LETTERCASE

LEAST_PROBABILITY = 1e-4
"""Readings less likely than this, beside another of the same words, are not parsed."""


class Arc(NamedTuple):
    """A reading in a word graph. Arcs come after all those that lead to their `start`."""

    start: int
    end: int
    forms: tuple[LexicalForm, ...]
    probability: float


class PatternTransfer:
    def __init__(self, grammar: Grammar, is_name: reordering.IsName, open_tags: Collection[str]) -> None:
        """`open_tags` leave a value open, as `<GD>` does. It is for the patterns to give one."""
        self.grammar = grammar
        self._open_tags = open_tags
        self._is_name = is_name
        self._kinds = Memo(self._classify)

    def choose(
        self, arcs: Sequence[Arc], last: int, equivalent: Callable[[LexicalForm], LexicalForm]
    ) -> list[int]:
        """The indexes of the arcs, from point 0 to point `last`, that the best parse is made of."""
        likeliest: dict[tuple[int, int], float] = {}
        for start, end, _, probability in arcs:
            likeliest[start, end] = max(probability, likeliest.get((start, end), 0))
        # Points are numbered anew, in order, with some between the forms of a contraction.
        points: dict[tuple[int, int], int] = {}
        steps = []
        for number, (start, end, forms, probability) in enumerate(arcs):
            if probability >= min(LEAST_PROBABILITY, likeliest[start, end]):
                keys = [(start, 0), *((number, part) for part in range(1, len(forms))), (end, 0)]
                for part, form in enumerate(forms):
                    points.setdefault(keys[part], len(points))
                    cost = 0.0 if part else -log(max(probability, LEAST_PROBABILITY**2))
                    steps.append(
                        (keys[part], keys[part + 1], self._kinds[form, equivalent(form)], cost, number)
                    )
        points.setdefault((last, 0), len(points))
        leaves = [
            Leaf(points[start], points.get(end, len(points)), kinds, cost)
            for start, end, kinds, cost, _ in steps
        ]
        trees = select(Chart(self.grammar, leaves), points[last, 0]).trees
        return list(dict.fromkeys(steps[leaf][4] for leaf in leaves_under(trees)))

    def __call__(self, segment: Segment[BilingualWord]) -> Segment[TargetWord]:
        words = segment.words

        def equivalents(index: int) -> list[LexicalForm]:
            word = words[index]
            return [
                reordering.without_capitals(word, other.form, self._is_name) for other in word.equivalents
            ]

        kinds = [self._kinds[word.source.form, word.equivalents[0].form] for word in words]
        parse = select(
            Chart(self.grammar, (Leaf(n, n + 1, own, 0) for n, own in enumerate(kinds))), len(words)
        )
        problems: list[Diagnostic] = []
        targets = []
        for tree in parse.trees:
            try:
                targets.append(interpret(tree, equivalents, self._open_tags))
            except TrasllatError as failure:
                problems += failure.diagnostics
                alone = (Node(Symbol("?"), n, n + 1, (), n) for n in range(tree.start, tree.end))
                targets += [interpret(node, equivalents, ()) for node in alone]
        firings = _firings(parse.trees, words)
        leaves = [leaf for target in targets for leaf in _leaves(target, firings)]
        result = reordering.arrange(segment, leaves, self._is_name)
        result.problems, result.firings = problems, list(firings.values())
        result.drawings = partial(draw, parse, targets, words)
        return result

    def _classify(self, forms: tuple[LexicalForm, LexicalForm]) -> tuple[tuple[Symbol, Features], ...]:
        source, target = forms

        def value(slot: Slot) -> str:
            form = target if slot.of_equivalent else source
            if slot.feature == LETTERCASE:
                return case_of(form.lemma)
            if not slot.values:
                return slot.default or (form.lemma + form.tail).lower()
            return next((name for name in form.tag_names if name in slot.values), slot.default)

        matching = self.grammar.classifier.matching(source.head_text + source.tail_text, source.tags)
        return tuple(
            (word, tuple(map(value, word.source))) for word in map(self.grammar.words.__getitem__, matching)
        )


def _firings(trees: list[Node], words: list[BilingualWord]) -> dict[Node, Firing]:
    """Every pattern of the parse, each before those inside it."""
    firings = {}
    agenda = trees[::-1]
    while agenda:
        node = agenda.pop()
        if node.best:
            firings[node] = Firing(node.best.pattern.note, words[node.start : node.end])
            agenda += filter(None, reversed(node.best.children))
    return firings


def _leaves(target: TargetNode, firings: dict[Node, Firing]) -> list[reordering.Leaf]:
    """A new word stands for its pattern's anchor, or else for the first word that the pattern covers."""
    leaves = []
    for word, phrase in target.words():
        assert word.form is not None
        source = word.source
        anchor = source.best.pattern.anchor if source.best else None
        origin = (source.best.children[anchor] if source.best and anchor is not None else None) or source
        firing = firings.get(source if word.inserted else phrase.source)
        leaves.append(reordering.Leaf(word.form, origin.start, firing, word.inserted))
    return leaves
