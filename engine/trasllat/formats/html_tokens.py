"""A web page as tokens that, joined, are the page again. Like a browser, it takes any tag soup."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from trasllat.formats.skeleton import Request
from trasllat.text.decoding import decode, detect, known_encoding, marked_encoding

TEXT, START, END, OTHER = "text", "start", "end", "other"

_MARKUP = re.compile(
    r"""<(?P<end>/)?(?P<name>[a-zA-Z][^\s/>]*+)(?:[^>=]++|=\s*+(?:"[^"]*+"|'[^']*+')?+)*+(?P<closed>>)?
      | <!--(?:-?>|.*?(?:--!?>|\Z)) | <!\[CDATA\[.*?(?:\]\]>|\Z) | <\?php.*?(?:\?>|\Z) | <[!?/][^>]*+>?""",
    re.DOTALL | re.VERBOSE,
)
_ATTRIBUTE = re.compile(r"""([^\s/>=]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s>]*+)))?""")
_OPAQUE = frozenset({"script", "style", "textarea", "xmp", "svg", "math"})
"""Each is one token, with all that it holds."""
_DECLARATION = re.compile(
    rb"""(?is)<!--.*?(?:-->|\Z)|<(?:meta\s[^<>]*?charset|\?xml\s[^<>]*?encoding)\s*=\s*["']?\s*([\w:.-]+)"""
)
_LETTER_REFERENCE = re.compile(rb"&[A-Za-z](?:acute|grave|tilde|uml|cedil|circ);")


class Token(NamedTuple):
    kind: str
    name: str
    raw: str
    start: int


class Attribute(NamedTuple):
    value: str
    start: int
    """Of the value, in its tag."""
    quoted: bool


def tokens_of(page: str) -> Iterator[Token]:
    position = 0
    while match := _MARKUP.search(page, position):
        start, end = match.span()
        if position < start:
            yield Token(TEXT, "", page[position:start], position)
        name = (match["name"] or "").lower()
        kind = OTHER if not match["closed"] else END if match["end"] else START
        if kind == START and name in _OPAQUE:
            kind = OTHER
            if not match[0].endswith("/>"):
                closing = re.compile(rf"(?i)</{name}(?:\s[^<>]*)?>").search(page, end)
                end = closing.end() if closing else len(page)
        yield Token(kind, name, page[start:end], start)
        position = end
    if position < len(page):
        yield Token(TEXT, "", page[position:], position)


def attributes_of(tag: Token) -> dict[str, Attribute]:
    found: dict[str, Attribute] = {}
    opening = _MARKUP.match(tag.raw)
    for match in _ATTRIBUTE.finditer(tag.raw, 1 + len(tag.name), opening.end() if opening else 0):
        group = match.lastindex or 1
        if group > 1:
            found.setdefault(match[1].lower(), Attribute(match[group], match.start(group), group < 4))
    return found


def decoded(data: bytes, request: Request) -> tuple[str, str]:
    """The page, with its byte-order mark if it has one, and the encoding to write its translation in."""
    asked = request.encoding and known_encoding(request.encoding, request.name)
    marked = marked_encoding(data)
    if asked and not (marked and marked.startswith(asked.removesuffix("-sig"))):
        encoding = asked
    else:
        declared = None if marked else _declared(data)
        encoding = detect(data, request.name, declared is not None)
        if declared and not encoding.startswith("utf-16") and (data.isascii() or encoding != "utf-8"):
            # A declaration that the bytes contradict is passed over.
            with suppress(UnicodeError):
                return data.decode("cp1252" if declared == "iso8859-1" else declared), declared
        if data.isascii() and encoding == "utf-8" and _LETTER_REFERENCE.search(data):
            encoding = "ascii"
    decode(data, request.name, encoding)
    return data.decode(encoding), encoding


def _declared(data: bytes) -> str | None:
    for match in _DECLARATION.finditer(data, 0, 65536):
        with suppress(LookupError, ValueError):
            label = (match[1] or b"?").decode()
            if "<a>".encode(label) == b"<a>":
                return codecs.lookup(label).name
    return None
