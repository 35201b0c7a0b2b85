"""Trains a pair's tagger on whichever kind of corpus it is given."""

from collections.abc import Iterator, Sequence
from itertools import chain

from trasllat.analysis.conllu import is_conllu, read_conllu
from trasllat.analysis.counts import Counts
from trasllat.analysis.frequencies import add_frequencies, read_frequencies
from trasllat.analysis.training import Example, TreebankReader, count, examples_from_stream
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, error

Text = tuple[str, str]
"""A file's text, and its name."""


def train(
    pair: Pair, corpus: str, file: str, also: Sequence[Text] = (), frequencies: Text | None = None
) -> Counts:
    """`also` are further tagged corpora; `frequencies` is a list of words, each with its frequency."""
    tagset = pair.modules.tagset()
    counts = count(chain.from_iterable(_examples(pair, *text) for text in [(corpus, file), *also]), tagset)
    if frequencies:
        add_frequencies(counts, read_frequencies(*frequencies), pair.modules.analyser(), tagset)
    return counts


def _examples(pair: Pair, corpus: str, file: str) -> Iterator[list[Example]]:
    if is_conllu(corpus):
        reader = TreebankReader(pair.modules.analyser(), pair.modules.tagset())
        sentences: Iterator[list[Example]] = map(reader.examples, read_conllu(corpus, file))
    else:
        sentences = examples_from_stream(corpus, file)
    first = next(sentences, None)
    if not first:
        raise error(Location(file), "no tagged word here; give CoNLL-U, or a stream of ^surface/lemma<tags>$")
    return chain([first], sentences)
