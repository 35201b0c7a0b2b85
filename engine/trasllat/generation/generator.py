"""The morphological generator: lexical forms to surface forms."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product

from trasllat.lexicon.paradigms import Feature
from trasllat.lexicon.transducer import Result, Transducer
from trasllat.text.case import LOWER, raise_case
from trasllat.text.choices import Choice
from trasllat.text.forms import UNGENERATED, LexicalForm, head_text
from trasllat.text.memo import Memo
from trasllat.text.words import EntryNote, Segment, SurfaceWord, TargetWord

Generated = tuple[tuple[str, ...], str, EntryNote | None]
"""The written words, their mark, and their entry."""


class Generator:
    def __init__(
        self,
        transducer: Transducer,
        features: Sequence[Feature],
        verbatim: frozenset[str],
        variety: str = "",
        guess: Callable[[LexicalForm], list[Result]] | None = None,
    ) -> None:
        self._transducer = transducer
        self._nearest: Memo[str, list[str]] = Memo(lambda tags: list(nearest_tags(tags, features)))
        self._verbatim = verbatim
        self._variety = variety
        self._guess = guess
        self.generated = Memo(self._generate)

    def __call__(self, segment: Segment[TargetWord], choices: Sequence[Choice] = ()) -> Segment[SurfaceWord]:
        varieties = {(c.start, c.end): c.variety for c in choices if c.variety is not None}
        if not varieties:
            return written_out(segment, self.generated)
        words = []
        for word in segment.words:
            source = word.origin.source if word.origin else None
            variety = varieties.get((source.start, source.end)) if source else None
            words += written_out(Segment([word], ""), {word.form: self._generate(word.form, variety)}).words
        return Segment(words, segment.trailing)

    def surfaces(self, form: LexicalForm) -> list[Result]:
        """The ways to write the head of `form`, in every variety; the one to use comes first."""
        head = head_text(form)
        for tags in self._nearest[form.tags]:
            if results := self._transducer.lookup(head + tags):
                return _ordered(results, self._variety)
        return []

    def _generate(self, form: LexicalForm, variety: str | None = None) -> Generated:
        if form.mark:
            return (form.lemma + form.tail,), form.mark, None
        head, mark, entry = form.lemma, "", None
        if form.lemma and form.tags:
            if results := self.surfaces(form) or (self._guess(form) if self._guess else []):
                results = results if variety is None else _ordered(results, variety)
                head, entry = raise_case(results[0].case, results[0].output), results[0].note
            elif form.tags not in self._verbatim:
                mark = UNGENERATED
        # The words of a multiword go apart, so that its first and last can contract with their neighbours.
        return tuple((head + form.tail).split()) or ("",), mark, entry


def nearest_tags(tags: str, features: Sequence[Feature]) -> Iterator[str]:
    """`tags` first. Then each value as the form that serves for all values, and an open one as the first.

    So a rule may give a gender to any adjective, and a word that no rule reached is still written.
    """
    yield tags
    options = []
    for feature in features:
        for value in (*feature.values, feature.either, feature.undetermined):
            if value in tags:
                others = (feature.either,) if value in feature.values else (*feature.values, feature.either)
                options.append([(value, other) for other in dict.fromkeys((value, *others))])
    for replacements in product(*options):
        changed = tags
        for old, new in replacements:
            changed = changed.replace(old, new)
        if changed != tags:
            yield changed


def _ordered(results: list[Result], wanted: str) -> list[Result]:
    if len(results) < 2:
        return results
    return [
        results[n] for _, n in sorted([(_standing(result, wanted), n) for n, result in enumerate(results)])
    ]


def _standing(result: Result, wanted: str) -> tuple[bool, int]:
    variety = result.note.variety if result.note else ""
    return result.case != LOWER, 1 if not variety else 0 if variety == wanted else 2


def written_out(
    segment: Segment[TargetWord], generated: dict[LexicalForm, Generated]
) -> Segment[SurfaceWord]:
    words = []
    for word in segment.words:
        texts, mark, entry = generated[word.form]
        blank = word.blank
        for text in texts:
            words.append(SurfaceWord(blank, text, mark, word, entry))
            blank, mark = " ", ""
    return Segment(words, segment.trailing)
