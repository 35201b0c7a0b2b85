"""Our lexicon tables as Apertium's three dictionaries."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from trasllat.analysis.tokeniser import Tokeniser
from trasllat.generation.generator import nearest_tags
from trasllat.lexicon.derivation import derive
from trasllat.lexicon.lttoolbox.dix_writer import write_dix
from trasllat.lexicon.lttoolbox.symbols import escaped
from trasllat.lexicon.model import Call, Dictionary, Direction, Entry, Pair, Section
from trasllat.lexicon.monolingual import MonolingualBuilder
from trasllat.lexicon.paradigms import Morphology, Paradigm
from trasllat.lexicon.table import Row, Side
from trasllat.pipeline import pair as pairs
from trasllat.pipeline.lexicon import LexiconFiles
from trasllat.text.diagnostics import Location, Problems, error
from trasllat.text.files import make_folder, read_bytes, write_text
from trasllat.text.words import EntryNote
from trasllat.transfer.bilingual import Preferences

_PROCLITICS = Section("proclitics", "postblank")
_SIGNATURE = "by Trasllat. Compile it as the"


class Exported(NamedTuple):
    source: Dictionary
    bilingual: Dictionary
    target: Dictionary


def export_pair(pair: pairs.Pair, folder: Path) -> list[Path]:
    """Write the dictionaries under the names that Apertium's pairs use."""
    modules = pair.modules
    if "stages" in modules.manifest.settings:
        raise error(Location(str(modules.manifest.path)), "this pair's dictionaries are already Apertium's")
    files = modules.lexicon_files()
    varieties = frozenset(modules.target().varieties)
    exported = exported_lexicon(files, modules.source().tokeniser, Preferences("", varieties))
    both = f"{files.source}-{files.target}"
    uses = "analyser, with lt-comp lr", "bilingual dictionary, with lt-comp lr", "generator, with lt-comp rl"
    paths = [folder / f"apertium-{both}.{part}.dix" for part in (files.source, both, files.target)]
    for path in paths:
        # An Apertium checkout has sources of these very names.
        if path.is_file() and _SIGNATURE.encode() not in read_bytes(path)[:1000]:
            raise error(Location(str(path)), "this dictionary is not an earlier export; use another folder")
    make_folder(folder)
    for path, dictionary, use in zip(paths, exported, uses, strict=True):
        write_text(path, write_dix(dictionary, f"Exported from {pair.title} {_SIGNATURE} {use}."))
    return paths


def exported_lexicon(files: LexiconFiles, tokeniser: Tokeniser | None, preferences: Preferences) -> Exported:
    problems = Problems()
    rows, (source, target) = files.rows(problems), files.morphologies()
    derived = derive(rows, source, target, problems)
    problems.raise_errors()
    analyser = _for_lttoolbox(derived.source)
    if tokeniser:
        analyser.entries += _proclitics(analyser, tokeniser)
    derived.bilingual.entries = [
        _weighted(entry, derived.bilingual, preferences) for entry in derived.bilingual.entries
    ]
    return Exported(analyser, derived.bilingual, _for_lttoolbox(_generator(rows, target)))


def _generator(rows: Sequence[Row], morphology: Morphology) -> Dictionary:
    """Unlike ours, Apertium's has whole multiwords, and writes every spelling that it has.

    So only a lemma's first entry is generated, as ours would prefer it.
    """
    for paradigm in morphology.paradigms.values():
        _add_stand_ins(paradigm, morphology)
    builder = MonolingualBuilder(morphology)
    first: dict[tuple[str, str, tuple[str, ...]], Side] = {}
    for row in sorted(rows, key=lambda row: row.direction is Direction.BACKWARD):
        side = row.right
        if side.lemma:
            paradigm = builder.cells[side.paradigm].paradigm
            if (
                first.setdefault((side.lemma, paradigm.category, morphology.inflections(paradigm)), side)
                == side
            ):
                builder.add(side, EntryNote(row.location))
    return builder.dictionary


