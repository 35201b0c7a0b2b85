"""The modules of a pair whose manifest has a `[trees]` table."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import PurePosixPath

from trasllat.pipeline.external.process import Process
from trasllat.pipeline.external.programs import read_command
from trasllat.pipeline.modules import Modules, module
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER, Run, Stage, without_choices
from trasllat.text import views
from trasllat.text.choices import Attachment, Choice
from trasllat.text.diagnostics import Location, error
from trasllat.text.forms import LexicalForm
from trasllat.text.settings import Settings
from trasllat.text.words import BilingualWord, RuleNote, Segment
from trasllat.transfer.trees import foreign
from trasllat.transfer.trees.rule_files import RuleSet, read_pairs, read_rule_files
from trasllat.transfer.trees.strategy import TreeTransfer
from trasllat.transfer.trees.tree import Tree
from trasllat.transfer.trees.xml_stream import read_trees, write_tree

PARSER = "parser"
_GRAMMAR = "constraint-grammar"


class TreeModules(Modules):
    """Between the bilingual stage and `transfer` come the parser and then a stage for each rule file."""

    @property
    def _settings(self) -> Settings:
        settings = self.manifest.settings.table("trees")
        settings.allow([PARSER, "stages", "semantics", "foreign", _GRAMMAR])
        return settings

    def stages(self) -> list[Stage]:
        view = views.View(write_tree, self._read_trees, separator="")
        stages = super().stages()
        names = [DEFORMATTER, REFORMATTER, PARSER, *(stage.name for stage in stages)]
        own = [Stage(PARSER, self._parser, view)]
        for file in self._settings.strings("stages"):
            name = PurePosixPath(file).stem.lower()
            if name in names:
                raise error(
                    self._settings.location("stages"), f"there is already a stage '{name}'; rename {file}"
                )
            names.append(name)
            own.append(Stage(name, partial(self._rule_stage, file), view))
        own.append(Stage("transfer", lambda: without_choices(self.tree_transfer().words), views.TARGET))
        at = [stage.name for stage in stages].index("transfer")
        return stages[:at] + own + stages[at + 1 :]

    def rule_notes(self) -> list[RuleNote]:
        return self.tree_rules().notes

    @module
    def tree_rules(self) -> RuleSet:
        files = [file for key in (PARSER, "foreign", "stages") for file in self.files(self._settings, key)]
        return read_rule_files([(file.text, file.path) for file in files])

    @module
    def tree_transfer(self) -> TreeTransfer:
        generated = self.generator().generated

        def generate(form: LexicalForm) -> str:
            words, mark, _ = generated[form]
            return "" if mark else " ".join(words)

        files = self.files(self._settings, "semantics")
        semantics = {key: value for f in files for key, value in read_pairs(f.text, Location(f.path)).items()}
        return TreeTransfer(self.tree_rules(), self.source().is_name, generate, semantics)

    def _read_trees(self, stream: str, file: str) -> Iterator[Tree]:
        return read_trees(stream, file, frozenset(self.tree_rules().vocabulary.declared))

    @module
    def constraint_grammar(self) -> Process | None:
        at = self._settings.location(_GRAMMAR)
        files = self.files(self._settings, _GRAMMAR)
        return (
            Process(read_command(["cg-proc", files[0].name], at, lambda name: self.sources.find(name, at)))
            if files
            else None
        )

    def _parser(self) -> Run:
        transfer, grammar = self.tree_transfer(), self.constraint_grammar()
        own, correcting = (
            [file.path for file in self.files(self._settings, key)] for key in (PARSER, "foreign")
        )

        def parse(segment: Segment[BilingualWord], choices: Sequence[Choice]) -> Tree:
            flat = transfer.flat(segment)
            if attachments := [choice for choice in choices if isinstance(choice, Attachment)]:
                links = foreign.links_from(attachments, segment.words)
            elif grammar and segment.words:
                links = foreign.links_in_cohorts(grammar(foreign.cohorts(segment.words)), "cg-proc")
            else:
                return transfer.parse(own, flat)
            foreign.annotate(flat, links)
            if not correcting:
                foreign.adopt(flat, links)
            return transfer.parse(own + correcting if correcting else [], flat)

        return parse

    def _rule_stage(self, name: str) -> Run:
        path = self.sources.read(name, self._settings.location("stages")).path
        return without_choices(partial(self.tree_transfer().apply, [path]))
