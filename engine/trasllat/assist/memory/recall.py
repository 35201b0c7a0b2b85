"""Translating a document with a memory: a sentence or a paragraph that it has is not translated again."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from trasllat.assist.jobs.formatting import stripped
from trasllat.assist.jobs.placing import Placer, placing_faults, without_waiting_styles
from trasllat.assist.jobs.rendering import render
from trasllat.assist.memory.entry import Entry, best_entries, normal
from trasllat.assist.memory.sentences import with_sentences
from trasllat.assist.memory.tmx import language_tags, read_tmx
from trasllat.formats.detection import TEXT
from trasllat.formats.inline import Formatted
from trasllat.pipeline.document import Document, DocumentSegment, joined
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Diagnostic, Location, warning
from trasllat.text.files import read_bytes
from trasllat.text.words import SourceText

_LONGEST_RUN = 8
"""Sentences in a row that are looked for as one unit. A whole paragraph is, however long."""


def read_memory(path: Path, pair: Pair) -> dict[str, Entry]:
    """Of several targets for one source, the newest holds; with no dates, the last in the file."""
    entries = read_tmx(read_bytes(path), str(path), language_tags(pair), literally=True)
    return best_entries(with_sentences(entries, pair.modules.fragmenter()))


def recalled(
    pair: Pair,
    document: Document,
    memory: Mapping[str, Entry],
    marks: bool,
    problems: list[Diagnostic],
    advance: Callable[[int], None],
) -> bytes:
    """Formatting that cannot be placed on a remembered target is left out, and added to `problems`."""
    pair = pair.for_text(document.text)
    segments, targets = [], []
    for _, paragraph in groupby(document.segments, lambda segment: segment.paragraph):
        for run, entry in _runs(list(paragraph), memory):
            segments.append(segment := _as_one(run))
            if entry:
                targets.append(_remembered(pair, document, segment, entry, problems))
            else:
                translation = segment.translate(pair, marks=marks)
                problems += translation.problems
                targets.append(segment.target(translation))
            advance(len(run))
    return replace(document, segments=segments).write(targets)


def _runs(
    paragraph: list[DocumentSegment], memory: Mapping[str, Entry]
) -> Iterator[tuple[list[DocumentSegment], Entry | None]]:
    """The longest runs of sentences that the memory has, from the left, and the sentences between them."""
    start = 0
    while start < len(paragraph):
        ends = [len(paragraph)] * (not start) + [*range(min(len(paragraph), start + _LONGEST_RUN), start, -1)]
        keys = ((end, normal("".join(own.source.text for own in paragraph[start:end]))) for end in ends)
        end, entry = next(((end, memory[key]) for end, key in keys if key in memory), (start + 1, None))
        yield paragraph[start:end], entry
        start = end


def _as_one(run: Sequence[DocumentSegment]) -> DocumentSegment:
    if len(run) == 1:
        return run[0]
    text, inlines = joined(segment.formatted for segment in run)
    kept = tuple(choice for segment in run for choice in segment.kept)
    return DocumentSegment(SourceText(text, run[0].source.start), run[0].paragraph, inlines, kept)


def _remembered(
    pair: Pair, document: Document, segment: DocumentSegment, entry: Entry, problems: list[Diagnostic]
) -> Formatted:
    source = stripped(segment.formatted)
    rendering = render(pair, segment, (), 0, None) if segment.inlines else None
    placed = Placer(source, segment.codes, rendering).on_entry(entry)
    for fault in placing_faults(source, segment.codes, placed):
        message = f"in the memory's translation of “{normal(source.text)[:60]}”: {fault}"
        problems.append(warning(Location(document.name), message))
    if document.format != TEXT:
        return without_waiting_styles(placed.target, segment.codes)
    # Line ends inside the sentence go after it, so that a text keeps its number of lines.
    body, text = source.text.strip(), placed.target.text
    line_end, missing = "\r\n" if "\r\n" in body else "\n", body.count("\n") - text.strip().count("\n")
    lines = text.replace("\r\n", "\n").rsplit("\n", max(0, -missing))
    return Formatted(
        " ".join(lines).replace("\n", line_end) + line_end * missing + segment.source.text[len(source.text) :]
    )
