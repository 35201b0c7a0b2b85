"""Translating a document with a memory: a sentence that it has is not translated again."""

from collections.abc import Callable, Mapping
from pathlib import Path

from trasllat.assist.memory.store import normal
from trasllat.assist.memory.tmx import language_tags, read_tmx
from trasllat.pipeline.document import Document
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Diagnostic
from trasllat.text.files import read_bytes


def read_memory(path: Path, pair: Pair) -> dict[str, str]:
    """Of several targets for one source, the last in the file holds."""
    units = read_tmx(read_bytes(path), str(path), language_tags(pair))
    return {normal(source): " ".join(target.split()) for source, target in units}


def recalled(
    pair: Pair,
    document: Document,
    memory: Mapping[str, str],
    marks: bool,
    problems: list[Diagnostic],
    advance: Callable[[int], None],
) -> bytes:
    """A remembered target takes its formatting from the machine's words."""
    pair = pair.for_text(document.text)
    targets = []
    for segment in document.segments:
        source = segment.source.text
        known = memory.get(normal(source))
        translation = segment.translate(pair, marks=marks and known is None)
        target = segment.target(translation)
        if known is None:
            problems += translation.problems
        else:
            # Line ends inside the sentence go after it, so that a text keeps its number of lines.
            body = source.strip()
            before, _, after = source.partition(body)
            breaks = ("\r\n" if "\r\n" in body else "\n") * body.count("\n") * (document.format == "txt")
            target = target.edited(before + known + breaks + after)
        targets.append(target)
        advance(1)
    return document.write(targets)
