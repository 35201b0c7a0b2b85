"""A language's tagger model, summed from its counts or taken from the cache."""

from trasllat.analysis.counts import Counts, read_counts
from trasllat.analysis.markov import MarkovModel, Sums, sum_counts
from trasllat.analysis.tagset import Tagset
from trasllat.pipeline.cache import cached
from trasllat.pipeline.sources import SourceFile


def load_model(tagset: Tagset, file: SourceFile | None) -> MarkovModel:
    if file is None:
        return MarkovModel(tagset, Counts())
    sums = cached(
        "tagger",
        [repr(tagset.names).encode(), file.data],
        lambda: tuple(sum_counts(tagset, read_counts(file.text, file.path))),
    )
    return MarkovModel(tagset, Sums(*sums))
