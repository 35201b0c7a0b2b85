"""What a letter transducer reads and writes: characters and tags, in lttoolbox's notation."""

import re
from typing import Final

from trasllat.text.forms import quoted
from trasllat.text.memo import Memo

_SYMBOL: Final = re.compile(r"\\(.)|(<[^<>]+>|.)", re.DOTALL)
_PLAIN_SYMBOL: Final = re.compile(r"<[^<>]+>|.", re.DOTALL)
_RESERVED: Final = re.compile(r"[\\^$/<>\[\]{}@]")
_TAG_OR_LETTER: Final = re.compile(r"(\\.|<[^<>]*>)|.", re.DOTALL)
_TAG_SYMBOLS: Final = Memo[str, list[str]](_PLAIN_SYMBOL.findall)


def symbols_of(text: str) -> list[str]:
    word, bracket, tags = text.partition("<")
    if word.isalnum() and "\\" not in tags:
        return list(word) + _TAG_SYMBOLS[bracket + tags]
    if "\\" not in text:
        return _PLAIN_SYMBOL.findall(text)
    return [escaped or symbol for escaped, symbol in _SYMBOL.findall(text)]


def escaped(text: str) -> str:
    """Unlike our own streams, lttoolbox's leave `*`, `#`, `+` and `~` as they are."""
    return text if text.isalnum() else _RESERVED.sub(quoted, text)


def _small(symbol: str) -> str:
    return symbol.lower()[0] if len(symbol) == 1 and symbol.isupper() else ""


NOTATION: Final = Memo[str, str](lambda symbol: escaped(symbol) if len(symbol) == 1 else symbol)
SMALL: Final = Memo(_small)
"""The small letter of a capital; empty for any other symbol."""


def capital(letter: str) -> str:
    """Letter for letter: one whose capital takes two stays as it is."""
    upper = letter.upper()
    return upper if len(upper) == 1 else letter


def in_capitals(output: str) -> str:
    return _TAG_OR_LETTER.sub(lambda match: match[1] or capital(match[0]), output)


def capitalised(output: str) -> str:
    first = int(output.startswith("~"))
    return output[:first] + capital(output[first : first + 1]) + output[first + 1 :]
