"""Trees from other parsers: their dependencies, laid over the words of our own analysis."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from trasllat.text.choices import Attachment
from trasllat.text.diagnostics import error
from trasllat.text.forms import escape
from trasllat.text.stream import split_segments, unit, units_of
from trasllat.text.words import BilingualWord
from trasllat.text.xml_tree import Element, place_of
from trasllat.transfer.trees import structure
from trasllat.transfer.trees.structure import CHUNK, NODE, Misshapen
from trasllat.transfer.trees.tree import Tree, xml_text
from trasllat.transfer.trees.xml_stream import sentences_in

_DEPENDENCY = re.compile(r"<#(\d{1,6})(?:→|->)(\d{1,6})>")
_FUNCTION = re.compile(r"<@([^<>]+)>")


class Link(NamedTuple):
    """What a parser said of one of our words. `head` is another's index, or None for the root."""

    head: int | None
    relation: str
    chunk_type: str = ""
    in_chunk: bool = False


def links_from(attachments: Sequence[Attachment], words: Sequence[BilingualWord]) -> dict[int, Link]:
    """The parts of a contraction pair off in order. A multiword has the link that leads out of it."""
    ours: dict[tuple[int, int], list[int]] = {}
    for index, word in enumerate(words):
        ours.setdefault((word.source.start, word.source.end), []).append(index)
    narrowest = sorted(ours, key=lambda span: span[1] - span[0])
    seen: dict[tuple[int, int], int] = {}
    owners: list[int | None] = []
    for attachment in attachments:
        own = attachment.start, attachment.end
        span = next((span for span in narrowest if attachment.overlaps(*span)), None)
        part = seen[own] = seen.get(own, -1) + 1
        owners.append(None if span is None else ours[span][min(part, len(ours[span]) - 1)])
    links: dict[int, Link] = {}
    for attachment, owner in zip(attachments, owners, strict=True):
        head = owners[attachment.head - 1] if 0 < attachment.head <= len(owners) else None
        if owner is not None and head != owner:
            links.setdefault(
                owner, Link(head, attachment.relation, attachment.chunk_type, attachment.in_chunk)
            )
    return links


def cohorts(words: Sequence[BilingualWord]) -> str:
    """The words as Constraint Grammar reads them, each with its one reading."""
    return " ".join(unit("", escape(word.source.form.lemma), word.source.form.key) for word in words)


def links_in_cohorts(stream: str, file: str) -> dict[int, Link]:
    """Constraint Grammar numbers the words of each window from 1; one that heads itself has no head."""
    units = [item for pieces in split_segments(stream, file) for item in units_of(pieces)[0]]
    links = {}
    for index, item in enumerate(units):
        if found := _DEPENDENCY.search(item.fields[-1]):
            own, head = int(found[1]), int(found[2])
            function = _FUNCTION.search(item.fields[-1])
            links[index] = Link(
                None if head in (0, own) else index + head - own, function[1] if function else ""
            )
    return links


def annotate(flat: Tree, links: dict[int, Link]) -> None:
    """Give each node the `head` and `deprel` that the other parser found, for rules to read."""
    for index, node in enumerate(flat.root.iter(NODE)):
        if link := links.get(index):
            node.set("head", str(0 if link.head is None else link.head + 1))
            node.set("deprel", xml_text(link.relation))


def adopt(flat: Tree, links: dict[int, Link]) -> None:
    """Give the tree the other parser's shape. A link that would close a circle is left out."""
    nodes = list(flat.root.iter(NODE))
    for index, link in links.items():
        if index >= len(nodes):
            continue
        chunk = structure.chunk_of(nodes[index])
        chunk.attrib.update(
            {k: xml_text(v) for k, v in (("si", link.relation), ("type", link.chunk_type)) if v}
        )
        if link.head is not None and 0 <= link.head < len(nodes):
            with suppress(Misshapen):
                structure.move(
                    chunk, nodes[link.head] if link.in_chunk else structure.chunk_of(nodes[link.head])
                )


def read_matxin(text: str, file: str) -> Iterator[tuple[str, list[Attachment]]]:
    """Each SENTENCE of a Matxin analysis: its text, rebuilt from the nodes, and their attachments."""
    for sentence in sentences_in(text, file):
        nodes = list(sentence.iter(NODE))
        for node in nodes:
            if not node.get("form", "").strip() or not node.get("alloc", "").isdecimal():
                raise error(place_of(node, file), "a NODE needs its 'form', and its position as 'alloc'")
        nodes.sort(key=lambda node: structure.number(node, "alloc"))
        numbers = {node: number for number, node in enumerate(nodes, 1)}
        written = ""
        attachments = []
        end = 0.0
        for node in nodes:
            form, start = node.get("form", "").replace("_", " "), structure.number(node, "alloc")
            written += " " if written and start != end else ""
            end = start + len(form)
            head, chunk = _governor(node)
            attachment = Attachment(
                len(written),
                len(written) + len(form),
                head=0 if head is None else numbers[head],
                relation="" if chunk is None else chunk.get("si", ""),
                chunk_type="" if chunk is None else chunk.get("type", ""),
                in_chunk=chunk is None,
            )
            attachments.append(attachment)
            written += form
        yield written, attachments


def _governor(node: Element) -> tuple[Element | None, Element | None]:
    """The node that it depends on, and the chunk that it heads if it heads one."""
    parent = node.getparent()
    if parent is None or parent.tag != CHUNK:
        return parent if parent is not None and parent.tag == NODE else None, None
    above = next(parent.iterancestors(CHUNK, NODE), None)
    return above if above is None or above.tag == NODE else structure.head_of(above), parent
