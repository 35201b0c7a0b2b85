"""What can be told of a regular expression without compiling it: the texts that its matches begin with.

Most of a pair's expressions are a few words or tags, such as `(de|en)<pr>`. Comparing those is quicker than
matching, and much quicker than compiling.
"""

import re
from typing import Final

Opening = tuple[str, str]
"""A text, and the expression for the rest of the match; that is empty if the text is the whole."""

_ANYTHING: Final[list[Opening]] = [("", ".*")]
_MOST_STEPS: Final = 400
_SPECIAL: Final = "\\.^$*+?{}[]()|"
_REPEATS: Final = ("*", "+", "?", "{")
_UNUSUAL: Final = re.compile(r"\(\?(?![:=!]|<[=!])|\(\*|\[\[|\[:|\[\^?\]")
"""Flags, comments and the like, which change how the rest is read."""


def openings(source: str) -> list[Opening]:
    """Every match of `source` begins with one of these. They come in the order in which they are tried."""
    if _UNUSUAL.search(source):
        return _ANYTHING
    found: list[Opening] = []
    agenda = [("", f"({source})")]
    for _ in range(_MOST_STEPS):
        if not agenda:
            return found
        text, rest = agenda.pop()
        size = _literal_size(rest)
        text, rest = text + rest[:size], rest[size:]
        choices, end = _choices(rest)
        after = rest[end:]
        if choices and not after.startswith(_REPEATS):
            agenda += [(text, choice + after) for choice in reversed(choices)]
        elif len(rest) > 1 and rest[0] == "\\" and rest[1] in _SPECIAL and not rest[2:].startswith(_REPEATS):
            agenda.append((text + rest[1], rest[2:]))
        else:
            found.append((text, rest))
    return _ANYTHING


def may_begin(known: list[Opening], initials: tuple[str, ...]) -> bool:
    """False only if no match can begin with any of these characters."""
    for text, rest in known:
        needs_digit = rest.startswith("\\d") and not rest[2:].startswith(("*", "?", "{"))
        if text[0] in initials if text else not needs_digit or any(each.isdecimal() for each in initials):
            return True
    return False


def _literal_size(source: str) -> int:
    """Of the plain characters that it begins with, but for one that is repeated."""
    for index in range(len(source)):
        if source[index] in _SPECIAL:
            return max(0, index - 1) if source[index] in _REPEATS else index
    return len(source)


def _choices(source: str) -> tuple[list[str], int]:
    """The alternatives of the plain group or small class that `source` begins with, and where that ends."""
    if source.startswith("["):
        end = source.find("]")
        return (list(source[1:end]), end + 1) if 1 < end < 5 and source[1:end].isalnum() else ([], 0)
    if not source.startswith("(") or (source.startswith("(?") and not source.startswith("(?:")):
        return [], 0
    choices = []
    start = index = 3 if source.startswith("(?:") else 1
    depth, in_class = 0, False
    while index < len(source):
        character = source[index]
        if character == "\\":
            index += 1
        elif in_class or character == "[":
            in_class = character != "]"
        elif depth or character == "(":
            depth += int(character == "(") - int(character == ")")
        elif character == "|" or character == ")":
            choices.append(source[start:index])
            start = index + 1
            if character == ")":
                return choices, index + 1
        index += 1
    return [], 0
