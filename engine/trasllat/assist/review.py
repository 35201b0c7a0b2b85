"""The warnings about a pair. Finding them is slow, so it goes in steps, and little is done twice."""

from collections.abc import Generator
from typing import TypeVar

from trasllat.assist.category_check import Vocabulary, category_warnings
from trasllat.assist.lexicon_check import lexicon_warnings
from trasllat.assist.rows import Rows
from trasllat.assist.selection_check import selection_warnings
from trasllat.pipeline.modules import Modules
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Diagnostic, Problems, TrasllatError

T = TypeVar("T")


class Reviewer:
    """Give it each new state of a pair."""

    def __init__(self, rows: Rows | None = None) -> None:
        self._rows = rows or Rows()
        self._subject: object = None
        self._vocabularies: list[Vocabulary] = []
        self._are_entries_sound = False

    def steps(self, pair: Pair) -> Generator[None, None, list[Diagnostic]]:
        """Each check is tried, so that an error in one file hides no warning in another."""
        problems = Problems()
        for check in (self._rules, self._selection, self._categories, self._entries):
            try:
                yield from check(pair.modules, problems)
            except TrasllatError as failure:
                problems += failure.diagnostics
        return problems.ordered()

    def _rules(self, modules: Modules, problems: Problems) -> Generator[None, None, None]:
        problems += modules.program().warnings()
        yield

    def _selection(self, modules: Modules, problems: Problems) -> Generator[None, None, None]:
        if "selection" in modules.manifest.settings:
            problems += selection_warnings(modules)
        yield

    def _categories(self, modules: Modules, problems: Problems) -> Generator[None, None, None]:
        if "lexicon" not in modules.manifest.settings:
            return
        files = modules.lexicon_files()
        rows = yield from self._rows.steps(files, problems)
        subject = modules.lexicon(), modules.source(), modules.target()
        if not isinstance(self._subject, tuple) or list(map(id, subject)) != list(map(id, self._subject)):
            source, target = files.morphologies()
            first = Vocabulary([row.left for row in rows], source, modules.source())
            yield
            self._vocabularies = [first, Vocabulary([row.right for row in rows], target, modules.target())]
            self._subject, self._are_entries_sound = subject, False
            yield
        if rows:  # in a pair that has just been started, it would be true of every category
            problems += yield from category_warnings(modules.program(), *self._vocabularies)

    def _entries(self, modules: Modules, problems: Problems) -> Generator[None, None, None]:
        if "lexicon" in modules.manifest.settings:
            rows = yield from self._rows.steps(modules.lexicon_files(), Problems())
            problems += yield from lexicon_warnings(modules, rows)


def finished(steps: Generator[None, None, T]) -> T:
    """The result of work that goes in steps."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: T = end.value
        return result
