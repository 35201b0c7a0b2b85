"""One dictionary of any kind as a filter."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from trasllat.apertium.export import exported_lexicon
from trasllat.lexicon.lttoolbox import filters
from trasllat.lexicon.lttoolbox.automaton import Automaton
from trasllat.lexicon.lttoolbox.dix_compiler import DixAutomaton, compile_letters
from trasllat.lexicon.lttoolbox.dix_file import Variant
from trasllat.lexicon.lttoolbox.walk import Lookup, Walk
from trasllat.lexicon.model import Direction
from trasllat.pipeline.letter_dictionary import is_compiled, load_letters
from trasllat.pipeline.manifest import find_manifest
from trasllat.pipeline.pair import open_pair
from trasllat.pipeline.stages import DEFORMATTER, REFORMATTER
from trasllat.pipeline.standalone import names_letters, source_file, table_files
from trasllat.text import views
from trasllat.text.diagnostics import Location, error
from trasllat.transfer.bilingual import Preferences

_VIEWS: dict[str, views.View[Any]] = {
    "analyse": views.GRAPH,
    "bilingual": views.BILINGUAL,
    "generate": views.GENERATED,
}
_PARTS = list(_VIEWS)


def open_dictionary(job: str, path: Path, reverse: bool, variant: Variant, acx: Path | None) -> Automaton:
    """A `.dix` is read from right to left to generate, and otherwise from left to right, unless `reverse`."""
    direction = Direction.BACKWARD if (job == "generate") != reverse else Direction.FORWARD
    if (reverse or acx or any(variant)) and (is_compiled(path.name) or not names_letters(path.name)):
        raise error(
            Location(str(path)), "only a .dix file can be given a direction, a variant or an .acx file"
        )
    if names_letters(path.name):
        return load_letters(source_file(path), direction, variant, source_file(acx) if acx else None)
    if path.suffix.lower() not in (".tsv", ".csv") or job not in _PARTS:
        kinds = ".dix or .bin file" + ", a lexicon table" * (job in _PARTS)
        raise error(Location(str(path)), f"'{job}' needs a {kinds} or a pair")
    dictionary = exported_lexicon(table_files(path), None, Preferences())[_PARTS.index(job)]
    return DixAutomaton(compile_letters(dictionary, direction, str(path)), str(path))


def look_up(
    job: str, automaton: Automaton, lookup: Lookup, stream: str, file: str, marks: bool
) -> Iterator[str]:
    walk = Walk(automaton, lookup, keep_capitals=job == "postgenerate")
    if job == "bilingual":
        return filters.translate(walk, stream, file)
    if job == "generate":
        return filters.generate(walk, stream, file, marks)
    return filters.analyse(walk, stream) if job == "analyse" else filters.postgenerate(walk, stream)


def look_up_in_pair(job: str, name: str, stream: str, file: str, marks: bool) -> Iterator[str]:
    """The pair's own stage, with the streams of `--from` and `--to`."""
    pair = open_pair(find_manifest(name))
    view = _VIEWS.get(job)
    stage = pair.stage_giving(view or views.WRITTEN).name
    first, last = DEFORMATTER if job == "analyse" else stage, stage if view else REFORMATTER
    return pair.run(stream, file, [], first, last, marks)
