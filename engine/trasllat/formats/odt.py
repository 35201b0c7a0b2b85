"""OpenDocument text. Spans and links are styles; notes, frames and fields are objects."""

import html
import re
from collections.abc import Sequence

from trasllat.formats.copies import Copies
from trasllat.formats.fields import BIBLIOGRAPHY_ENTRY, BIBLIOGRAPHY_SIGN
from trasllat.formats.inline import MARKER, OBJECT, STYLE
from trasllat.formats.odt_fields import OUTSIDE_PARAGRAPHS, Fields
from trasllat.formats.odt_languages import Languages
from trasllat.formats.package import Package
from trasllat.formats.skeleton import Builder, Code, LanguageMark, Markup, Request, Skeleton
from trasllat.formats.survey import Place, Survey
from trasllat.formats.xml_parts import ESCAPES, Node, Part, attribute, skeleton_of

_NAMESPACE = "urn:oasis:names:tc:opendocument:xmlns:text:1.0"
_MANIFEST = "META-INF/manifest.xml"
_STYLE = re.compile(r"(<style:style\s[^>]*(?<!/)>)\s*(<style:text-properties\s[^>]*>)")
_LOOKS = {
    "bold": r'font-weight="(?:bold|[6-9]00)',
    "italic": r'font-style="(?:italic|oblique)',
    "underline": r'text-underline-style="(?!none)',
    "strike": r'text-line-through-style="(?!none)',
    "superscript": r'text-position="(?:super|[1-9])',
    "subscript": r'text-position="(?:sub|-)',
}
_ROLES = {
    "note-body": "note",
    "annotation": "note",
    "master-page": "margin",
    "list-item": "item",
    "table-cell": "cell",
}
_WRAPPERS = {"span", "a", "meta", "loext:content-control"}
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_INVISIBLE = re.compile(
    r"bookmark(?:-start|-end)?$|(?!bibliography).*-mark(?:-start|-end)?$|change|soft-page-break|annotation"
    r"|fieldmark"
)
_CITATION = re.compile("CSL_CITATION")
"""How reference managers name the marks around a citation that they keep up to date."""
_WHITE = re.compile(r"[ \t\r\n]+")
_MOST_SPACES = 200
"""A longer `text:s` is an object: a few bytes must not unpack to any length."""


def read(data: bytes, request: Request) -> Skeleton:
    package = Package(data, request.name)
    if _MANIFEST in package.names and b"encryption-data" in package.read(_MANIFEST):
        raise package.encrypted()
    parts = [
        Part(package, name) for name in ("content.xml", "styles.xml", "meta.xml") if name in package.names
    ]
    if not parts or parts[0].name != "content.xml":
        raise package.damaged("it has no content.xml")
    survey = Survey(request)
    copies = Copies(survey)
    languages = Languages(parts, survey)
    looks = {
        attribute(style, "style:name"): frozenset(
            look for look, sign in _LOOKS.items() if re.search(sign, properties)
        )
        for part in reversed(parts)
        for style, properties in _STYLE.findall(part.text)
    }
    markup = {part: _Reader(part, looks, survey, copies, languages).markup() for part in parts}
    _warn_of_objects(package, survey)
    return skeleton_of(package, markup, survey, copies, languages.changed)


def _warn_of_objects(package: Package, survey: Survey) -> None:
    """Charts, formulas and other embedded documents each have a folder in the package."""
    for name in package.names:
        if name.endswith("/content.xml"):
            text = package.read(name).decode("utf-8", "replace")
            words = re.findall(r"<(?:text:(?:p|h|span)|(?:\w+:)?mtext)\b[^<>]*>([^<]+)", text)
            kind = "the text of a chart" if "<office:chart" in text else "the text of an embedded object"
            survey.leave(
                kind, html.unescape(" ".join(dict.fromkeys(words))), Place(f"{package.name}({name})")
            )


