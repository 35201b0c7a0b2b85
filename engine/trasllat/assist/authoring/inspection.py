"""All that an editor needs to know of a pair, whether or not its files compile."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from trasllat.pipeline.manifest import Manifest
from trasllat.pipeline.pair import Pair, open_pair
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Diagnostic, Location, Problems, TrasllatError, error
from trasllat.text.files import read_bytes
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
    glossary_warnings: list[Diagnostic]


def inspect_pair(path: Path, edits: Mapping[str, str], previous: Pair | None) -> Inspection:
    """Like `Pair.edited`, but it raises only if the manifest itself cannot be used.

    Only the glossary's warnings are given here. The others can wait until the translation is on screen:
    see `trasllat.assist.checks.review`.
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
    warnings = modules.glossary_warnings() if loaded else []
    return Inspection(
        modules.manifest, loaded, problems.ordered(), files, rules, sample, languages, labels, warnings
    )


def manifest_for(rules: Path) -> Path:
    """Of the nearest manifests beside or above the file, one whose pair reads it, or else the first."""
    read_bytes(rules)  # that the file is missing is the better complaint
    rules, found = rules.resolve(), []
    for folder in rules.parents[:3]:
        for path in sorted(folder.glob("*.toml")):
            with suppress(TrasllatError):
                found.append(open_pair(path).modules)
        if found:
            break
    else:
        advice = "open the pair's manifest (.toml) instead, or put the file in a pair's folder"
        raise error(Location(str(rules)), f"no pair is beside this rule file; {advice}")
    for modules in found[1:]:
        with suppress(TrasllatError):  # a file with errors has been read all the same
            modules.rule_notes()
        if any(Path(file.path) == rules for file in modules.sources.read_so_far().values()):
            return modules.manifest.path
    return found[0].manifest.path
