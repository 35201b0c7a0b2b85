"""What the engine says of one segment, as plain values that any thread may read."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from trasllat.assist.advice.alternatives import Homograph
from trasllat.assist.advice.doubts import doubts
from trasllat.assist.advice.style import Finding, Style
from trasllat.assist.jobs.word_alignment import Wording, wordings_of
from trasllat.formats.inline import Formatted
from trasllat.pipeline.document import DocumentSegment
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import TrasllatError
from trasllat.text.words import BilingualWord, Span
from trasllat.transfer.bilingual import GLOSSARY


class DraftWord(NamedTuple):
    span: Span
    source: Span | None
    mark: str
    guessed: bool


class Lemma(NamedTuple):
    """A source word as the dictionary has it, with the equivalent in use."""

    span: Span
    source: str
    target: str
    term: str
    """What the user's glossary gives for it, if anything."""
    equivalents: tuple[str, ...] = ()
    """The keys of its equivalents, as a `Choice` names them, if it has more than one."""


class Rendering(NamedTuple):
    target: Formatted
    words: list[DraftWord]
    lemmas: list[Lemma]
    doubts: list[Homograph]
    findings: list[Finding]
    is_reviewed: bool
    """Whether `doubts` and `findings` were looked for. They cost several times what the translation does."""
    edition: int
    """Of the pair that made it."""
    wordings: Sequence[Wording] = ()
    """How each source word may be translated. Only a segment with formatting needs them."""

    def lemma_at(self, offset: int) -> Lemma | None:
        """The narrowest source word at `offset`, or that ends there."""
        around = [lemma for lemma in self.lemmas if lemma.span[0] <= offset <= lemma.span[1]]
        return min(around, key=lambda at: (at.span[1] == offset, at.span[1] - at.span[0]), default=None)


def render(
    pair: Pair, segment: DocumentSegment, choices: tuple[Choice, ...], edition: int, style: Style | None
) -> Rendering:
    """With a `style`, the segment is also reviewed."""
    translation = segment.translate(pair, choices)
    words = [DraftWord((w.start, w.end), w.source, w.mark, w.guessed) for w in translation.words]
    found = doubts(pair, translation) if style else []
    try:
        findings = style.findings(pair, translation, found) if style else []
    except TrasllatError as failure:  # a faulty style rule must not cost the translation
        findings = [Finding((0, 0), "error", str(failure))]
    lemmas = list(_lemmas(translation))
    target, wordings = segment.target(translation), wordings_of(translation) if segment.inlines else ()
    return Rendering(target, words, lemmas, found, findings, bool(style), edition, wordings)


def _lemmas(translation: SegmentTranslation) -> Iterator[Lemma]:
    bilingual = {word.source: word for word in translation.rows_of(BilingualWord)[-1]}
    for word in translation.source_words:
        equivalents = bilingual[word].equivalents if word in bilingual else ()
        names = [form.lemma + form.tail for form, _ in equivalents]
        terms = (form.lemma + form.tail for form, entry in equivalents if entry and entry.domain == GLOSSARY)
        source = word.form.lemma + word.form.tail
        keys = tuple(form.key for form, _ in equivalents) if len(equivalents) > 1 else ()
        yield Lemma((word.start, word.end), source, names[0] if names else "", next(terms, ""), keys)
