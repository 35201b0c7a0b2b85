"""The source and target trees of a parse, and what killed what, for the trace."""

from collections.abc import Iterable, Sequence

from trasllat.text.drawing import DEEPEST, Branch, Drawing, Event
from trasllat.text.words import BilingualWord, Span
from trasllat.transfer.patterns.chart import Node
from trasllat.transfer.patterns.interpreter import TargetNode
from trasllat.transfer.patterns.selection import Parse
from trasllat.transfer.patterns.syntax import LEX
from trasllat.transfer.reordering import span_of


def draw(parse: Parse, targets: Sequence[TargetNode], words: Sequence[BilingualWord]) -> list[Drawing]:
    def span(node: Node) -> Span | None:
        return span_of(words[node.start : node.end])

    def quoted(node: Node) -> str:
        return " ".join(
            word.source.form.lemma + word.source.form.tail for word in words[node.start : node.end]
        )

    def branch(node: Node, label: str, features: Iterable[tuple[str, str]]) -> Branch:
        detail = " ".join(f"{name}={value}" for name, value in features if value and name != LEX)
        return Branch(label, detail, span(node), node.best.pattern.note.location if node.best else None)

    def source(node: Node, depth: int) -> Branch:
        label = f"{node.symbol.name} {node.best.pattern.note.name if node.best else f'“{quoted(node)}”'}"
        drawn = branch(
            node, label, zip((slot.feature for slot in node.symbol.source), node.features, strict=True)
        )
        if node.best and depth < DEEPEST:
            drawn.children = [source(child, depth + 1) for child in node.best.children if child]
        return drawn

    def target(node: TargetNode, depth: int) -> Branch:
        word = f" “{node.form.lemma}{node.form.tail}”" if node.form else ""
        drawn = branch(
            node.source, ((node.symbol.name if node.symbol else "") + word).strip(), node.features.items()
        )
        drawn.changed = node.inserted
        drawn.children = [target(child, depth + 1) for child in node.children if depth < DEEPEST]
        return drawn

    events = {}
    for victim in parse.killed:
        assert victim.killed_by is not None
        name, location = victim.killed_by.pattern.note
        text = f"{name} killed {victim.pattern.note.name} over “{quoted(victim.node)}”"
        events[text] = Event(text, location, span(victim.node))
    title = "source tree" if len(parse.trees) == 1 else "source trees: no full parse"
    return [
        Drawing(
            title + " within the bound on work" * parse.gave_up,
            [source(t, 0) for t in parse.trees],
            [*events.values()],
        ),
        Drawing("target tree", [target(tree, 0) for tree in targets]),
    ]
