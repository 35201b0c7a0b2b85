"""Trains a pair's tagger on whichever kind of corpus it is given."""

from trasllat.analysis.conllu import is_conllu, read_conllu
from trasllat.analysis.counts import Counts
from trasllat.analysis.training import TreebankReader, count, examples_from_stream
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, error


def train(pair: Pair, corpus: str, file: str) -> Counts:
    tagset = pair.modules.tagset()
    if is_conllu(corpus):
        reader = TreebankReader(pair.modules.analyser(), tagset)
        counts = count(map(reader.examples, read_conllu(corpus, file)), tagset)
    else:
        counts = count(examples_from_stream(corpus, file), tagset)
    if not counts.form:
        raise error(Location(file), "no tagged word here; give CoNLL-U, or a stream of ^surface/lemma<tags>$")
    return counts
