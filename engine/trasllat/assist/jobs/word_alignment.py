"""Aligns the words of a translation that the pair did not write with those of its source, by the lexicon.

A word that only one source word can have given is an anchor. Function words and repeated words are aligned
only by growing outwards from the anchors, as in the "grow" heuristic of Och and Ney (2003). Position alone
never aligns a word.
"""

import re
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from trasllat.assist.folding import folded
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.words import BilingualWord, Span

WORD = re.compile(r"\w(?:[\w\u0300-\u036f\u00ad]|·(?=\w))*")
_FUNCTION_WORD = re.compile(r"[^<]*<(?:det|predet|pr|post|prn|rel|cnj\w+|vbser|vbhaver|vaux|mod)>")
"""The closed categories, in the tags that Apertium's dictionaries share across languages."""
_SHORT = 3
"""A target word of up to so many letters may be a function word, so it needs more evidence."""
_LONGEST_ENDING = 4


class Wording(NamedTuple):
    """A word or an expression of the source, with the words that a translation may have for it."""

    span: Span
    telling: frozenset[str]
    """Those that identify it anywhere in a translation."""
    weak: frozenset[str]
    """Those that any sentence may have, such as articles."""
    is_function_word: bool


def wordings_of(translation: SegmentTranslation) -> list[Wording]:
    """From the draft's words, every equivalent in the lexicon, and the word itself for names and numbers."""
    known: dict[Span, list[tuple[str, str]]] = {}
    forms: dict[Span, list[str]] = {}
    for word in translation.source_words:
        forms.setdefault((word.start, word.end), []).append(str(word.form))
    for row in translation.rows_of(BilingualWord)[-1]:
        equivalents = ((form.lemma + form.tail, str(form)) for form, _ in row.equivalents)
        known.setdefault((row.source.start, row.source.end), []).extend(equivalents)
    for draft in translation.words:
        if draft.source:
            span = draft.source[0] - translation.start, draft.source[1] - translation.start
            known.setdefault(span, []).append((draft.text, draft.form))
    wordings = []
    for span, own in sorted(forms.items()):
        surface = translation.source[slice(*span)]
        if WORD.search(surface):
            is_function_word = all(map(_FUNCTION_WORD.match, own))
            telling: set[str] = set()
            weak: set[str] = set()
            for text, form in [*known.get(span, ()), (surface, own[0])]:
                words = WORD.findall(text.casefold())
                is_minor = is_function_word or len(words) > 1 or _FUNCTION_WORD.match(form)
                for each in words:
                    is_telling = len(each) > (_SHORT + 1 if is_minor else 2) or each.isdigit()
                    (telling if is_telling else weak).add(each)
            wordings.append(Wording(span, frozenset(telling), frozenset(weak), is_function_word))
    return wordings


