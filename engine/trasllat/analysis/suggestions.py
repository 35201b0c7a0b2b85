"""What an unknown word may be a typing slip for. Nothing here changes a translation."""

from trasllat.analysis.markov import MarkovModel
from trasllat.analysis.slips import Keyboard
from trasllat.lexicon.nearest import nearest_words
from trasllat.lexicon.transducer import Transducer
from trasllat.text.case import case_of, raise_case
from trasllat.text.forms import UNKNOWN, parse_joined
from trasllat.text.memo import Memo
from trasllat.text.words import Analysis, Reading

MOST = 5
_SHORTEST = 3
_LONGEST = 40
_LONG = 6
"""From this length on, a word with nothing one slip away may have two."""


class Suggester:
    def __init__(self, transducer: Transducer, model: MarkovModel, keyboard: Keyboard) -> None:
        self._transducer = transducer
        self._model = model
        self._keyboard = keyboard
        self._found = Memo(self._suggest, 2000)

    def __call__(self, analysis: Analysis) -> list[tuple[str, Reading]]:
        """Known words with their commonest reading, the likeliest first. A known word gets none."""
        reading = analysis.readings[0]
        doubtful = reading.forms[0].mark == UNKNOWN or (reading.guessed and analysis.surface.islower())
        return (
            self._found[analysis.surface]
            if doubtful and _SHORTEST <= len(analysis.surface) <= _LONGEST
            else []
        )

    def _suggest(self, surface: str) -> list[tuple[str, Reading]]:
        words = nearest_words(self._transducer, surface, 1)
        if (
            not words and len(surface) >= _LONG and surface.islower()
        ):  # most names are two slips from some word
            words = nearest_words(self._transducer, surface, 2)
        typed = surface.lower()
        misspelt, mistyped = set(self._keyboard.misspelt(typed)), set(self._keyboard.mistyped(typed))
        ranked = {}
        for word in sorted(words):
            spelt = raise_case(case_of(surface), word)
            readings = [
                Reading((first.raised(result.case), *others), result.note)
                for result in self._transducer.lookup(spelt)
                for first, *others in [parse_joined(result.output)]
            ]
            if readings:
                best = max(readings, key=self._frequency)
                slip = word.lower() not in misspelt, word.lower() not in mistyped
                ranked[spelt, best] = (words[word], *slip, -self._frequency(best))
        return sorted(ranked, key=ranked.__getitem__)[:MOST]

    def _frequency(self, reading: Reading) -> float:
        candidate = self._model.candidates(reading)[0]
        return candidate.emission + self._model.step(0, candidate.states)[1]
