"""Word documents (Office Open XML): which of their parts hold text, and how each is read."""

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from urllib.parse import unquote

from trasllat.formats.copies import Copies
from trasllat.formats.detection import PACKAGES, TEXT, format_of, is_archive, read_skeleton
from trasllat.formats.docx_controls import Bindings
from trasllat.formats.docx_languages import Languages
from trasllat.formats.docx_paragraphs import PartReader
from trasllat.formats.package import Package
from trasllat.formats.skeleton import Request, Skeleton
from trasllat.formats.survey import Place, Survey
from trasllat.formats.xml_parts import Part, skeleton_of, unescaped
from trasllat.text.diagnostics import TrasllatError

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
_DRAWINGS = {
    "the text of a chart": re.compile(r"word/charts/chart\w*\.xml"),
    "the text of a diagram": re.compile(r"word/diagrams/data\w*\.xml"),
}


def read(data: bytes, request: Request) -> Skeleton:
    return _read(Package(data, request.name), request, is_inner=False)


def _read(package: Package, request: Request, is_inner: bool) -> Skeleton:
    kinds = {name: match[1] for name in package.names if (match := _PART.fullmatch(name))}
    if "document" not in kinds.values():
        raise package.damaged("it has no word/document.xml")
    related = dict(_related(package, list(kinds)))
    kinds |= {name: kind for name, kind in related.items() if kind in _ROLES}
    parts = [
        Part(package, name) for name in sorted(kinds, key=lambda name: (_ORDER.index(kinds[name]), name))
    ]
    survey = Survey(request)
    copies = Copies(survey)
    languages = Languages(next((part.text for part in parts if kinds[part.name] == "styles"), ""), survey)
    bindings = Bindings(package)
    markup = {
        part: PartReader(part, _ROLES.get(kinds[part.name], ""), survey, copies, languages, bindings).markup()
        for part in parts
    }
    markup |= bindings.markup(survey, copies)
    _warn_of_drawings(package, survey)
    chunks = [
        (name, chunk)
        for name, kind in related.items()
        if kind == "aFChunk" and (chunk := _chunk(package, name, survey, is_inner))
    ]

    def finished(part: Part, text: str) -> str:
        if part.name not in kinds:
            return text
        return languages.changed(_without_empty_text(text), kinds[part.name] in ("styles", "settings"))

    return skeleton_of(package, markup, survey, copies, finished, chunks)


def _related(package: Package, names: list[str]) -> Iterator[tuple[str, str]]:
    """The entries that the parts with these names point to, each with the last word of its type."""
    for name in names:
        listing = f"word/_rels/{posixpath.basename(name)}.rels"
        if listing in package.names:
            part = Part(package, listing)
            for node in part.root().children:
                path = posixpath.join("/word", unquote(unescaped(part.attribute(node, "Target"))))
                if (entry := posixpath.normpath(path).lstrip("/")) in package.names:
                    yield entry, part.attribute(node, "Type").rpartition("/")[2]


def _chunk(package: Package, name: str, survey: Survey, is_inner: bool) -> Skeleton | None:
    """A file that Word pours into the document on opening it. One that cannot be read gets a warning."""
    request = survey.request._replace(name=f"{package.name}({name})", encoding=None)
    data = package.read(name)
    with suppress(TrasllatError):
        if is_archive(data):
            if not is_inner:
                return _read(package.inner(name), request, is_inner=True)
        elif not re.search(rb"(?im)^MIME-Version:", data[:2000]):
            kind = format_of(data, request.name)
            if kind not in (TEXT, *PACKAGES):
                return read_skeleton(data, kind, request)
    survey.leave("an inserted file", posixpath.basename(name), Place(request.name), is_certain=True)
    return None


def _warn_of_drawings(package: Package, survey: Survey) -> None:
    for name in package.names:
        for kind, pattern in _DRAWINGS.items():
            if pattern.fullmatch(name):
                part = Part(package, name)
                texts = map(unescaped, re.findall(r"<\w+:[tv]>([^<]*)", part.text))
                words = dict.fromkeys(text for text in texts if any(map(str.isalpha, text)))
                survey.leave(kind, " ".join(words), part.place)


def _without_empty_text(text: str) -> str:
    """Tabs and breaks are written by ending the text element and beginning another."""
    return re.sub(r'<((?:\w+:)?t) xml:space="preserve" ></\1>|(?<=t xml:space="preserve") (?=>)', "", text)
