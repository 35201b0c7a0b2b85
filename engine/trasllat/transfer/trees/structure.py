"""Matxin's data structure, SENTENCE, CHUNK and NODE, and the changes of shape that rules can make to it.

`ref` is the number of the source word that a node stands for, or that a chunk's head does. Whatever rules
do, a chunk's node comes first in it, and siblings stay in the order of their `ref`.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from io import StringIO

from lxml import etree

from trasllat.text.xml_tree import Element

FORMAT = 1
SENTENCE, CHUNK, NODE = "SENTENCE", "CHUNK", "NODE"
OWNED = ("format", "id", "ref", "alloc", "stream")
"""Attributes that rules may read but not change: provenance depends on them."""
_SIDES = {"left": -2, "left-jointly": -1, "right-jointly": 1, "right": 2}


class Misshapen(Exception):
    """An action would make something that is no valid tree."""


@cache
def dtd(name: str, more_attributes: frozenset[str] = frozenset()) -> etree.DTD:
    text = files(__package__).joinpath(name).read_text(encoding="utf-8")
    for element in (SENTENCE, CHUNK, NODE) if more_attributes else ():
        new = sorted(more_attributes - attributes_of(element))
        text += f"<!ATTLIST {element} {' '.join(f'{attribute} CDATA #IMPLIED' for attribute in new)}>"
    return etree.DTD(StringIO(text))


@cache
def attributes_of(*elements: str) -> frozenset[str]:
    declared = (element for element in dtd("structure.dtd").iterelements() if element.name in elements)
    return frozenset(str(attribute.name) for element in declared for attribute in element.iterattributes())


def number(element: Element, attribute: str) -> float:
    try:
        value = float(element.get(attribute) or 0)
    except ValueError:
        return 0
    return value if abs(value) < 1e9 else 0


def head_of(chunk: Element) -> Element | None:
    return chunk[0] if len(chunk) and chunk[0].tag == NODE else None


def nodes_of(chunk: Element) -> list[Element]:
    head = head_of(chunk)
    return [] if head is None else list(head.iter())


def chunk_of(element: Element) -> Element:
    return element if element.tag != NODE else next(element.iterancestors(CHUNK))


def delete(element: Element) -> None:
    """What depends on it moves up. A chunk's nodes go with it."""
    parent = element.getparent()
    if parent is None:
        raise Misshapen("a sentence cannot be deleted")
    dependants = [child for child in element if child.tag == element.tag]
    parent.remove(element)
    for child in dependants:
        _insert(child, parent)


def move(element: Element, under: Element) -> None:
    """A node moved to a chunk goes under its head. A chunk moved to a node dissolves into its chunk."""
    if element.tag == SENTENCE or (element.tag, under.tag) == (NODE, SENTENCE):
        raise Misshapen(f"a {element.tag!s} cannot go under a {under.tag!s}")
    if element is under or element in under.iterancestors():
        raise Misshapen("an element cannot go under itself")
    if (element.tag, under.tag) != (CHUNK, NODE):
        _detach(element)
        _insert(element, under)
        return
    chunk = chunk_of(under)
    _detach(element)
    for child in list(element):
        _insert(child, under if child.tag == NODE else chunk)


def make_head(node: Element) -> None:
    """The chunk's former head then depends on `node`."""
    if node.tag != NODE:
        raise Misshapen("only a node can be a chunk's head")
    chunk = chunk_of(node)
    former = chunk[0]
    if former is not node:
        _detach(node)
        _insert(former, node)
        _insert(node, chunk)


def create(tag: str, under: Element, identity: int) -> Element:
    """A new element, which stands for the same source word as the one that it is put under."""
    if (tag, under.tag) in ((NODE, SENTENCE), (CHUNK, NODE)):
        raise Misshapen(f"a {tag} cannot go under a {under.tag!s}")
    source = {name: under.get(name, "1") for name in ("ref", "alloc")}
    element = etree.Element(tag, {"id": str(identity), "new": "true"} | source)
    _insert(element, under)
    return element


def _detach(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)


def _insert(element: Element, parent: Element) -> None:
    if (element.tag, parent.tag) == (NODE, CHUNK):
        if (head := head_of(parent)) is None:
            parent.insert(0, element)
            # An empty chunk that a rule made takes its place in the sentence from its first word.
            if parent.get("ref") != element.get("ref") and (above := parent.getparent()) is not None:
                parent.set("ref", element.get("ref", "1"))
                above.remove(parent)
                _insert(parent, above)
            return
        parent = head
    ref = number(element, "ref")
    for sibling in reversed(parent):
        if sibling.tag != element.tag or number(sibling, "ref") <= ref:
            sibling.addnext(element)
            return
    parent.insert(0, element)


def order(element: Element) -> None:
    """Number a sentence's chunks, or a chunk's nodes, in `ord`, and count them in `size`.

    Each dependant goes, with all under it, on the side of its parent that `relord` names, or else on the side
    where the source has it. On one side, `rank` and then the source's order decide.
    """
    if element.tag == NODE:
        raise Misshapen("a sentence or a chunk can be put in order, but not a node")
    tag = CHUNK if element.tag == SENTENCE else NODE
    tops = sorted(element.iterchildren(tag), key=lambda top: number(top, "rank"))
    _count(element, _unfolded(tops))


def _unfolded(tops: list[Element]) -> Iterator[Element]:
    agenda = [(top, False) for top in reversed(tops)]
    while agenda:
        element, unfolded = agenda.pop()
        if unfolded or not len(element):
            yield element
            continue
        ref = number(element, "ref")
        row = [((0, 0.0), element)]
        for child in element.iterchildren(str(element.tag)):
            side = _SIDES.get(child.get("relord", "")) or (-2 if number(child, "ref") < ref else 2)
            row.append(((side, number(child, "rank")), child))
        row.sort(key=lambda item: item[0])
        agenda += [(other, other is element) for _, other in reversed(row)]


def number_as_in_source(sentence: Element) -> None:
    """Give `ord` and a chunk's `alloc` the values that they have after analysis."""
    chunks = sorted(sentence.iter(CHUNK), key=lambda chunk: number(chunk, "ref"))
    _count(sentence, chunks)
    for chunk in chunks:
        nodes = sorted(nodes_of(chunk), key=lambda node: number(node, "ref"))
        _count(chunk, nodes)
        if nodes:
            chunk.set("alloc", nodes[0].get("alloc", "0"))


def _count(parent: Element, elements: Iterable[Element]) -> None:
    count = 0
    for count, element in enumerate(elements, 1):
        element.set("ord", str(count))
    parent.set("size", str(count))


def in_order(sentence: Element) -> Iterator[Element]:
    """The nodes, by their chunk's `ord` and then their own. What has none goes by the source."""

    def key(element: Element) -> tuple[float, float]:
        return number(element, "ord") or float("inf"), number(element, "ref")

    for chunk in sorted(sentence.iter(CHUNK), key=key):
        yield from sorted(nodes_of(chunk), key=key)
