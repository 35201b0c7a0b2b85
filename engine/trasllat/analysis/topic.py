"""Recognises a text's domain by its terms, as the MetaMorpho paper proposes."""

from collections import Counter
from collections.abc import Callable, Iterable

from trasllat.lexicon.transducer import Transducer
from trasllat.text.memo import Memo
from trasllat.text.words import Analysis, SourceText, WordGraph

_ENOUGH_TOKENS = 5000
_TOKENS_TO_A_TERM = 100
_AMBIGUOUS = 0.3
"""The weight of a word that general text uses too."""
_MOST_REPEATS = 4
_LEAD = 1.5


class DomainFinder:
    def __init__(self, analyse: Callable[[SourceText], WordGraph], bilingual: Transducer) -> None:
        """`analyse` must find the multiwords of every domain."""
        self._analyse = analyse
        self._bilingual = bilingual
        self._terms = Memo(self._weigh)

    def __call__(self, segments: Iterable[SourceText]) -> str:
        """Empty unless one domain's terms are frequent and clearly ahead of any other's."""
        seen: Counter[tuple[str, str]] = Counter()
        scores: dict[str, float] = {}
        size = 0
        for graph in map(self._analyse, segments):
            analyses = [token.analysis for token in graph.tokens] + [a.analysis for a in graph.multiwords]
            for analysis in analyses:
                for term, weight in self._terms[analysis].items():
                    seen[term] += 1
                    if seen[term] <= _MOST_REPEATS:
                        scores[term[0]] = scores.get(term[0], 0) + weight
            size += len(graph.tokens)
            if size >= _ENOUGH_TOKENS:
                break
        best, second = [*sorted(scores.values(), reverse=True), 0, 0][:2]
        if best < max(1, size / _TOKENS_TO_A_TERM, second * _LEAD):
            return ""
        return max(scores, key=scores.__getitem__)

    def _weigh(self, analysis: Analysis) -> dict[tuple[str, str], float]:
        """By domain and lemma."""
        lemmas = {
            result.note.domain: (form.lemma + form.tail).lower()
            for form in (reading.forms[0] for reading in analysis.readings)
            for result, _ in self._bilingual.lookup_prefix(form.key)
            if result.note
        }
        weight = _AMBIGUOUS if "" in lemmas and " " not in analysis.surface else 1
        return {term: weight for term in lemmas.items() if term[0]}
