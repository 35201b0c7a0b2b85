"""Which span of the source each word of a translation takes its formatting from."""

from collections.abc import Sequence
from itertools import groupby

from trasllat.formats.placement import Link
from trasllat.text.words import Span, SurfaceWord, TargetWord


def links_of(words: Sequence[SurfaceWord], pieces: Sequence[str]) -> list[Link]:
    """`pieces` are the reformatter's: a blank, a word, a blank, and so on."""
    links = []
    end = 0
    for word, sources, blank, piece in zip(
        words, written_sources(words), pieces[::2], pieces[1::2], strict=False
    ):
        end += len(blank) + len(piece)
        if word.text:
            links.append(Link(end - len(piece), end - len(word.text), end, sources))
    return links


def written_sources(words: Sequence[SurfaceWord]) -> list[tuple[Span, ...]]:
    """For each word, its own span and those of the words that it absorbed."""
    targets = list(dict.fromkeys(target for word in words for target in (word.target, *word.absorbed)))
    spans = dict(zip(targets, target_sources(targets), strict=True))
    return [sum((spans[target] for target in (word.target, *word.absorbed)), ()) for word in words]


def target_sources(words: Sequence[TargetWord]) -> list[tuple[Span, ...]]:
    """One span for each word, or none.

    A word that a rule made up for another, such as an auxiliary, shares that word's span. Not so one that
    introduces a word which the rule moved to the front: it belongs to the new construction.
    """
    spans: list[tuple[Span, ...]] = []
    for firing, group in groupby(words, lambda word: word.firing):
        sent = list(group)
        first = sent[0].origin
        moved = firing is not None and any(
            first and word.origin and word.origin.source.start < first.source.start for word in sent
        )
        head = next((index for index, word in enumerate(sent) if _translates(word)), 0) if moved else 0
        for index, word in enumerate(sent):
            source = word.origin.source if word.origin else None
            loose = index < head and word.origin is sent[head].origin
            spans.append(
                ((source.start, source.end),) if source and source.start < source.end and not loose else ()
            )
    return spans


def _translates(word: TargetWord) -> bool:
    return (
        word.origin is not None and word.origin.equivalents[0].form.lemma.lower() == word.form.lemma.lower()
    )
