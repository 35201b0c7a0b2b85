"""Derives the bilingual dictionary from the lexicon table.

Changes of gender and number are not written in the table: they follow from the two paradigms.
"""

import re
from collections.abc import Sequence

from trasllat.lexicon.model import Call, Dictionary, Direction, Entry, Pair
from trasllat.lexicon.monolingual import split_lemma
from trasllat.lexicon.paradigms import Feature, Morphology, Paradigm
from trasllat.lexicon.table import Row
from trasllat.text.words import EntryNote

_TAG = re.compile(r"<[^<>]*>")


class BilingualBuilder:
    """An entry pairs two lemmas and calls a shared paradigm that pairs their tags."""

    def __init__(self, source: Morphology, target: Morphology) -> None:
        self.dictionary = Dictionary()
        self._source = source
        self._target = target
        self._calls: dict[tuple[str, str | None], Call] = {}
        self._shared: dict[tuple[Pair, ...], Call] = {}

    def add(self, row: Row, source: Paradigm, target: Paradigm | None, note: EntryNote) -> None:
        """With no `target`, the word translates to nothing."""
        key = source.name, target.name if target else None
        if key not in self._calls:
            self._calls[key] = self._share(self._tag_pairs(source, target))
        lemmas = Pair(split_lemma(row.left.lemma).key, split_lemma(row.right.lemma).key)
        self.dictionary.entries.append(Entry((lemmas, self._calls[key]), Direction.FORWARD, note))

    def _tag_pairs(self, source: Paradigm, target: Paradigm | None) -> tuple[Pair, ...]:
        inflections = self._source.inflections(source)
        if target is None:
            return tuple(Pair(source.category + tags, "") for tags in inflections)
        available = self._target.inflections(target)
        return tuple(
            Pair(source.category + tags, target.category + adapt(tags, available, self._target.features))
            for tags in inflections
        )

    def _share(self, pairs: tuple[Pair, ...]) -> Call:
        if pairs not in self._shared:
            call = self._shared[pairs] = Call(f"tags{len(self._shared) + 1}")
            self.dictionary.paradigms[call.paradigm] = [Entry((pair,), Direction.FORWARD) for pair in pairs]
        return self._shared[pairs]


def adapt(tags: str, available: Sequence[str], features: Sequence[Feature]) -> str:
    """The inflection, among those `available` in the target paradigm, that translates `tags`.

    Feature by feature: the source's value if the target has it; otherwise the target's only value;
    otherwise the value is undetermined. A tag after the last feature marks a variant of a form, and is
    dropped if the target has no such variant. Other tags that it lacks give way to its form with no tags,
    or are left for the rules to change.
    """
    if tags in available:
        return tags
    if len(available) == 1:
        return available[0]
    featured = [tag for feature in features for tag in (*feature.values, feature.either)]

    def skeleton(inflection: str) -> list[str]:
        return [tag for tag in _TAG.findall(inflection) if tag not in featured]

    candidates = [inflection for inflection in available if skeleton(inflection) == skeleton(tags)]
    if not candidates:
        plain = tags[: tags.rfind("<")]
        is_variant = plain.endswith(tuple(featured)) and not tags.endswith(tuple(featured))
        if is_variant:
            return adapt(plain, available, features)
        return "" if "" in available else tags
    undetermined = []
    for feature in features:
        values = (*feature.values, feature.either)
        own = next((value for value in values if value in tags), feature.either)
        candidates = (
            [candidate for candidate in candidates if own in candidate]
            or [candidate for candidate in candidates if feature.either in candidate]
            or candidates
        )
        if sum(any(value in candidate for candidate in candidates) for value in values) > 1:
            undetermined.append(feature)
    result = candidates[0]
    for feature in undetermined:
        for value in (*feature.values, feature.either):
            result = result.replace(value, feature.undetermined)
    return result
