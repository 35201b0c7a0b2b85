"""Which encoding a web page is in. Its translation is written in the same one."""

import codecs
import re
from contextlib import suppress

from trasllat.formats.skeleton import Request
from trasllat.text.decoding import decode, detect, known_encoding, marked_encoding
from trasllat.text.diagnostics import Diagnostic

_DECLARATION = re.compile(
    rb"""(?is)<!--.*?(?:-->|\Z)|<(?:meta\s[^<>]*?charset|\?xml\s[^<>]*?encoding)\s*=\s*["']?\s*([\w:.-]+)"""
)
_PAGE_OR_REFERENCE = re.compile(
    rb"(?i)<(?:!doctype|html|head|body|title|meta)\b|&(?!(?:amp|lt|gt|quot|apos);)#?\w+;"
)
"""A fragment without either is a piece of some other page, and is written in UTF-8 like any text."""
_ONLY_WINDOWS = re.compile(rb"[\x80-\x9f]")


def decoded(data: bytes, request: Request, warnings: list[Diagnostic] | None = None) -> tuple[str, str]:
    """The page, with its byte-order mark if it has one, and the encoding to write its translation in.

    A doubt about the encoding is added to `warnings`.
    """
    asked = request.encoding and known_encoding(request.encoding, request.name)
    marked = marked_encoding(data)
    if asked and not (marked and marked.startswith(asked.removesuffix("-sig"))):
        encoding = asked
    else:
        declared = None if marked else _declared(data)
        encoding = detect(data, request.name, bool(declared), is_known=request.is_known, warnings=warnings)
        is_ascii = data.isascii() and encoding == "utf-8"
        if declared and not encoding.startswith("utf-16") and (is_ascii or encoding != "utf-8"):
            # Browsers read Latin-1 as cp1252, and pages rely on it.
            if declared == "iso8859-1" and _ONLY_WINDOWS.search(data):
                declared = "cp1252"
            # A declaration that the bytes contradict is passed over.
            with suppress(UnicodeError):
                return data.decode(declared), declared
        # Nothing says how a browser will decode this page, and only ASCII is right in every case.
        if is_ascii and _PAGE_OR_REFERENCE.search(data):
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
