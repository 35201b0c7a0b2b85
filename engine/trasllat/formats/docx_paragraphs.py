"""The paragraphs of one part of a Word document. Runs with the same properties are one style."""

import re
from collections.abc import Sequence

from trasllat.formats.copies import FIELD_RESULT, Copies
from trasllat.formats.docx_controls import Bindings, Control, Controls
from trasllat.formats.docx_languages import Languages
from trasllat.formats.fields import BIBLIOGRAPHY_ENTRY, Field, bookmark_of, button_text, kind_of
from trasllat.formats.inline import MARKER, OBJECT, STYLE
from trasllat.formats.skeleton import DEEPEST, Builder, Code, Markup, Paragraph
from trasllat.formats.survey import Survey
from trasllat.formats.xml_parts import ESCAPES, Node, Part, attribute, unescaped
from trasllat.formats.xml_values import Values

_NAMESPACE = r"http://schemas.openxmlformats.org/wordprocessingml/2006/main|http://purl.oclc.org/ooxml/wordprocessingml/main"
_LOOKS = {"b": "bold", "i": "italic", "u": "underline", "strike": "strike"}
_WRAPPERS = {"hyperlink": "link", "ins": "inserted", "moveTo": "inserted"}
_WRAPPERS |= dict.fromkeys(["smartTag", "customXml", "sdt", "dir", "bdo"], "")
_PROPERTIES = {"pPr", "rPr", "smartTagPr", "customXmlPr", "sdtPr", "sdtEndPr"}
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
_NOTES = {"footnoteReference", "endnoteReference"}
_VISIBLE = {"sym", "ptab", "br", "object", "ruby", "pgNum", "fldSimple", "m:oMath", "m:oMathPara"}
_FIELD_LOOKS = {Field.LINK: frozenset({"link"}), Field.FORM: frozenset[str]()}
"""The fields whose text is part of its sentence."""
_DRAWN_TEXT = {
    "docPr": ("descr", "the description of a picture"),
    "textpath": ("string", "a watermark or other drawn text"),
}


