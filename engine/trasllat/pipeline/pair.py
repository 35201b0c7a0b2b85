"""A language pair, ready to translate. The window and the command line both come through here."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

from trasllat.formats.plain import reformat
from trasllat.pipeline.manifest import Manifest, find_manifest, read_manifest
from trasllat.pipeline.modules import AUTO, Modules, Options
from trasllat.pipeline.sources import Sources
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER, Run, Stage
from trasllat.pipeline.translation import SegmentTranslation, Translation, choices_within, localised
from trasllat.text import views
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import Diagnostic, Location, did_you_mean, error
from trasllat.text.words import SourceText

_BATCH = 64


class Pair:
    """Get one from `load_pair`. Its public part is `name`, `title`, `translate` and `edited`."""

    def __init__(self, modules: Modules) -> None:
        self.modules = modules
        self.stages = modules.stages()
        self._by_domain: dict[str, Pair] = {}

    @property
    def name(self) -> str:
        return self.modules.manifest.name

    @property
    def title(self) -> str:
        return self.modules.manifest.title

    def translate(
        self, text: str, choices: Sequence[Choice] = (), *, marks: bool = True, lines: bool = False
    ) -> Translation:
        """Translate plain text.

        `choices` are the user's decisions about it. Without `marks`, unknown words get no `*`. With
        `lines`, no sentence runs on from one line to the next.
        """
        pair = self.for_text(text)
        return Translation(
            [pair.translate_segment(source, choices, marks) for source in self.segments(text, lines)]
        )

    def for_text(self, text: str) -> "Pair":
        """The pair for the segments of `text`: this one, unless its domain is to be detected."""
        modules = self.modules
        if modules.options.domain != AUTO:
            return self
        domain = modules.domain_finder()(self.segments(text))
        if domain not in self._by_domain:
            options = replace(modules.options, domain=domain)
            self._by_domain[domain] = open_pair(modules.manifest.path, options, modules.sources.edits, self)
        return self._by_domain[domain]

    def edited(self, edits: Mapping[str, str]) -> "Pair":
        """This pair as it would be with unsaved `edits`: text by file name, as in the manifest.

        Other files are read again, and only the modules whose files differ are rebuilt. Raises
        `TrasllatError` if they cannot be; this pair is left as it is.
        """
        modules = self.modules
        return open_pair(modules.manifest.path, modules.options, edits, self).loaded()

    def loaded(self) -> "Pair":
        """Build every module now, so that what is wrong with the files is raised here."""
        _ = self.runs
        return self

    @cached_property
    def runs(self) -> list[tuple[str, Run]]:
        return [(stage.name, stage.load()) for stage in self.stages]

    def sample(self) -> str:
        file = self.modules.file("sample")
        return file.text if file else ""

    def segments(self, text: str, lines: bool = False) -> Iterator[SourceText]:
        """The deformatter. Joined, its segments are `text` again."""
        sentences = self.modules.fragmenter().sentences
        return (
            sentence
            for paragraph in self.modules.paragraphs(text, lines)
            for sentence in sentences(paragraph)
        )

    def knows(self, word: str) -> bool:
        """Whether the analyser has `word` in its dictionary. A guess does not count."""
        tokens = self.stages[0].load()(SourceText(word), ()).tokens
        return all(
            any(not reading.guessed and not reading.forms[0].mark for reading in token.analysis.readings)
            for token in tokens
        )

    def translate_segment(
        self, source: SourceText, choices: Sequence[Choice] = (), marks: bool = True
    ) -> SegmentTranslation:
        own = choices_within(source, choices)
        local = localised(source, own)
        segment: Any = source
        outputs = {}
        for name, run in self.runs:
            segment = outputs[name] = run(segment, local)
        return SegmentTranslation(source, own, outputs, reformat(segment, marks))

    @property
    def stage_names(self) -> list[str]:
        return [DEFORMATTER, *(stage.name for stage in self.stages), REFORMATTER]

    def stage_giving(self, view: views.View[Any]) -> Stage:
        """The first whose output is of this kind."""
        stage = next((stage for stage in self.stages if stage.view is view), None)
        if stage is None:
            raise error(Location(self.name), f"none of its stages does this: {', '.join(self.stage_names)}")
        return stage

    def run(
        self,
        text: str,
        file: str,
        problems: list[Diagnostic],
        first: str = DEFORMATTER,
        last: str = REFORMATTER,
        marks: bool = True,
        lines: bool = False,
    ) -> Iterator[str]:
        """Stages `first` to `last` as a filter, a segment at a time. Between stages, text is a stream."""
        start, stop = self.positions(first, last)
        stages = self.for_text(text).stages
        outputs: list[views.View[Any]] = [views.TEXT, *(stage.reader or stage.view for stage in self.stages)]
        segments: Iterable[Any] = outputs[start - 1].read(text, file) if start else self.segments(text, lines)
        runs = [stage.load() for stage in stages[max(0, start - 1) : stop]]
        for index, segment in enumerate(_in_batches(segments, runs, problems)):
            if stop == len(outputs):
                yield "".join(reformat(segment, marks))
            else:
                yield (outputs[stop].separator if index else "") + outputs[stop].write(segment)

    def positions(self, first: str, last: str) -> tuple[int, int]:
        """Of the stages that a run begins and ends with, in `stage_names`."""
        start, stop = self._position(first), self._position(last)
        if start > stop:
            raise error(Location(self.name), f"the stage '{last}' comes before '{first}'")
        if start > 1 and self.modules.options.domain == AUTO:
            raise error(Location(self.name), "a domain is detected in text, not in a stream; name the domain")
        return start, stop

    def _position(self, stage: str) -> int:
        names = self.stage_names
        if stage.lower() not in names:
            hint = did_you_mean(stage, names) or f"; the stages are {', '.join(names)}"
            raise error(Location(self.name), f"there is no stage '{stage}'{hint}")
        return names.index(stage.lower())


def _in_batches(segments: Iterable[Any], runs: Sequence[Run], problems: list[Diagnostic]) -> Iterator[Any]:
    """A stage that does many segments in a row finds its tables in the processor's cache: a fifth faster."""
    remaining = iter(segments)
    while batch := list(islice(remaining, _BATCH)):
        for run in runs:
            batch = [run(segment, ()) for segment in batch]
            for segment in batch:
                problems += getattr(segment, "problems", ())
        yield from batch


