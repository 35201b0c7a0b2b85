"""Transfers a segment again, and tells what became of every pattern that matched in it."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from trasllat.text.diagnostics import TrasllatError
from trasllat.text.memo import Memo
from trasllat.text.words import BilingualWord, RuleNote, Segment
from trasllat.transfer.morphtrans.automaton import Automaton, Match, Signature
from trasllat.transfer.morphtrans.codegen import Action, Rejected, Shifted
from trasllat.transfer.morphtrans.probe import Probe, Step, sent_text
from trasllat.transfer.morphtrans.program import Program
from trasllat.transfer.morphtrans.runtime import Transfer

Verdict = Literal["fired", "failed", "declined", "shorter", "later", "overlapped", "off"]


@dataclass
class Attempt:
    """A pattern that matched at word `start`. Only one that was tried has more than a verdict."""

    rule: RuleNote
    start: int
    words: list[BilingualWord]
    """Its own, without its context."""
    verdict: Verdict
    """`later` lost a tie to an earlier rule; `overlapped` begins at a word that another had taken."""
    steps: list[Step] = field(default_factory=list)
    before: dict[str, str] = field(default_factory=dict)
    after: dict[str, str] = field(default_factory=dict)
    """The state variables."""
    sent: str = ""


def replay(transfer: Transfer, segment: Segment[BilingualWord], steps: bool = False) -> list[Attempt]:
    """In the order of the text and then of trying. With `steps`, the rules run under a probe."""
    program, words = transfer.program, segment.words
    try:
        signatures = transfer.signatures(words)
    except TrasllatError:
        return []
    watch = _Watch(program, words, steps)
    watched = replace(program)
    watched.automaton, watched.actions = watch, Memo(watch.action)
    transfer.running(watched)(segment)
    every = program.automaton_of(range(len(program.notes)))
    attempts = []
    for index in range(len(words)):
        tried = watch.tried.get(index, {})
        winner = next((match for match, attempt in tried.items() if attempt.verdict != "declined"), None)
        seen = set()
        for match in every.matches(signatures, index):
            note = program.notes[match.rule]
            if match in tried:
                attempts.append(tried[match])
            elif match.rule not in seen:  # a rule with optional words does not lose to itself
                verdict = "off" if note.name in program.off else _loss(match, winner)
                attempts.append(Attempt(note, index, words[index : index + match.consumed], verdict))
            seen.add(match.rule)
    return attempts


def _loss(match: Match, winner: Match | None) -> Verdict:
    if winner is None:
        return "overlapped"
    return "shorter" if max(match.offsets) < max(winner.offsets) else "later"


class _Watch(Automaton):
    """Stands in for a program's automaton and actions, so that the real runtime is what is watched."""

    def __init__(self, program: Program, words: list[BilingualWord], probed: bool) -> None:
        super().__init__(())
        self.tried: dict[int, dict[Match, Attempt]] = {}
        self._program, self._words, self._probed = program, words, probed
        self._probe = Probe(program.symbols)
        self._start = 0
        self._matches: list[Match] = []

    def matches(self, signatures: list[Signature], start: int) -> list[Match]:
        self._start, self._matches = start, self._program.automaton.matches(signatures, start)
        return self._matches

    def action(self, rule: int) -> Action:
        program = self._program
        action = self._probe.compile(program.grammar.rules[rule]) if self._probed else program.actions[rule]

        def run(source: Any, target: Any, state: dict[str, str], out: Any) -> None:
            start = self._start
            tried = self.tried.setdefault(start, {})
            match = self._matches[len(tried)]
            words = self._words[start : start + match.consumed]
            attempt = tried[match] = Attempt(program.notes[rule], start, words, "fired", before=state.copy())
            attempt.steps = self._probe.restart()
            try:
                action(source, target, state, out)
            except Shifted:
                attempt.words = words[:1]
                raise
            except Rejected:
                attempt.verdict = "declined"
                raise
            except TrasllatError as failure:
                cause = failure.diagnostics[0]
                attempt.verdict = "failed"
                attempt.steps.append(Step("failure", cause.message, cause.location, 0))
                raise
            finally:
                stands = attempt.verdict == "fired"
                attempt.after = state.copy() if stands or program.symbols.apertium else attempt.before
                attempt.sent = sent_text(out) if stands else ""

        return run
