"""A document in units, with one history for all that the user does to them."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

from trasllat.analysis.fragmenter import Fragmenter
from trasllat.assist.jobs.formatting import Retyping, guarded, stripped
from trasllat.assist.jobs.gate import admits, frozen
from trasllat.assist.jobs.placing import without_waiting_styles
from trasllat.assist.jobs.rendering import Rendering
from trasllat.assist.jobs.throughout import DocumentChoice
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.memory.entry import Entry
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
    """Units change in two ways, and no other code may assign to them.

    The user's own act on a unit goes through `change`, `rewrite`, `remove`, `undo` or `redo`. Whatever the
    program does to a unit goes through `_admitted`, which cannot replace a person's text.
    """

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
        self._retyping: tuple[Formatted, Retyping] | None = None
        """The last run of typing, and the very target that it made."""

    @property
    def is_plain(self) -> bool:
        return self.brief.format == TEXT

    def take(self, index: int, asked: Unit, rendering: Rendering, remembered: Entry | None = None) -> bool:
        """A translation of `asked` has come, perhaps with the memory's. False if it comes too late."""
        unit = self.units[index] if index < len(self.units) else None
        if unit is None or (unit.source, unit.choices) != (asked.source, asked.choices):
            return False
        new = unit.rendered(rendering)
        if remembered is not None and unit.machine is None and unit.is_untouched:
            new = _prefilled(new.with_entry(remembered))
        # The unit counts as translated even if its text must stay, or it would be asked for again and again.
        self._follow(index, new, otherwise=replace(unit, pending=False, rendering=rendering))
        if unit.awaited:
            self._follow(index, replace(self.units[index], awaited=()))
            for choice in unit.awaited:
                self._follow(index, choice.applied(self.units[index]))
        return True

    def change(self, units: Mapping[int, Unit], gesture: Hashable = None) -> list[int]:
        """The user's own act on these very units, as one step of the history.

        Steps in a row with the same `gesture` are undone together.
        """
        return self._put({index: _touched(unit) for index, unit in units.items()}, gesture)

    def change_all(self, units: list[Unit]) -> list[int]:
        """Put `units` in the place of all the job's, as one step of the history."""
        return self._do([_Splice(0, len(self.units), units)])

    def offer(self, units: Mapping[int, Unit], given_up: Sequence[Unit] = ()) -> list[int]:
        """Targets from elsewhere, as one step of the history. Returns the units that took theirs.

        A person's text stays, unless the user has agreed to replace it and has not changed it since.
        `given_up` is then the job's units as they were when the user agreed.
        """
        return self._put(self._admitted({index: frozen(unit) for index, unit in units.items()}, given_up))

    def prefill(self, memory: Mapping[str, Entry]) -> list[int]:
        """Give the untouched drafts their targets in `memory`, whose keys are the texts of sources."""
        return self.offer(
            {
                index: _prefilled(unit.with_entry(entry))
                for index, unit in enumerate(self.units)
                if unit.is_untouched and (entry := memory.get(unit.source.text))
            }
        )

    def type(self, index: int, change: Change) -> list[int]:
        self._end_word(change)
        unit, last = self.units[index], self._retyping
        change = guarded(unit.target.text, change)
        retyping = last[1].extended(change) if last and last[0] is unit.target else None
        retyping = retyping or Retyping(unit.placed, change)
        unit = unit.retyped(retyping)
        self._retyping = unit.target, retyping
        return self.change({index: unit}, ("target", index))

    def rewrite(self, index: int, change: Change) -> list[int]:
        """Change a source. In plain text, a draft that now has several sentences becomes several units."""
        self._end_word(change)
        unit = _touched(self.units[index].rewritten(change))
        parts = self._sentences(unit) if self.is_plain and unit.state == "draft" else [unit]
        return self._do([_Splice(index, 1, parts)], ("source", index))

    def remove(self, index: int) -> list[int]:
        """Only a plain text can lose a unit, and never its first."""
        return self._do([_Splice(index - 1, 2, [self.units[index - 1]])]) if self.is_plain and index else []

    def choose(self, index: int, choice: Choice, everywhere: bool = False) -> list[int]:
        """`everywhere` is also in each unit that is not confirmed, as `DocumentChoice.applied` says."""
        unit = self.units[index]
        if not everywhere:
            return self.change({index: unit.chosen(choice)})
        wide = DocumentChoice.made_in(unit, choice)
        reached = {
            other: new
            for other, found in enumerate(self.units)
            if other != index and found.state != "confirmed" and (new := wide.applied(found)) is not found
        }
        # The other occurrences in this unit are found while it still has its translation.
        own = replace(unit, choices=wide.applied(unit).choices).chosen(choice)
        return self._put({index: _touched(own)} | self._admitted(reached))

    def confirm(self, index: int) -> list[int]:
        """Repeats of its source get its target, unless a person has worked on them."""
        unit = replace(_touched(frozen(self.units[index])), state="confirmed")
        repeats = {
            other: _prefilled(frozen(found.like(unit)))
            for other, found in enumerate(self.units)
            if found.source.text == unit.source.text and other != index
        }
        return self._put({index: unit} | self._admitted(repeats))

    def reconsider(self) -> None:
        """The user has asked for another translation. Edited units follow it, but for what was typed."""
        for index, unit in enumerate(self.units):
            if unit.state == "edited" and not unit.origin:
                self._follow(index, replace(unit, pending=True))

    def note_export(self, fingerprints: Mapping[int, str]) -> None:
        """Remember the targets that go out as XLIFF. No undo makes the job forget them."""
        for index, fingerprint in fingerprints.items():
            if fingerprint not in (unit := self.units[index]).exported:
                self._follow(index, replace(unit, exported=(*unit.exported, fingerprint)))
        self.has_work = True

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
        targets = (_as_written(unit) if unit.source.text else None for unit in units)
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

    def _admitted(self, units: Mapping[int, Unit], given_up: Sequence[Unit] = ()) -> dict[int, Unit]:
        """The gate: those of the program's changes that replace no text of a person's."""
        return {
            index: new
            for index, new in units.items()
            if index < len(self.units)
            and admits(self.units[index], new, given_up[index] if given_up else None)
        }

    def _follow(self, index: int, new: Unit, otherwise: Unit | None = None) -> None:
        """Make a change of the program's that is no step of the history."""
        old = self.units[index]
        new = self.units[index] = self._admitted({index: new}).get(index, otherwise or old)
        if _saved_part(new) != _saved_part(old):
            self.unsaved.add(index)

    def _put(self, units: Mapping[int, Unit], gesture: Hashable = None) -> list[int]:
        return self._do([_Splice(index, 1, [unit]) for index, unit in units.items()], gesture)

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
            old = self.units[start : start + size]
            inverse.append(_Splice(start, len(units), old))
            self.units[start : start + size] = _with_exports_of(old, units)
            touched += range(start, start + len(units))
            self.unsaved.update(range(start, start + 1 if size == len(units) == 1 else len(self.units)))
        self.has_work = True
        return inverse[::-1], touched


