"""Builds a pair's modules from its files, each when first needed, and again only if its files change."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from trasllat.analysis.analyser import Analyser
from trasllat.analysis.fragmenter import Fragmenter
from trasllat.analysis.guesser import Guesser
from trasllat.analysis.guesser_file import GuesserRules, read_guesser
from trasllat.analysis.markov import MarkovModel
from trasllat.analysis.slips import Keyboard
from trasllat.analysis.tagger import Tagger, Weighed
from trasllat.analysis.tagset import Tagset, read_tagset
from trasllat.formats.plain import deformat
from trasllat.generation.generator import Generator
from trasllat.generation.postgenerator import Postgenerator
from trasllat.generation.spelling_rules import SpellingRules, read_spelling_rules
from trasllat.lexicon.overlay import overlay
from trasllat.lexicon.transducer import Transducer
from trasllat.pipeline.cache import keep_expressions, recall_expressions
from trasllat.pipeline.glossary import glossary_file, with_glossary
from trasllat.pipeline.guessing import load_guesser
from trasllat.pipeline.language import Language, read_language
from trasllat.pipeline.lexicon import Lexicon, LexiconFiles, load_lexicon
from trasllat.pipeline.manifest import Manifest
from trasllat.pipeline.rules import compile_file, load_program
from trasllat.pipeline.sources import SourceFile, Sources
from trasllat.pipeline.stages import Stage, without_choices
from trasllat.pipeline.tagging import load_model
from trasllat.text import views
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError, did_you_mean, error
from trasllat.text.settings import Settings
from trasllat.text.words import Analysis, Reading, RuleNote, SourceText, WordGraph
from trasllat.transfer.bilingual import Bilingual, Preferences
from trasllat.transfer.morphtrans.program import Program, compile_rules
from trasllat.transfer.morphtrans.runtime import Transfer
from trasllat.transfer.selection import Selection, read_selection

if TYPE_CHECKING:  # what only some runs need is imported by the module that needs it
    from trasllat.analysis.suggestions import Suggester
    from trasllat.analysis.topic import DomainFinder
    from trasllat.pipeline.glossary_reader import GlossaryReader

T = TypeVar("T")
M = TypeVar("M", bound="Modules")


@dataclass(frozen=True)
class Options:
    """How a pair is to translate, beyond what its files say."""

    variety: str = ""
    domain: str = ""
    glossary: Path | None = None
    own_glossary: bool = True
    """Whether the user's default one is used where none is named."""


AUTO = "auto"
"""As a domain: whichever each text turns out to have."""
_FREE_OF_OPTIONS = {"source", "lexicon", "tagset", "markov_model", "tagger", "selection", "program"}


class _Built(NamedTuple):
    module: Any
    inputs: tuple[SourceFile, ...]


def module(build: Callable[[M], T]) -> Callable[[M], T]:
    """Make a method build once, and record the files that it read, directly or through other modules."""

    @wraps(build)
    def get(self: M) -> T:
        result: T = self._build(build.__name__, build)
        return result

    return get


