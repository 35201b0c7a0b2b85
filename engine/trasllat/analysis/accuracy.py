"""How often a tagger agrees with a treebank. Every word of the treebank counts once; see docs/tagger.md."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from trasllat.analysis.conllu import Annotated, Sentence
from trasllat.analysis.tagger import Tagger
from trasllat.analysis.tagset import Tagset
from trasllat.text.case import is_wordlike
from trasllat.text.forms import LexicalForm
from trasllat.text.words import SourceText, SourceWord, Span, WordGraph

_NAME = "PROPN"


@dataclass
class Accuracy:
    words: int = 0
    right: int = 0
    """In lemma and part of speech."""
    right_as_written: int = 0
    """The same, without the tagset's `lemma` lines."""
    right_class: int = 0
    """In part of speech."""
    punctuation: int = 0
    right_punctuation: int = 0
    mistakes: Counter[tuple[str, str, str]] = field(default_factory=Counter)
    """By the word, the treebank's analysis and the tagger's."""

    def report(self, mistakes: int) -> Iterator[str]:
        yield f"{'held-out words':34}{self.words:7}\n"
        for name, right, of in (
            ("right lemma and part of speech", self.right, self.words),
            ("  punctuation left out", self.right - self.right_punctuation, self.words - self.punctuation),
            ("  with no mapping of lemmas", self.right_as_written, self.words),
            ("right part of speech", self.right_class, self.words),
        ):
            yield f"{name:34}{right / max(1, of):7.2%}\n"
        for (word, theirs, ours), count in self.mistakes.most_common(mistakes):
            yield f"{count:5}  {word:20} treebank: {theirs:24} tagger: {ours}\n"


def measure(
    sentences: Iterable[Sentence], analyse: Callable[[SourceText], WordGraph], tagger: Tagger, tagset: Tagset
) -> Accuracy:
    accuracy = Accuracy()
    for sentence in sentences:
        for word, form in _aligned(sentence, analyse(SourceText(sentence.text)), tagger):
            right_class = as_written = right = False
            if form is not None:
                right_class = _has_class(form, word, tagset)
                lemma = word.lemma.lower()
                as_written = right_class and lemma == form.lemma.lower()
                right = as_written or (right_class and lemma in tagset.lemmas(form, word.upos, word.form))
            accuracy.words += 1
            accuracy.right += right
            accuracy.right_as_written += as_written
            accuracy.right_class += right_class
            if not is_wordlike(word.form):
                accuracy.punctuation += 1
                accuracy.right_punctuation += right
            if not right:
                ours = form.head_text + form.category if form else "(cut differently)"
                accuracy.mistakes[word.form.lower(), f"{word.lemma} {word.upos}".lower(), ours.lower()] += 1
    return accuracy


def _has_class(form: LexicalForm, word: Annotated, tagset: Tagset) -> bool:
    if form.mark:  # it is copied, which is right for a name and for nothing else
        return word.upos == _NAME and not form.lemma.islower()
    return any(pattern.find(form.lemma, form.tags) is not None for pattern in tagset.upos.get(word.upos, ()))


def _aligned(
    sentence: Sentence, graph: WordGraph, tagger: Tagger
) -> Iterator[tuple[Annotated, LexicalForm | None]]:
    """A multiword earns nothing by itself: its words are judged as the tagger reads them one by one."""
    ours = _by_span(tagger(graph).words)
    if graph.multiwords:
        single = _by_span(tagger(WordGraph(graph.tokens, [], graph.trailing)).words)
        ours = {span: ours.get(span, forms) for span, forms in single.items()}
    theirs: defaultdict[Span, list[Annotated]] = defaultdict(list)
    for word in sentence.words:
        theirs[word.start, word.end].append(word)
    # Either side may cut a written word where the other does not: gather runs with the same extent.
    words: list[Annotated] = []
    forms: list[LexicalForm] = []
    reached = 0
    for span in [*sorted(ours.keys() | theirs.keys()), (len(sentence.text), 0)]:
        if span[0] >= reached:
            for index, word in enumerate(words):
                yield word, forms[index] if len(forms) == len(words) else _lone(word, words, forms)
            words, forms = [], []
        words += theirs.get(span, ())
        forms += ours.get(span, ())
        reached = max(reached, span[1])


def _lone(word: Annotated, words: list[Annotated], forms: list[LexicalForm]) -> LexicalForm | None:
    """A treebank may leave a contraction whole, with the lemma of its first part."""
    return forms[0] if forms and len(words) == 1 and word.form.isalpha() else None


def _by_span(words: list[SourceWord]) -> dict[Span, list[LexicalForm]]:
    forms: dict[Span, list[LexicalForm]] = {}
    for word in words:
        forms.setdefault((word.start, word.end), []).append(word.form)
    return forms