class WordAlignment:
    def __init__(self, source: str, wordings: Sequence[Wording], text: str) -> None:
        self._source, self._wordings, self._text = source, wordings, text

    @cached_property
    def _words(self) -> list[Span]:
        return [match.span() for match in WORD.finditer(self._text)]

    @cached_property
    def _spellings(self) -> list[str]:
        return [self._text[start:end].casefold() for start, end in self._words]

    def span_of(self, start: int, end: int) -> Span | None:
        """The whole words that translate those from `start` to `end` of the source; None if in doubt."""
        inside = self._overlapping(start, end)
        found = [word for word, origin in sorted(self._origins.items()) if origin in inside]
        if not found or any(self._is_cut(index, start, end) for index in inside):
            return None
        first, last = found[0], found[-1]
        needed = {index for index in inside if not self._wordings[index].is_function_word} or inside
        missing = needed - {self._origins[word] for word in found}
        span = self._words[first][0], self._words[last][1]
        strangers = [word for word in range(first, last) if self._is_stranger(word)]
        if missing == needed or len(strangers) > len(missing) + 1 or self.has_others(span, [(start, end)]):
            return None
        # A word that was not found may have become an unknown word next to those that were.
        if missing & {min(inside), max(inside), min(needed), max(needed)} and (
            self._meets_stranger(first, -1) or self._meets_stranger(last, 1)
        ):
            return None
        return span

    def has_others(self, span: Span, own: Sequence[Span]) -> bool:
        """Whether `span` holds the translation of a content word that lies outside the source spans `own`."""
        inside = {index for start, end in own for index in self._overlapping(start, end)}
        return any(
            span[0] <= self._words[word][0] < span[1]
            and origin not in inside
            and not self._wordings[origin].is_function_word
            and len(self._spellings[word]) > 2
            for word, origin in self._origins.items()
        )

    def word_before(self, offset: int) -> Span | None:
        """The translation of the last source word before `offset`."""
        earlier = [wording.span for wording in self._wordings if wording.span[1] <= offset]
        return self.span_of(*earlier[-1]) if earlier else None

    @cached_property
    def _origins(self) -> dict[int, int]:
        """For each target word that is aligned, the index of its wording."""
        origins = dict(self._anchors())
        self._grow(origins, list(origins.items()))
        self._grow(origins, [(-1, -1), (len(self._words), len(self._wordings))], reach=1)
        return origins

    def _anchors(self) -> Iterator[tuple[int, int]]:
        by_start: dict[str, list[tuple[int, str]]] = {}
        for index, wording in enumerate(self._wordings):
            for form in wording.telling:
                by_start.setdefault(folded(form)[:_SHORT], []).append((index, form))
        claims: dict[int, list[tuple[int, int]]] = {}
        rivals: Counter[int] = Counter()
        for word, spelling in enumerate(self._spellings):
            forms = by_start.get(folded(spelling)[:_SHORT], ())
            scores = {(_likeness(spelling, form), index) for index, form in forms}
            best = max(scores, default=(0, 0))[0]
            for score, index in scores:
                if score == best > 0:
                    claims.setdefault(index, []).append((score, word))
                    rivals[word] += 1
        for index, found in claims.items():
            words = [word for score, word in found if score == max(found)[0]]
            # Several words are one expression if they differ and stand together.
            is_one = len({self._spellings[word] for word in words}) == len(words) >= words[-1] - words[0]
            if is_one and all(rivals[word] == 1 for word in words):
                yield from ((word, index) for word in words)

    def _grow(self, origins: dict[int, int], seeds: list[tuple[int, int]], reach: int = 3) -> None:
        """Align a word that stands next to an aligned one, with a source word within `reach` on that side."""
        taken, waiting = set(origins.values()), deque(seeds)
        while waiting:
            aligned, origin = waiting.popleft()
            for step in (-1, 1):
                word = aligned + step
                if word in origins or not 0 <= word < len(self._words):
                    continue
                for index in range(origin, origin + step * (reach + 1), step):
                    if not 0 <= index < len(self._wordings):
                        continue
                    if index != origin and index in taken:
                        break
                    own, spelling = self._wordings[index], self._spellings[word]
                    if spelling in own.weak or any(_likeness(spelling, form) for form in own.telling):
                        origins[word] = index
                        taken.add(index)
                        waiting.append((word, index))
                        break

    def _overlapping(self, start: int, end: int) -> set[int]:
        return {
            index for index, own in enumerate(self._wordings) if own.span[0] < end and start < own.span[1]
        }

    def _is_cut(self, index: int, start: int, end: int) -> bool:
        """Whether an expression has words outside the span, so that its translation is not the span's."""
        first, last = self._wordings[index].span
        return bool(WORD.search(self._source[first:start] + " " + self._source[end:last]))

    def _is_stranger(self, word: int) -> bool:
        return word not in self._origins and len(self._spellings[word]) > _SHORT

    def _meets_stranger(self, word: int, step: int) -> bool:
        word += step
        while 0 <= word < len(self._words) and word not in self._origins:
            if len(self._spellings[word]) > 2:
                return True
            word += step
        return False


def _likeness(word: str, form: str) -> int:
    """2 for the same word, 1 for what may be another inflection of it, and otherwise 0."""
    if word == form:
        return 2
    from rapidfuzz.distance import Prefix

    word, form = folded(word), folded(form)
    stem = Prefix.similarity(word, form)
    shorter, longer = sorted((len(word) - stem, len(form) - stem))
    if not (word[:stem].isalpha() and stem >= _SHORT):
        return 0
    # The longer the stem that they share, the more their endings may differ.
    is_alike = longer <= min(stem - 2, _LONGEST_ENDING) and shorter <= min(stem - 2, _LONGEST_ENDING - 1)
    return int(is_alike and min(len(word), len(form)) > _SHORT)
