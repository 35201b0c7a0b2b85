"""A pair's `.trf` rules under the debugger: what each did to a sentence, and the pair without some."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from trasllat.pipeline.pair import Pair
from trasllat.pipeline.stages import Run, WithoutChoices
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.words import Firing, Span
from trasllat.transfer.morphtrans.replay import Attempt, replay
from trasllat.transfer.morphtrans.runtime import Transfer


class Candidate(NamedTuple):
    """A pattern that matched. Its `spans` count in the whole source text."""

    attempt: Attempt
    spans: list[Span]
    text: str


def firings_in(outputs: Iterable[object]) -> list[Firing]:
    """Those of a segment's stages, each once."""
    return list({firing: None for output in outputs for firing in getattr(output, "firings", ())})


def transfer_in(run: Run) -> Transfer | None:
    return run.module if isinstance(run, WithoutChoices) and isinstance(run.module, Transfer) else None


def rule_stage(pair: Pair) -> tuple[int, Transfer] | None:
    """Where in its stages the pair runs `.trf` rules, if it does."""
    found = ((index, transfer_in(run)) for index, (_, run) in enumerate(pair.runs))
    return next(((index, transfer) for index, transfer in found if transfer), None)


def switched_off(pair: Pair, titles: frozenset[str]) -> Pair:
    """The pair with just these rules off. It shares the modules of `pair`, so it costs next to nothing."""
    found = rule_stage(pair)
    if found is None or found[1].program.off == titles:
        return pair
    index, transfer = found
    run = WithoutChoices(transfer.running(replace(transfer.program, off=titles)))
    changed = Pair(pair.modules)
    changed.stages[index] = changed.stages[index]._replace(load=lambda: run)
    return changed.loaded()


def candidates(pair: Pair, segment: SegmentTranslation, steps: bool = False) -> list[Candidate]:
    """Every match in the segment, won or lost. With `steps`, those that were tried say what they did."""
    found = rule_stage(pair)
    if found is None:
        return []
    index, transfer = found
    result = []
    for attempt in replay(transfer, segment.outputs[pair.stages[index - 1].name], steps):
        spans = [(word.source.start, word.source.end) for word in attempt.words]
        if spans := [span for span in dict.fromkeys(spans) if span[0] < span[1]]:
            text = " ".join(segment.source[spans[0][0] : max(end for _, end in spans)].split())
            result.append(
                Candidate(attempt, [(segment.start + a, segment.start + b) for a, b in spans], text)
            )
    return result
