"""A document in units, with one history for all that the user does to them."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from trasllat.analysis.fragmenter import Fragmenter
from trasllat.assist.advice.alternatives import with_choice
from trasllat.assist.jobs.formatting import stripped
from trasllat.assist.jobs.rendering import Rendering
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.revisions import Change
from trasllat.formats.detection import TEXT
from trasllat.formats.inline import Formatted
from trasllat.formats.plain import deformat
from trasllat.formats.skeleton import Paragraph
from trasllat.pipeline.document import Document, DocumentSegment, open_document, text_document
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.pipeline.translation import choices_within, localised
from trasllat.text.choices import Choice
from trasllat.text.decoding import MARK
from trasllat.text.diagnostics import Location, error
from trasllat.text.words import SourceText

_LONGEST_HISTORY = 2000
_LINE_END = re.compile("\r\n?|[\u2029\ufdd0\ufdd1]")


@dataclass(frozen=True)
class Brief:
    """What a job is of, and how it is to be translated."""

    name: str
    """The document's path; empty for a text that was typed or pasted."""
    format: str
    pair: str
    manifest: str
    source: str
    target: str
    """The codes of the languages."""
    variety: str = ""
    domain: str = ""
    place: int = 0
    """The unit that the user was in."""

    def suits(self, pair: Pair) -> bool:
        return (self.source, self.target) == languages_of(pair)


class _Splice(NamedTuple):
    """`units` are to take the place of the `size` units at `start`."""

    start: int
    size: int
    units: list[Unit]


class Job:
    def __init__(self, brief: Brief, data: bytes, document: Document, fragmenter: Fragmenter) -> None:
        self.brief = brief
        self.data = data
        self.document = document
        self.paragraphs = [paragraph for paragraph, _ in groupby(s.paragraph for s in document.segments)]
        self.units: list[Unit] = []
        self.unsaved: set[int] = set()
        """The units that the job's file does not have as they are."""
        self.has_work = False
        self._fragmenter = fragmenter
        self._past: list[list[_Splice]] = []
        self._future: list[list[_Splice]] = []
        self._gesture: Hashable = None

    @property
    def is_plain(self) -> bool:
        return self.brief.format == TEXT

    def take(self, index: int, asked: Unit, rendering: Rendering, remembered: str | None = None) -> bool:
        """A translation of `asked` has come, perhaps with the memory's. False if it comes too late."""
        unit = self.units[index] if index < len(self.units) else None
        if unit is None or (unit.source, unit.choices) != (asked.source, asked.choices):
            return False
        new = unit.rendered(rendering)
        if remembered is not None and unit.machine is None and unit.is_untouched:
            new = new.with_text(remembered, "memory")
        self.units[index] = new
        if new.state != "draft" and (
            unit.pending or (unit.target, unit.machine) != (new.target, new.machine)
        ):
            self.unsaved.add(index)
        return True

    def change(self, units: Mapping[int, Unit], gesture: Hashable = None) -> list[int]:
        """One step of the history. Steps in a row with the same `gesture` are undone together."""
        return self._do([_Splice(index, 1, [unit]) for index, unit in units.items()], gesture)

    def type(self, index: int, change: Change) -> list[int]:
        self._end_word(change)
        return self.change({index: self.units[index].typed(change)}, ("target", index))

    def rewrite(self, index: int, change: Change) -> list[int]:
        """Change a source. In plain text, a draft that now has several sentences becomes several units."""
        self._end_word(change)
        unit = self.units[index].rewritten(change)
        parts = self._sentences(unit) if self.is_plain and unit.state == "draft" else [unit]
        return self._do([_Splice(index, 1, parts)], ("source", index))

    def remove(self, index: int) -> list[int]:
        """Only a plain text can lose a unit, and never its first."""
        return self._do([_Splice(index - 1, 2, [self.units[index - 1]])]) if self.is_plain and index else []

    def choose(self, index: int, choice: Choice, everywhere: bool = False) -> list[int]:
        """`everywhere` is in each unit that is not confirmed, where the user has not chosen otherwise."""
        unit = self.units[index]
        changed = {index: unit.chosen(choice)}
        for other, span in self._occurrences(unit, choice) if everywhere else ():
            found = changed.get(other, self.units[other])
            own = replace(choice, start=span[0], end=span[1])
            if not any(old.overlaps(*span) for old in found.choices):
                changed[other] = found.choosing(with_choice(found.choices, own))
        return self.change(changed)

    def confirm(self, index: int) -> list[int]:
        """Repeats of its source get its target, unless the user has worked on them."""
        unit = replace(self.units[index], state="confirmed", pending=False)
        if self.units[index].pending:  # what is confirmed is what the user saw
            unit = replace(unit, rendering=None)
        repeats = {
            other: found.like(unit)
            for other, found in enumerate(self.units)
            if found.source.text == unit.source.text
            and other != index
            and (found.state == "draft" or (found.state == "edited" and found.origin in ("repeat", "memory")))
        }
        return self.change({index: unit} | repeats)

    def reconsider(self) -> None:
        """The user has asked for another translation. Edited units follow it, but for what was typed."""
        for index, unit in enumerate(self.units):
            if unit.state == "edited" and not unit.origin:
                self.units[index] = replace(unit, pending=True)
                self.unsaved.add(index)

    def undo(self) -> list[int]:
        return self._travel(self._past, self._future)

    def redo(self) -> list[int]:
        return self._travel(self._future, self._past)

    def end_gesture(self) -> None:
        self._gesture = None

    def written(self, units: Iterable[Unit]) -> bytes:
        """The translated document. `units` is a copy of the job's, so that any thread may do this."""
        if self.is_plain:
            mark = MARK if self.data.startswith(MARK.encode()) else ""
            line_end = "\r\n" if "\r\n" in self.document.text else "\n"
            texts = (unit.target.text.rstrip().replace("\n", line_end) + unit.tail for unit in units)
            return (mark + "".join(texts)).encode("utf-8", "replace")
        # The job's own segments, since the pair may have come to cut sentences elsewhere.
        units = list(units)
        segments = [
            DocumentSegment(SourceText(u.original.text), u.paragraph, u.original.inlines) for u in units
        ]
        targets = (stripped(unit.target) if unit.source.text else None for unit in units)
        return replace(self.document, segments=segments).write(targets)

    def _end_word(self, change: Change) -> None:
        if len(change.text) > 1 or change.text.isspace():
            self.end_gesture()

    def _sentences(self, unit: Unit) -> list[Unit]:
        blocks = deformat(unit.source.text, False)
        found = [sentence for block in blocks for sentence in self._fragmenter.sentences(block)]
        if len(found) < 2 or not all(sentence.text.strip() for sentence in found):
            return [unit]
        parts = []
        for sentence in found:
            text, is_last = sentence.text, sentence is found[-1]
            original, source = (text.rstrip() + unit.tail, text) if is_last else (text, text.rstrip())
            choices = tuple(localised(sentence, choices_within(sentence, unit.choices)))
            parts.append(Unit(unit.paragraph, Formatted(original), Formatted(source), choices=choices))
        return parts

    def _occurrences(self, unit: Unit, choice: Choice) -> Iterator[tuple[int, tuple[int, int]]]:
        """Of the same spelling; for an equivalent, also of the same lemma."""
        words = map(re.escape, unit.source.text[choice.start : choice.end].split())
        spelling = re.compile(r"(?<!\w)" + r"\s+".join(words) + r"(?!\w)", re.IGNORECASE)
        lemma = unit.current.lemma_at(choice.start) if unit.current and choice.equivalent else None
        for index, other in enumerate(self.units):
            if other.state == "confirmed" and other is not unit:
                continue
            if lemma and other.current:
                same = (own for own in other.current.lemmas if own.source.lower() == lemma.source.lower())
                yield from ((index, own.span) for own in same)
            else:
                yield from ((index, match.span()) for match in spelling.finditer(other.source.text))

    def _do(self, splices: list[_Splice], gesture: Hashable = None) -> list[int]:
        if not splices:
            return []
        inverse, touched = self._splice(splices)
        if gesture is not None and gesture == self._gesture and self._past:
            self._past[-1][:0] = inverse
        else:
            self._past.append(inverse)
            del self._past[:-_LONGEST_HISTORY]
        self._future.clear()
        self._gesture = gesture
        return touched

    def _travel(self, behind: list[list[_Splice]], ahead: list[list[_Splice]]) -> list[int]:
        self.end_gesture()
        if not behind:
            return []
        inverse, touched = self._splice(behind.pop())
        ahead.append(inverse)
        return sorted({index for index in touched if index < len(self.units)})

    def _splice(self, splices: list[_Splice]) -> tuple[list[_Splice], list[int]]:
        """Returns the splices that undo these, and the units that are new."""
        inverse: list[_Splice] = []
        touched: list[int] = []
        for start, size, units in splices:
            inverse.append(_Splice(start, len(units), self.units[start : start + size]))
            self.units[start : start + size] = units
            touched += range(start, start + len(units))
            self.unsaved.update(range(start, start + 1 if size == len(units) == 1 else len(self.units)))
        self.has_work = True
        return inverse[::-1], touched


