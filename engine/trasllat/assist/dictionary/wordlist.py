"""The rows of all of a pair's tables, to search and to learn from."""

import heapq
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from trasllat.assist.folding import folded
from trasllat.lexicon.model import Direction
from trasllat.lexicon.monolingual import read_cell, split_lemma
from trasllat.lexicon.paradigms import Misfit, Morphology
from trasllat.lexicon.table import Row, Side
from trasllat.pipeline.lexicon import LexiconFiles

SOURCE, TARGET = 0, 1
_SMOOTHING = 2
_MOST_SUGGESTED = 8


class Suggestion(NamedTuple):
    paradigm: str
    like: str
    """A lemma with a similar ending that takes it."""


class Form(NamedTuple):
    text: str
    tags: str


class Wordlist:
    """A `side` is `SOURCE` or `TARGET`."""

    def __init__(self, rows: list[Row], files: LexiconFiles) -> None:
        self.rows, self.files = rows, files
        self._morphologies = files.morphologies()

    @cached_property
    def _keys(self) -> list[str]:
        text = "\n".join(f"\t{row.left.lemma}\t{row.right.lemma}\t" for row in self.rows)
        return folded(text.replace("#", "")).split("\n") if self.rows else []

    @cached_property
    def _kinds(self) -> Counter[tuple[str, tuple[bool, str]]]:
        return Counter((row.location.file, _kind(row.left)) for row in self.rows)

    def search(self, query: str, most: int) -> tuple[list[Row], int]:
        """The best rows with `query` in either lemma, and how many there are. Accents do not count."""
        query, keys = folded(" ".join(query.replace("#", "").split())), self._keys
        if not query:
            return self.rows[:most], len(self.rows)
        found = [index for index, key in enumerate(keys) if query in key]
        start, whole = f"\t{query}", f"\t{query}\t"
        best = heapq.nsmallest(most, found, key=lambda n: (whole not in keys[n], start not in keys[n]))
        return [self.rows[index] for index in best], len(found)

    def suggestions(self, side: int, lemma: str, other_paradigm: str = "") -> list[Suggestion]:
        """The paradigms that fit `lemma`, the likeliest first.

        Their shares among the lemmas with its last letter are smoothed into those among the lemmas with
        its last two, and so on (successive abstraction). Given the other side's paradigm, only
        words of that class count, and those that are translated with it count double.
        """
        morphology, head = self._morphologies[side], split_lemma(lemma).lemma
        category = _category(other_paradigm, self._morphologies[1 - side])
        cells = {_sides(row)[1 - side].paradigm for row in self.rows} if category else set()
        akin = {cell for cell in cells if _category(cell, self._morphologies[1 - side]) == category}
        words = []
        for row in self.rows:
            own, other = row.left, row.right
            if side:
                own, other = other, own
            if (
                own.lemma
                and own.lemma[0].isupper() == head[:1].isupper()
                and (not akin or other.paradigm in akin)
            ):
                word = own.lemma.partition("#")[0]
                cell = own.paradigm if word == head else own.paradigm.partition(" ")[0]
                words += [(word, cell)] * (2 if other.paradigm == other_paradigm else 1)
        shares = dict.fromkeys(morphology.paradigms, 1e-9)
        examples: dict[str, str] = {}
        for length in range(len(head) + 2):
            ending = head[len(head) - length :]
            words = [w for w in words if (w[0] == head if length > len(head) else w[0].endswith(ending))]
            counts = Counter(cell for _, cell in words)
            examples |= {cell: word for word, cell in words}
            shares = {
                cell: (counts[cell] + _SMOOTHING * shares.get(cell, 0)) / (len(words) + _SMOOTHING)
                for cell in [*shares, *counts]
            }
        suggestions = []
        for cell in sorted(shares, key=lambda cell: -shares[cell]):
            with suppress(Misfit):
                paradigm, given = read_cell(cell, morphology)
                paradigm.make_stems(head, given)
                if paradigm.category:
                    suggestions.append(Suggestion(cell, examples.get(cell, "")))
            if len(suggestions) == _MOST_SUGGESTED:
                break
        return suggestions

    def forms(self, side: int, word: Side) -> list[Form]:
        """Those that are written. Raises `Misfit` if the paradigm is unknown or does not fit."""
        morphology, lemma = self._morphologies[side], split_lemma(word.lemma)
        paradigm, given = read_cell(word.paradigm, morphology)
        return [
            Form(form.text + lemma.tail, form.output)
            for form in morphology.forms(paradigm, lemma.lemma, given)
            if Direction.BACKWARD in form.direction and not form.variety
        ]

    def table_for(self, word: Side) -> str:
        """The name of the table with most source words of the same kind."""
        return max(self.files.tables, key=lambda file: self._kinds[file.path, _kind(word)]).name

    def duplicate(self, sides: Sequence[Side]) -> Row | None:
        return next((row for row in self.rows if row.left == sides[0] and row.right == sides[1]), None)


def _kind(word: Side) -> tuple[bool, str]:
    return " " in word.lemma, word.paradigm.partition(" ")[0]


def _sides(row: Row) -> tuple[Side, Side]:
    return row.left, row.right


def _category(cell: str, morphology: Morphology) -> str:
    """Its first tag, or nothing."""
    with suppress(Misfit):
        return read_cell(cell, morphology).paradigm.category.partition(">")[0] if cell.strip() else ""
    return ""
