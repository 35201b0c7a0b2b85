"""An Apertium dictionary, `.dix` or `.bin`, made ready to walk or taken from the cache."""

from dataclasses import replace

from trasllat.lexicon.lttoolbox.automaton import Automaton
from trasllat.lexicon.lttoolbox.bin_file import BinAutomaton, index_bin
from trasllat.lexicon.lttoolbox.dix_compiler import Compiled, DixAutomaton, compile_letters
from trasllat.lexicon.lttoolbox.dix_file import Variant, read_acx, read_dix
from trasllat.lexicon.model import Direction
from trasllat.pipeline.cache import cached
from trasllat.pipeline.lexicon import collector_paused
from trasllat.pipeline.sources import SourceFile
from trasllat.text.diagnostics import Diagnostic, TrasllatError


def is_compiled(name: str) -> bool:
    return name.lower().endswith(".bin")


def load_letters(
    file: SourceFile,
    direction: Direction = Direction.FORWARD,
    variant: Variant | None = None,
    acx: SourceFile | None = None,
) -> Automaton:
    """A compiled file has its direction, variant and equivalent characters built in."""

    def compiled() -> Compiled:
        equivalents = read_acx(acx.data, acx.path) if acx else None
        return compile_letters(read_dix(file.data, file.path, variant), direction, file.path, equivalents)

    with collector_paused():
        if is_compiled(file.name):
            index = cached("bin", [file.data], lambda: index_bin(file.data, file.path))
            return BinAutomaton(file.data, file.path, index)
        options = repr((direction.value, tuple(variant or Variant()))).encode()
        return DixAutomaton(
            cached("dix", [file.data, options, acx.data if acx else b""], compiled), file.path
        )


def check_letters(file: SourceFile) -> list[Diagnostic]:
    """Raises the errors. A fault from right to left is only a warning: many are never used that way."""
    if is_compiled(file.name):
        BinAutomaton(file.data, file.path, index_bin(file.data, file.path)).check()
        return []
    dictionary = read_dix(file.data, file.path)
    compile_letters(dictionary, Direction.FORWARD, file.path)
    try:
        compile_letters(dictionary, Direction.BACKWARD, file.path)
    except TrasllatError as failure:
        return [replace(diagnostic, severity="warning") for diagnostic in failure.diagnostics]
    return []