def _as_written(unit: Unit) -> Formatted:
    target = stripped(unit.target)
    return target if unit.state == "draft" else without_waiting_styles(target, unit.codes)


def _prefilled(unit: Unit) -> Unit:
    return replace(unit, prefilled=True)


def _touched(unit: Unit) -> Unit:
    return replace(unit, prefilled=False) if unit.prefilled else unit


def _with_exports_of(old: Sequence[Unit], new: Sequence[Unit]) -> list[Unit]:
    """The units that take the place of `old` go on knowing what was exported for their sources."""
    known: dict[str, dict[str, None]] = {}
    for unit in old:
        known.setdefault(unit.source.text, {}).update(dict.fromkeys(unit.exported))
    merged = (tuple(known.get(unit.source.text, {}) | dict.fromkeys(unit.exported)) for unit in new)
    return [
        unit if exported == unit.exported else replace(unit, exported=exported)
        for unit, exported in zip(new, merged, strict=True)
    ]


def _saved_part(unit: Unit) -> object:
    """What `_follow` can change of a unit's record. A draft's text is not saved, since it is made again."""
    text = None if unit.state == "draft" else (unit.target, unit.machine, unit.pending)
    return unit.choices, unit.awaited, unit.exported, text


def languages_of(pair: Pair) -> tuple[str, str]:
    settings = pair.modules.manifest.settings
    return settings.get("source", str, ""), settings.get("target", str, "")


def drafts_of(document: Document) -> list[Unit]:
    """A unit for each of the document's segments, not yet translated."""
    units = []
    for segment in document.segments:
        source = stripped(segment.formatted)
        if document.format == TEXT:
            source = Formatted(_LINE_END.sub("\n", source.text))
        kept = tuple(localised(segment.source, segment.kept))
        units.append(Unit(segment.paragraph, segment.formatted, source, kept))
    return units


def new_job(pair: Pair, data: bytes, name: str = "", format: str | None = None) -> Job:
    """Without a `name`, `data` is plain text. Raises `TrasllatError` if it cannot be translated."""
    document = (
        open_document(pair, data, name, format)
        if name
        else text_document(pair, data.decode("utf-8", "replace"))
    )
    brief = Brief(name, document.format, pair.name, str(pair.modules.manifest.path), *languages_of(pair))
    job = Job(brief, data, document, pair.modules.fragmenter())
    job.units += drafts_of(document)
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
