"""A corpus kept translated while its pair is edited. A stage runs only where it could give something new."""

from math import inf
from pathlib import Path
from time import monotonic
from typing import Any, NamedTuple

from trasllat.assist.steps import Steps
from trasllat.assist.tracing.debugging import firings_in, transfer_in
from trasllat.assist.trials.lexicon_reach import Affects, lexicon_reach
from trasllat.assist.trials.scores import aligned_lines
from trasllat.formats.plain import reformat
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.stages import Run
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location, error
from trasllat.text.files import read_bytes
from trasllat.text.words import (
    BilingualWord,
    Segment,
    SourceText,
    SourceWord,
    SurfaceWord,
    TargetWord,
    WordGraph,
)
from trasllat.transfer.morphtrans.reach import reach

MOST_LINES = 10_000
LARGEST_FILE = 2_000_000


class Line(NamedTuple):
    number: int
    source: str
    reference: str = ""


class Translated(NamedTuple):
    """A line as one version of the pair translates it."""

    pair: Pair
    text: str
    segments: list[list[Any]]
    """For each sentence, its `SourceText` and then every stage's output."""
    fired: list[str]
    """A title for each firing of a rule."""


def read_corpus(source: Path, reference: Path | None = None) -> list[Line]:
    """A sentence or a paragraph to a line. Empty lines are left out."""
    lines = _lines_of(source)
    if not any(lines):
        raise error(Location(str(source)), "this file has no text")
    references = _lines_of(reference) if reference else [""] * len(lines)
    if reference:
        aligned_lines(("\n".join(lines), str(source)), ("\n".join(references), str(reference)))
    return [Line(n, *texts) for n, texts in enumerate(zip(lines, references, strict=True), 1) if texts[0]]


def _lines_of(path: Path) -> list[str]:
    text = decode(read_bytes(path, LARGEST_FILE), str(path))
    lines = [line.strip() for line in text.replace("\r\n", "\n").replace("\r", "\n").rstrip().split("\n")]
    if sum(map(bool, lines)) > MOST_LINES:
        raise error(
            Location(str(path)), f"it has more than the limit of {MOST_LINES:,} lines; use a part of it"
        )
    return lines


def retranslate(
    pair: Pair, lines: list[Line], known: dict[int, Translated], seconds: float = inf
) -> Steps[bool]:
    """Bring `known`, by line number, up to `pair`. What an abandoned run has done serves the next.

    With a limit of `seconds`, lines that have some translation already may be left as they are.
    Returns whether none was.
    """
    plans: dict[Pair | None, _Plan] = {}
    deadline, is_complete = monotonic() + seconds, True
    for line in lines:
        old = known.get(line.number)
        before = old.pair if old else None
        if before is pair:
            continue
        if before not in plans:
            plans[before] = _Plan(before, pair)
        if old and monotonic() > deadline:
            is_complete = False
        else:
            known[line.number] = plans[before].translate(line.source, old)
        yield
    return is_complete


class _Plan:
    """What has to be done again between two versions of a pair."""

    def __init__(self, old: Pair | None, new: Pair) -> None:
        self._pair = new
        self._runs = [run for _, run in new.runs]
        self._affects: list[Affects | None] = []
        self._same_sentences = False
        if old and old.stage_names == new.stage_names:
            runs = [(before, after) for (_, before), after in zip(old.runs, self._runs, strict=True)]
            by_rows = {} if runs[0][0] == runs[0][1] else lexicon_reach(old.modules, new.modules)
            self._affects = [by_rows.get(after) or _affects(before, after) for before, after in runs]
            self._same_sentences = old.modules.fragmenter() is new.modules.fragmenter()

    def translate(self, text: str, old: Translated | None) -> Translated:
        before = old.segments if old and self._affects else []
        if not (before and self._same_sentences):
            sources = list(self._pair.segments(text, lines=True))
            if sources != [outputs[0] for outputs in before]:
                return self._translated([self._afresh(source) for source in sources])
        segments = [self._again(outputs) for outputs in before]
        if old and all(new is outputs for new, outputs in zip(segments, before, strict=True)):
            return Translated(self._pair, *old[1:])
        return self._translated(segments)

    def _afresh(self, source: SourceText) -> list[Any]:
        outputs: list[Any] = [source]
        for run in self._runs:
            outputs.append(run(outputs[-1], ()))
        return outputs

    def _again(self, old: list[Any]) -> list[Any]:
        outputs, differs = old, False
        for index, (run, affects) in enumerate(zip(self._runs, self._affects, strict=True), 1):
            if differs or (affects and affects(outputs[index - 1], old[index])):
                outputs = outputs.copy()
                outputs[index] = run(outputs[index - 1], ())
                # Comparing takes about as long as the last stage, so it is not done just to save that one.
                differs = index + 1 >= len(self._runs) or _content(outputs[index]) != _content(old[index])
        return outputs

    def _translated(self, segments: list[list[Any]]) -> Translated:
        text = "".join([piece for outputs in segments for piece in reformat(outputs[-1], True)])
        fired = [firing.rule.name for outputs in segments for firing in firings_in(outputs)]
        return Translated(self._pair, text, segments, fired)


def _affects(old: Run, new: Run) -> Affects | None:
    """Which inputs the two may treat differently; None if they are one module."""
    if old == new:
        return None
    before, after = transfer_in(old), transfer_in(new)
    return reach(before, after) if before and after else lambda segment, output: True


def _content(output: Any) -> object:
    """All that later stages decide by: what its stream would hold, for less than writing it."""
    if isinstance(output, WordGraph):
        arcs = [(arc.first, arc.last, arc.gap, arc.analysis) for arc in output.multiwords]
        arcs += [(token.start, token.end, 0, token.analysis) for token in output.tokens]
        return [(*arc, [(r.forms, r.guessed) for r in analysis.readings]) for *arc, analysis in arcs]
    words = output.words if isinstance(output, Segment) else []
    match words[:1]:
        case [SourceWord()]:
            return output.trailing, [(w.blank, w.form, w.start, w.end, w.reading.guessed) for w in words]
        case [BilingualWord()]:
            return output.trailing, [
                (w.blank, w.source.form, w.source.start, [e.form for e in w.equivalents]) for w in words
            ]
        case [TargetWord()]:
            return output.trailing, [(w.blank, w.form) for w in words]
        case [SurfaceWord()]:
            return output.trailing, [(w.blank, w.text, w.mark, w.target.form) for w in words]
    return object()
