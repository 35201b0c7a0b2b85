"""Derives one language's morphological dictionary from its side of the lexicon table."""

from collections.abc import Mapping
from typing import NamedTuple

from trasllat.lexicon.model import Call, Dictionary, Direction, Entry, Pair
from trasllat.lexicon.paradigm_file import TAGS
from trasllat.lexicon.paradigms import LEMMA, Ending, Misfit, Morphology, Paradigm
from trasllat.lexicon.table import Side
from trasllat.text.diagnostics import Location, did_you_mean
from trasllat.text.forms import LexicalForm
from trasllat.text.memo import Memo
from trasllat.text.words import EntryNote


class Inflection(NamedTuple):
    """What a paradigm cell of the table says."""

    paradigm: Paradigm
    given: Mapping[str, str]


def split_lemma(lemma: str) -> LexicalForm:
    """A lemma cell as head and tail, which `#` separates."""
    head, _, tail = lemma.partition("#")
    return LexicalForm(head.rstrip(), tail=tail) if head and tail else LexicalForm(lemma)


def read_cell(cell: str, morphology: Morphology) -> Inflection:
    if TAGS.fullmatch(cell):
        location = Location(morphology.file)
        endings = {LEMMA: [Ending("", "", "", Direction.BOTH, "", location)]}
        return Inflection(Paradigm(cell, cell, location, endings=endings), {})
    name, *fields = cell.split()
    paradigm = morphology.paradigms.get(name) or morphology.paradigms.get(name.lower())
    if paradigm is None:
        raise Misfit(f"there is no such paradigm{did_you_mean(name, morphology.paradigms)}")
    given = {}
    for field in fields:
        stem, _, text = field.partition("=")
        if stem not in paradigm.stems or not text:
            raise Misfit(f"expected STEM=text, not '{field}'; its stems are {', '.join(paradigm.stems)}")
        given[stem] = text.replace("_", " ")
    return Inflection(paradigm, given)


class MonolingualBuilder:
    """A word adds one entry for each distinct stem, which calls the endings that the stem takes."""

    def __init__(self, morphology: Morphology) -> None:
        self.dictionary = Dictionary()
        self.cells: Memo[str, Inflection] = Memo(lambda cell: read_cell(cell, morphology))
        self._morphology = morphology
        self.beginnings: dict[Side, list[str]] = {}
        """For each word added, the texts that its surface forms begin with."""
        self._heads: dict[str, list[str]] = {}
        for name, endings in morphology.endings.items():
            self.dictionary.paradigms[f"@{name}"] = [_entry(ending) for ending in morphology.direct(endings)]

    def add(self, side: Side, note: EntryNote) -> None:
        """Raises `Misfit` if the paradigm is unknown or does not fit the lemma."""
        if side in self.beginnings:
            return
        paradigm, given = self.cells[side.paradigm]
        lemma = split_lemma(side.lemma)
        if not lemma.tail:
            self.beginnings[side] = self._add_head(lemma, paradigm, given, (), note)
        else:
            # The multiwords of one head share it, so that it is read once and not once for each.
            tails = Call(f"{lemma.head_text}#{side.paradigm}")
            entries = self._tails(lemma, paradigm, note)
            if tails.paradigm not in self.dictionary.paradigms:
                self._heads[tails.paradigm] = self._add_head(lemma, paradigm, given, (tails,), None)
            self.dictionary.paradigms.setdefault(tails.paradigm, []).extend(entries)
            self.beginnings[side] = self._heads[tails.paradigm]

    def _add_head(
        self,
        lemma: LexicalForm,
        paradigm: Paradigm,
        given: Mapping[str, str],
        tails: tuple[Call, ...],
        note: EntryNote | None,
    ) -> list[str]:
        head, beginnings = lemma.head_text, []
        for stem, call in self._stems(paradigm, lemma.lemma, given):
            if stem:
                self.dictionary.entries.append(Entry((Pair(stem, head), call, *tails), Direction.BOTH, note))
                beginnings.append(stem)
                continue
            # Whole forms are entered one by one: a call from the start would be tried on every word.
            for items, direction, own, *_ in self.dictionary.paradigms[call.paradigm]:
                noted = note._replace(variety=own.variety) if own and note else note or own
                self.dictionary.entries.append(Entry((Pair("", head), *items, *tails), direction, noted))
                beginnings += [item.left for item in items if isinstance(item, Pair)]
        return beginnings

    def _stems(self, paradigm: Paradigm, lemma: str, given: Mapping[str, str]) -> list[tuple[str, Call]]:
        names_by_text: dict[str, list[str]] = {}
        for name, text in paradigm.make_stems(lemma, given).items():
            names_by_text.setdefault(text, []).append(name)
        stems = []
        for text, names in names_by_text.items():
            name = f"{paradigm.name}:{','.join(names)}"
            if name not in self.dictionary.paradigms:
                endings = self._morphology.direct([end for stem in names for end in paradigm.endings[stem]])
                self.dictionary.paradigms[name] = [_entry(ending, paradigm.category) for ending in endings]
            stems.append((text, Call(name)))
        return stems

    def _tails(self, lemma: LexicalForm, paradigm: Paradigm, note: EntryNote) -> list[Entry]:
        if not paradigm.tail:
            return [Entry((Pair(lemma.tail, lemma.tail_text),), Direction.BOTH, note)]
        # The tail is written last, after any word that contracts with it: `+` only follows a tag.
        return [
            Entry((Pair(stem, ""), call, Pair("", lemma.tail_text)), Direction.BOTH, note)
            for stem, call in self._stems(self._morphology.paradigms[paradigm.tail], lemma.tail, {})
        ]


def _entry(ending: Ending, category: str = "") -> Entry:
    pair = Pair(ending.text, category + ending.output)
    items = (pair, Call(f"@{ending.continuation}")) if ending.continuation else (pair,)
    note = EntryNote(ending.location, rank=0, variety=ending.variety) if ending.variety else None
    return Entry(items, ending.direction, note)
