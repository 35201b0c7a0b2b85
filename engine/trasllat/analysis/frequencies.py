"""What a list of word frequencies teaches a tagger: that a rare lemma should lose to a common one.

A homograph's frequency is shared among its readings by expectation maximisation, taking a form's frequency
as its lemma's times its inflection's. So "salen" goes to "salir", whose other forms are common.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator

from trasllat.analysis.counts import Counts
from trasllat.analysis.tagset import Tagset
from trasllat.analysis.training import counted_lemma
from trasllat.text.diagnostics import Location, error
from trasllat.text.forms import UNKNOWN, LexicalForm
from trasllat.text.words import SourceText, WordGraph

_ROUNDS = 5
_TRUST = 3.0
"""As how many tagged occurrences of a word the estimate counts."""
_DOUBT = 0.01
_LEAST = 0.005
"""A smaller count is not worth its line in the model."""

_Word = tuple[float, list[LexicalForm]]
"""A frequency, and the first form of each reading."""


def read_frequencies(text: str, file: str) -> Iterator[tuple[str, float]]:
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not line.startswith("#"):
            try:
                word, frequency = line.rsplit(None, 1)
                if not 0 <= float(frequency) < 1e15:
                    raise ValueError
            except ValueError:
                raise error(
                    Location(file, number), "expected a word and its frequency, as in 'casa 120'"
                ) from None
            yield word.strip(), float(frequency)


def add_frequencies(
    counts: Counts,
    frequencies: Iterator[tuple[str, float]],
    analyse: Callable[[SourceText], WordGraph],
    tagset: Tagset,
) -> None:
    """Add to the counts of forms as if the list were a second corpus of the same size."""
    words: list[_Word] = []
    for surface, frequency in frequencies:
        tokens = analyse(SourceText(surface)).tokens
        if frequency and len(tokens) == 1 and not tokens[0].analysis.readings[0].forms[0].mark:
            words.append((frequency, list(dict.fromkeys(r.forms[0] for r in tokens[0].analysis.readings))))
    tagged: defaultdict[tuple[str, ...], float] = defaultdict(float)
    for key, count in counts.form.items():
        tagged[key[:2]] += count
    scale = sum(tagged.values()) / (sum(frequency for frequency, _ in words) or 1)
    for (frequency, forms), shares in zip(words, _shares(words, tagged), strict=True):
        homograph = len({(form.lemma, form.category) for form in forms}) > 1
        for form, share in zip(forms, shares, strict=True):
            count = frequency * share * scale
            lemma = counted_lemma(form) if homograph and count >= _LEAST else UNKNOWN
            counts.form[lemma, form.tags, tagset.names[tagset.state_of(form)]] += count


def _shares(words: list[_Word], tagged: dict[tuple[str, ...], float]) -> list[list[float]]:
    """Each word's shares add up to 1. Where the tagged corpus saw the word often, it decides."""
    keys = [[(form.lemma, form.category, form.tags) for form in forms] for _, forms in words]
    seen = [[tagged.get((counted_lemma(form), form.tags), 0) for form in forms] for _, forms in words]
    shares = [_posterior([1] * len(counts), counts) for counts in seen]
    # A lemma is measured by its forms that no other lemma has, or homographs would vouch for themselves.
    weights = [1.0 if len({key[:2] for key in readings}) == 1 else _DOUBT for readings in keys]
    evidence = {key: weight for readings, weight in zip(keys, weights, strict=True) for key in readings}
    for _ in range(_ROUNDS):
        lemmas: defaultdict[tuple[str, str], float] = defaultdict(float)
        inflections: defaultdict[str, float] = defaultdict(float)
        for (frequency, _), readings, own, weight in zip(words, keys, shares, weights, strict=True):
            for (lemma, category, tags), share in zip(readings, own, strict=True):
                lemmas[lemma, category] += frequency * share * weight
                inflections[tags] += frequency * share
        # And against the inflections that it has: a noun has those of one gender.
        room: defaultdict[tuple[str, str], float] = defaultdict(float)
        for (lemma, category, tags), weight in evidence.items():
            room[lemma, category] += inflections[tags] * weight
        shares = [
            _posterior([lemmas[key[:2]] * inflections[key[2]] / room[key[:2]] for key in readings], counts)
            if len(readings) > 1
            else [1.0]
            for readings, counts in zip(keys, seen, strict=True)
        ]
    return shares


def _posterior(expected: list[float], seen: list[float]) -> list[float]:
    weight, total = _TRUST / sum(expected), sum(seen) + _TRUST
    return [(count + weight * estimate) / total for estimate, count in zip(expected, seen, strict=True)]
