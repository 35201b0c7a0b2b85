"""The XML inside an office document, read so that all but its paragraphs can be copied as it is.

expat checks a part and refuses any DOCTYPE, so no entity is ever defined, let alone loaded. A part that has
passed is regular enough to be cut into tags by an expression, which unlike a parser gives their exact text.
"""

import re
from bisect import bisect_left, insort
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from operator import itemgetter
from xml.parsers import expat

from trasllat.formats.copies import Copies
from trasllat.formats.inline import Formatted
from trasllat.formats.package import Package
from trasllat.formats.skeleton import DEEPEST, Markup, Paragraph, Skeleton, too_deep
from trasllat.formats.survey import Place, Survey
from trasllat.text.decoding import MARK, marked_encoding
from trasllat.text.diagnostics import Location, error, locate
from trasllat.text.words import Span

_TAG = re.compile(
    r"""<(/?)([^\s/>!?]++)(?:[^>"']++|"[^"]*+"|'[^']*+')*+>|<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>""",
    re.DOTALL,
)
_REFERENCE = re.compile(r"&(#x?)?(\w+);|<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>", re.DOTALL)
_NAMED = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
ESCAPES = dict.fromkeys([*map(chr, range(32)), "\ufffe", "\uffff"], "") | {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
}
"""XML cannot hold control characters, which a person may paste into a target."""


@dataclass(slots=True, eq=False)
class Node:
    """An element: its start tag runs from `start` to `inside`, and its end tag from `closing` to `end`."""

    name: str
    start: int
    inside: int
    closing: int
    end: int
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    @property
    def local_name(self) -> str:
        return self.name.rpartition(":")[2]

    def descendants(self, closed: Collection[str] = ()) -> Iterator["Node"]:
        """In document order, without what lies inside elements whose local name is in `closed`."""
        for child in self.children:
            yield child
            if child.local_name not in closed:
                yield from child.descendants(closed)


