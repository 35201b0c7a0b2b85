"""A transfer file as a tree that keeps its comments and places."""

from dataclasses import dataclass, field

from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.xml_file import XmlFile

COMMENT = "#comment"
DEEPEST = 100


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    location: Location
    nodes: list["Element"] = field(default_factory=list)
    """With the comments, each of which has its text as the attribute `c`."""

    @property
    def children(self) -> list["Element"]:
        return [node for node in self.nodes if node.tag != COMMENT]

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def __getitem__(self, name: str) -> str:
        if name not in self.attributes:
            raise self.error(f"<{self.tag}> needs the attribute '{name}'")
        return self.attributes[name]

    def number(self, name: str) -> int:
        text = self[name].strip()
        if not (text.isascii() and text.isdecimal() and len(text) < 4):
            raise self.error(f"'{name}' must be a number below 1000, not '{text[:40]}'")
        return int(text)

    def operands(self, count: int) -> list["Element"]:
        """As in Apertium, any further children are ignored."""
        if len(self.children) < count:
            raise self.error(f"<{self.tag}> needs {count} element{'s' * (count > 1)} inside it")
        return self.children[:count]

    def walk(self) -> list["Element"]:
        found = []
        agenda = [self]
        while agenda:
            found.append(agenda.pop())
            agenda += reversed(found[-1].nodes)
        return found

    def error(self, message: str) -> TrasllatError:
        return error(self.location, message)


def parse_xml(data: bytes, file: str) -> Element:
    """The document, whose nodes are the root element and the comments around it."""
    xml = XmlFile(data, file)
    opened = [Element("", {}, Location(file))]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(opened) > DEEPEST:
            raise xml.error(f"elements nest deeper than the limit of {DEEPEST}")
        element = Element(tag, attributes, xml.location)
        opened[-1].nodes.append(element)
        opened.append(element)

    def end(_: str) -> None:
        opened.pop()

    def comment(text: str) -> None:
        opened[-1].nodes.append(Element(COMMENT, {"c": text}, xml.location))

    def inside() -> str:
        return f"the <{opened[-1].tag}> of line {opened[-1].location.line}" if opened[1:] else ""

    xml.parse(start, end, comment=comment, inside=inside)
    return opened[0]
