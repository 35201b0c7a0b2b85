"""The warnings about a pair. Finding them is slow, so it goes in steps, and little is done twice."""

from operator import is_
from typing import NamedTuple

from trasllat.assist.checks.categories import Vocabulary, category_warnings
from trasllat.assist.checks.lexicon import Survey, lexicon_warnings, survey
from trasllat.assist.checks.patterns import lemma_warnings
from trasllat.assist.checks.rules import rule_warnings
from trasllat.assist.checks.selection import selection_warnings
from trasllat.assist.dictionary.rows import Rows
from trasllat.assist.steps import Steps
from trasllat.pipeline.modules import Modules
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.pattern_modules import PatternModules
from trasllat.text.diagnostics import Diagnostic, Problems
from trasllat.transfer.patterns.lints import unused_names


class _Learnt(NamedTuple):
    subject: tuple[object, ...]
    """The lexicon and the languages that the rest is true of."""
    source: Vocabulary
    target: Vocabulary
    surveyed: Survey


class Reviewer:
    """Give it each new state of a pair."""

    def __init__(self, rows: Rows | None = None) -> None:
        self._rows = rows or Rows()
        self._learnt: _Learnt | None = None

    def steps(self, pair: Pair) -> Steps[list[Diagnostic]]:
        """Each check is tried, so that an error in one file hides no warning in another."""
        problems = Problems()
        for check in (self._rules, self._selection, self._glossary, self._lexicon):
            with problems.collecting():
                yield from check(pair.modules, problems)
        return problems.ordered()

    def _rules(self, modules: Modules, problems: Problems) -> Steps[None]:
        problems += rule_warnings(modules.program(), modules.manifest.folders)
        if isinstance(modules, PatternModules):
            problems += unused_names(modules.pattern_files())
        yield

    def _selection(self, modules: Modules, problems: Problems) -> Steps[None]:
        if "selection" in modules.manifest.settings:
            for lemma, rules in modules.selection().rules.items():
                problems += selection_warnings(modules, lemma, rules)
                yield

    def _glossary(self, modules: Modules, problems: Problems) -> Steps[None]:
        problems += modules.glossary_warnings()
        yield

    def _lexicon(self, modules: Modules, problems: Problems) -> Steps[None]:
        if "lexicon" not in modules.manifest.settings:
            return
        files = modules.lexicon_files()
        rows = yield from self._rows.steps(files, problems)
        if not rows:  # in a pair that has just been started, every category would be empty
            return
        subject = modules.lexicon(), modules.source(), modules.target()
        if self._learnt is None or not all(map(is_, subject, self._learnt.subject)):
            morphologies = files.morphologies()
            source = Vocabulary([row.left for row in rows], morphologies[0], modules.source())
            yield
            target = Vocabulary([row.right for row in rows], morphologies[1], modules.target())
            surveyed = yield from survey(files, rows, self._learnt.surveyed if self._learnt else None)
            self._learnt = _Learnt(subject, source, target, surveyed)
        _, source, target, surveyed = self._learnt
        problems += yield from category_warnings(modules.program(), source, target)
        if isinstance(modules, PatternModules):
            problems += lemma_warnings(modules, rows)
        problems += yield from lexicon_warnings(modules, surveyed)