def _add_stand_ins(paradigm: Paradigm, morphology: Morphology) -> None:
    """Our generator finds the nearest form for tags that a word lacks; `lt-proc` needs them written out."""
    features = morphology.features
    endings = {
        stem: [ending for ending in morphology.expand(group) if Direction.BACKWARD in ending.direction]
        for stem, group in paradigm.endings.items()
    }
    available = {ending.output for group in endings.values() for ending in group}
    for stem, group in endings.items():
        for ending in group:
            asked = [ending.output]
            for feature in features:
                values = (*feature.values, feature.either, feature.undetermined)
                if own := next((value for value in values if value in ending.output), None):
                    asked = [tags.replace(own, value) for tags in asked for value in values]
            paradigm.endings[stem] = paradigm.endings[stem] + [
                ending._replace(output=tags, direction=Direction.BACKWARD)
                for tags in dict.fromkeys(asked)
                if tags not in available
                and next(filter(available.__contains__, nearest_tags(tags, features)), None) == ending.output
            ]


def _for_lttoolbox(dictionary: Dictionary) -> Dictionary:
    """Our surface forms are bare text, and we need no alphabet."""

    def adapted(entry: Entry) -> Entry:
        items = (
            item._replace(left=escaped(item.left)) if isinstance(item, Pair) else item for item in entry.items
        )
        return entry._replace(items=tuple(items))

    paradigms = {name: list(map(adapted, entries)) for name, entries in dictionary.paradigms.items()}
    entries = [adapted(entry) for entry in dictionary.entries]
    surfaces = "".join(item.left for entry in entries for item in entry.items if isinstance(item, Pair))
    surfaces += "".join(
        i.left for group in paradigms.values() for e in group for i in e.items if isinstance(i, Pair)
    )
    letters = {letter for letter in set(surfaces + surfaces.upper()) if letter.isalpha()}
    return Dictionary(entries, paradigms, "".join(sorted(letters)))


def _proclitics(dictionary: Dictionary, tokeniser: Tokeniser) -> list[Entry]:
    """Words written together with the next, which lttoolbox finds only in a section of their own."""

    def joins(surface: str) -> bool:
        match = tokeniser.proclitic.match(surface + surface[:1])
        return match is not None and match.end() == len(surface)

    open_ended = {
        name: [pair for entry in entries if (pair := _only_pair(entry)) and not pair.left[-1:].isalnum()]
        for name, entries in dictionary.paradigms.items()
    }

    def forms(entry: Entry) -> Iterator[Pair]:
        match entry.items:
            case (Pair(stem, lemma), Call(name)):
                yield from (Pair(stem + left, lemma + right) for left, right in open_ended[name])

    found = (pair for entry in dictionary.entries for pair in forms(entry) if not pair.left[-1:].isalnum())
    return [Entry((pair,), Direction.FORWARD, section=_PROCLITICS) for pair in found if joins(pair.left)]


def _only_pair(entry: Entry) -> Pair | None:
    first = entry.items[0]
    is_read = len(entry.items) == 1 and entry.direction is not Direction.BACKWARD
    return first if is_read and isinstance(first, Pair) else None


def _weighted(entry: Entry, dictionary: Dictionary, preferences: Preferences) -> Entry:
    """`lt-proc -b` lists the lightest equivalent first.

    `lt-comp` confuses the weights of entries when one's lemmas begin another's, so each takes its first tags.
    """
    domain, variety, rank = preferences.order(entry.note)
    weight = 1000 * (domain - 1) + 100 * (variety - 1) + rank - 1
    entry = entry._replace(weight=weight, note=entry.note._replace(variety="") if entry.note else None)
    lemmas, call = entry.items
    if not (weight and isinstance(lemmas, Pair) and isinstance(call, Call)):
        return entry
    tags = [pair for ending in dictionary.paradigms[call.paradigm] if (pair := _only_pair(ending))]
    left, right = (side[: side.find(">") + 1] for side in tags[0])
    rest = Call(f"{call.paradigm}-rest")
    dictionary.paradigms[rest.paradigm] = [
        Entry((Pair(pair.left[len(left) :], pair.right[len(right) :]),), Direction.FORWARD) for pair in tags
    ]
    return entry._replace(items=(Pair(lemmas.left + left, lemmas.right + right), rest))
