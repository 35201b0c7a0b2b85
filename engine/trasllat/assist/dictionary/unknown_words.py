"""The words of a text that the dictionary lacks, by frequency."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from trasllat.assist.steps import Steps
from trasllat.pipeline.pair import Pair
from trasllat.text.forms import UNKNOWN
from trasllat.text.words import WordGraph


class UnknownWord(NamedTuple):
    text: str
    frequency: int
    lemma: str
    """The guesser's, or the word itself."""
    example: str


def unknown_words(pair: Pair, texts: Iterable[str]) -> Steps[list[UnknownWord]]:
    """A word that has a capital only now and then counts as the one without. Guessed words are unknown."""
    analyse = pair.stages[0].load()
    counts: Counter[str] = Counter()
    first: dict[str, tuple[str, str]] = {}
    for source in (source for text in texts for source in pair.segments(text)):
        graph: WordGraph = analyse(source, ())
        known = [word for word in graph.multiwords if not word.analysis.readings[0].guessed]
        covered = {index for word in known for index in range(word.first, word.last + 1)}
        for index, token in enumerate(graph.tokens):
            readings = token.analysis.readings
            if index not in covered and all(r.guessed or r.forms[0].mark == UNKNOWN for r in readings):
                word = source.text[token.start : token.end]
                counts[word] += 1
                first.setdefault(word, (readings[0].forms[0].lemma, " ".join(source.text.split())))
        yield
    for word in list(counts):
        if word != word.lower() and word.lower() in counts:
            counts[word.lower()] += counts.pop(word)
    return [UnknownWord(word, count, *first[word]) for word, count in counts.most_common()]
