"""Word documents (Office Open XML). Runs with the same properties are one style, however Word split them."""

import re
from collections.abc import Sequence

from trasllat.formats.inline import MARKER, OBJECT, STYLE
from trasllat.formats.package import Package
from trasllat.formats.skeleton import DEEPEST, Builder, Code, Markup, Request, Skeleton
from trasllat.formats.xml_parts import ESCAPES, Node, Part, attribute, skeleton_of, unescaped

_NAMESPACE = r"http://schemas.openxmlformats.org/wordprocessingml/2006/main|http://purl.oclc.org/ooxml/wordprocessingml/main"
_PART = re.compile(
    r"word/(document|header|footer|footnotes|endnotes|comments|styles|settings|numbering)\d*\.xml"
)
_ROLES = {"header": "margin", "footer": "margin", "footnotes": "note", "endnotes": "note", "comments": "note"}
_ORDER = (
    "document",
    "footnotes",
    "endnotes",
    "header",
    "footer",
    "comments",
    "styles",
    "settings",
    "numbering",
)

_LOOKS = {"b": "bold", "i": "italic", "u": "underline", "strike": "strike"}
_WRAPPERS = {"hyperlink": "link", "ins": "inserted", "moveTo": "inserted"}
_WRAPPERS |= dict.fromkeys(["smartTag", "customXml", "sdt", "dir", "bdo"], "")
_PROPERTIES = {"pPr", "rPr", "smartTagPr", "customXmlPr", "sdtPr", "sdtEndPr"}
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
_NOTES = {"footnoteReference", "endnoteReference"}
_VISIBLE = {"sym", "ptab", "br", "object", "ruby", "pgNum", "fldSimple", "m:oMath", "m:oMathPara"}
_LINK = re.compile(r"(?i)\s*HYPERLINK\b")


def read(data: bytes, request: Request) -> Skeleton:
    package = Package(data, request.name)
    kinds = {name: match[1] for name in package.names if (match := _PART.fullmatch(name))}
    if "document" not in kinds.values():
        raise package.damaged("it has no word/document.xml")
    parts = [
        Part(package, name) for name in sorted(kinds, key=lambda name: (_ORDER.index(kinds[name]), name))
    ]
    if request.changes_language:
        _change_language(parts, request)
    markup = {part: _Reader(part, _ROLES.get(kinds[part.name], "")).markup() for part in parts}
    return skeleton_of(package, markup, _without_empty_text)


def _without_empty_text(text: str) -> str:
    """Tabs and breaks are written by ending the text element and beginning another."""
    return re.sub(r'<((?:\w+:)?t) xml:space="preserve" ></\1>|(?<=t xml:space="preserve") (?=>)', "", text)


def _change_language(parts: list[Part], request: Request) -> None:
    """The source language becomes the target; if nothing is marked with it, the default language does."""
    target = "-".join(filter(None, request.target))
    setting = re.compile(r"""(<(?:\w+:)?(?:lang|themeFontLang)\s(?:[^<>]*?\s)?(?:\w+:)?val=["'])([^"']*)""")
    styles = next((part.text for part in parts if part.name == "word/styles.xml"), "")
    default = setting.search(styles, 0, max(0, styles.rfind("docDefaults>")))
    # A default such as en-US is only the template's, unless the source language is marked as an exception.
    marked = any(request.source.names(match[2]) for part in parts for match in setting.finditer(part.text))

    def changed(match: re.Match[str]) -> str:
        ours = request.source.names(match[2]) if marked else default and match[2] == default[2]
        return match[1] + target if ours else match[0]

    for part in parts:
        part.text = setting.sub(changed, part.text)


