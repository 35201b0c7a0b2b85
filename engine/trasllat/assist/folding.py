"""Text as it is compared when searching and sorting."""

import re
from unicodedata import normalize

_ACCENTS = re.compile("[\u0300-\u036f]")


def folded(text: str) -> str:
    """Without capitals and accents."""
    return text.lower() if text.isascii() else _ACCENTS.sub("", normalize("NFD", text.lower()))