class Part:
    def __init__(self, package: Package, name: str) -> None:
        self.name = name
        self._file = f"{package.name}({name})"
        self.place = Place(self._file)
        """Where reading has got to."""
        data = package.read(name)
        self._check(data)
        declared = _DECLARED.match(data)
        self._encoding = marked_encoding(data) or (declared[1].decode() if declared else "utf-8")
        try:
            self.text = self._original = data.decode(self._encoding)
        except (UnicodeError, LookupError):
            raise package.damaged(f"{name} is not in the encoding that it declares") from None
        self._done: list[tuple[int, int, Markup]] = []

    def _check(self, data: bytes) -> None:
        parser = expat.ParserCreate()

        def refuse(*_: object) -> None:
            place = Location(self._file, parser.CurrentLineNumber)
            raise error(place, "a document may have no DOCTYPE: entities are never expanded or loaded")

        parser.StartDoctypeDeclHandler = refuse
        try:
            parser.Parse(data, True)
        except (expat.ExpatError, ValueError, LookupError) as cause:
            place = Location(self._file, parser.ErrorLineNumber, parser.ErrorColumnNumber + 1)
            raise error(place, f"this document is damaged: {str(cause).partition(': line')[0]}") from None

    def prefix(self, namespace: str, usual: str) -> str:
        """What the part writes before names in the namespace, which is an expression."""
        declared = re.search(rf"""\sxmlns(?::([\w.-]+))?\s*=\s*["'](?:{namespace})["']""", self.text)
        return usual if declared is None else f"{declared[1]}:" if declared[1] else ""

    def read(self, paragraphs: Collection[str], convert: Callable[[Node, list[Node]], Markup]) -> Markup:
        """The part, with each element named in `paragraphs` converted, given those around it.

        Inner paragraphs come first, so `markup` has them when the one that holds them is converted.
        """
        stack: list[Node] = []
        within = count = 0
        for match in _TAG.finditer(self.text):
            slash, name = match.groups()
            if name is None:
                continue
            start, end = match.span()
            if not slash:
                node = Node(name, start, end, end, end)
                if within:
                    stack[-1].children.append(node)
                if self.text[end - 2] != "/":
                    stack.append(node)
                    within += name in paragraphs
                    if len(stack) > DEEPEST:
                        raise too_deep(locate(self._file, self.text, start))
                    continue
            else:
                node = stack.pop()
                node.closing, node.end = start, end
                within -= name in paragraphs
            if name in paragraphs:
                if node.local_name in ("p", "h"):
                    count += 1
                    self.place = Place(self._file, count)
                converted = convert(node, stack)
                del self._done[bisect_left(self._done, (node.start,)) :]
                self._done.append((node.start, node.end, converted))
        return self.markup(0, len(self.text))

    def root(self) -> Node:
        """The outer element with all that it holds, for a part that is not read by paragraphs."""
        found: list[Node] = []

        def keep(node: Node, _: list[Node]) -> Markup:
            found.append(node)
            return []

        self.read({next(tag[2] for tag in _TAG.finditer(self.text) if tag[2])}, keep)
        self._done.clear()
        return found[-1]

    def splice(self, start: int, end: int, markup: Markup) -> None:
        """From now on, `markup` stands for the text from `start` to `end`, unless something already does."""
        index = bisect_left(self._done, (end,))
        if not index or self._done[index - 1][1] <= start:
            insort(self._done, (start, end, markup), key=itemgetter(0))

    def markup(self, start: int, end: int) -> list[str | Paragraph]:
        pieces: list[str | Paragraph] = []
        for first, last, converted in self._done[
            bisect_left(self._done, (start,)) : bisect_left(self._done, (end,))
        ]:
            pieces += [self.text[start:first], *converted]
            start = last
        return [*pieces, self.text[start:end]]

    def contents(self, node: Node) -> Iterator[Node | str]:
        """Its elements, and the characters between them."""
        position = node.inside
        for child in node.children:
            yield unescaped(self.text[position : child.start])
            yield child
            position = child.end
        yield unescaped(self.text[position : node.closing])

    def attribute(self, node: Node, name: str) -> str:
        return attribute(self.text[node.start : node.inside], name)

    def attribute_span(self, node: Node, name: str) -> Span | None:
        """Where the value of an attribute is written."""
        found = _attribute_pattern(name).search(self.text, node.start, node.inside)
        return found.span(2) if found else None

    def text_spans(self, node: Node) -> list[Span]:
        """Where the characters of `node` and of the elements in it are written."""
        spans = []
        position = node.inside
        for child in node.children:
            spans += [(position, child.start), *self.text_spans(child)]
            position = child.end
        return [*spans, (position, node.closing)]

    def encoded(self, text: str) -> bytes | None:
        """None if `text` is what the part had."""
        same = text.removeprefix(MARK) == self._original.removeprefix(MARK)
        return None if same else text.encode(self._encoding, "xmlcharrefreplace")


@cache
def _attribute_pattern(name: str) -> re.Pattern[str]:
    return re.compile(rf"""\s{re.escape(name)}\s*=\s*(["'])(.*?)\1""", re.DOTALL)


def attribute(tag: str, name: str) -> str:
    match = _attribute_pattern(name).search(tag)
    return match[2] if match else ""


def unescaped(raw: str) -> str:
    def character(match: re.Match[str]) -> str:
        if match[1]:
            return chr(int(match[2], 16 if match[1] == "#x" else 10))
        return _NAMED[match[2]] if match[2] else match[3] or ""

    return _REFERENCE.sub(character, raw) if "&" in raw or "<" in raw else raw


def skeleton_of(
    package: Package,
    parts: Mapping[Part, Markup],
    survey: Survey,
    copies: Copies,
    finished: Callable[[Part, str], str],
    inner: Sequence[tuple[str, Skeleton]] = (),
) -> Skeleton:
    """`finished` makes the last changes to a part's text. `inner` has the entries that are documents too."""
    package.check()
    copies.resolve(list(parts.values()))
    warnings = [*survey.finish(), *(warning for _, own in inner for warning in own.warnings)]

    def pack(texts: list[str]) -> bytes:
        remaining = iter(texts)
        encoded = {part.name: part.encoded(finished(part, next(remaining))) for part in parts}
        encoded |= {name: own.pack([next(remaining) for _ in own.parts]) for name, own in inner}
        return package.repacked({name: data for name, data in encoded.items() if data is not None})

    def with_copies(targets: Mapping[Paragraph, Formatted]) -> Mapping[Paragraph, Formatted]:
        for _, own in inner:
            targets = own.with_copies(targets)
        return copies.added_to(targets)

    markup = [*parts.values(), *(part for _, own in inner for part in own.parts)]
    return Skeleton(markup, pack, warnings, with_copies)
