"""The homographs that are worth a person's time: those whose readings change the translation."""

from trasllat.assist.advice.alternatives import Homograph, homographs, with_choice
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.trace import weigh
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.choices import Choice

SURE = 0.95
"""Above this probability, a reading needs no second look."""
_FAINTEST = 0.001
"""A reading less likely than this raises no doubt, though the word's menu still offers it."""
_MOST_TRIALS = 60
"""Each trial translates the whole segment, so one without end would take quadratic time."""


def doubts(pair: Pair, segment: SegmentTranslation) -> list[Homograph]:
    """Least certain first. One that the user has decided is always among them."""
    candidates = sorted(homographs(pair, segment), key=lambda found: found.certainty)
    if not candidates:
        return []
    in_use = segment.readings
    rivals = [
        Choice(segment.start + item.start, segment.start + item.end, reading=str(item.reading))
        for item in sorted(weigh(pair, segment), key=lambda item: -item.probability)
        if item.probability >= _FAINTEST and (item.start, item.end, item.reading) not in in_use
    ][: _MOST_TRIALS if len(segment.source) < 2000 else 3]

    def matters(found: Homograph) -> bool:
        trials = (with_choice(segment.choices, rival) for rival in rivals if rival.start == found.start)
        return any(
            pair.translate_segment(segment.source_text, choices, False).text != segment.text
            for choices in trials
        )

    return [found for found in candidates if found.decided or matters(found)]
