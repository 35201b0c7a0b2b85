"""What a letter transducer reads and writes: characters and tags, in lttoolbox's notation."""

import re

from trasllat.text.memo import Memo

_SYMBOL = re.compile(r"\\(.)|(<[^<>]+>|.)", re.DOTALL)
_PLAIN_SYMBOL = re.compile(r"<[^<>]+>|.", re.DOTALL)
_RESERVED = re.compile(r"[\\^$/<>\[\]{}@]")
_TAG_OR_LETTER = re.compile(r"(\\.|<[^<>]*>)|.", re.DOTALL)


def symbols_of(text: str) -> list[str]:
    if "\\" not in text:
        return _PLAIN_SYMBOL.findall(text)
    return [escaped or symbol for escaped, symbol in _SYMBOL.findall(text)]


def escaped(text: str) -> str:
    """Unlike our own streams, lttoolbox's leave `*`, `#`, `+` and `~` as they are."""
    return text if text.isalnum() else _RESERVED.sub(r"\\\g<0>", text)


def _small(symbol: str) -> str:
    return symbol.lower()[0] if len(symbol) == 1 and symbol.isupper() else ""


NOTATION = Memo[str, str](lambda symbol: escaped(symbol) if len(symbol) == 1 else symbol)
SMALL = Memo(_small)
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
