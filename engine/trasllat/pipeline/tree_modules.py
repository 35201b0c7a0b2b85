"""The modules of a pair whose manifest has a `[trees]` table."""

from collections.abc import Iterator
from functools import partial
from pathlib import PurePosixPath

from trasllat.pipeline.modules import Modules, module
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER, Run, Stage, without_choices
from trasllat.text import views
from trasllat.text.diagnostics import Location, error
from trasllat.text.forms import LexicalForm
from trasllat.text.settings import Settings
from trasllat.text.words import RuleNote
from trasllat.transfer.trees.rule_files import RuleSet, read_pairs, read_rule_files
from trasllat.transfer.trees.strategy import TreeTransfer
from trasllat.transfer.trees.tree import Tree
from trasllat.transfer.trees.xml_stream import read_trees, write_tree

PARSER = "parser"


class TreeModules(Modules):
    """Between the bilingual stage and `transfer` come the parser and then a stage for each rule file."""

    @property
    def _settings(self) -> Settings:
        settings = self.manifest.settings.table("trees")
        settings.allow([PARSER, "stages", "semantics"])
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
        files = [*self.files(self._settings, PARSER), *self.files(self._settings, "stages")]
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

    def _parser(self) -> Run:
        transfer, paths = self.tree_transfer(), [file.path for file in self.files(self._settings, PARSER)]
        return lambda segment, choices: transfer.parse(paths, transfer.flat(segment))

    def _rule_stage(self, name: str) -> Run:
        path = self.sources.read(name, self._settings.location("stages")).path
        return without_choices(partial(self.tree_transfer().apply, [path]))