class _Reader:
    def __init__(self, part: Part, role: str) -> None:
        self._part = part
        self._role = role
        self._w = w = part.prefix(_NAMESPACE, "w:")
        self._runs: dict[str, Code] = {}
        self._boxed: dict[str, list[Markup]] = {}
        # The space before `>` tells the elements that are written here from the document's own.
        self._text = f'<{w}t xml:space="preserve" >'
        elements = {character: name for name, character in _CHARACTERS.items() if name != "cr"}
        self._escapes = ESCAPES | {c: f"</{w}t><{w}{name}/>{self._text}" for c, name in elements.items()}

    def markup(self) -> Markup:
        return self._part.read({self._w + "p"}, self._paragraph)

    def _name(self, node: Node) -> str:
        return node.name.removeprefix(self._w)

    def _spell(self, text: str) -> Sequence[str]:
        return [self._escapes.get(letter, letter) for letter in text]

    def _paragraph(self, node: Node, around: list[Node]) -> Markup:
        part = self._part
        start = self._content_start(node)
        builder = Builder()
        self._inline(node.children, builder)
        properties = part.text[node.inside : start]
        role = "cell" if around and self._name(around[-1]) == "tc" else "paragraph"
        role = "item" if "numPr>" in properties else role
        heading = re.search(r'pStyle [^>]*"(?:Heading|Title)|outlineLvl [^>]*"[0-8]"', properties)
        role = self._role or ("heading" if heading else role)
        content = builder.finish(role, self._spell, part.markup(start, node.closing))
        # Word saves a text box twice, the second time for older readers. Both copies get one translation.
        copies = [element.name for element in around if element.name.endswith((":Choice", ":Fallback"))]
        if copies:
            twins = self._boxed.setdefault(part.text[start : node.closing], [])
            if copies[-1].endswith(":Choice"):
                twins.append(content)
            elif twins:
                content = twins.pop(0)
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
        text = self._part.text
        while index < stop:
            if index not in fields:
                node, run = items[index]
                self._in_run(node, run, builder) if run else self._element(node, builder)
                index += 1
                continue
            separator, end = fields[index]
            instruction = "".join(text[node.inside : node.closing] for node, _ in items[index:separator])
            if separator < end and _LINK.match(instruction) and builder.depth < DEEPEST // 4:
                builder.open(
                    Code(
                        STYLE,
                        self._copied(items[index : separator + 1]),
                        look=frozenset({"link"}),
                        whole=True,
                    )
                )
                self._items(items, fields, separator + 1, end, builder)
                builder.close("".join(map(str, self._copied(items[end : end + 1]))))
            elif separator < end and re.match(r"(?i)\s*TOC\b", instruction):
                builder.add(Code(MARKER, self._copied(items[index : index + 1])))
                end = index
            else:
                builder.add(
                    Code(OBJECT if separator < end else MARKER, self._copied(items[index : end + 1])),
                    separator < end,
                )
            index = end + 1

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
        link = name == "fldSimple" and _LINK.match(part.attribute(node, self._w + "instr"))
        # A content control that is bound to data, or shows a date or a page number, is filled in by Word.
        computed = (
            name == "sdt"
            and content
            and re.search(r"(?:dataBinding|:date)\b", part.text[node.start : content.start])
        )
        if (name in _WRAPPERS or link) and content and content.children and not computed:
            look = frozenset({_WRAPPERS.get(name, "link")} - {""})
            builder.open(
                Code(STYLE, [part.text[node.start : self._content_start(content)]], look=look, whole=True)
            )
            self._inline(content.children, builder)
            builder.close(part.text[content.closing : node.end])
        else:
            visible = name in _VISIBLE or bool(computed)
            builder.add(Code(OBJECT if visible else MARKER, part.markup(node.start, node.end)), visible)

    def _in_run(self, node: Node, run: Node, builder: Builder) -> None:
        part, name = self._part, self._name(node)
        if name == "t":
            text = unescaped(part.text[node.inside : node.closing])
            text = text.strip(" \t\r\n") if "\n" in text and not part.attribute(node, "xml:space") else text
            # The mark of a note that the author numbered follows its reference, as text.
            kept = len(text) < 3 and any(self._name(child) in _NOTES for child in run.children[:2])
            builder.text(re.sub(r"\r\n?|\n", " ", text), self._run(run), kept)
        elif name in _CHARACTERS and part.attribute(node, self._w + "type") in ("", "textWrapping"):
            builder.text(_CHARACTERS[name], self._run(run))
        elif name in _NOTES:
            builder.add(Code(OBJECT, self._copied([(node, run)]), look=frozenset({"note"})))
        elif name != "lastRenderedPageBreak":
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
        if properties not in self._runs:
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
            self._runs[properties] = Code(STYLE, [opening], f"</{w}t></{w}r>", frozenset(looks), run=True)
        return self._runs[properties]
