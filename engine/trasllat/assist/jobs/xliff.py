"""A job as XLIFF 1.2, for a reviser or another tool, and back.

Reading is a three-way merge of the file's target, the job's, and the one that was exported.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from html import escape
from pathlib import PurePath
from typing import NamedTuple

from trasllat.assist.jobs.gate import is_persons
from trasllat.assist.jobs.job import Brief
from trasllat.assist.jobs.unit import Unit
from trasllat.assist.jobs.xliff_codes import markup, placed
from trasllat.assist.jobs.xliff_file import Content, FileUnit, read_units
from trasllat.assist.jobs.xliff_fingerprint import (
    Fingerprint,
    Stamp,
    fingerprint_of,
    read_fingerprint,
    read_stamp,
)
from trasllat.assist.jobs.xliff_pairing import pairings, source_key
from trasllat.assist.memory.tmx import xml_text
from trasllat.formats.inline import Formatted, Inline
from trasllat.text.diagnostics import Diagnostic, Location, error, warning
from trasllat.text.language_tags import primary_language, same_language

_STATES = {"draft": "needs-review-translation", "edited": "translated", "confirmed": "final"}
_UNTRANSLATED_STATES = ("new", "needs-translation")


class Returned(NamedTuple):
    changed: dict[int, Unit]
    """What can be taken without asking: the job has no work of its own that it would replace."""
    strangers: int
    """How many units of the file have a source that is not in the job."""


class Conflict(NamedTuple):
    """A segment for which the file has one translation, and a person has given the job another."""

    position: int
    mine: Unit
    theirs: Unit
    notes: list[str]


@dataclass
class Review:
    """What reading a file leaves for the user to decide or to know."""

    conflicts: list[Conflict] = field(default_factory=list)
    approvals: dict[int, Unit] = field(default_factory=dict)
    """Confirmations from a file that approves everything and changes nothing, as some tools do unasked."""
    warnings: list[Diagnostic] = field(default_factory=list)
    untranslated: int = 0
    """How many units of the file have no translation."""


def fingerprints(units: Sequence[Unit]) -> dict[int, str]:
    """What a job must remember of the units that `write_xliff` exports."""
    return {index: str(fingerprint_of(unit)) for index, unit in enumerate(units) if unit.source.text.strip()}


def write_xliff(brief: Brief, units: Sequence[Unit], languages: tuple[str, str]) -> bytes:
    name, source, target = (
        xml_text(text, escape) for text in (PurePath(brief.name).name or "text", *languages)
    )
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
        f'<file original="{name}" source-language="{source}" target-language="{target}" '
        f'datatype="x-{brief.format}">',
        "<body>",
    ]
    for number, unit in enumerate(units, 1):
        if unit.source.text.strip():
            approved, stamp = (
                "yes" if unit.state == "confirmed" else "no",
                Stamp(number, fingerprint_of(unit)),
            )
            lines += [
                f'<trans-unit id="{number}" approved="{approved}" xml:space="preserve" extradata="{stamp}">',
                f"<source>{markup(unit, unit.source)}</source>",
                f'<target state="{_STATES[unit.state]}">{markup(unit, unit.target)}</target>',
                "</trans-unit>",
            ]
    return "\n".join([*lines, "</body>", "</file>", "</xliff>", ""]).encode("utf-8", "replace")


def read_xliff(
    data: bytes, file: str, units: Sequence[Unit], language: str, review: Review | None = None
) -> Returned:
    """What the file changes in `units`. What the user must decide or be told is added to `review`.

    Raises `TrasllatError` if the file is not XLIFF 1.2, or is a translation into another language.
    """
    review = review or Review()
    merge = _Merge(units, review)
    entries = _in_language(read_units(data, file), language, review)
    strangers = 0
    for entry, index, is_sure in pairings(entries, units):
        if index is None:
            strangers += merge.leave_out(entry)
        elif not entry.is_locked:
            merge.add(entry, index, is_sure)
    review.conflicts.sort(key=lambda conflict: conflict.position)
    review.warnings.sort(key=lambda own: own.location.line)
    if merge.approves_all and not (merge.revised or review.conflicts):
        review.approvals = merge.approved
        return Returned({}, strangers)
    return Returned(dict(sorted((merge.approved | merge.revised).items())), strangers)


def _in_language(entries: list[FileUnit], language: str, review: Review) -> list[FileUnit]:
    """A file may hold translations into several languages."""
    others: dict[str, Location] = {}
    for entry in entries:
        if primary_language(entry.language) and not same_language(entry.language, language):
            others.setdefault(entry.language, entry.place)
    own = [entry for entry in entries if entry.language not in others]
    for tag, place in others.items():
        if not own:
            raise error(place, f"this is a translation into '{tag}', and the job is into '{language}'")
        review.warnings.append(warning(place, f"the units that are translated into '{tag}' were left out"))
    return own


class _Version(NamedTuple):
    """A target as the file has it."""

    content: Content
    target: Formatted
    fingerprint: Fingerprint

    def has_text_of(self, other: Fingerprint) -> bool:
        return self.fingerprint.texts[self.content.spacing] == other.texts[self.content.spacing]

    def is_same_as(self, other: Fingerprint) -> bool:
        """Many tools drop all codes, so a target that has none does not differ in its formatting."""
        return self.has_text_of(other) and (
            not self.target.inlines or self.fingerprint.formatting == other.formatting
        )


class _Merge:
    def __init__(self, units: Sequence[Unit], review: Review) -> None:
        self.revised: dict[int, Unit] = {}
        self.approved: dict[int, Unit] = {}
        """The units whose text the file approves as it stands."""
        self.approves_all = True
        self._units, self._review = units, review
        self._all_exports = {own for unit in units for own in _exports(unit)}
        self._exported_texts = {text for own in self._all_exports for text in own.texts}
        self._sources = {source_key(unit.source.text) for unit in units}

    def add(self, entry: FileUnit, index: int, is_sure: bool) -> None:
        unit = self._units[index]
        for note in entry.notes:
            self._warn(entry, f"segment {index + 1} has a note: {note}")
        if not (entry.target and entry.target.text.strip()):
            self._review.untranslated += 1
            return
        target, unknown_codes = placed(unit, entry.source, entry.target)
        version = _Version(entry.target, target, fingerprint_of(unit, target))
        is_current, origins = version.is_same_as(fingerprint_of(unit)), self._origins(entry, unit, version)
        self.approves_all &= entry.is_approved
        if is_current:
            is_news = all(origin.state != "confirmed" for origin in origins) and unit.state != "confirmed"
            if entry.is_approved and is_news and entry.state not in _UNTRANSLATED_STATES:
                self.approved[index] = replace(unit, state="confirmed", prefilled=False)
        elif origins or (not is_sure and self._is_exported(version)):
            return
        elif source_key(target.text) == source_key(unit.source.text):
            self._review.untranslated += 1
        elif entry.state in _UNTRANSLATED_STATES:
            self._warn(entry, f"the target of segment {index + 1} was left out: its state is '{entry.state}'")
        else:
            self._revise(entry, index, version, is_sure)
            if unknown_codes:
                self._warn(entry, f"segment {index + 1} has codes that its source lacks; they were left out")

    def leave_out(self, entry: FileUnit) -> bool:
        """Tell of an entry that has no unit, if it holds anyone's work. True if its source is unknown."""
        if entry.is_locked or not (entry.target and entry.target.text.strip()):
            return False
        is_stranger = source_key(entry.source.text) not in self._sources
        cause = "the job does not have its source" if is_stranger else "the job has fewer repeats of it"
        self._warn(entry, f"“{_short(entry.source.text)}” was left out, since {cause}")
        return is_stranger

    def _origins(self, entry: FileUnit, unit: Unit, version: _Version) -> list[Fingerprint]:
        """The exports or drafts of ours that the file's target merely repeats."""
        if stamp := read_stamp(entry.extradata):
            # A person's text that another job exported is news to this one.
            is_ours = stamp.fingerprint in self._all_exports or stamp.fingerprint.state == "draft"
            return [stamp.fingerprint] if is_ours and version.is_same_as(stamp.fingerprint) else []
        if same := [own for own in _exports(unit) if version.is_same_as(own)]:
            return same
        draft = fingerprint_of(unit, Formatted(unit.raw or ""))._replace(state="draft")
        is_old_draft = version.has_text_of(draft) and not version.has_text_of(fingerprint_of(unit))
        return [draft] if is_old_draft else []

    def _is_exported(self, version: _Version) -> bool:
        return version.fingerprint.texts[version.content.spacing] in self._exported_texts

    def _revise(self, entry: FileUnit, index: int, version: _Version, is_sure: bool) -> None:
        unit, stamp = self._units[index], read_stamp(entry.extradata)
        target = _indented_like(unit.source, version.target)
        new = unit.with_target(target, "xliff") if target.inlines else unit.with_text(target.text, "xliff")
        new = replace(new, state="confirmed" if entry.is_approved else "edited", prefilled=False)
        # Only the stamp proves which text the reviser saw. An older text of ours is never taken on trust.
        has_seen_ours = is_sure and stamp and stamp.fingerprint == fingerprint_of(unit)
        if is_persons(unit) and (not has_seen_ours or any(map(version.is_same_as, _exports(unit)))):
            self._review.conflicts.append(Conflict(index, unit, new, entry.notes))
            return
        self.revised[index] = new
        if not is_sure:
            self._warn(entry, f"this unit went to segment {index + 1}, but may be meant for a repeat of it")

    def _warn(self, entry: FileUnit, message: str) -> None:
        self._review.warnings.append(warning(entry.place, message))


def _exports(unit: Unit) -> list[Fingerprint]:
    return [own for own in map(read_fingerprint, unit.exported) if own]


def _indented_like(source: Formatted, target: Formatted) -> Formatted:
    """A target has lost the white space at its ends, but a plain text's first line may be indented."""
    indent = source.text[: len(source.text) - len(source.text.lstrip(" \t\n"))]
    size = len(indent)
    inlines = (Inline(start + size, end + size, code) for start, end, code in target.inlines)
    return Formatted(indent + target.text, tuple(inlines))


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 60 else f"{text[:59]}…"
