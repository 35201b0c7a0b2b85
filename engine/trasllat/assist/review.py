"""The warnings about a pair that compiles."""

from collections.abc import Generator

from trasllat.assist.checks import attempt
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Diagnostic, Problems


class Reviewer:
    def steps(self, pair: Pair) -> Generator[None, None, list[Diagnostic]]:
        problems = Problems()
        attempt(problems, lambda: problems.extend(pair.modules.program().warnings()))
        yield
        return problems.ordered()
