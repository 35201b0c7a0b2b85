"""Bytes to text, whichever way an ordinary program saved them."""

import codecs
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from trasllat.text.diagnostics import Location, TrasllatError, error, locate

MARK = "\ufeff"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CONTROL = re.compile(rb"[\x01-\x06\x0e-\x19\x1c-\x1f]")
_ONLY_WINDOWS = re.compile(rb"[\x80-\x9f]")
# The eight bytes at which the two code pages differ are signs in cp1252, and in Latin-9 the euro sign and
# letters. A sign is unlikely inside a word, but for the acute accent that people type as an apostrophe.
_LIKE_LATIN_9 = re.compile(
    rb"\xa4|(?<![0-9])[\xa6\xbc\xbd](?=[a-z]{2})|[A-Za-z][\xa8\xb8\xbc\xbd][A-Za-z]|(?<!\S)[\xa8\xb8][a-z]{2}"
)
_NOT_WESTERN = (
    rb"(?P<run>[\x80-\xff]{4,})"  # a word in Cyrillic, Greek, Hebrew, Arabic, Chinese, Korean or Thai
    rb"|(?:[\x81-\x83][\x40-\xfc]){2,}"  # kana in Shift JIS
    rb"|\xa8[\xa1-\xba]|\x81\x30[\x81-\x8b][0-9]|\x8f[\xaa\xab][\xa1-\xfe]"  # accents in GB and EUC-JP
    rb"|[A-Za-z][\xb3\xb9][a-z]"  # Polish or Czech letters, which would be signs inside a word
)
_XML_ENCODING = rb"""(?i)\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf|ucs|unicode|(?:us-)?ascii)([\w.-]+)"""
_SAMPLE = 65_536


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Decode the contents of the file `name`. Without `encoding`, detect it."""
    return "".join(decode_stream([data], name, encoding or detect(data, name))).removeprefix(MARK)


def decode_stream(chunks: Iterable[bytes], name: str, encoding: str | None = None) -> Iterator[str]:
    """Decode as the bytes arrive. Only UTF-8 keeps its byte-order mark, as that is what is written.

    Detection waits for the first bytes that are not ASCII, and for those that tell code pages apart.
    """
    place = Location(name, 1, 1)
    encoding = encoding and known_encoding(encoding, name)
    decoder = codecs.getincrementaldecoder(encoding)() if encoding else None
    for index, chunk in enumerate(_whole_characters(chunks) if decoder is None else chunks):
        if decoder is None:
            try:
                found = detect(chunk, name)
            except TrasllatError as failure:
                raise _moved(failure, place) from None
            if index and found.startswith(("utf-16", "utf-32")):
                raise error(place, "this is a binary file, not text: it has null bytes from here on")
            # A later chunk may be ASCII or either code page, until one has shown which.
            single = found if found == "cp1252" and not _ONLY_WINDOWS.search(chunk) else None
            current = codecs.getincrementaldecoder(found)()
            if not single and (not chunk.isascii() or found != "utf-8"):
                decoder = current
            encoding = found
        else:
            current = decoder
        assert encoding is not None
        text = _decoded(current, chunk, encoding, place)
        if place[1:] == (1, 1) and encoding != "utf-8":
            text = text.removeprefix(MARK)
        place = _advanced(place, locate(name, text, len(text)))
        yield text
    if decoder and encoding:
        yield _decoded(decoder, b"", encoding, place, final=True)


def marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def detect(data: bytes, name: str, declared: bool = False) -> str:
    """Raises if `data` is not text, or is in a code page that is neither Western nor named by its XML.

    With `declared`, the caller has found the name of an encoding in it, and will judge that for itself.
    """
    if marked := marked_encoding(data):
        return marked
    if b"\0" in data:
        even, odd = data[::2].count(0), data[1::2].count(0)
        if len(data) % 2 == 0 and max(even, odd) > len(data) / 4 + 4 * min(even, odd):
            return "utf-16-be" if even > odd else "utf-16-le"
        before = data[: data.index(0)].decode("utf-8", "replace")
        raise error(
            locate(name, before, len(before)), "this is a binary file, not text: it has a null byte here"
        )
    if len(_CONTROL.findall(data, 0, 4096)) > 2 + min(len(data), 4096) / 25:
        raise error(Location(name), "this is a binary file, not text: it is full of control characters")
    tolerant = data.decode("utf-8", "surrogateescape")
    if tolerant.isascii():
        return "utf-8"
    valid = len(tolerant.encode("utf-8", "ignore"))
    stray = len(data) - valid
    multibyte = valid - len(tolerant.encode("ascii", "ignore"))
    # Editors change a file's encoding and leave its declaration, so valid UTF-8 is taken as that.
    if stray and not declared and (named := re.match(_XML_ENCODING, data)):
        with suppress(TrasllatError):
            return known_encoding(named[1].decode(), name)
    # UTF-8 with a few damaged bytes is reported as such, not misread as a code page.
    if multibyte > stray or not stray:
        return "utf-8"
    if not declared:
        _refuse_other_code_pages(data, name)
    return "iso8859-15" if _LIKE_LATIN_9.search(data) and not _ONLY_WINDOWS.search(data) else "cp1252"


def _refuse_other_code_pages(data: bytes, name: str) -> None:
    """Their bytes do not say which they are. It takes a good share of odd ones: any text may have a few."""
    sample = data[:_SAMPLE]
    odd = [
        match
        for match in re.finditer(_NOT_WESTERN, sample)
        if match.lastgroup != "run" or len({byte for byte in match[0] if byte >= 0xB0}) > 2
    ]
    if 3 * sum(len(match[0]) for match in odd) > len(sample.translate(None, bytes(range(128)))):
        before = sample[: odd[0].start()].decode("latin-1")
        misread = odd[0][0][:12].decode("cp1252", "replace")
        raise error(
            locate(name, before, len(before)),
            f"this is neither Unicode nor Western text, in which it would read '{misread}'; "
            "save the file as UTF-8, or name its encoding",
        )


def known_encoding(encoding: str, name: str) -> str:
    """Python's name for an encoding that the user asked for."""
    encoding = {"latin9": "iso8859-15", "ansi": "cp1252"}.get(re.sub("[-_ ]", "", encoding.lower()), encoding)
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        message = f"unknown encoding '{encoding}'; try utf-8, utf-16, cp1252 or latin-9"
        raise error(Location(name), message) from None
    return codecs.lookup(encoding).name