class Modules:
    def __init__(
        self, manifest: Manifest, sources: Sources, options: Options, previous: "Modules | None"
    ) -> None:
        """What `previous` built is used again where its files are the same."""
        self.manifest = manifest
        self.sources = sources
        self.options = options
        self._built: dict[str, _Built] = {}
        self.glossary: SourceFile | None = None
        if "lexicon" in manifest.settings and (options.glossary or options.own_glossary):
            self.glossary = glossary_file(manifest.name, options.glossary)
        elif "lexicon" not in manifest.settings and (options.glossary or options.domain):
            raise error(Location(manifest.name), "only a pair with lexicon tables has domains and a glossary")
        same = previous and previous.manifest.settings.text == manifest.settings.text
        self._reusable: dict[str, _Built] = previous._reusable | previous._built if previous and same else {}
        if previous and (previous.options, previous.glossary) != (options, self.glossary):
            self._reusable = {name: old for name, old in self._reusable.items() if name in _FREE_OF_OPTIONS}
        self._building = 0
        self._is_edited = bool(previous or sources.edits)
        old = (previous._reusable | previous._built).get("lexicon") if previous else None
        self._last_lexicon: Lexicon | None = old.module if old else None

    def _build(self: M, name: str, build: Callable[[M], Any]) -> Any:
        log = self.sources.log
        start = len(log)
        if name not in self._built:
            recall_expressions()
            self._building += 1
            try:
                old = self._reusable.pop(name, None)
                if old is None or not self._unchanged(old.inputs):
                    del log[start:]
                    old = _Built(build(self), tuple({file.name: file for file in log[start:]}.values()))
                self._built[name] = old
            finally:
                self._building -= 1
                del log[start:]
            if not self._building:
                keep_expressions()
        if self._building:
            log += self._built[name].inputs
        return self._built[name].module

    def _unchanged(self, files: tuple[SourceFile, ...]) -> bool:
        try:
            return all(self.sources.read(file.name, Location(file.path)) == file for file in files)
        except TrasllatError:
            return False

    def file(self, key: str) -> SourceFile | None:
        """The file that the manifest names under `key`."""
        settings = self.manifest.settings
        return self.sources.read(settings.get(key, str), settings.location(key)) if key in settings else None

    def files(self, settings: Settings, key: str) -> list[SourceFile]:
        """The files that a table of the manifest lists under `key`."""
        return [self.sources.read(name, settings.location(key)) for name in settings.strings(key)]

    def rule_notes(self) -> list[RuleNote]:
        """The transfer rules, of whichever strategy."""
        return self.program().notes

    def stages(self) -> list[Stage]:
        return [
            Stage("analyser", self.analyser, views.GRAPH),
            Stage("tagger", self.tagger, views.TAGGED),
            Stage("bilingual", self.bilingual, views.BILINGUAL),
            Stage("transfer", lambda: without_choices(self.transfer()), views.TARGET),
            Stage("generator", self.generator, views.GENERATED),
            Stage("postgenerator", lambda: without_choices(self.postgenerator()), views.WRITTEN),
        ]

    def paragraphs(self, text: str, lines: bool) -> Iterator[SourceText]:
        return deformat(text, lines)

    def fragmenter(self) -> Fragmenter:
        return self.source().fragmenter

    def weigh(self, source: SourceText, graph: WordGraph, choices: Sequence[Choice]) -> list[Weighed]:
        """The readings of `source`, which was analysed as `graph`, with their probabilities."""
        return self.tagger().weigh(graph, choices)

    def suggestions(self, analysis: Analysis) -> list[tuple[str, Reading]]:
        """The known words that an unknown one may be a slip for. An imported pair has none."""
        return self._suggester()(analysis) if "lexicon" in self.manifest.settings else []

    def _language(self, key: str) -> Language:
        settings = self.manifest.settings
        return read_language(settings.get(key, str), settings.location(key), self.sources)

    @module
    def source(self) -> Language:
        return self._language("source")

    @module
    def target(self) -> Language:
        language = self._language("target")
        variety, known = self.options.variety, language.varieties
        if variety and variety not in known:
            hint = did_you_mean(variety, known) or f"; it has {', '.join(known) or 'none'}"
            raise error(Location(self.manifest.name), f"{language.name} has no variety '{variety}'{hint}")
        return language

    def lexicon_files(self) -> LexiconFiles:
        settings, source, target = self.manifest.settings, self.source(), self.target()
        tables = self.files(settings, "lexicon")
        paradigms = source.file("paradigms", self.sources), target.file("paradigms", self.sources)
        return LexiconFiles(source.code, target.code, tables, paradigms)

    @module
    def lexicon(self) -> Lexicon:
        if self._last_lexicon is None:
            return load_lexicon(self.lexicon_files())
        from trasllat.pipeline.lexicon_update import updated_lexicon

        last, self._last_lexicon = self._last_lexicon, None
        try:
            return updated_lexicon(self.lexicon_files(), last)
        except TrasllatError:
            self._last_lexicon = last  # each stage that needs it will try again
            raise

    @module
    def _analysed(self) -> Transducer | None:
        if not (tables := self.files(self.manifest.settings, "analysed")):
            return None
        from trasllat.pipeline.analysed import load_analysed

        source = self.source()
        return load_analysed(
            LexiconFiles(source.code, "", tables, (source.file("paradigms", self.sources), None))
        )

    def _widened_lexicon(self) -> Lexicon:
        """With the words that are analysed but have no equivalent."""
        lexicon, analysed = self.lexicon(), self._analysed()
        return lexicon._replace(analyser=overlay(analysed, lexicon.analyser)) if analysed else lexicon

    @module
    def glossary_reader(self) -> "GlossaryReader":
        from trasllat.pipeline.glossary_reader import GlossaryReader

        return GlossaryReader(self.source(), self.target(), self.lexicon(), self.options.variety)

    def glossary_warnings(self) -> list[Diagnostic]:
        """What was guessed or left out in reading the user's glossary."""
        return self.glossary_reader().read(self.glossary).warnings.ordered() if self.glossary else []

    def lexicon_with(self, file: SourceFile) -> Lexicon:
        """The lexicon with the glossary `file` laid over it."""
        glossary = self.glossary_reader().read(file)
        return with_glossary(self._widened_lexicon(), file, glossary, self._guesser_rules().terms)

    @module
    def vocabulary(self) -> Lexicon:
        """What the stages look words up in: the lexicon, and the user's glossary."""
        return self.lexicon_with(self.glossary) if self.glossary else self._widened_lexicon()

    @module
    def domains(self) -> list[str]:
        return sorted({note[3] for note in self.lexicon().bilingual.notes.all()} - {""})

    def _preferences(self) -> Preferences:
        domain = self.options.domain
        if domain and domain not in (known := [*self.domains(), AUTO]):
            hint = did_you_mean(domain, known) or f"; give one of {', '.join(known)}"
            raise error(Location(self.manifest.name), f"the lexicon has no domain '{domain}'{hint}")
        return Preferences(self.options.variety, frozenset(self.target().varieties), self.options.domain)

    @module
    def _guesser_rules(self) -> GuesserRules:
        file = self.file("guesser")
        return read_guesser(file.text, file.path) if file else GuesserRules()

    @module
    def guesser(self) -> Guesser | None:
        file = self.file("guesser")
        if file is None:
            return None
        return load_guesser(file, self._guesser_rules(), self.vocabulary(), self._preferences())

    @module
    def _suggester(self) -> "Suggester":
        from trasllat.analysis.suggestions import Suggester

        guesser = self.guesser()
        return Suggester(
            self.vocabulary().analyser, self.markov_model(), guesser.keyboard if guesser else Keyboard()
        )

    @module
    def analyser(self) -> Analyser:
        source, lexicon = self.source(), self.vocabulary()
        admits = Bilingual(lexicon.bilingual, frozenset(), self._preferences()).in_domain
        return Analyser(lexicon.analyser, source.tokeniser, source.splitting, self.guesser(), admits)

    @module
    def domain_finder(self) -> "DomainFinder":
        from trasllat.analysis.topic import DomainFinder

        source, lexicon = self.source(), self.lexicon()
        return DomainFinder(Analyser(lexicon.analyser, source.tokeniser, source.splitting), lexicon.bilingual)

    @module
    def tagset(self) -> Tagset:
        file = self.source().file("tagset", self.sources)
        return read_tagset(file.text, file.path) if file else Tagset()

    @module
    def markov_model(self) -> MarkovModel:
        return load_model(self.tagset(), self.source().file("tagger", self.sources))

    @module
    def tagger(self) -> Tagger:
        return Tagger(self.markov_model(), self.source().splitting.fills_gap)

    @module
    def selection(self) -> Selection:
        file = self.file("selection")
        return read_selection(file.text, file.path) if file else Selection()

    @module
    def bilingual(self) -> Bilingual:
        verbatim, guesser = self.source().tokeniser.verbatim_tags, self.guesser()
        guess = guesser.equivalents if guesser else None
        return Bilingual(self.vocabulary().bilingual, verbatim, self._preferences(), self.selection(), guess)

    @module
    def program(self) -> Program:
        file = self.file("rules")
        if file is None:
            return compile_rules("", str(self.manifest.path))
        # The many versions that an editor makes are not worth a place in the cache.
        return (compile_file if self._is_edited else load_program)(file, self.sources)

    @module
    def transfer(self) -> Transfer:
        return Transfer(self.program(), self.source().is_name, self.options.variety)

    @module
    def generator(self) -> Generator:
        lexicon, guesser = self.vocabulary(), self.guesser()
        guess = guesser.surfaces if guesser else None
        verbatim = self.source().tokeniser.verbatim_tags | self.target().tokeniser.verbatim_tags
        return Generator(lexicon.generator, lexicon.features, verbatim, self.options.variety, guess)

    @module
    def postgenerator(self) -> Postgenerator:
        file = self.target().file("postgenerator", self.sources)
        return Postgenerator(read_spelling_rules(file.text, file.path) if file else SpellingRules())
