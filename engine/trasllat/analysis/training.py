"""Supervised training of the tagger, from a treebank or from a tagged stream."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from trasllat.analysis.conllu import Annotated, Sentence
from trasllat.analysis.counts import Counts, endings_of
from trasllat.analysis.tagset import BOUNDARY, Tagset
from trasllat.text.diagnostics import error, locate
from trasllat.text.forms import UNKNOWN, LexicalForm, parse_joined, unescape
from trasllat.text.stream import split_segments, units_of
from trasllat.text.words import Analysis, Reading, SourceText, WordGraph

_RARE = 2
"""Words seen at most this often stand for the unknown ones."""


class Example(NamedTuple):
    surface: str
    forms: tuple[LexicalForm, ...]


def count(sentences: Iterable[Sequence[Example]], tagset: Tagset) -> Counts:
    counts = Counts()
    names = tagset.names
    surfaces: Counter[str] = Counter()
    open_words: list[tuple[str, str]] = []
    for sentence in sentences:
        states = [names[BOUNDARY]] * 2
        for surface, forms in sentence:
            surfaces[surface.lower()] += 1
            for form in forms:
                state = tagset.state_of(form._replace(mark=""))
                states.append(names[state])
                counts.form[counted_lemma(form), form.tags, names[state]] += 1
                if state in tagset.open_states and len(forms) == 1 and " " not in surface:
                    open_words.append((surface, names[state]))
        states.append(names[BOUNDARY])
        for trigram in zip(states, states[1:], states[2:], strict=False):
            counts.trigram[trigram] += 1
    for surface, name in open_words:
        if surfaces[surface.lower()] <= _RARE:
            for ending in endings_of(surface):
                counts.ending[ending, name] += 1
    return counts


def counted_lemma(form: LexicalForm) -> str:
    """Unknown words and numbers count for their state alone: the model is no list of a corpus's words."""
    lemma = " ".join((form.lemma + form.tail).lower().split())
    return UNKNOWN if form.mark or any(map(str.isdigit, lemma)) else lemma


def examples_from_stream(stream: str, file: str) -> Iterator[list[Example]]:
    """Units are `^surface/reading$` or `^reading$`. A line end or `[]` closes a sentence."""
    for pieces in split_segments(stream, file):
        sentence: list[Example] = []
        for blank, fields, start, _ in units_of(pieces)[0]:
            if len(fields) > 2:
                raise error(
                    locate(file, stream, start), "this word has several readings; leave the right one"
                )
            if "\n" in blank and sentence:
                yield sentence
                sentence = []
            forms = parse_joined(fields[-1])
            sentence.append(Example(unescape(fields[0]) if len(fields) == 2 else forms[0].lemma, forms))
        if sentence:
            yield sentence


class TreebankReader:
    """Says which of the analyser's readings a treebank's annotation stands for."""

    def __init__(self, analyse: Callable[[SourceText], WordGraph], tagset: Tagset) -> None:
        self._analyse = analyse
        self._tagset = tagset
        self._features = [(frozenset(key.split("|")), tag) for key, tag in tagset.features.items()]

    def examples(self, sentence: Sentence) -> list[Example]:
        """The longest multiword that the annotation allows is taken, as the tagger should take it."""
        graph = self._analyse(SourceText(sentence.text))
        examples = []
        covered: set[int] = set()
        for index, token in enumerate(graph.tokens):
            if index in covered:
                continue
            words = [word for word in sentence.words if word.start < token.end and token.start < word.end]
            arcs = [
                arc for arc in graph.multiwords if arc.first == index and self._allows(arc.analysis, words)
            ]
            arc = max(arcs, key=lambda arc: arc.last, default=None)
            if arc is not None and not covered.intersection(range(index, arc.last + 1)):
                covered.update(range(index + 1 + arc.gap, arc.last + 1))
                examples.append(self._example(arc.analysis, words))
            else:
                examples.append(self._example(token.analysis, words))
        return examples

    def closest(self, analysis: Analysis, words: list[Annotated]) -> Reading:
        return max(analysis.readings, key=lambda reading: self._agreement(reading, words))

    def has_upos(self, form: LexicalForm, upos: str) -> bool:
        patterns = self._tagset.upos.get(upos, ())
        return any(pattern.find(form.lemma, form.tags) is not None for pattern in patterns)

    def _allows(self, multiword: Analysis, words: list[Annotated]) -> bool:
        forms = [reading.forms[0] for reading in multiword.readings]
        return any(not form.tail or any(self.has_upos(form, word.upos) for word in words) for form in forms)

    def _example(self, analysis: Analysis, words: list[Annotated]) -> Example:
        reading = self.closest(analysis, words)
        form = reading.forms[0]
        if form.mark == UNKNOWN and words and (patterns := self._tagset.upos.get(words[0].upos)):
            tags = patterns[0].source + "".join(self._tags_of(words[0]))
            return Example(analysis.surface, (form._replace(tags=tags),))
        return Example(analysis.surface, reading.forms)

    def _agreement(self, reading: Reading, words: list[Annotated]) -> float:
        score = -3.0 * abs(len(reading.forms) - len(words))
        for form, word in zip(reading.forms, words, strict=False):
            score += 6 * self.has_upos(form, word.upos) + 3 * (form.lemma.lower() == word.lemma.lower())
            score += sum(len(key) for key, tag in self._features if tag in form.tags and key <= word.features)
        return score

    def _tags_of(self, word: Annotated) -> list[str]:
        return [tag for features, tag in self._features if features <= word.features]