def _whole_characters(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """The same bytes, not cut inside a character of UTF-8 or UTF-16, so that each chunk can be judged."""
    held = b""
    for chunk in chunks:
        held += chunk
        if b"\0" in held or held[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
            cut = len(held) & ~1
        else:
            cut = len(held.rstrip(bytes(range(128, 256)))) or (len(held) if len(held) > 4096 else 0)
        if cut:
            yield held[:cut]
            held = held[cut:]
    if held:
        yield held


def _decoded(
    decoder: codecs.IncrementalDecoder, chunk: bytes, encoding: str, place: Location, final: bool = False
) -> str:
    try:
        return decoder.decode(chunk, final)
    except UnicodeError as cause:
        before = getattr(cause, "object", b"")[: getattr(cause, "start", 0)].decode(encoding, "ignore")
        raise error(
            _advanced(place, locate(place.file, before, len(before))),
            f"this is not {encoding} text; save the file as UTF-8, or name its encoding",
        ) from None


def _advanced(place: Location, by: Location) -> Location:
    """Where `by` is, if it counts from `place`."""
    column = by.column if by.line > 1 else place.column + by.column - 1
    return Location(place.file, place.line + by.line - 1, column) if by.line else by


def _moved(failure: TrasllatError, place: Location) -> TrasllatError:
    return error(_advanced(place, failure.diagnostics[0].location), failure.diagnostics[0].message)
