"""Typing slips: the words that a typist may have meant, one slip away from what was typed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise


class Keyboard:
    def __init__(self) -> None:
        self.letters = ""
        self._near: defaultdict[str, str] = defaultdict(str)
        self._confused: defaultdict[str, str] = defaultdict(str)

    def add_rows(self, rows: Sequence[str]) -> None:
        self.letters += "".join(rows)
        for row in rows:
            for one, other in pairwise(row):
                self._near[one] += other
                self._near[other] += one

    def confuse(self, letters: str) -> None:
        self.letters += "".join(letter for letter in letters if letter not in self.letters)
        for letter in letters:
            self._confused[letter] += letters.replace(letter, "")

    def misspelt(self, word: str) -> Iterator[str]:
        """With two letters swapped, or one put for another that it is confused with."""
        for index, letter in enumerate(word):
            head, tail = word[:index], word[index + 1 :]
            yield from (head + other + tail for other in self._confused.get(letter, ""))
            if tail and tail[0] != letter:
                yield head + tail[0] + letter + tail[1:]

    def mistyped(self, word: str) -> Iterator[str]:
        """With a key hit twice, hit beside or instead of the right one, or missed."""
        for index, letter in enumerate(word):
            head, tail = word[:index], word[index + 1 :]
            near = self._near.get(letter, "")
            yield from (head + other + tail for other in near)
            if any(beside and beside in near + letter for beside in (head[-1:], tail[:1])):
                yield head + tail
            if index:  # a word seldom loses its first letter, and many words are others with one more
                yield from (head + other + letter + tail for other in self.letters)
