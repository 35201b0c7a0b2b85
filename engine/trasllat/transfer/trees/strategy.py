"""Dependency transfer as stages of the pipeline: a parser, any number of rule files, and back to words."""

from collections.abc import Callable, Mapping, Sequence

from trasllat.text.forms import LexicalForm
from trasllat.text.words import BilingualWord, Segment, TargetWord
from trasllat.transfer import reordering
from trasllat.transfer.trees import structure
from trasllat.transfer.trees.actions import Services
from trasllat.transfer.trees.interpreter import apply_rules
from trasllat.transfer.trees.rule_files import RuleSet
from trasllat.transfer.trees.tree import Tree, flat_tree


class TreeTransfer:
    def __init__(
        self,
        rules: RuleSet,
        is_name: reordering.IsName,
        generate: Callable[[LexicalForm], str],
        semantics: Mapping[str, str],
    ) -> None:
        self.rules = rules
        self._is_name = is_name
        self._services = Services(self._equivalent, generate, semantics)

    def flat(self, segment: Segment[BilingualWord]) -> Tree:
        return flat_tree(segment, self.rules.vocabulary.features, self._is_name)

    def parse(self, files: Sequence[str], flat: Tree) -> Tree:
        """The chunker and the dependency builder are rules too, which start from a chunk for each word."""
        tree = self.apply(files, flat)
        structure.number_as_in_source(tree.root)
        return tree

    def apply(self, files: Sequence[str], tree: Tree) -> Tree:
        return apply_rules([rule for file in files for rule in self.rules.rules[file]], tree, self._services)

    def words(self, tree: Tree) -> Segment[TargetWord]:
        """Every node that has a lemma, in order, for the generator."""
        return reordering.arrange(tree.source, tree.leaves(), self._is_name)

    def _equivalent(self, word: BilingualWord) -> LexicalForm:
        return reordering.without_capitals(word, word.equivalents[0].form, self._is_name)