def languages_of(pair: Pair) -> tuple[str, str]:
    settings = pair.modules.manifest.settings
    return settings.get("source", str, ""), settings.get("target", str, "")


def document_of(pair: Pair, data: bytes, name: str) -> Document:
    return open_document(pair, data, name) if name else text_document(pair, data.decode("utf-8", "replace"))


def new_job(pair: Pair, data: bytes, name: str = "") -> Job:
    """Without a `name`, `data` is plain text. Raises `TrasllatError` if it cannot be translated."""
    document = document_of(pair, data, name)
    brief = Brief(name, document.format, pair.name, str(pair.modules.manifest.path), *languages_of(pair))
    job = Job(brief, data, document, pair.modules.fragmenter())
    for segment in document.segments:
        source = stripped(segment.formatted)
        if job.is_plain:
            source = Formatted(_LINE_END.sub("\n", source.text))
        kept = tuple(localised(segment.source, segment.kept))
        job.units.append(Unit(segment.paragraph, segment.formatted, source, kept))
    if not job.units and not job.is_plain:
        raise error(Location(name), "this document has no text to translate")
    if not job.units:
        job.units.append(Unit(Paragraph(""), Formatted(""), Formatted("")))
    return job


def pair_for(pair: Pair, brief: Brief, text: str) -> Pair:
    """`pair` with the job's variety and domain."""
    modules = pair.modules
    options = replace(modules.options, variety=brief.variety, domain=brief.domain)
    if options != modules.options:
        pair = open_pair(modules.manifest.path, options, modules.sources.edits, pair)
    return pair.for_text(text).loaded()
