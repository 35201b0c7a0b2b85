"""Word's content controls and form fields, where they show text that is stored somewhere else.

A bound control is refilled from a property or from custom XML whenever the document is opened, and a list
shows one of its choices. So that text is translated where it is stored, and the control shows a copy.
"""

import re
from collections.abc import Hashable, Iterable
from contextlib import suppress
from typing import NamedTuple

from trasllat.formats.copies import Copies
from trasllat.formats.package import Package
from trasllat.formats.skeleton import Markup, Paragraph
from trasllat.formats.survey import Survey
from trasllat.formats.xml_parts import Node, Part, unescaped
from trasllat.formats.xml_values import Values
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.words import Span

_STORE = re.compile(r"docProps/(?:core|app)\.xml|customXml/item(\d+)\.xml")
_STEP = re.compile(r"(@?)((?:[\w.-]+:)?([\w.-]+))(?:\[(\d{1,9})\])?")
_NAMES = re.compile(r"(?:coreProperties.*:(?:creator|lastModifiedBy)|Properties.*:(?:Company|Manager)\w*)\b")
"""The properties that hold the names and addresses of people and firms."""
_STORED = "stored"


class Control(NamedTuple):
    group: Hashable | None
    """The group in which its text is shared. It is None if the text is not to be translated, as a date."""


class Bindings:
    """The stored values that the controls of a document show."""

    def __init__(self, package: Package) -> None:
        self._package = package
        self._paths: dict[tuple[str, str], None] = {}

    def add(self, store: str, path: str) -> None:
        self._paths[store.upper(), path] = None

    def markup(self, survey: Survey, copies: Copies) -> dict[Part, Markup]:
        """The parts that store the values, once all the controls have been read."""
        stores = []
        for name in self._package.names if self._paths else ():
            if found := _STORE.fullmatch(name):
                # Word, too, ignores a store that it cannot read, and then shows what the control holds.
                with suppress(TrasllatError):
                    part = Part(self._package, name)
                    stores.append((part, part.root(), self._identity(found[1])))
        for store, path in self._paths:
            named = [own for own in stores if store and store in own[2]]
            for part, root, _ in named or stores:
                if span := _stored_at(part, root, path):
                    values = Values(part, survey, copies)
                    if "<pkg:package" in values.text([span])[:1000]:
                        kind = "the formatted text that is stored for a content control"
                        survey.leave(kind, path, part.place, is_certain=True)
                    elif part.text.startswith("<![CDATA[", span[0]):
                        values.shared([span], _STORED)
                    else:
                        values.lines(span, _STORED)
                    break
        return {part: part.markup(0, len(part.text)) for part, _, _ in stores}

    def _identity(self, number: str | None) -> str:
        """The text that has the identifier of the store with this number."""
        name = f"customXml/itemProps{number}.xml"
        return Part(self._package, name).text.upper() if name in self._package.names else ""


def _stored_at(part: Part, root: Node, path: str) -> Span | None:
    """Follow a path of names and positions, which is the only kind of XPath that Word writes."""
    node = Node("", 0, 0, 0, 0, [root])
    for written in path.strip("/").split("/"):
        step = _STEP.fullmatch(written)
        if step is None:
            return None
        if step[1]:
            return part.attribute_span(node, step[2])
        same = [child for child in node.children if child.local_name == step[3]]
        position = int(step[4] or 1)
        if not 1 <= position <= len(same):
            return None
        node = same[position - 1]
    return None if node.children else (node.inside, node.closing)


class Controls:
    """The controls of one part, whose prefix for Word's names is `w`."""

    def __init__(self, part: Part, w: str, values: Values, bindings: Bindings) -> None:
        self._part = part
        self._w = w
        self._values = values
        self._bindings = bindings
        self._controls: dict[Node, Control] = {}

    def of(self, node: Node) -> Control | None:
        """None unless `node` is a control whose text is stored elsewhere."""
        return self._controls.get(node)

    def holding(self, around: list[Node]) -> Control | None:
        """The control that fills a whole paragraph, given the elements around that."""
        for node in reversed(around if self._controls else ()):
            if node.local_name in ("p", "txbxContent"):
                break
            if node in self._controls:
                return self._controls[node]
        return None

    def read_properties(self, properties: Node, around: list[Node]) -> None:
        part, w = self._part, self._w
        kinds = {child.local_name: child for child in properties.children}
        if not around or "repeatingSection" in kinds:
            return
        if choices := kinds.get("dropDownList") or kinds.get("comboBox"):
            group = tuple(part.text[item.start : item.end] for item in choices.children)
            for item in choices.children:
                self._read_choice(item, group)
            self._controls[around[-1]] = Control(group)
        elif "date" in kinds:
            self._controls[around[-1]] = Control(None)
        elif binding := kinds.get("dataBinding"):
            path = unescaped(part.attribute(binding, w + "xpath"))
            is_text = not ({"picture", "checkbox"} & kinds.keys() or _NAMES.search(path))
            if is_text:
                self._bindings.add(part.attribute(binding, w + "storeItemID"), path)
            self._controls[around[-1]] = Control(_STORED if is_text else None)

    def _read_choice(self, item: Node, group: Hashable) -> None:
        """The value of a choice stays, since programs read it. A choice that shows its value gets a text."""
        part, w = self._part, self._w
        if part.attribute_span(item, w + "displayText"):
            self._values.attribute(item, w + "displayText", group)
        elif (span := part.attribute_span(item, w + "value")) and (own := self._values.shared([span], group)):
            quote = part.text[span[1]]
            own.head = f"{part.text[span[0] : span[1]]}{quote} {w}displayText={quote}"

    def read_text(self, control: Control, content: Node) -> str | Paragraph:
        """Translate the lines of text that a control shows, and return the first."""
        lines: list[list[Node]] = [[]]
        for node in content.descendants(closed=("txbxContent",)):
            if node.local_name in ("br", "cr", "fldChar", "tab"):
                lines.append([])
            elif node.name == self._w + "t":
                lines[-1].append(node)
        spans = [self.text_spans(line) for line in lines]
        made = [self._values.shared(line, control.group) for line in spans if control.group is not None]
        return (made and made[0]) or self._values.text(spans[0])

    def read_form_field(self, start: Node, result: Iterable[Node]) -> str:
        """Translate a form field's choices and help, and the text that it has when the form is cleared.

        That text follows the `result` if it is the same. Returns the name under which to anchor the result.
        """
        name = f"{self._part.name} {start.start}"
        shown = self._values.text(self.text_spans(result))
        for node in start.descendants():
            span = self._part.attribute_span(node, self._w + "val")
            if span and node.local_name in ("listEntry", "default", "helpText", "statusText"):
                if node.local_name == "default" and self._values.text([span]) == shown:
                    self._values.field_result([span], name)
                elif self._part.attribute(node, self._w + "type") != "autoText":
                    self._values.shared([span], "form")
        return name

    @staticmethod
    def text_spans(nodes: Iterable[Node]) -> list[Span]:
        """Where the text of these elements is written."""
        every = (own for node in nodes for own in (node, *node.descendants(closed=("txbxContent",))))
        return [(node.inside, node.closing) for node in every if node.local_name == "t"]
