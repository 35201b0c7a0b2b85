"""Trees as text between stages: one SENTENCE element after another, each valid against the DTD.

A sentence's `stream` attribute holds its source words with their blanks and equivalents, percent-encoded
where XML could not hold a character. So the XML has all that later stages need.
"""

import re
from collections.abc import Iterator
from copy import deepcopy
from urllib.parse import quote, unquote

from lxml import etree

from trasllat.text import views
from trasllat.text.diagnostics import Problems, error
from trasllat.text.linefile import check_format
from trasllat.text.words import Segment
from trasllat.text.xml_tree import Element, parse_xml, place_of, validate
from trasllat.transfer.trees import structure
from trasllat.transfer.trees.tree import Tree

_ENCODED = re.compile("[%\0-\x1f\ufffe\uffff]")


def write_tree(tree: Tree) -> str:
    root = deepcopy(tree.root)
    root.set("format", str(structure.FORMAT))
    root.set("stream", _ENCODED.sub(lambda match: quote(match[0]), views.BILINGUAL.write(tree.source)))
    etree.indent(root)
    return etree.tostring(root, encoding="unicode") + "\n"


def sentences_in(text: str, file: str) -> list[Element]:
    """With or without an element around them, and with nothing in them but elements."""
    body = re.sub(r"\A\s*<\?xml[^>]*\?>|<!DOCTYPE[^>\[]*>", lambda match: "\n" * match[0].count("\n"), text)
    root = parse_xml(f"<corpus>{body}</corpus>", file)
    etree.strip_elements(root, etree.Comment, with_tail=False)
    sentences = list(root.iter(structure.SENTENCE))
    if text.strip() and not sentences:
        raise error(
            place_of(root, file), "expected SENTENCE elements; is this the output of the stage before?"
        )
    for element in root.iter():
        element.text, element.tail = (
            (element.text or "").strip() or None,
            (element.tail or "").strip() or None,
        )
    return sentences


def read_trees(stream: str, file: str, attributes: frozenset[str]) -> Iterator[Tree]:
    """`attributes` are those that the pair's rules declare."""
    for sentence in sentences_in(stream, file):
        place = place_of(sentence, file)
        check_format(sentence.attrib.pop("format", structure.FORMAT), structure.FORMAT, place)
        problems = Problems()
        validate(sentence, structure.dtd("structure.dtd", attributes), file, problems)
        problems.raise_errors()
        written = sentence.attrib.pop("stream", None)
        source = next(views.BILINGUAL.read(unquote(written or ""), f"{place}: stream"), Segment([], ""))
        if written is None or (len(sentence) and not source.words):
            raise error(place, "this SENTENCE has no 'stream' of words; read another parser's with -f matxin")
        root = deepcopy(sentence)
        last = max(int(structure.number(element, "id")) for element in root.iter())
        for element in root.iter():
            if "id" not in element.attrib:
                element.set("id", str(last := last + 1))
        yield Tree(source, root, last)
