"""All that an editor needs to know of a pair, whether or not its files compile."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from trasllat.pipeline.manifest import Manifest
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Diagnostic, Location, Problems
from trasllat.text.words import RuleNote

_COMPILED = (".bin", ".prob")


class Inspection(NamedTuple):
    manifest: Manifest
    pair: Pair | None
    """None if the files have errors."""
    diagnostics: list[Diagnostic]
    files: dict[str, SourceFile]
    """By name, the text files that were read before any error stopped the reading."""
    rules: list[RuleNote]
    sample: str
    languages: list[str]
    """The names of the source and target languages."""
    labels: dict[str, str]
    """Tags in plain words."""


def inspect_pair(path: Path, edits: Mapping[str, str], previous: Pair | None) -> Inspection:
    """Like `Pair.edited`, but it raises only if the manifest itself cannot be used.

    Warnings can wait until the translation is on screen: see `trasllat.assist.checks.review`.
    """
    pair = open_pair(path, previous.modules.options if previous else None, edits, previous)
    modules, problems = pair.modules, Problems()
    rules: list[RuleNote] = []
    loaded, sample = None, ""
    with problems.collecting():
        rules = modules.rule_notes()
    with problems.collecting():
        loaded = pair.loaded()
    with problems.collecting():
        sample = pair.sample()
    languages = [modules.source().name, modules.target().name] if loaded else []
    labels = modules.target().labels | modules.source().labels if loaded else {}
    for key in ("selection", "testbed"):
        with problems.collecting():
            modules.file(key)
    if loaded:
        with problems.collecting():
            modules.source().file("style", modules.sources)
    files = {
        name: file for name, file in modules.sources.read_so_far().items() if not name.endswith(_COMPILED)
    }
    files[path.name] = modules.sources.read(path.name, Location(str(path)))
    return Inspection(modules.manifest, loaded, problems.ordered(), files, rules, sample, languages, labels)
