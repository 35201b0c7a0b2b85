"""Words and letter case under Apertium's conventions, where the parts of a word are its substrings."""

import re
from collections.abc import Callable
from typing import Final

from trasllat.text.case import CAPITAL, LOWER, UPPER
from trasllat.transfer.morphtrans.parts import CASE, HEAD, IS, LEM, TAGS, TAIL
from trasllat.transfer.morphtrans.sending import JOIN
from trasllat.transfer.morphtrans.symbols import WHOLE, Symbols

_BUILT_IN: Final = {
    LEM: re.compile(r"^(?:[^\\<]|\\.?)+", re.DOTALL),
    HEAD: re.compile(r"^(?:[^\\<#]|\\.?)+", re.DOTALL),
    TAIL: re.compile(r"(?<!\\)#[- _][^<]+"),
    TAGS: re.compile(r"(?:(?<!\\)<[^>]+>)+"),
}
_TAG: Final = re.compile(r"((?<!\\)<[^<>]*>)")
_WORD: Final = re.compile(r"\w+(?:(?<=[^\W\d])['\u2019.·](?=[^\W\d])\w+)*")
_MOST_CHANGES: Final = 32


def case_of(text: str) -> str:
    """Only the first and the last character count."""
    if not text[:1].isupper():
        return LOWER
    return UPPER if len(text) > 1 and text[-1].isupper() else CAPITAL


def copy_case(model: str, text: str) -> str:
    """A capital goes on every word before the first tag. Tags keep their case."""
    if not model:
        return text
    case = case_of(model)
    parts = _TAG.split(text)
    parts[::2] = [part.upper() if case == UPPER else part.lower() for part in parts[::2]]
    if case == CAPITAL:
        parts[0] = _WORD.sub(lambda word: word[0].capitalize(), parts[0])
    return "".join(parts)


def _join(*forms: str) -> str:
    joined = ""
    for form in filter(None, forms):
        joined += f"+{form}" if joined and not form.startswith("#") else form
    return joined


FUNCTIONS: Final[dict[str, Callable[..., str]]] = {"caseof": case_of, "recase": copy_case, JOIN: _join}


class TextParts:
    """Like `Parts`, never changed once made. Assigning to a part that the word lacks does nothing at all."""

    __slots__ = ("_changes", "_symbols", "_values", "text")

    def __init__(self, symbols: Symbols, text: str) -> None:
        self.text = text
        self._symbols = symbols
        self._values: dict[str, str] = {}
        self._changes: dict[tuple[str, str], TextParts] | None = None

    def __getitem__(self, key: str) -> str:
        if (value := self._values.get(key)) is not None:
            return value
        if key == CASE:
            value = case_of(self[LEM])
        elif key.startswith(IS):
            value = "yes" if self._category(key.removeprefix(IS)) else ""
        else:
            start, end = self._span(key)
            value = self.text[start:end]
        self._values[key] = value
        return value

    def assign(self, key: str, value: str) -> "TextParts":
        if key == CASE:
            return self.assign(LEM, copy_case(value, self[LEM]))
        if self._changes is None:
            self._changes = {}
        changed = self._changes.get((key, value))
        if changed is None:
            start, end = self._span(key)
            if start == end or self[key] == value:
                return self
            changed = TextParts(self._symbols, self.text[:start] + value + self.text[end:])
            if len(self._changes) < _MOST_CHANGES:
                self._changes[key, value] = changed
        return changed

    def _span(self, key: str) -> tuple[int, int]:
        text = self.text
        if key == WHOLE:
            return 0, len(text)
        if (key in (LEM, HEAD)) and (head := text.partition("<")[0]).isalnum():
            return 0, len(head)
        expression = _BUILT_IN.get(key) or self._symbols.attributes.get(key)
        if expression is None:
            return len(self.text) - len(self._category(key)), len(self.text)
        match = expression.search(self.text)
        return match.span() if match else (0, 0)

    def _category(self, name: str) -> str:
        lemma = self[LEM]
        return self._symbols.categories[name].find(lemma, self.text[len(lemma) :]) or ""
