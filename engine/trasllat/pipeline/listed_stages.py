"""The stages of a pair whose manifest lists them, as that of an imported pair does."""

import shlex
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from trasllat.analysis.fragmenter import Fragmenter
from trasllat.analysis.hmm_file import read_hmm
from trasllat.analysis.hmm_tagger import HmmTagger
from trasllat.analysis.letter_analyser import DictionaryFragmenter, LetterAnalyser
from trasllat.analysis.tagger import Weighed
from trasllat.analysis.tagset import Tagset
from trasllat.formats.plain import paragraphs
from trasllat.generation.letter_generator import LetterGenerator
from trasllat.generation.letter_postgenerator import LetterPostgenerator
from trasllat.lexicon.lttoolbox.dix_file import Variant
from trasllat.lexicon.lttoolbox.scanner import Scanner
from trasllat.lexicon.lttoolbox.walk import Lookup, Walk
from trasllat.lexicon.model import Direction
from trasllat.pipeline.external.programs import read_command
from trasllat.pipeline.external.stage import ExternalStage
from trasllat.pipeline.language import Language, parse_language
from trasllat.pipeline.letter_dictionary import load_letters
from trasllat.pipeline.modules import Modules, module
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER, Run, Stage, without_choices
from trasllat.pipeline.translation import counterpart
from trasllat.text import views
from trasllat.text.blanks import ADDED_STOP, STOP
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import did_you_mean, error
from trasllat.text.settings import Settings
from trasllat.text.words import Segment, SourceText, SurfaceWord, WordGraph
from trasllat.transfer.letter_bilingual import LetterBilingual

VIEWS: dict[str, views.View[Any]] = {
    "text": views.TEXT,
    "readings": views.GRAPH,
    "tagged": views.TAGGED,
    "equivalents": views.BILINGUAL,
    "target": views.TARGET,
    "generated": views.GENERATED,
    "written": views.WRITTEN,
}
_DIRECTIONS = {"lr": Direction.FORWARD, "rl": Direction.BACKWARD}
_OPTIONS = {name.replace("_", "-"): default for name, default in Lookup._field_defaults.items()}
_DICTIONARY = ("dictionary", "direction", "acx", *Variant._fields, *_OPTIONS.keys() - {"show-weights"})


class _Step(NamedTuple):
    name: str
    settings: Settings
    kind: "_Kind"
    takes: str
    gives: str


class _Kind(NamedTuple):
    """What a stage's `module` may be."""

    build: Callable[["ListedModules", _Step], Any]
    takes: tuple[str, ...]
    gives: str
    """Empty if the stage says it."""
    keys: tuple[str, ...] = ()
    obeys_choices: bool = True


def _walk(modules: "ListedModules", step: _Step, default: str = "lr", keep_capitals: bool = False) -> Walk:
    settings = step.settings
    direction = settings.get("direction", str, default)
    if direction not in _DIRECTIONS:
        raise error(settings.location("direction"), '\'direction\' should be "lr" or "rl"')
    variant = Variant(*(settings.get(key, str, "") for key in Variant._fields))
    file = modules.sources.read(settings.get("dictionary", str), settings.location("dictionary"))
    acx = (
        modules.sources.read(settings.get("acx", str), settings.location("acx"))
        if "acx" in settings
        else None
    )
    options: list[Any] = [settings.get(key, type(value), value) for key, value in _OPTIONS.items()]
    return Walk(load_letters(file, _DIRECTIONS[direction], variant, acx), Lookup(*options), keep_capitals)


def _tagger(modules: "ListedModules", step: _Step) -> HmmTagger:
    file = modules.sources.read(step.settings.get("model", str), step.settings.location("model"))
    return HmmTagger(read_hmm(file.data, file.path), step.settings.get("joiner", str, " "))


def _programs(modules: "ListedModules", step: _Step) -> ExternalStage:
    at = step.settings.location("commands")
    try:
        lines = [shlex.split(line) for line in step.settings.strings("commands")]
    except ValueError as cause:
        raise error(at, f"a command cannot be read: {str(cause).lower()}") from None
    commands = [
        read_command(words, at, lambda name: modules.sources.find(name, at)) for words in lines or [[]]
    ]
    return ExternalStage(commands, VIEWS[step.takes], VIEWS[step.gives])


_SURFACE = ("generated", "written")
_KINDS = {
    "analyse": _Kind(lambda m, s: LetterAnalyser(Scanner(_walk(m, s))), ("text",), "readings", _DICTIONARY),
    "tag": _Kind(_tagger, ("readings",), "tagged", ("model", "joiner")),
    "bilingual": _Kind(lambda m, s: LetterBilingual(_walk(m, s)), ("tagged",), "equivalents", _DICTIONARY),
    "rules": _Kind(lambda m, s: m.transfer(), ("equivalents",), "target", (), False),
    "generate": _Kind(
        lambda m, s: LetterGenerator(_walk(m, s, "rl")), ("target",), "generated", _DICTIONARY, False
    ),
    "intergenerate": _Kind(
        lambda m, s: LetterPostgenerator(_walk(m, s, "lr", True), False),
        _SURFACE,
        "generated",
        _DICTIONARY,
        False,
    ),
    "postgenerate": _Kind(
        lambda m, s: LetterPostgenerator(_walk(m, s, "lr", True)), _SURFACE, "written", _DICTIONARY, False
    ),
    "programs": _Kind(_programs, tuple(VIEWS), "", ("commands", "gives")),
}


