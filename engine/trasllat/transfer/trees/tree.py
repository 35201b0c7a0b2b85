"""A sentence's tree between two stages: how it starts, what it remembers, and how it becomes words again."""

import re
from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from lxml import etree

from trasllat.text.diagnostics import Diagnostic
from trasllat.text.drawing import DEEPEST, Branch, Drawing, Event
from trasllat.text.forms import KEPT, UNKNOWN, LexicalForm
from trasllat.text.words import BilingualWord, Firing, Segment, TargetWord
from trasllat.text.xml_file import NOT_XML
from trasllat.text.xml_tree import Element
from trasllat.transfer import reordering
from trasllat.transfer.trees import structure
from trasllat.transfer.trees.structure import CHUNK, NODE, OWNED, SENTENCE


class Change(NamedTuple):
    """What an action did, in words, to the element with this `id`."""

    firing: Firing
    element: str
    text: str


@dataclass(eq=False)
class Tree:
    source: Segment[BilingualWord]
    root: Element
    last_id: int
    made_by: dict[str, Firing] = field(default_factory=dict)
    """By `id`, the rule that last changed an element, in any stage so far."""
    changes: list[Change] = field(default_factory=list)
    problems: list[Diagnostic] = field(default_factory=list)
    firings: list[Firing] = field(default_factory=list)
    """These three are of the stage that gave this tree."""

    def copy(self) -> "Tree":
        return Tree(self.source, deepcopy(self.root), self.last_id, self.made_by.copy())

    def index_of(self, element: Element) -> int:
        """Of the source word that `element` stands for."""
        return min(max(int(structure.number(element, "ref")), 1), len(self.source.words)) - 1

    def leaves(self) -> list[reordering.Leaf]:
        leaves = []
        for node in structure.in_order(self.root):
            index = self.index_of(node)
            form = form_of(node)
            own = self.source.words[index].source.form
            if form.lemma == xml_text(own.lemma):  # with any characters that XML cannot hold
                form = form._replace(lemma=own.lemma)
            firing = self.made_by.get(node.get("id", "")) or self.made_by.get(
                structure.chunk_of(node).get("id", "")
            )
            leaves.append(reordering.Leaf(form, index, firing, "new" in node.attrib))
        return leaves

    @cached_property
    def words(self) -> list[TargetWord]:
        """The nodes as the trace's table shows them."""
        return [
            TargetWord(" ", leaf.form, self.source.words[leaf.origin], leaf.firing) for leaf in self.leaves()
        ]

    def drawings(self) -> list[Drawing]:
        changed = {change.element: change.firing.rule.location for change in self.changes}

        def branch(element: Element, depth: int) -> Branch:
            shown = {name: value for name, value in element.items() if name not in (*OWNED, "size")}
            label = (
                shown.pop("lem", "∅")
                if element.tag == NODE
                else f"{element.tag!s} {shown.pop('type', '')}".strip()
            )
            nodes = [element] if element.tag == NODE else structure.nodes_of(element)
            return Branch(
                label,
                " ".join(f"{name}={value}" for name, value in shown.items()),
                reordering.span_of([self.source.words[self.index_of(node)] for node in nodes]),
                changed.get(element.get("id", "")),
                element.get("id") in changed,
                [branch(child, depth + 1) for child in element if depth < DEEPEST],
            )

        events = [
            Event(f"{f.rule.name}: {text}", f.rule.location, reordering.span_of(f.words))
            for f, _, text in self.changes
        ]
        return [Drawing("tree", [branch(self.root, 0)], events)]


def xml_text(text: str) -> str:
    return text if text.isalnum() else NOT_XML.sub("\ufffd", text)


def lemma_of(form: LexicalForm) -> str:
    """As `lem` has it: a `#` between a multiword's head and its tail."""
    return xml_text(f"{form.lemma}#{form.tail}" if form.tail else form.lemma)


def form_from(lemma: str, tags: str, mark: str = "") -> LexicalForm:
    """`tags` are as `mi` has them: names between dots."""
    head, separator, tail = lemma.partition("# ")
    written = "".join(f"<{name}>" for name in re.split(r"[.\s<>]+", tags) if name)
    if mark in (UNKNOWN, KEPT) or not head:
        return LexicalForm(lemma, mark=mark) if mark else LexicalForm(lemma, written)
    return LexicalForm(head, written, " " + tail if separator else "", mark if mark == "@" else "")


def form_of(node: Element) -> LexicalForm:
    return form_from(node.get("lem", ""), node.get("mi", ""), node.get("mark", ""))


def flat_tree(
    segment: Segment[BilingualWord], features: Mapping[str, str], is_name: reordering.IsName
) -> Tree:
    """Each word as a chunk of its own. `features` says which attribute a tag is the value of."""
    root = etree.Element(SENTENCE, id="0", ord="1", alloc="0")
    for number, word in enumerate(segment.words, 1):
        form = reordering.without_capitals(word, word.source.form, is_name)
        place = {"ref": str(number), "alloc": str(word.source.start)}
        names = [xml_text(name) for name in form.tag_names]
        attributes = {"form": xml_text(word.source.surface), "lem": lemma_of(form), "mi": ".".join(names)}
        attributes |= {"pos": "".join(names[:1]), "mark": form.mark} | {
            features[n]: n for n in names if n in features
        }
        attributes["glued"] = "yes" if number > 1 and not word.blank else ""
        chunk = etree.SubElement(root, CHUNK, {"id": str(2 * number - 1)} | place)
        node = {"id": str(2 * number)} | place | attributes
        etree.SubElement(chunk, NODE, {name: value for name, value in node.items() if value})
    return Tree(segment, root, 2 * len(segment.words))
