"""The sentences of a memory's paragraphs, for a job that is translated sentence by sentence."""

import re
from collections.abc import Iterable, Iterator

from trasllat.analysis.fragmenter import Fragmenter
from trasllat.assist.memory.entry import Entry, sliced
from trasllat.formats.inline import Formatted
from trasllat.text.words import SourceText

_INNER_END = re.compile(r"[^\w\s,]\s+\S|\n\s*\S")
"""A text without this is one sentence in any language, which saves cutting most units."""
_GREATEST_RATIO = 2


def with_sentences(entries: Iterable[Entry], fragmenter: Fragmenter) -> Iterator[Entry]:
    """Each entry, and then its sentences if its two sides have as many, and of like lengths."""
    for entry in entries:
        yield entry
        if _INNER_END.search(entry.source.text) and len(sources := _cut(entry.source, fragmenter)) > 1:
            pairs = list(zip(sources, targets := _cut(entry.target, fragmenter), strict=False))
            sizes = [sorted((len(source.text), len(target.text))) for source, target in pairs]
            if len(sources) == len(targets) and all(
                long <= _GREATEST_RATIO * short + 10 for short, long in sizes
            ):
                yield from (entry._replace(source=own, target=other, is_derived=True) for own, other in pairs)


def _cut(side: Formatted, fragmenter: Fragmenter) -> list[Formatted]:
    sentences = (own for own in fragmenter.sentences(SourceText(side.text)) if own.text.strip())
    return [sliced(side, own.start, own.start + len(own.text.rstrip())) for own in sentences]
