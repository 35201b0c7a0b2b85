"""Saving a file so that only the changed lines change."""

import codecs
import re
from collections import Counter
from unicodedata import is_normalized, normalize

from trasllat.text.decoding import decode
from trasllat.text.diagnostics import TrasllatError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def retouched(data: bytes, text: str, name: str) -> bytes:
    """`text` in the manner of the file that holds `data`: its encoding, and each old line as it was.

    Text that the old encoding cannot hold is written as UTF-8.
    """
    from rapidfuzz.distance import Indel

    try:
        old = decode(data, name)
    except TrasllatError:  # it is not text, so there is nothing to keep
        old, data = "", b""
    if "\r" not in old and is_normalized("NFC", old) and old.encode("utf-8", "replace") == data:
        return text.encode("utf-8", "replace")
    pieces = re.split(r"(\r\n?|\n)", old)
    lines, ends = pieces[::2], pieces[1::2]
    usual = Counter(ends).most_common(1)[0][0] if ends else "\n"
    ends.append(usual)
    new = text.split("\n")
    written = [(line, usual) for line in new]
    for a, b, size in Indel.opcodes([normalize("NFC", line) for line in lines], new).as_matching_blocks():
        written[b : b + size] = zip(lines[a : a + size], ends[a : a + size], strict=True)
    whole = "".join(line + end for line, end in written[:-1]) + written[-1][0]
    mark = next((mark for mark in _MARKS if data.startswith(mark)), b"")
    for encoding in [_MARKS[mark]] if mark else ["utf-8", "cp1252", "utf-16-le", "utf-16-be"]:
        if mark + old.encode(encoding, "replace") == data:
            encoded = mark + whole.encode(encoding, "replace")
            if decode(encoded, name) == whole:
                return encoded
    return whole.encode("utf-8", "replace")
