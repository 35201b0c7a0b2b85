"""Bytes to text, whichever way an ordinary program saved them."""

import codecs
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from string import ascii_letters

from trasllat.text.code_pages import USUAL
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError, advanced, error, locate
from trasllat.text.misreading import IsKnown
from trasllat.text.unmarked_text import UnmarkedText, not_text_in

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
_OTHER_NAMES = {"latin9": "iso8859-15", "ansi": USUAL, "mac": "mac-roman", "dos": "cp850"}
_SAMPLE = 65_536
_IN_WORDS = ascii_letters.encode() + bytes(range(128, 256))


def decode(
    data: bytes,
    name: str,
    encoding: str | None = None,
    *,
    is_known: IsKnown | None = None,
    warnings: list[Diagnostic] | None = None,
) -> str:
    """Decode the contents of the file `name`. Without `encoding`, detect it as `decode_stream` does."""
    if not is_known:
        encoding = encoding or detect(data, name)
    pieces = decode_stream([data], name, encoding, is_known=is_known, warnings=warnings)
    return "".join(pieces).removeprefix(MARK)


def decode_stream(
    chunks: Iterable[bytes],
    name: str,
    encoding: str | None = None,
    *,
    is_known: IsKnown | None = None,
    warnings: list[Diagnostic] | None = None,
) -> Iterator[str]:
    """Decode as the bytes arrive. Only UTF-8 keeps its byte-order mark, as that is what is written.

    With `is_known`, a legacy code page is chosen by how well the words fit that lexicon, and what is in doubt
    is added to `warnings` once the last chunk is read. Without it, only cp1252 and Latin-9 are detected.
    """
    place = Location(name, 1, 1)
    encoding = encoding and known_encoding(encoding, name)
    decoder = codecs.getincrementaldecoder(encoding)() if encoding else None
    unmarked = UnmarkedText(is_known) if is_known else None
    if decoder is None:
        chunks = unmarked.looking_ahead(_whole_words(chunks)) if unmarked else _whole_words(chunks)
    for index, chunk in enumerate(chunks):
        current = decoder
        if current is None:
            with _counting_from(place):
                encoding = _encoding_of_chunk(chunk, name, unmarked)
            if encoding and index and encoding.startswith(("utf-16", "utf-32")):
                raise error(place, "this is a binary file, not text: it has null bytes from here on")
            if encoding:
                current = codecs.getincrementaldecoder(encoding)()
                # A later chunk may be ASCII or either code page, until one has shown which.
                either = encoding == USUAL and not _ONLY_WINDOWS.search(chunk)
                decoder = None if either or (encoding == "utf-8" and chunk.isascii()) else current
        if current and encoding:
            text = _decoded(current, chunk, encoding, place)
            if place[1:] == (1, 1) and encoding != "utf-8":
                text = text.removeprefix(MARK)
        else:
            assert unmarked is not None
            text = unmarked.decode(chunk, place)
        place = advanced(place, locate(name, text, len(text)))
        yield text
    if decoder and encoding:
        yield _decoded(decoder, b"", encoding, place, final=True)
    elif unmarked and warnings is not None:
        warnings += unmarked.warnings()


def marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def detect(
    data: bytes,
    name: str,
    declared: bool = False,
    *,
    is_known: IsKnown | None = None,
    warnings: list[Diagnostic] | None = None,
) -> str:
    """The one encoding of `data`. Raises if it is not text, or is in a code page that cannot be told.

    `is_known` and `warnings` are those of `decode_stream`. With `declared`, the caller has found the name of
    an encoding in the data, and will judge that for itself.
    """
    if found := marked_encoding(data) or _wide_encoding(data, name):
        return found
    valid = data.decode("utf-8", "ignore")
    size = len(valid.encode())
    stray, multibyte = len(data) - size, size - len(valid.encode("ascii", "ignore"))
    if not declared and (found := _declared_by_xml(data, name)):
        return found
    # UTF-8 with a few damaged bytes is reported as such, not misread as a code page.
    if multibyte > stray or not stray:
        return "utf-8"
    if is_known and not declared:
        unmarked = UnmarkedText(is_known)
        unmarked.weigh(data)
        _refuse_if_unreadable(data, name, unmarked)
        unmarked.decode(data, Location(name, 1, 1))
        if warnings is not None:
            warnings += unmarked.warnings()
        return unmarked.verdict.page
    if not declared:
        _refuse_other_code_pages(data, name)
    return "iso8859-15" if _LIKE_LATIN_9.search(data) and not _ONLY_WINDOWS.search(data) else USUAL


def _encoding_of_chunk(chunk: bytes, name: str, unmarked: UnmarkedText | None) -> str | None:
    """None if it is for `unmarked` to read."""
    if unmarked is None:
        return detect(chunk, name)
    found = marked_encoding(chunk) or _wide_encoding(chunk, name) or _declared_by_xml(chunk, name)
    if found in (None, "utf-8"):
        _refuse_if_unreadable(chunk, name, unmarked)
        return None
    return found


def _wide_encoding(data: bytes, name: str) -> str | None:
    """UTF-16 with no byte-order mark, which its null bytes show. Raises if `data` is not text at all."""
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
    return None


def _declared_by_xml(data: bytes, name: str) -> str | None:
    """Editors change a file's encoding and leave its declaration, so valid UTF-8 is taken as that."""
    if (named := re.match(_XML_ENCODING, data)) and data.decode("utf-8", "ignore").encode() != data:
        with suppress(TrasllatError):
            return known_encoding(named[1].decode(), name)
    return None


def _refuse_if_unreadable(data: bytes, name: str, unmarked: UnmarkedText) -> None:
    chooser, page = unmarked.chooser, unmarked.verdict.page
    if chooser.words and not (unmarked.is_utf_8 or chooser.has_words(page) or chooser.reads_well(page)):
        _refuse_other_code_pages(data, name)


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
    encoding = _OTHER_NAMES.get(re.sub("[-_ ]", "", encoding.lower()), encoding)
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        message = f"unknown encoding '{encoding}'; try utf-8, utf-16, cp1252, latin-9, mac-roman or cp850"
        raise error(Location(name), message) from None
    return codecs.lookup(encoding).name


def _whole_words(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """The same bytes, not cut inside a word or a character of UTF-16, so that each chunk can be judged."""
    held = b""
    for chunk in chunks:
        held += chunk
        if b"\0" in held or held[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
            cut = len(held) & ~1
        else:
            cut = len(held.rstrip(_IN_WORDS))
            if not cut and len(held) > 4096:  # no word is this long; keep only the last character whole
                cut = len(held.rstrip(bytes(range(0x80, 0xC0)))[:-1]) or len(held)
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
        raise not_text_in(encoding, advanced(place, locate(place.file, before, len(before)))) from None


@contextmanager
def _counting_from(place: Location) -> Iterator[None]:
    """An error in a chunk gets its place in the whole stream."""
    try:
        yield
    except TrasllatError as failure:
        first = failure.diagnostics[0]
        raise error(advanced(place, first.location), first.message) from None
