"""Saving a file so that only the changed lines change."""

import re
from collections import Counter
from contextlib import suppress
from unicodedata import is_normalized, normalize

from trasllat.text.decoding import MARK, decode, detect, marked_encoding
from trasllat.text.diagnostics import TrasllatError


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
    with suppress(TrasllatError):
        encoded = (MARK * bool(marked_encoding(data)) + whole).encode(detect(data, name), "replace")
        if decode(encoded, name) == whole:
            return encoded
    return whole.encode("utf-8", "replace")