def _read_steps(manifest: Settings) -> list[_Step]:
    steps: list[_Step] = []
    for settings in manifest.tables("stages"):
        name, kind = settings.get("name", str).lower(), _KINDS[_one_of(settings, "module", list(_KINDS))]
        settings.allow(["name", "module", *kind.keys])
        if name in (DEFORMATTER, REFORMATTER, *(step.name for step in steps)):
            raise error(settings.location("name"), f"there is already a stage called '{name}'")
        takes = steps[-1].gives if steps else "text"
        if takes not in kind.takes:
            raise error(
                settings.location("module"), f"this module takes '{kind.takes[0]}', and is given '{takes}'"
            )
        steps.append(
            _Step(name, settings, kind, takes, kind.gives or _one_of(settings, "gives", list(VIEWS)))
        )
    if not steps or steps[-1].gives not in _SURFACE:
        raise error(manifest.location("stages"), "the stages must lead to written words; add a generator")
    return steps


def _one_of(settings: Settings, key: str, known: list[str]) -> str:
    value = settings.get(key, str)
    if value not in known:
        hint = did_you_mean(value, known) or f"; it is one of {', '.join(known)}"
        raise error(settings.location(key), f"'{key}' cannot be '{value}'{hint}")
    return value


class ListedModules(Modules):
    @module
    def steps(self) -> list[_Step]:
        return _read_steps(self.manifest.settings)

    def stages(self) -> list[Stage]:
        return [self._stage(step) for step in self.steps()]

    def _module(self, step: _Step) -> Any:
        return self._build(f"stage {step.name}", lambda _: step.kind.build(self, step))

    def _stage(self, step: _Step) -> Stage:
        def load() -> Run:
            run: Run = self._module(step) if step.kind.obeys_choices else without_choices(self._module(step))
            if step is self.steps()[-1]:
                return _LastRun(run)
            return run

        return Stage(
            step.name, load, VIEWS[step.gives], views.JOINED_TARGET if step.gives == "target" else None
        )

    def _language(self, key: str) -> Language:
        settings = self.manifest.settings
        return parse_language(
            settings.get(key, str), self.sources.read("apertium/language.toml", settings.location(key))
        )

    @module
    def fragmenter(self) -> Fragmenter:
        plain, first = self.source().fragmenter, self._module(self.steps()[0])
        return DictionaryFragmenter(plain, first) if isinstance(first, LetterAnalyser) else plain

    def tagset(self) -> Tagset:
        raise error(self.manifest.settings.location("stages"), "only Apertium can train this pair's tagger")

    def paragraphs(self, text: str, lines: bool) -> Iterator[SourceText]:
        """As in Apertium, only an empty line ends one."""
        return paragraphs(text, lines)

    def weigh(self, source: SourceText, graph: WordGraph, choices: Sequence[Choice]) -> list[Weighed]:
        """All the analyser's readings. A program gives no probabilities: its choice counts as certain."""
        analyser, *later = (self._module(step) for step in self.steps() if step.takes in ("text", "readings"))
        narrowed = graph = analyser(source, choices)
        for run in later[:-1]:
            narrowed = run(narrowed, choices)
        if isinstance(later[-1], HmmTagger):
            kept = later[-1].weigh(narrowed, choices)
        else:
            words = {
                (word.start, word.end, word.reading): None for word in later[-1](narrowed, choices).words
            }
            kept = [Weighed(*word, 1.0, (), False) for word in words]
        by_span: dict[tuple[int, int], list[Weighed]] = {}
        for item in kept:
            by_span.setdefault((item.start, item.end), []).append(item)
        weighed = []
        for whole in (token for token in graph.tokens if token.start < token.end):
            for token in [
                whole,
                *(analyser.shorter(source, whole) if isinstance(analyser, LetterAnalyser) else ()),
            ]:
                span, readings = (token.start, token.end), token.analysis.readings
                own = {counterpart(item.reading, readings): item for item in reversed(by_span.get(span, []))}
                for reading in readings:
                    item = own.get(reading) or Weighed(*span, reading, 0.0, (), False)
                    weighed.append(item._replace(reading=reading, multiword=" " in token.analysis.surface))
        return weighed


@dataclass(frozen=True)
class _LastRun:
    run: Run

    def __call__(self, segment: Any, choices: Sequence[Choice]) -> Segment[SurfaceWord]:
        return _without_added_stop(self.run(segment, choices))


def _without_added_stop(segment: Segment[SurfaceWord]) -> Segment[SurfaceWord]:
    words = segment.words.copy()
    blanks = [*[word.blank for word in words], segment.trailing]
    if ADDED_STOP not in "".join(blanks):
        return segment
    index = next((i for i in reversed(range(len(blanks))) if ADDED_STOP in blanks[i]), None)
    if index is None:
        return segment
    blanks[index] = blanks[index].replace(ADDED_STOP, "", 1)
    if index < len(words):
        words[index] = words[index].rewritten(blanks[index], words[index].text)
    stop = next((i for i in reversed(range(index)) if words[i].text), None)
    if stop is not None and words[stop].text.endswith(STOP):
        text = words[stop].text.removesuffix(STOP)
        word = words[stop] = words[stop].rewritten(words[stop].blank, text)
        word.mark = text and word.mark
    return Segment(words, blanks[-1], segment.problems)
