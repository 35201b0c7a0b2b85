"""Runs a compiled grammar over a segment: left to right, longest match first, the first rule on a tie."""

from collections.abc import Callable
from typing import Final

from trasllat.text.case import LOWER, case_of
from trasllat.text.diagnostics import Diagnostic, TrasllatError
from trasllat.text.forms import LexicalForm, lemma_text, lowered, raised
from trasllat.text.memo import remember
from trasllat.text.words import BilingualWord, Firing, Segment, TargetWord
from trasllat.transfer.morphtrans.apertium_runtime import ApertiumRuntime
from trasllat.transfer.morphtrans.automaton import ABSENT, Match, Signature
from trasllat.transfer.morphtrans.codegen import Rejected
from trasllat.transfer.morphtrans.output import Output, Piece
from trasllat.transfer.morphtrans.parts import NOTHING, Parts
from trasllat.transfer.morphtrans.program import Program

VARIETY: Final = "variety"
"""The state variable that starts as the variety asked for."""


class _Prepared:
    __slots__ = ("equivalent", "signature", "source", "target")

    def __init__(self, source: Parts, target: Parts) -> None:
        self.source = source
        self.target = target
        self.signature: Signature = ()
        self.equivalent = target.form
        """With its capitals."""


class Transfer:
    def __init__(self, program: Program, is_name: Callable[[LexicalForm], bool], variety: str = "") -> None:
        """`is_name` tells the source forms whose capitals are their own."""
        self.program = program
        self._is_name, self._variety = is_name, variety
        self._first_state = program.symbols.states | ({VARIETY: variety} if variety else {})
        self._absent = Parts(program.symbols, NOTHING)
        self._preparer: _Preparer = program.learnt.setdefault(is_name, _Preparer(program, is_name))
        self._apertium = ApertiumRuntime(program) if program.symbols.apertium else None
        self._automaton, self._actions, self._notes = program.automaton, program.actions, program.notes

    def running(self, program: Program) -> "Transfer":
        """This stage with other rules."""
        return Transfer(program, self._is_name, self._variety)

    def is_like(self, other: "Transfer") -> bool:
        """Whether they differ in their rules at most."""
        same = self.program.symbols.apertium == other.program.symbols.apertium
        return same and (self._is_name, self._variety) == (other._is_name, other._variety)

    def signatures(self, words: list[BilingualWord]) -> list[Signature]:
        """Raises `TrasllatError` if a category's expression runs away."""
        if self._apertium:
            return self._apertium.signatures(words)
        return [self._preparer.prepared(word).signature for word in words]

    def __call__(self, segment: Segment[BilingualWord]) -> Segment[TargetWord]:
        if self._apertium:
            return self._apertium(segment)
        words = segment.words
        problems: list[Diagnostic] = []
        try:
            prepared = [self._preparer.prepared(word) for word in words]
        except TrasllatError as failure:  # a category's expression ran away: no pattern can be trusted
            problems += failure.diagnostics
            prepared = [
                self._preparer.separate_case(word.source.form, word.equivalents[0].form) for word in words
            ]
        sources = [word.source for word in prepared]
        targets = [word.target for word in prepared]
        signatures = [word.signature for word in prepared]
        output = Output(words, sources)
        state = self._first_state
        index = 0
        while index < len(words):
            consumed = 0
            for match in self._automaton.matches(signatures, index):
                try:
                    state = self._fire(match, index, words, sources, targets, state, output)
                except Rejected:
                    continue
                except TrasllatError as failure:
                    problems += self.program.blame(match.rule, failure)
                    for offset in range(match.consumed):
                        output.word_for_word(index + offset)
                consumed = match.consumed
                break
            if not consumed:
                output.word_for_word(index)
            index += consumed or 1
        return output.finish(segment.trailing, problems)

    def _fire(
        self,
        match: Match,
        start: int,
        words: list[BilingualWord],
        sources: list[Parts],
        targets: list[Parts],
        state: dict[str, str],
        output: Output,
    ) -> dict[str, str]:
        """Returns the new state. The rule works on copies, so one that declines or fails leaves no trace."""
        absent = self._absent
        rule, offsets, consumed = match
        source, target = [], []
        for offset in offsets:
            source.append(absent if offset == ABSENT else sources[start + offset])
            target.append(absent if offset == ABSENT else targets[start + offset])
        source.append(sources[start - 1] if start else absent)
        target.append(targets[start - 1] if start else absent)
        state = state.copy()
        pieces: list[Piece] = []
        self._actions[rule](source, target, state, pieces)
        output.fired(
            Firing(self._notes[rule], words[start : start + consumed]), start, offsets, target, pieces
        )
        # The next rule sees the last word, as `$anterior`, the way this one left it.
        targets[start + consumed - 1] = target[offsets.index(consumed - 1)]
        return state


class _Preparer:
    """It holds no rules, so its table serves on after they are edited."""

    def __init__(self, program: Program, is_name: Callable[[LexicalForm], bool]) -> None:
        self._symbols, self._classifier, self._is_name = program.symbols, program.classifier, is_name
        self._known: dict[object, _Prepared] = {}

    def prepared(self, word: BilingualWord) -> _Prepared:
        source, target = word.source.form, word.equivalents[0].form
        # A form nearly always has one equivalent, so only the others are known by both.
        first = self._known.get(source)
        found = (
            first
            if first is None or first.equivalent is target or first.equivalent == target
            else self._known.get((source, target))
        )
        if found is None:
            found = self.separate_case(source, target)
            found.equivalent = target
            found.signature = self._classifier.matching(lemma_text(found.source.form), source.tags)
            remember(self._known, source if first is None else (source, target), found)
        return found

    def separate_case(self, source: LexicalForm, target: LexicalForm) -> _Prepared:
        symbols = self._symbols
        case = case_of(source.lemma + source.tail)
        if case == LOWER:
            return _Prepared(Parts(symbols, source), Parts(symbols, target))
        if source.mark or self._is_name(source) or raised(lowered(source), case).lemma != source.lemma:
            return _Prepared(Parts(symbols, source, fixed=True), Parts(symbols, target, fixed=True))
        small = lowered(target)
        target = small if raised(small, case) == target else target
        return _Prepared(Parts(symbols, lowered(source), case), Parts(symbols, target, case))
