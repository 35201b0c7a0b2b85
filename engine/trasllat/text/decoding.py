"""Bytes to text, whichever way an ordinary program saved them."""

import codecs

from trasllat.text.diagnostics import Location, error, locate

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """Decode the contents of the file `name`. Without `encoding`, detect it."""
    encoding = encoding or _detect(data, name)
    try:
        return data.decode(encoding).removeprefix("\ufeff")
    except LookupError:
        raise error(Location(name), f"unknown encoding '{encoding}'; try utf-8, utf-16 or cp1252") from None
    except UnicodeError as cause:
        before = data[: getattr(cause, "start", 0)].decode(encoding, "ignore")
        raise error(
            locate(name, before, len(before)),
            f"this is not {encoding} text; save the file as UTF-8, or name its encoding",
        ) from None


def _detect(data: bytes, name: str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data:
        even, odd = data[::2].count(0), data[1::2].count(0)
        if len(data) % 2 == 0 and max(even, odd) > len(data) / 4 + 4 * min(even, odd):
            return "utf-16-be" if even > odd else "utf-16-le"
        before = data[: data.index(0)].decode("utf-8", "replace")
        raise error(
            locate(name, before, len(before)), "this is a binary file, not text: it has a null byte here"
        )
    tolerant = data.decode("utf-8", "surrogateescape")
    if tolerant.isascii():
        return "utf-8"
    valid = len(tolerant.encode("utf-8", "ignore"))
    stray = len(data) - valid
    multibyte = valid - len(tolerant.encode("ascii", "ignore"))
    # UTF-8 with a few damaged bytes is reported as such, not misread as a code page.
    return "utf-8" if multibyte > stray or not stray else "cp1252"
