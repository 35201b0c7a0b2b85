"""The text of an OpenDocument file that is not running text: fields, lists of choices and numbering."""

from trasllat.formats.copies import FIELD_RESULT, Copies
from trasllat.formats.skeleton import Paragraph
from trasllat.formats.survey import Survey
from trasllat.formats.xml_parts import Node, Part, unescaped
from trasllat.formats.xml_values import Values

_NUMBERING = {"text:list-level-style-number", "text:outline-level-style", "text:notes-configuration"}
_LABELS = ("loext:num-list-format", "style:num-list-format", "style:num-prefix", "style:num-suffix")
OUTSIDE_PARAGRAPHS = {*_NUMBERING, "text:index-title-template", "office:forms"}
"""The elements for `Fields.read_outside`."""

_TYPED = {"text-input", "placeholder"}
_CHOICES = {"drop-down": ("label", "value"), "content-control": ("list-item", "display-text")}
"""For each kind of list, the element that is a choice and the attribute that has its text."""
_REFERENCES = {"bookmark-ref", "reference-ref", "sequence-ref", "chapter", "style-ref"}
_WITHOUT_OWN_TEXT = {"note", "annotation", "s", "tab", "line-break", "sequence", "page-number"}


class Fields:
    """The fields of one part, whose prefix for the names of text elements is `prefix`."""

    def __init__(self, part: Part, prefix: str, survey: Survey, copies: Copies) -> None:
        self._part = part
        self._prefix = prefix
        self._survey = survey
        self._values = Values(part, survey, copies)

    def read(self, node: Node) -> str | Paragraph:
        """Translate an element of a paragraph, or report it as untranslated. Return what it displays."""
        part, name = self._part, node.local_name
        if node.name.startswith("draw:"):
            for inner in node.descendants(closed=("p", "h")):
                if inner.name in ("svg:title", "svg:desc"):
                    self.leave("the description of a picture", inner)
                elif inner.name == "draw:object-ole":
                    title = unescaped(part.attribute(node, "draw:name"))
                    self._survey.leave("an embedded object", title, part.place, is_certain=True)
            return ""
        spans = part.text_spans(node)
        if name in _REFERENCES:
            return self._values.field_result(spans, part.attribute(node, self._prefix + "ref-name"))
        if name in _TYPED:
            return self._values.shared(spans, name) or self._values.text(spans)
        if name in _CHOICES:
            element, holder = _CHOICES[name]
            choices = [child for child in node.children if child.local_name == element]
            group = tuple(part.text[child.start : child.end] for child in choices)
            for child in choices:
                self._values.attribute(child, child.name.removesuffix(element) + holder, group)
            return self._values.shared(spans, group) or self._values.text(spans)
        if name == "fieldmark":
            for child in node.children:
                if part.attribute(child, "field:name") == "Dropdown_ListEntry":
                    self._values.attribute(child, "field:value", name)
        elif name not in _WITHOUT_OWN_TEXT:
            self.leave("text with a pronunciation guide" if name == "ruby" else FIELD_RESULT, node)
        return self._values.text(spans)

    def read_outside(self, node: Node) -> None:
        part = self._part
        if node.name in _NUMBERING:
            for name in _LABELS:
                self._values.label(node, name)
            for child in node.children:
                if child.local_name.startswith("note-continuation-notice"):
                    self._values.shared(part.text_spans(child), "notice")
        elif node.name == "office:forms":
            for control in node.descendants():
                texts = (part.attribute(control, name) for name in ("form:label", "form:current-value"))
                self._survey.leave("the text of a form's control", unescaped(" ".join(texts)), part.place)
        else:
            self._values.field_result(part.text_spans(node), "")

    def leave(self, kind: str, node: Node) -> None:
        texts = (self._values.text([span]) for span in self._part.text_spans(node))
        self._survey.leave(kind, " ".join(texts), self._part.place)