def open_pair(
    path: Path,
    options: Options | None = None,
    edits: Mapping[str, str] | None = None,
    previous: Pair | None = None,
) -> Pair:
    """Read the manifest at `path`, and nothing else yet. What `previous` has built may be used again."""
    manifest = read_manifest(path, (edits or {}).get(path.name))
    sources = Sources(manifest.folders, edits)
    kind = _modules_for(manifest)
    return Pair(kind(manifest, sources, options or Options(), previous.modules if previous else None))


def _modules_for(manifest: Manifest) -> type[Modules]:
    """The manifest picks the strategy. Each is imported only by the pairs that use it."""
    if "stages" in manifest.settings:
        from trasllat.pipeline.listed_stages import ListedModules

        return ListedModules
    if "patterns" in manifest.settings:
        from trasllat.pipeline.pattern_modules import PatternModules

        return PatternModules
    if "trees" in manifest.settings:
        from trasllat.pipeline.tree_modules import TreeModules

        return TreeModules
    return Modules


def load_pair(
    pair: str | os.PathLike[str],
    *,
    variety: str = "",
    domain: str = "",
    glossary: str | os.PathLike[str] | None = None,
) -> Pair:
    """Load a bundled pair by its name, such as `"spa-cat"`, or any pair by the path of its manifest.

    `domain` is one of the lexicon's, or `"auto"`. `glossary` takes the place of the user's default one.
    Raises `TrasllatError` if there is no such pair, or if its files have errors.
    """
    options = Options(variety, domain.lower(), None if glossary is None else Path(glossary))
    return open_pair(find_manifest(pair), options).loaded()
