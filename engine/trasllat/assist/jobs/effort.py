"""How much post-editing a job took."""

from collections.abc import Sequence
from typing import NamedTuple

from trasllat.assist.jobs.unit import Unit
from trasllat.assist.steps import Steps


class Effort(NamedTuple):
    """Over the confirmed units that began as the machine's draft. Words are those of the final text."""

    segments: int
    unchanged: int
    words: int
    edits: int
    """Words inserted, deleted or substituted, by choosing or by typing."""
    hter: float
    """Percent. As `edits`, but moving a run of words counts once (Snover and others, 2006)."""
    choices: int
    reused: int
    """Confirmed units that came from the memory, a repeat or XLIFF, and are left out."""

    @property
    def edits_per_100_words(self) -> float:
        return 100 * self.edits / max(1, self.words)


def effort_of(units: Sequence[Unit]) -> Steps[Effort]:
    """Pauses after each unit."""
    from rapidfuzz.distance import Levenshtein
    from sacrebleu.metrics.ter import TER

    confirmed = [unit for unit in units if unit.state == "confirmed" and unit.raw is not None]
    own = [unit for unit in confirmed if not unit.origin]
    metric = TER(case_sensitive=True)
    unchanged = words = edits = shifts_and_edits = 0
    for unit in own:
        draft, final = (unit.raw or "").split(), unit.target.text.split()
        words += len(final)
        unchanged += draft == final
        if draft != final:
            edits += Levenshtein.distance(draft, final)
            score = metric.sentence_score(" ".join(draft), [" ".join(final)]).score
            shifts_and_edits += round(score * len(final) / 100) if final else len(draft)
        yield
    choices, hter = sum(len(unit.choices) for unit in own), 100 * shifts_and_edits / max(1, words)
    return Effort(len(own), unchanged, words, edits, hter, choices, len(confirmed) - len(own))