class PartReader:
    def __init__(
        self, part: Part, role: str, survey: Survey, copies: Copies, languages: Languages, bindings: Bindings
    ) -> None:
        self._survey = survey
        self._copies = copies
        self._languages = languages
        self._part = part
        self._role = role
        self._w = w = part.prefix(_NAMESPACE, "w:")
        self._values = Values(part, survey, copies)
        self._controls = Controls(part, w, self._values, bindings)
        self._runs: dict[str, Code] = {}
        self._paragraph_style = ""
        self._bookmarks: dict[str, str] = {}
        """The name of each bookmark, by its number."""
        self._open_fields: list[str] = []
        """The instructions of the fields that have begun, but that do not end where they began."""
        self._in_bibliography = False
        self._bibliography_entry: list[str] = []
        self._boxed: dict[str, list[Markup]] = {}
        # The space before `>` tells the elements that are written here from the document's own.
        self._text = f'<{w}t xml:space="preserve" >'
        elements = {character: name for name, character in _CHARACTERS.items() if name != "cr"}
        self._escapes = ESCAPES | {c: f"</{w}t><{w}{name}/>{self._text}" for c, name in elements.items()}

    def markup(self) -> Markup:
        return self._part.read({self._w + name for name in ("p", "sdtPr", "lvlText")}, self._convert)

    def _convert(self, node: Node, around: list[Node]) -> Markup:
        name = self._name(node)
        if name == "lvlText":
            self._values.label(node, self._w + "val")
        elif name == "sdtPr":
            self._controls.read_properties(node, around)
        elif control := self._controls.holding(around):
            self._control_text(control, node)
        else:
            return self._paragraph(node, around)
        return self._part.markup(node.start, node.end)

    def _name(self, node: Node) -> str:
        return node.name.removeprefix(self._w)

    def _spell(self, text: str) -> Sequence[str]:
        return [self._escapes.get(letter, letter) for letter in text]

    def _paragraph(self, node: Node, around: list[Node]) -> Markup:
        part = self._part
        start = self._content_start(node)
        builder = Builder()
        properties = part.text[node.inside : start]
        style = re.search(r"<(?:\w+:)?pStyle\s[^>]*>", properties)
        self._paragraph_style = attribute(style[0], self._w + "val") if style else ""
        self._inline(node.children, builder)
        if self._bibliography_entry:
            self._survey.leave(BIBLIOGRAPHY_ENTRY, "".join(self._bibliography_entry), part.place)
            self._bibliography_entry.clear()
        role = "cell" if around and self._name(around[-1]) == "tc" else "paragraph"
        role = "item" if "numPr>" in properties else role
        heading = re.search(r'pStyle [^>]*"(?:Heading|Title)|outlineLvl [^>]*"[0-8]"', properties)
        role = self._role or ("heading" if heading else role)
        content = builder.finish(role, self._spell, part.markup(start, node.closing))
        # Word saves a text box twice, the second time for older readers. Both copies get one translation.
        versions = [element.name for element in around if element.name.endswith((":Choice", ":Fallback"))]
        twins = self._boxed.setdefault(part.text[start : node.closing], []) if versions else []
        if twins and versions[-1].endswith(":Fallback"):
            content = twins.pop(0)
        else:
            self._survey.note_marks(content, builder.marks, part.place)
            if versions and versions[-1].endswith(":Choice"):
                twins.append(content)
        return [part.text[node.start : start], *content, part.text[node.closing : node.end]]

    def _content_start(self, node: Node) -> int:
        properties = (child for child in node.children[:2] if self._name(child) in _PROPERTIES)
        return max((child.end for child in properties), default=node.inside)

    def _inline(self, nodes: list[Node], builder: Builder) -> None:
        """Runs are taken apart, so that a field can begin and end inside one."""
        items: list[tuple[Node, Node | None]] = []
        for node in nodes:
            if self._name(node) == "r":
                items += [(child, node) for child in node.children if self._name(child) != "rPr"]
            elif self._name(node) not in _PROPERTIES:
                items.append((node, None))
        self._items(items, self._fields(items), 0, len(items), builder)

    def _fields(self, items: list[tuple[Node, Node | None]]) -> dict[int, tuple[int, int]]:
        """For the beginning of each field that ends here too: where its result begins, and its end."""
        fields = {}
        opened: list[list[int]] = []
        for index, (node, _) in enumerate(items):
            kind = self._name(node) == "fldChar" and self._part.attribute(node, self._w + "fldCharType")
            if kind == "begin":
                opened.append([index])
            elif kind == "separate" and opened:
                opened[-1].append(index)
            elif kind == "end" and opened:
                begin, separator, *_ = *opened.pop(), index
                fields[begin] = separator, index
        return fields

    def _items(
        self,
        items: list[tuple[Node, Node | None]],
        fields: dict[int, tuple[int, int]],
        index: int,
        stop: int,
        builder: Builder,
    ) -> None:
        while index < stop:
            separator, end = fields.get(index, (index, index))
            instruction = self._instruction(items[index:separator]) if index < end else ""
            kind = kind_of(instruction) if instruction else Field.COMPUTED
            if index == end or (separator < end and kind is Field.LISTING):
                node, run = items[index]
                self._in_run(node, run, builder) if run else self._element(node, builder)
                index += 1
                continue
            result = [node for node, _ in items[separator:end]]
            name = self._controls.read_form_field(items[index][0], result)
            if separator < end and kind in _FIELD_LOOKS and builder.depth < DEEPEST // 4:
                opening = self._copied(items[index : separator + 1])
                code = Code(STYLE, opening, look=_FIELD_LOOKS[kind], whole=True)
                self._copies.anchor(name, code)
                builder.open(code)
                self._items(items, fields, separator + 1, end, builder)
                builder.close("".join(map(str, self._copied(items[end : end + 1]))))
            else:
                shown = self._result(instruction, result)
                code = Code(OBJECT if separator < end else MARKER, self._copied(items[index : end + 1]))
                self._copies.show(code, shown)
                builder.add(code, separator < end)
            index = end + 1

    def _instruction(self, items: Sequence[tuple[Node, Node | None]]) -> str:
        nodes = (node for node, _ in items if self._name(node) == "instrText")
        return self._values.text([(node.inside, node.closing) for node in nodes])

    def _control_text(self, control: Control, content: Node) -> str | Paragraph:
        if control.group is None:
            self._leave("the text of a content control", content)
        return self._controls.read_text(control, content)

    def _result(self, instruction: str, nodes: Sequence[Node]) -> str | Paragraph:
        """What a computed field displays. It follows the translation of the text that it repeats."""
        kind, place = kind_of(instruction), self._part.place
        spans = self._controls.text_spans(nodes)
        if kind is Field.BUTTON:
            self._survey.leave(FIELD_RESULT, button_text(instruction), place)
        elif kind is Field.BIBLIOGRAPHY:
            self._survey.leave(BIBLIOGRAPHY_ENTRY, self._values.text(spans), place)
        else:
            return self._values.field_result(spans, bookmark_of(instruction))
        return self._values.text(spans)

    def _follow_open_fields(self, node: Node) -> None:
        fields = self._open_fields
        if self._name(node) == "instrText" and fields:
            fields[-1] += self._part.text[node.inside : node.closing]
        elif self._name(node) == "fldChar":
            step = self._part.attribute(node, self._w + "fldCharType")
            if step == "begin" and len(fields) < DEEPEST:
                fields.append("")
            elif step == "end" and fields:
                fields.pop()
            self._in_bibliography = any(kind_of(own) is Field.BIBLIOGRAPHY for own in fields)

    def _leave(self, kind: str, node: Node) -> None:
        self._survey.leave(kind, self._values.text(self._controls.text_spans([node])), self._part.place)

    def _warn_of_objects(self, node: Node) -> None:
        part = self._part
        if self._name(node) == "ruby":
            self._leave("text with a pronunciation guide", node)
        for inner in node.descendants(closed=("txbxContent",)):
            name = inner.local_name
            if name in _DRAWN_TEXT:
                holder, kind = _DRAWN_TEXT[name]
                self._survey.leave(kind, unescaped(part.attribute(inner, holder)), part.place)
            elif name == "txBody":
                self._leave("the text of a drawing", inner)
            elif name == "OLEObject":
                program = part.attribute(inner, "ProgID")
                self._survey.leave("an embedded object", program, part.place, is_certain=True)

    def _copied(self, items: Sequence[tuple[Node, Node | None]]) -> Markup:
        part = self._part
        return [
            piece
            for node, run in items
            for piece in (
                part.text[run.start : self._content_start(run)] if run else "",
                *part.markup(node.start, node.end),
                part.text[run.closing : run.end] if run else "",
            )
        ]

    def _element(self, node: Node, builder: Builder) -> None:
        part, name = self._part, self._name(node)
        content = node.child(self._w + "sdtContent") if name == "sdt" else node
        instruction = unescaped(part.attribute(node, self._w + "instr")) if name == "fldSimple" else ""
        field_look = _FIELD_LOOKS.get(kind_of(instruction)) if instruction else None
        control = self._controls.of(node)
        if (name in _WRAPPERS or field_look is not None) and content and content.children and not control:
            look = frozenset({_WRAPPERS.get(name, "")} - {""}) | (field_look or frozenset())
            opening = part.markup(node.start, self._content_start(content))
            builder.open(Code(STYLE, opening, look=look, whole=True))
            self._inline(content.children, builder)
            builder.close(part.text[content.closing : node.end])
            return
        shown: str | Paragraph = ""
        if control and content:
            shown = self._control_text(control, content)
        elif name == "fldSimple":
            shown = self._result(instruction, node.children)
        elif node.local_name in ("oMath", "oMathPara"):
            self._leave("the text of a formula", node)
        visible = name in _VISIBLE or bool(control)
        code = Code(OBJECT if visible else MARKER, part.markup(node.start, node.end))
        self._copies.show(code, shown)
        builder.add(code, visible)
        if name in ("bookmarkStart", "bookmarkEnd"):
            number = part.attribute(node, self._w + "id")
            self._copies.anchor(
                self._bookmarks.setdefault(number, part.attribute(node, self._w + "name")), code
            )

    def _in_run(self, node: Node, run: Node, builder: Builder) -> None:
        part, name = self._part, self._name(node)
        if name == "t":
            text = unescaped(part.text[node.inside : node.closing])
            text = text.strip(" \t\r\n") if "\n" in text and not part.attribute(node, "xml:space") else text
            # The mark of a note that the author numbered follows its reference, as text.
            kept = len(text) < 3 and any(self._name(child) in _NOTES for child in run.children[:2])
            properties = part.text[run.inside : self._content_start(run)]
            builder.mark(self._languages.mark(properties, self._paragraph_style), text)
            builder.text(re.sub(r"\r\n?|\n", " ", text), self._run(run), kept or self._in_bibliography)
            if self._in_bibliography:
                self._bibliography_entry.append(text)
        elif name in _CHARACTERS and part.attribute(node, self._w + "type") in ("", "textWrapping"):
            builder.text(_CHARACTERS[name], self._run(run))
        elif name in _NOTES:
            builder.add(Code(OBJECT, self._copied([(node, run)]), look=frozenset({"note"})))
        elif name != "lastRenderedPageBreak":
            self._follow_open_fields(node)
            self._warn_of_objects(node)
            picture = name in ("drawing", "pict") and not re.search(
                r"<\w+:anchor\b|position:absolute", part.text[node.start : node.end]
            )
            visible = picture or name in _VISIBLE
            look = frozenset({"picture"} if picture else ())
            builder.add(Code(OBJECT if visible else MARKER, self._copied([(node, run)]), look=look), visible)

    def _run(self, run: Node) -> Code:
        w, text = self._w, self._part.text
        node = run.children[0] if self._name(run.children[0]) == "rPr" else None
        properties = text[node.start : node.end] if node and node.children else ""
        key = self._languages.without_source_tags(properties)
        if key not in self._runs:
            values = {
                self._name(c): attribute(text[c.start : c.inside], w + "val")
                for c in (node.children if node else ())
            }
            looks = {
                look
                for name, look in _LOOKS.items()
                if values.get(name, "0") not in ("0", "false", "off", "none")
            }
            looks |= {values.get("vertAlign", "")} & {"superscript", "subscript"}
            looks |= {{"Strong": "bold", "Emphasis": "italic"}.get(values.get("rStyle", ""), "")} - {""}
            opening = f"<{w}r>{properties}{self._text}"
            self._runs[key] = Code(STYLE, [opening], f"</{w}t></{w}r>", frozenset(looks), run=True)
        return self._runs[key]
