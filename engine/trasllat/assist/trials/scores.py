"""How close a pair's translation of a text is to a reference, and how much of the text it knows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.case import is_wordlike
from trasllat.text.diagnostics import Diagnostic, Location, error
from trasllat.text.forms import UNGENERATED, UNKNOWN, UNTRANSLATED


@dataclass
class Coverage:
    """Occurrences of source words, by what became of them."""

    words: int = 0
    """Runs between white space that hold a letter or a digit."""
    unknown: Counter[str] = field(default_factory=Counter)
    """In lower case, and neither known nor guessed."""
    capitalised: Counter[str] = field(default_factory=Counter)
    """The other unknown words, which are mostly names."""
    guessed: Counter[str] = field(default_factory=Counter)
    untranslated: Counter[str] = field(default_factory=Counter)
    ungenerated: Counter[str] = field(default_factory=Counter)
    """By the target form that failed."""

    def add(self, segment: SegmentTranslation) -> None:
        self.words += sum(map(is_wordlike, segment.source.split()))
        guessed = {}
        for word in segment.words:
            if word.mark == UNKNOWN:
                (self.unknown if word.text.islower() else self.capitalised)[word.text] += 1
            elif word.mark == UNTRANSLATED:
                self.untranslated[word.form.removeprefix(UNTRANSLATED)] += 1
            elif word.mark == UNGENERATED:
                self.ungenerated[word.form] += 1
            if word.guessed and word.source:
                start, end = (offset - segment.start for offset in word.source)
                guessed[word.source] = segment.source[start:end]
        self.guessed.update(filter(str.islower, guessed.values()))


@dataclass
class Evaluation:
    translations: list[str] = field(default_factory=list)
    scores: dict[str, float] = field(default_factory=dict)
    """Percentages, by the measure's name."""
    coverage: Coverage = field(default_factory=Coverage)
    problems: list[Diagnostic] = field(default_factory=list)


def aligned_lines(source: tuple[str, str], reference: tuple[str, str]) -> list[tuple[str, str]]:
    """Each is a text and its file's name. Lines that are empty in both are left out."""
    sources, references = (
        text.replace("\r\n", "\n").replace("\r", "\n").rstrip().split("\n") for text, _ in (source, reference)
    )
    if len(sources) != len(references):
        raise error(
            Location(reference[1]),
            f"it has {len(references)} lines and {source[1]} has {len(sources)}; "
            "each line should translate the one with the same number",
        )
    lines = [(a.strip(), b.strip()) for a, b in zip(sources, references, strict=True) if (a + b).strip()]
    for side, (_, name) in enumerate((source, reference)):
        if not any(line[side] for line in lines):
            raise error(Location(name), "this file has no text to score")
    return lines


def evaluate(pair: Pair, lines: Sequence[tuple[str, str]], quick: bool = False) -> Evaluation:
    """`lines` are sources with their references. `quick` leaves out TER, which takes most of the time."""
    evaluation = Evaluation()
    pair = pair.for_text("\n\n".join(source for source, _ in lines))
    for source, _ in lines:
        translation = pair.translate(source, marks=False, lines=True)
        evaluation.translations.append(translation.text)
        for segment in translation.segments:
            evaluation.coverage.add(segment)
            evaluation.problems += segment.problems
    evaluation.scores = scores(evaluation.translations, [reference for _, reference in lines], quick)
    return evaluation


def scores(translations: Sequence[str], references: Sequence[str], quick: bool = False) -> dict[str, float]:
    from rapidfuzz.distance import Levenshtein
    from sacrebleu.metrics.bleu import BLEU
    from sacrebleu.metrics.chrf import CHRF
    from sacrebleu.metrics.ter import TER

    metrics = {"chrF": CHRF(), "BLEU": BLEU(force=True)} | ({} if quick else {"TER": TER()})
    found = {name: metric.corpus_score(translations, [references]).score for name, metric in metrics.items()}
    pairs = [(ours.split(), theirs.split()) for ours, theirs in zip(translations, references, strict=True)]
    edits = sum(Levenshtein.distance(ours, theirs) for ours, theirs in pairs)
    return found | {"WER": 100 * edits / max(1, sum(len(theirs) for _, theirs in pairs))}
