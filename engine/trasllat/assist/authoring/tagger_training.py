"""Trains a pair's tagger on whichever kind of corpus it is given, and measures it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from trasllat.analysis.accuracy import Accuracy, measure
from trasllat.analysis.baum_welch import ROUNDS, reestimate
from trasllat.analysis.conllu import Sentence, is_conllu, read_conllu
from trasllat.analysis.counts import Counts
from trasllat.analysis.frequencies import add_frequencies, read_frequencies
from trasllat.analysis.markov import MarkovModel
from trasllat.analysis.tagger import Tagger
from trasllat.analysis.training import Example, TreebankReader, count, examples_from_stream
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, error
from trasllat.text.words import SourceText

Text = tuple[str, str]
"""A file's text, and its name."""


class Cancelled(Exception):
    """The caller stopped the training."""


def train(
    pair: Pair,
    corpus: str,
    file: str,
    also: Sequence[Text] = (),
    frequencies: Text | None = None,
    *,
    raw: bool = False,
    rounds: int = ROUNDS,
    held_out: int = 0,
    progress: Callable[[float], None] = lambda share: None,
    cancelled: Callable[[], bool] = lambda: False,
) -> Counts:
    """`also` are further corpora; `frequencies` is a list of words, each with its frequency.

    With `raw`, the corpora are plain text, or treebanks of which only the text is read. Every `held_out`th
    document of the first is left out. After each sentence, `progress` gets the share of the work that is
    done, and `Cancelled` is raised if `cancelled` says so.
    """
    modules = pair.modules
    tagset, analyse = modules.tagset(), modules.analyser()
    corpora = [(corpus, file, held_out), *((*text, 0) for text in also)]
    done = total = 0

    def step() -> None:
        nonlocal done
        if cancelled():
            raise Cancelled
        done += 1
        progress(done / total)

    if raw:
        sources = [source for each in corpora for source in _raw_sentences(pair, *each)]
        total = len(sources) * (rounds + 1)
        graphs = []
        for source in sources:
            graphs.append(analyse(source))
            step()
        counts = reestimate(graphs, tagset, modules.source().splitting.fills_gap, rounds, step)
    else:
        sentences = [sentence for each in corpora for sentence in _tagged_sentences(*each)]
        total = len(sentences)
        reader = TreebankReader(analyse, tagset)

        def examples() -> Iterator[list[Example]]:
            for sentence in sentences:
                yield reader.examples(sentence) if isinstance(sentence, Sentence) else sentence
                step()

        counts = count(examples(), tagset)
    if frequencies:
        add_frequencies(counts, read_frequencies(*frequencies), analyse, tagset)
    return counts


def held_out_accuracy(pair: Pair, counts: Counts, corpus: str, file: str, held_out: int) -> Accuracy:
    """Of the model `counts`, on the documents that `train` left out."""
    modules = pair.modules
    tagger = Tagger(MarkovModel(modules.tagset(), counts), modules.source().splitting.fills_gap)
    return measure(_split(corpus, file, held_out)[1], modules.analyser(), tagger, modules.tagset())


def _split(corpus: str, file: str, held_out: int) -> tuple[list[Sentence], list[Sentence]]:
    """The sentences to train on, and the others. With no `# newdoc`, each sentence is a document."""
    if not is_conllu(corpus):
        raise error(Location(file), "only a CoNLL-U treebank can be held out; this is none")
    sentences = list(read_conllu(corpus, file))
    openings = [int(sentence.opens_document) for sentence in sentences[1:]]
    documents = accumulate(openings, initial=0) if any(openings) else range(len(sentences))
    parts: tuple[list[Sentence], list[Sentence]] = [], []
    for document, sentence in zip(documents, sentences, strict=True):
        parts[bool(held_out) and document % held_out == held_out - 1].append(sentence)
    if held_out and not parts[1]:
        raise error(Location(file), f"this treebank has fewer than {held_out} documents; hold out more often")
    return parts


def _tagged_sentences(corpus: str, file: str, held_out: int) -> Sequence[Sentence | list[Example]]:
    if held_out or is_conllu(corpus):
        return _split(corpus, file, held_out)[0]
    if sentences := list(examples_from_stream(corpus, file)):
        return sentences
    raise error(
        Location(file),
        "no tagged word here; give CoNLL-U or a stream of ^surface/lemma<tags>$, or use --raw for plain text",
    )


def _raw_sentences(pair: Pair, corpus: str, file: str, held_out: int) -> list[SourceText]:
    if held_out or is_conllu(corpus):
        return [SourceText(sentence.text) for sentence in _split(corpus, file, held_out)[0]]
    if not corpus.strip():
        raise error(Location(file), "this file has no text to train on")
    return list(pair.segments(corpus))
