"""Chooses the legacy code page in which a text's words fit its language best."""

import re
from collections import Counter
from functools import cache, partial
from typing import NamedTuple

from trasllat.text.misreading import UNKNOWN_WORD, IsKnown, cost_of, has_known_accent

USUAL = "cp1252"
_MAC = "mac-roman"
_LATIN = {
    USUAL: 0.0,
    "iso8859-15": 1.0,
    _MAC: 1.5,
    "cp850": 2.0,
    "cp437": 2.5,
    "cp1250": 2.5,
    "iso8859-2": 3.0,
    "cp1254": 3.0,
    "cp1257": 4.0,
    "cp852": 4.0,
}
"""Each with the cost of being that rare, on the scale of `trasllat.text.misreading`."""
_OTHER_SCRIPTS = {
    "cp1251": 2.0,
    "koi8-r": 2.5,
    "koi8-u": 3.0,
    "cp866": 3.0,
    "iso8859-5": 3.5,
    "mac-cyrillic": 3.5,
    "cp1253": 2.0,
    "iso8859-7": 2.5,
    "cp1255": 2.5,
    "cp1256": 2.5,
}
"""Any bytes are letters in these, so one is considered only if the lexicon knows words in it."""
_SURE = 3.0
"""A lead in cost that leaves no doubt."""
_WORDS_FOR_A_BYTE = 6
_SEARCHES_FOR_A_BYTE = 60
_ASCII = bytes(range(128))
_WORD_BYTES = re.compile(rb"[0-9A-Za-z\x80-\xff]{0,24}")
_LONE_RETURN = re.compile(rb"\r[^\n]")


class Verdict(NamedTuple):
    page: str
    rival: str = ""
    """Another page that reads `word` otherwise and is nearly as likely; empty if there is none."""
    word: bytes = b""
    is_doubtful: bool = False
    """Whether the user should hear of the rival. Text that reads well in the usual page raises no doubt."""


class CodePageChooser:
    """Collects a few words for each byte that is not ASCII, and weighs their readings in every page."""

    def __init__(self, is_known: IsKnown) -> None:
        self._is_known = cache(is_known)
        self.cost_of = cache(partial(cost_of, is_known=self._is_known))
        self.words: list[bytes] = []
        self._counts: Counter[int] = Counter()
        self._priors = _LATIN | _OTHER_SCRIPTS

    def add(self, data: bytes) -> list[tuple[bytes, int]]:
        """Take evidence from `data`. Returns the words that were new, with their offsets."""
        if _LONE_RETURN.search(data, 0, 4096) and b"\n" not in data:  # the line end of classic Mac OS
            self._priors |= {USUAL: _LATIN[_MAC], _MAC: 0.0}
        found: dict[bytes, int] = {}
        for byte in sorted(set(data.translate(None, _ASCII))):
            end = 0
            for _ in range(_SEARCHES_FOR_A_BYTE):
                if self._counts[byte] >= _WORDS_FOR_A_BYTE or (offset := data.find(byte, end)) < 0:
                    break
                start, end = _word_around(data, offset)
                if (word := data[start:end]) not in found and word not in self.words:
                    found[word] = start
                    self._counts.update(set(word))
        added = sorted(found.items(), key=lambda item: item[1])
        self.words += [word for word, _ in added]
        return added

    def verdict(self) -> Verdict:
        costs: dict[str, float] = {}
        for page, prior in self._priors.items():
            limit = min(costs.values(), default=float("inf")) + _SURE
            if (cost := self._cost(page, prior, limit)) < limit and (page in _LATIN or self.has_words(page)):
                costs[page] = cost
        best, *others = sorted(costs, key=costs.__getitem__)
        for rival in others:
            word = next((word for word in self.words if reading(word, rival) != reading(word, best)), None)
            if word and costs[rival] < costs[best] + _SURE:
                gain = costs[best] - self._priors[best] - costs[rival] + self._priors[rival]
                return Verdict(best, rival, word, best != USUAL or gain >= 1)
        return Verdict(best)

    def has_words(self, page: str) -> bool:
        """Whether the lexicon knows a good share of the words, as `page` reads them."""
        known = sum(has_known_accent(reading(word, page), self._is_known) for word in self.words)
        return 5 * known >= len(self.words)

    def reads_well(self, page: str) -> bool:
        """Whether the words are, on the whole, no stranger in `page` than unknown words with an accent."""
        return self._cost(page, 0.0, float("inf")) <= (UNKNOWN_WORD + 2) * len(self.words)

    def _cost(self, page: str, cost: float, limit: float) -> float:
        """Stops at the `limit`, which most pages reach after a few words."""
        for word in self.words:
            if cost >= limit:
                break
            cost += self.cost_of(reading(word, page))
        return cost


def reading(word: bytes, page: str) -> str:
    return word.decode(page, "replace")


def _word_around(data: bytes, offset: int) -> tuple[int, int]:
    before = _WORD_BYTES.match(data[max(0, offset - 24) : offset][::-1])
    after = _WORD_BYTES.match(data, offset)
    assert before is not None and after is not None
    return offset - before.end(), after.end()
