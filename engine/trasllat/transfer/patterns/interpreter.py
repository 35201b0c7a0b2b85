"""Top-down interpretation: each node's target pattern orders its children and hands them their features."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field

from trasllat.text.diagnostics import error
from trasllat.text.forms import LexicalForm, parse_form
from trasllat.transfer.patterns.chart import Node, features_of
from trasllat.transfer.patterns.grammar import Placed, Symbol, first_value, holds
from trasllat.transfer.patterns.syntax import LEX, SAME

MOST_NODES = 20_000
"""A child may be placed twice, so a target tree could grow exponentially."""


@dataclass(eq=False, slots=True)
class TargetNode:
    symbol: Symbol | None
    features: dict[str, str]
    source: Node
    """The node that it translates; for a new word, the one whose pattern inserted it."""
    form: LexicalForm | None = None
    inserted: bool = False
    children: list["TargetNode"] = field(default_factory=list)

    def words(self) -> Iterator[tuple["TargetNode", "TargetNode"]]:
        """The leaves from left to right, each with the lowest node above it that has several children."""
        agenda = [(self, self)]
        while agenda:
            node, phrase = agenda.pop()
            if node.form is not None:
                yield node, phrase
            phrase = node if len(node.children) > 1 else phrase
            agenda += [(child, phrase) for child in reversed(node.children)]


def interpret(
    tree: Node, equivalents: Callable[[int], Sequence[LexicalForm]], open_tags: Collection[str]
) -> TargetNode:
    """`equivalents` gives a leaf's translations, best first."""
    root = TargetNode(tree.symbol, {}, tree)
    agenda = [root]
    for count, node in enumerate(agenda):
        source = node.source
        if source.leaf is not None:
            if node.features.get(LEX) == SAME:
                node.form = LexicalForm(source.features[0])
            else:
                node.form = _inflect(source.symbol, node.features, equivalents(source.leaf), open_tags)
            continue
        assert source.best is not None
        pattern, children = source.best.pattern, source.best.children
        if count > MOST_NODES:
            raise error(
                pattern.note.location, f"the target tree has grown past the limit of {MOST_NODES:,} nodes"
            )
        own = node.features = {
            s.feature: node.features.get(s.feature) or s.default for s in source.symbol.target
        }
        values = features_of(children)
        target = next(t for t in pattern.targets if all(holds(check, values, own) for check in t.conditions))
        for item in target.items:
            features = {name: first_value(sources, values, own) for name, sources in item.features}
            if item.child is None:
                node.children.append(TargetNode(item.word, features, source, _new_word(item, features), True))
            elif child := children[item.child]:
                node.children.append(TargetNode(child.symbol, features, child))
                agenda.append(node.children[-1])
    return root


def _new_word(item: Placed, features: dict[str, str]) -> LexicalForm:
    return _inflect(item.word, features, [LexicalForm("")], ()) if item.word else parse_form(item.form)


def _inflect(
    symbol: Symbol, features: dict[str, str], equivalents: Sequence[LexicalForm], open_tags: Collection[str]
) -> LexicalForm:
    """The equivalent's own tags that are no feature's value, and then the word's target features in order.

    A feature has the value handed down; failing that, the equivalent's; failing that, its default.
    """
    form = equivalents[0]
    if lemma := features.get(LEX):
        named = parse_form(lemma)
        like = next(
            (other for other in equivalents if (other.lemma, other.tail) == (named.lemma, named.tail)), form
        )
        form = named._replace(tags=named.tags or like.tags)
    slots = symbol.target[1:]
    if form.mark or not form.lemma or not slots:
        return form
    names = [name for name in form.tag_names if f"<{name}>" not in open_tags]
    tags = [name for name in names[1:] if not any(name in slot.values for slot in (*symbol.source, *slots))]
    for slot in slots:
        value = features.get(slot.feature) or next(
            (name for name in names if name in slot.values), slot.default
        )
        features[slot.feature] = value
        tags += [value] * bool(value)
    return form._replace(tags=form.category + "".join(f"<{tag}>" for tag in tags))