class _Reader:
    def __init__(
        self,
        part: Part,
        looks: dict[str, frozenset[str]],
        survey: Survey,
        copies: Copies,
        languages: Languages,
    ) -> None:
        self._survey = survey
        self._copies = copies
        self._languages = languages
        self._part = part
        self._looks = looks
        self._prefix = prefix = part.prefix(_NAMESPACE, "text:")
        self._escapes = ESCAPES | {character: f"<{prefix}{name}/>" for name, character in _CHARACTERS.items()}
        self._after_space = True
        self._fields = Fields(part, prefix, survey, copies)
        self._in_citation = False

    def markup(self) -> Markup:
        return self._part.read({self._prefix + "p", self._prefix + "h", *OUTSIDE_PARAGRAPHS}, self._paragraph)

    def _spell(self, text: str) -> Sequence[str]:
        """A space that opens a paragraph or follows another would be ignored as a character."""
        spelled = [self._escapes.get(letter, letter) for letter in text]
        for space in re.finditer(r"(?<![^ \t\n]) ", text):
            spelled[space.start()] = f"<{self._prefix}s/>"
        return spelled

    def _paragraph(self, node: Node, around: list[Node]) -> Markup:
        part = self._part
        names = [element.name.rpartition(":")[2] for element in around]
        if "tracked-changes" in names:  # deleted text
            return part.markup(node.start, node.end)
        if node.name in OUTSIDE_PARAGRAPHS:
            self._fields.read_outside(node)
            return part.markup(node.start, node.end)
        if "index-title" not in names and any(map(self._is_bibliography, around)):
            self._fields.leave(BIBLIOGRAPHY_ENTRY, node)
            return part.markup(node.start, node.end)
        role = next((role for name, role in _ROLES.items() if name in names), "paragraph")
        builder = Builder()
        self._after_space, self._in_citation = True, False
        style = part.attribute(node, self._prefix + "style-name")
        self._inline(node, builder, self._languages.mark("paragraph", style))
        role = "heading" if node.name == self._prefix + "h" else role
        content = builder.finish(role, self._spell, part.markup(node.inside, node.closing))
        self._survey.note_marks(content, builder.marks, part.place)
        return [part.text[node.start : node.inside], *content, part.text[node.closing : node.end]]

    def _is_bibliography(self, node: Node) -> bool:
        if node.local_name == "section":
            return bool(BIBLIOGRAPHY_SIGN.search(self._part.attribute(node, self._prefix + "name")))
        return node.local_name == "bibliography"

    def _inline(self, parent: Node, builder: Builder, mark: LanguageMark) -> None:
        for item in self._part.contents(parent):
            if isinstance(item, Node):
                self._element(item, builder, mark)
            elif text := _WHITE.sub(" ", item).removeprefix(" " if self._after_space else ""):
                builder.mark(mark, text)
                builder.text(text, kept=self._in_citation)
                self._after_space = text.endswith(" ")

    def _element(self, node: Node, builder: Builder, mark: LanguageMark) -> None:
        part, prefix = self._part, self._prefix
        name = node.name.removeprefix(prefix)
        count = part.attribute(node, prefix + "c") or "1"
        is_wrapper = name in _WRAPPERS and not node.child("loext:list-item")
        if is_wrapper and node.inside < node.end:
            style = part.attribute(node, prefix + "style-name")
            look = self._looks.get(style, frozenset())
            look = frozenset({"link"}) if name == "a" else look
            builder.open(Code(STYLE, [part.text[node.start : node.inside]], look=look, whole=name != "span"))
            self._inline(node, builder, self._languages.mark("text", style, mark))
            builder.close(part.text[node.closing : node.end])
            return
        shown = self._fields.read(node)
        markup = part.markup(node.start, node.end)
        floating = part.attribute(node, prefix + "anchor-type") not in ("", "as-char")
        if is_wrapper or floating or _INVISIBLE.match(node.local_name):
            self._add(Code(MARKER, markup), node, builder)
            return
        self._after_space = False
        if name in _CHARACTERS:
            builder.text(_CHARACTERS[name])
        elif name == "s" and count.isdecimal() and len(count) < 4 and int(count) <= _MOST_SPACES:
            builder.text(" " * int(count))
        elif name == "note":
            builder.add(Code(OBJECT, markup, look=frozenset({"note"})))
        else:
            code = Code(OBJECT, markup, look=frozenset({"picture"} if name.startswith("draw:") else ()))
            self._copies.show(code, shown)
            self._add(code, node, builder)

    def _add(self, code: Code, node: Node, builder: Builder) -> None:
        """Add a marker or a visible object, which references may point to."""
        name = node.local_name
        if name.startswith(("bookmark-", "reference-mark-")) and code.kind == MARKER:
            anchor = self._part.attribute(node, self._prefix + "name")
            self._copies.anchor(anchor, code)
            if _CITATION.search(anchor):
                self._in_citation = name.endswith("start")
        elif name == "sequence":
            self._copies.anchor(self._part.attribute(node, self._prefix + "ref-name"), code)
        builder.add(code, visible=code.kind == OBJECT)
