"""Which format a file has: by its first bytes, or else by its name."""

import re
from importlib import import_module
from pathlib import PurePath
from typing import TYPE_CHECKING

from trasllat.formats.structure_signs import has_foreign_root, is_html_fragment, is_web_page
from trasllat.formats.structured import BY_SUFFIX, Kind, structured_kind
from trasllat.text.decoding import MARK, marked_encoding
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError, did_you_mean, error

if TYPE_CHECKING:
    from trasllat.formats.skeleton import Request, Skeleton

TEXT = "txt"
FORMATS = {
    TEXT: ("Plain text", (".txt", ".text")),
    "html": ("Web page", (".html", ".htm", ".xhtml")),
    "rtf": ("Rich Text Format", (".rtf",)),
    "docx": ("Word document", (".docx", ".docm", ".dotx")),
    "odt": ("OpenDocument text", (".odt", ".ott")),
}
"""Each with its title and its suffixes. A module of the same name reads each but the first."""
PACKAGES = ("docx", "odt")
LARGEST_DOCUMENT = 200_000_000

_ZIP = (b"PK\3\4", b"PK\5\6")
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_FOREIGN = {
    rb"\s*%PDF-\d": "a PDF file, which holds pages rather than text; "
    "translate the document that it was made from, or copy its text out",
    rb"\x89PNG\r|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*": "a picture, a binary file with no text to translate",
    rb"\x1f\x8b\x08|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|BZh\d1AY": "a compressed binary file; unpack it first",
}
_HEAD = 32_768
"""Bytes by which a text's format is known."""


class StructuredFile(TrasllatError):
    """A file that has no reader, and that may still be opened as plain text if the user insists."""

    def __init__(self, name: str, kind: Kind) -> None:
        self.title = kind.title
        message = (
            f"this is {kind.title}, which Trasllat cannot translate without damaging its structure; "
            f"{kind.advice}, or give -f txt to translate it as plain text all the same"
        )
        super().__init__(Diagnostic(Location(name), message))


def format_of(data: bytes, name: str, asked: str | None = None) -> str:
    """Raises for a binary file, whatever is `asked`, and `StructuredFile` unless a format is asked for.

    Only an archive needs the whole of its `data`.
    """
    asked = asked and _known(asked, name)
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise error(Location(name), "this document is encrypted; save a copy without its password")
        message = "this is an old binary Office file, such as a Word 97 .doc; save it as .docx or .odt"
        raise error(Location(name), message)
    for signature, what in _FOREIGN.items():
        if re.match(signature, data[:1024]):
            raise error(Location(name), f"this is {what}")
    named = _named(name)
    if is_archive(data):
        from trasllat.formats.package import Package

        found = Package(data, name).format()
        if asked not in (None, found):
            raise error(Location(name), f"this is a document in the format {found}, not {asked}")
        return found
    return asked or _text_format(_head_of(data), name, named)


def _text_format(head: str, name: str, named: str | None) -> str:
    """A file with the suffix of a format is left to that format's reader, unless it plainly has another."""
    suffix = PurePath(name).suffix.lower()
    if head.lstrip().startswith("{\\rtf"):
        return "rtf"
    if is_web_page(head):
        return TEXT if named == TEXT and head.count("<") == 1 else "html"
    if suffix not in BY_SUFFIX and is_html_fragment(head):
        return "html"
    if named and named != TEXT and not (head.lstrip().startswith("<?xml") and has_foreign_root(head)):
        return named
    if kind := structured_kind(head, suffix):
        raise StructuredFile(name, kind)
    return TEXT


def _head_of(data: bytes) -> str:
    """The first whole lines. Only their ASCII characters matter, so the code page does not."""
    head = data[:_HEAD]
    wide = "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    encoding = marked_encoding(head) or (wide if 4 * head.count(0) > len(head) else "utf-8")
    text = head.decode(encoding, "replace").removeprefix(MARK).replace("\ufffd", "e")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return (len(data) > _HEAD and text[: text.rfind("\n") + 1]) or text


def check_output_name(name: str, kind: str) -> None:
    """A file of one `kind` under the name of another would not open."""
    named = _named(name)
    if named not in (None, kind) and (named in PACKAGES or kind in PACKAGES):
        suffix = FORMATS[kind][1][0]
        raise error(Location(name), f"a translation keeps the format of its source; name a {suffix} file")


def _named(name: str) -> str | None:
    suffix = PurePath(name).suffix.lower()
    return next((kind for kind, (_, suffixes) in FORMATS.items() if suffix in suffixes), None)


def is_archive(data: bytes) -> bool:
    """Whether the whole file is needed to tell its format."""
    return data.startswith((*_ZIP, _COMPOUND_FILE))


def read_skeleton(data: bytes, kind: str, request: "Request") -> "Skeleton":
    skeleton: Skeleton = import_module(f"trasllat.formats.{kind}").read(data, request)
    return skeleton


def _known(asked: str, name: str) -> str:
    suffix = "." + asked.lower().lstrip(".")
    for kind, (_, suffixes) in FORMATS.items():
        if suffix in suffixes:
            return kind
    if suffix in BY_SUFFIX:
        raise StructuredFile(name, BY_SUFFIX[suffix])
    hint = did_you_mean(asked.lower(), FORMATS) or f"; the formats are {', '.join(FORMATS)}"
    raise error(Location(name), f"there is no format '{asked}'{hint}")
