"""An Apertium dictionary, `.dix` or `.bin`, made ready to walk or taken from the cache."""

from trasllat.lexicon.lttoolbox.automaton import Automaton
from trasllat.lexicon.lttoolbox.bin_file import BinAutomaton, index_bin
from trasllat.lexicon.lttoolbox.dix_compiler import Compiled, DixAutomaton, compile_letters
from trasllat.lexicon.lttoolbox.dix_file import Variant, read_acx, read_dix
from trasllat.lexicon.model import Direction
from trasllat.pipeline.cache import cached
from trasllat.pipeline.lexicon import collector_paused
from trasllat.pipeline.sources import SourceFile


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
        return DixAutomaton(cached("dix", [file.data, options, acx.data if acx else b""], compiled), file.path)
