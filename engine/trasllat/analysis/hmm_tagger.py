"""Tags as `apertium-tagger -g` does, and splits joined readings as `apertium-pretransfer` does.

That program narrows its open class for good whenever it meets an ambiguity class that training never saw, so
its choices depend on the text before. Here segments are independent: unknown words keep the whole open class,
and an unseen class is left to its context, as it comes to be there after the first few.
"""

from collections.abc import Sequence
from math import prod

from trasllat.analysis.hmm_file import Hmm
from trasllat.analysis.hmm_words import Slot, Slots
from trasllat.analysis.longest_path import longest_path
from trasllat.analysis.tagger import Weighed
from trasllat.text.choices import Choice
from trasllat.text.exact import joined_text
from trasllat.text.forms import UNKNOWN, LexicalForm, parse_joined
from trasllat.text.memo import Memo
from trasllat.text.words import Analysis, Reading, Segment, SourceWord, WordGraph


class _Cell:
    """The best path to a state, as a linked list."""

    __slots__ = ("before", "score", "state")

    def __init__(self, state: int, score: float, before: "_Cell | None") -> None:
        self.state = state
        self.score = score
        self.before = before


class HmmTagger:
    def __init__(self, hmm: Hmm, joiner: str = " ") -> None:
        """`joiner` is the blank between the forms of one reading."""
        self._hmm = hmm
        self._joiner = joiner
        self._slots = Slots(hmm)
        self._readings = Memo(self._reading)
        self._boundary = hmm.index["TAG_SENT"]
        self._end = Slot((hmm.index["TAG_kEOF"],), (1.0,), {})

    def __call__(self, graph: WordGraph, choices: Sequence[Choice] = ()) -> Segment[SourceWord]:
        graph = longest_path(graph, choices)
        slots = [self._slots.of[token.analysis] for token in graph.tokens]
        path = self._viterbi([slot for own in slots for slot in own])
        words = []
        position = 0
        for token, own in zip(graph.tokens, slots, strict=True):
            reading = self._readings[token.analysis, tuple(path[position : position + len(own)])]
            position += len(own)
            blank = token.blank
            for form in reading.forms:
                words.append(SourceWord(blank, form, token.start, token.end, reading))
                blank = self._joiner
        return Segment(words, graph.trailing)

    def _viterbi(self, slots: list[Slot]) -> list[int]:
        """An unambiguous word settles all before it. On a tie the last state wins, as in Apertium."""
        transitions = self._hmm.transitions
        path: list[int] = []
        cells = [_Cell(self._boundary, 1.0, None)]
        for slot in [*slots, self._end]:
            states = slot.states
            if len(states) == 1 and len(cells) == 1:
                path.append(states[0])
                cells[0].state = states[0]
                continue
            column = []
            for index, state in enumerate(states):
                best, before, emission = 0.0, cells[0], slot.emissions[index]
                for cell in cells:
                    score = cell.score * transitions[cell.state][state] * emission
                    if score >= best:
                        best, before = score, cell
                column.append(_Cell(state, best, before))
            cells = column
            if len(cells) == 1:
                trail, last = [], cells[0]
                while last.before is not None:
                    trail.append(last.state)
                    last = last.before
                path += trail[::-1]
                cells = [_Cell(states[0], 1.0, None)]
        return path

    def _reading(self, key: tuple[Analysis, tuple[int, ...]]) -> Reading:
        """Slots are tagged one by one, so their parts may come from different readings."""
        analysis, states = key
        slots = self._slots.of[analysis]
        if not slots[0].texts:
            first = analysis.readings[0]
            unknown = (LexicalForm(analysis.surface, mark=UNKNOWN),)
            return first._replace(forms=unknown) if first.forms[0].mark == UNKNOWN else first
        text = "+".join(slot.texts[state] for slot, state in zip(slots, states, strict=True))
        known = next((reading for reading in analysis.readings if joined_text(reading.forms) == text), None)
        return known or Reading(parse_joined(text), analysis.readings[0].entry)

    def weigh(self, graph: WordGraph, choices: Sequence[Choice] = ()) -> list[Weighed]:
        """Every reading that the choices allow, by the forward-backward algorithm, in the text's order.

        Readings with the same coarse tags share their probability; the one that the tagger takes comes first.
        """
        tokens = longest_path(graph, choices).tokens
        posteriors = iter(
            self._posteriors([slot for token in tokens for slot in self._slots.of[token.analysis]])
        )
        weighed = []
        for token in tokens:
            analysis = token.analysis
            slots = self._slots.of[analysis]
            own = [next(posteriors) for _ in slots]
            rows = []
            for reading in analysis.readings:
                parts = self._slots.classify(joined_text(reading.forms))
                if reading.forms[0].mark or not parts:
                    parts = [(max(own[0], key=own[0].__getitem__), "")]
                taken = all(
                    slot.texts.get(state) == text for slot, (state, text) in zip(slots, parts, strict=False)
                )
                rows.append((reading, tuple(state for state, _ in parts), taken))
            sharing = [states for _, states, _ in rows]
            shares = _normalised(
                [
                    prod(one.get(state, 0.0) for one, state in zip(own, states, strict=False))
                    / sharing.count(states)
                    for states in sharing
                ]
            )
            for share, (reading, states, _) in sorted(
                zip(shares, rows, strict=True), key=lambda row: (-row[0], not row[1][2])
            ):
                names = tuple(self._hmm.names[state].removeprefix("TAG_") for state in states)
                weighed.append(
                    Weighed(token.start, token.end, reading, share, names, " " in analysis.surface)
                )
        return weighed

    def _posteriors(self, slots: list[Slot]) -> list[dict[int, float]]:
        transitions = self._hmm.transitions
        slots = [*slots, self._end]
        forward = [{self._boundary: 1.0}]
        for slot in slots:
            states, emissions = slot.states, slot.emissions
            scores = [
                emission
                * sum(score * transitions[previous][state] for previous, score in forward[-1].items())
                for state, emission in zip(states, emissions, strict=True)
            ]
            forward.append(dict(zip(states, _normalised(scores), strict=True)))
        posteriors = []
        backward = [1.0]
        for index in range(len(slots) - 1, 0, -1):
            following = list(zip(slots[index].states, slots[index].emissions, backward, strict=True))
            here = forward[index]
            backward = _normalised(
                [
                    sum(transitions[state][after] * emission * rest for after, emission, rest in following)
                    for state in here
                ]
            )
            joint = _normalised([score * rest for score, rest in zip(here.values(), backward, strict=True)])
            posteriors.append(dict(zip(here, joint, strict=True)))
        return posteriors[::-1]


def _normalised(scores: list[float]) -> list[float]:
    total = sum(scores)
    return [score / total if total else 1 / len(scores) for score in scores]
