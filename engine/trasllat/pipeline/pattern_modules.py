"""The modules of a pair whose manifest names `patterns`."""

from collections.abc import Sequence

from trasllat.pipeline.modules import Modules, module
from trasllat.pipeline.stages import Run, Stage, without_choices
from trasllat.text import views
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import Problems
from trasllat.text.words import RuleNote, Segment, SourceWord, WordGraph
from trasllat.transfer.patterns.compiler import compile_patterns
from trasllat.transfer.patterns.files import read_patterns
from trasllat.transfer.patterns.grammar import Grammar
from trasllat.transfer.patterns.strategy import Arc, PatternTransfer
from trasllat.transfer.patterns.syntax import PatternFile


class PatternModules(Modules):
    def stages(self) -> list[Stage]:
        own = [
            Stage("tagger", self._parsing_tagger, views.TAGGED),
            Stage("transfer", lambda: without_choices(self.pattern_transfer()), views.TARGET),
        ]
        return [
            next((other for other in own if other.name == stage.name), stage) for stage in super().stages()
        ]

    def rule_notes(self) -> list[RuleNote]:
        return self.grammar().notes

    @module
    def _compiled(self) -> tuple[list[PatternFile], Grammar]:
        problems = Problems()
        files = self.files(self.manifest.settings, "patterns")
        read = [read_patterns(file.text, file.path, problems) for file in files]
        return read, compile_patterns(read, problems)

    def pattern_files(self) -> list[PatternFile]:
        return self._compiled()[0]

    def grammar(self) -> Grammar:
        return self._compiled()[1]

    @module
    def pattern_transfer(self) -> PatternTransfer:
        open_tags = {tag for one in self.lexicon().features for tag in (one.either, one.undetermined)}
        return PatternTransfer(self.grammar(), self.source().is_name, open_tags)

    def _parsing_tagger(self) -> Run:
        """The parser chooses among the readings, with the Markov model's probabilities as their costs."""
        tagger, parser, equivalents = self.tagger(), self.pattern_transfer(), self.bilingual().equivalents

        def run(graph: WordGraph, choices: Sequence[Choice]) -> Segment[SourceWord]:
            lattice = tagger.lattice(graph, choices)
            arcs = [
                Arc(edge[0], edge[1], reading.forms, probability) for edge, reading, probability in lattice
            ]
            chosen = parser.choose(arcs, len(graph.tokens), lambda form: equivalents[form][0].form)
            return tagger.follow(graph, [lattice[index][:2] for index in chosen])

        return run
