"""A pair's `.trf` rules, compiled with the files that they include."""

from trasllat.pipeline.cache import cached
from trasllat.pipeline.sources import SourceFile, Sources
from trasllat.text.diagnostics import Location, Problems
from trasllat.transfer.morphtrans.outline import agrees, outline
from trasllat.transfer.morphtrans.program import Program, compile_rules
from trasllat.transfer.morphtrans.symbols import collect


def compile_file(rules: SourceFile, sources: Sources) -> Program:
    return compile_rules(rules.text, rules.path, _Includes(sources))


def load_program(rules: SourceFile, sources: Sources) -> Program:
    """The same, but the cache remembers that these very files have no errors, and they are only outlined."""
    includes = _Includes(sources)
    grammar = outline(rules.text, rules.path, includes)
    texts = [file.data for file in (rules, *includes.files)]
    if cached("rules", texts, lambda: agrees(grammar, compile_file(rules, sources).grammar)):
        problems = Problems()
        symbols = collect(grammar, problems)
        if not problems:
            return Program(grammar, symbols)
    return compile_file(rules, sources)


class _Includes:
    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self.files: list[SourceFile] = []

    def __call__(self, name: str, named_at: Location) -> tuple[str, str]:
        """`name` is relative to the file that it stands in."""
        self.files.append(file := self._sources.read_beside(name, named_at))
        return file.text, file.path
