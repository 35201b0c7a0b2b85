"""OpenDocument text. Spans and links are styles; notes, frames and fields are objects."""

import re
from collections.abc import Sequence

from trasllat.formats.inline import MARKER, OBJECT, STYLE
from trasllat.formats.package import Package
from trasllat.formats.skeleton import Builder, Code, Markup, Request, Skeleton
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
_WRAPPERS = {"span", "a", "meta"}
_CHARACTERS = {"tab": "\t", "line-break": "\n"}
_INVISIBLE = re.compile(
    r"bookmark(?:-start|-end)?$|.*-mark(?:-start|-end)?$|change|soft-page-break|annotation|fieldmark"
)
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
    if request.changes_language:
        _change_language(parts, request)
    looks = {
        attribute(style, "style:name"): frozenset(
            look for look, sign in _LOOKS.items() if re.search(sign, properties)
        )
        for part in reversed(parts)
        for style, properties in _STYLE.findall(part.text)
    }
    return skeleton_of(package, {part: _Reader(part, looks).markup() for part in parts})


def _change_language(parts: list[Part], request: Request) -> None:
    """The source language becomes the target; if nothing is marked with it, the default language does."""
    setting = re.compile(r"""<[\w:-]+\s[^<>]*?\bfo:language="([^"]*)"[^<>]*>""")
    tag, region = request.target
    found = [match[1] for part in reversed(parts) for match in setting.finditer(part.text)]
    old = (
        request.source
        if any(map(request.source.names, found)) or not found
        else request.source._replace(tag=found[0])
    )

    def changed(match: re.Match[str]) -> str:
        if not old.names(match[1]):
            return match[0]
        rest = re.sub(r'\s(?:fo:country|fo:script|style:rfc-language-tag)="[^"]*"', "", match[0])
        return rest.replace(
            f'fo:language="{match[1]}"', f'fo:language="{tag}" fo:country="{region or "none"}"'
        )

    for part in parts:
        part.text = setting.sub(changed, part.text)
        part.text = re.sub(r"(?<=<dc:language>)[^<]*", "-".join(filter(None, request.target)), part.text)


class _Reader:
    def __init__(self, part: Part, looks: dict[str, frozenset[str]]) -> None:
        self._part = part
        self._looks = looks
        self._prefix = prefix = part.prefix(_NAMESPACE, "text:")
        self._escapes = ESCAPES | {character: f"<{prefix}{name}/>" for name, character in _CHARACTERS.items()}
        self._after_space = True

    def markup(self) -> Markup:
        return self._part.read({self._prefix + "p", self._prefix + "h"}, self._paragraph)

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
        role = next((role for name, role in _ROLES.items() if name in names), "paragraph")
        builder = Builder()
        self._after_space = True
        self._inline(node, builder)
        role = "heading" if node.name == self._prefix + "h" else role
        content = builder.finish(role, self._spell, part.markup(node.inside, node.closing))
        return [part.text[node.start : node.inside], *content, part.text[node.closing : node.end]]

    def _inline(self, parent: Node, builder: Builder) -> None:
        for item in self._part.contents(parent):
            if isinstance(item, Node):
                self._element(item, builder)
            elif text := _WHITE.sub(" ", item).removeprefix(" " if self._after_space else ""):
                builder.text(text)
                self._after_space = text.endswith(" ")

    def _element(self, node: Node, builder: Builder) -> None:
        part, prefix = self._part, self._prefix
        name = node.name.removeprefix(prefix)
        count = part.attribute(node, prefix + "c") or "1"
        if name in _WRAPPERS and node.inside < node.end:
            look = self._looks.get(part.attribute(node, prefix + "style-name"), frozenset())
            look = frozenset({"link"}) if name == "a" else look
            builder.open(Code(STYLE, [part.text[node.start : node.inside]], look=look, whole=name != "span"))
            self._inline(node, builder)
            builder.close(part.text[node.closing : node.end])
            return
        markup = part.markup(node.start, node.end)
        floating = part.attribute(node, prefix + "anchor-type") not in ("", "as-char")
        if name in _WRAPPERS or floating or _INVISIBLE.match(node.name.rpartition(":")[2]):
            builder.add(Code(MARKER, markup))
            return
        self._after_space = False
        if name in _CHARACTERS:
            builder.text(_CHARACTERS[name])
        elif name == "s" and count.isdecimal() and len(count) < 4 and int(count) <= _MOST_SPACES:
            builder.text(" " * int(count))
        elif name == "note":
            builder.add(Code(OBJECT, markup, look=frozenset({"note"})))
        else:
            builder.add(
                Code(OBJECT, markup, look=frozenset({"picture"} if name.startswith("draw:") else ())),
                visible=True,
            )
