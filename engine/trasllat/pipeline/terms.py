"""Finds paradigms for a glossary's terms: those of the lexicon's own words, or else by their endings."""

from collections.abc import Iterator
from typing import NamedTuple

from trasllat.analysis.guesser_file import TermRules
from trasllat.lexicon.glossary_table import Term
from trasllat.lexicon.monolingual import read_cell, split_lemma
from trasllat.lexicon.paradigms import Misfit, Morphology
from trasllat.lexicon.table import Side, read_lines
from trasllat.lexicon.transducer import START, Transducer
from trasllat.pipeline.lexicon import Lexicon
from trasllat.text.diagnostics import Problems
from trasllat.text.forms import LexicalForm, escape

_UNCLASSED = "<term>"
"""The tag of a term in a pair that says nothing about the shapes of its words."""


class _Option(NamedTuple):
    side: Side
    category: str
    known: bool


class _Language:
    def __init__(
        self, lemmas: Transducer, cells: dict[tuple[int, int], Side], morphology: Morphology, rules: TermRules
    ) -> None:
        self._lemmas, self._cells, self._morphology, self._rules = lemmas, cells, morphology, rules

    def options(self, side: Side) -> list[_Option]:
        """The ways to inflect a term, the likeliest first."""
        if side.paradigm:
            return [_Option(side, self._category(side), True)]
        lemma = side.lemma
        options = [_Option(own, self._category(own), True) for own in self.known(lemma)]
        head, *rest = split_lemma(lemma).lemma.split()
        heads = [(own.paradigm, True) for own in self.known(head)] if head != lemma else []
        guesses = [(cell, False) for ending, cell in self._rules.endings if ending.search(head)]
        is_name = rest and head[0].isupper()
        for cell, known in guesses + heads if is_name else heads + guesses:
            made = self._inflected(lemma, head, rest, cell)
            if category := self._category(made):
                options.append(_Option(made, category, known and not is_name))
        return options

    def known(self, lemma: str) -> list[Side]:
        rows = filter(None, map(self._cells.get, lines_of(self._lemmas, lemma)))
        # The generator has a word once, by its first row, which may be that of a multiword that it heads.
        sides = (each for side in rows for each in (side, side._replace(lemma=split_lemma(side.lemma).lemma)))
        return list(dict.fromkeys(side for side in sides if side.lemma.replace("#", "") == lemma))

    def _inflected(self, lemma: str, head: str, rest: list[str], cell: str) -> Side:
        if not rest or "#" in lemma or lemma[0].isupper():
            return Side(lemma, cell)
        # A link that ends in a sign, such as an apostrophe, is written together with the next word.
        joined = tuple(link for link in self._rules.links if not link[-1].isalnum())
        links = (
            index for index, word in enumerate(rest) if word in self._rules.links or word.startswith(joined)
        )
        size = next(links, len(rest))
        phrase = self._rules.phrases.get(cell.split()[0])
        size, cell = (size, phrase) if size and phrase else (0, cell)
        tail = "".join(f" {word}" for word in rest[size:])
        return Side(" ".join([head, *rest[:size]]) + (f"#{tail}" if tail else ""), cell)

    def _category(self, side: Side) -> str:
        """Empty if the paradigm does not fit."""
        try:
            paradigm, given = read_cell(side.paradigm, self._morphology)
            paradigm.make_stems(split_lemma(side.lemma).lemma, given)
        except Misfit:
            return ""
        return LexicalForm("", paradigm.category).category


def lines_of(lemmas: Transducer, lemma: str) -> Iterator[tuple[int, int]]:
    """The file indexes and lines of the rows that may have `lemma`, cut into head and tail in any way."""
    cuts = [index for index, letter in enumerate(lemma) if letter == " "]
    for key in [escape(lemma), *(f"{escape(lemma[:cut])}#{escape(lemma[cut:])}" for cut in cuts)]:
        for path in lemmas.advance(START, key):
            # An irregular word has an entry for each whole form, whose note comes with its tags.
            tags = "" if path.notes else next(lemmas.completions(path, "<"), "")
            for whole in lemmas.advance([path], tags) if tags else [path]:
                yield from (lemmas.notes.at(note)[:2] for note in whole.notes[:1])


class TermResolver:
    def __init__(self, terms: list[Term], lexicon: Lexicon, rules: tuple[TermRules, TermRules]) -> None:
        """Only the rows of the lexicon that concern `terms` are read."""
        files = lexicon.files
        wanted: dict[int, set[int]] = {}
        for term in terms:
            for lemmas, lemma in (
                (lexicon.bilingual, term.source.lemma),
                (lexicon.generator, term.target.lemma),
            ):
                for text in (lemma, split_lemma(lemma).lemma.split()[0]):
                    for file, line in lines_of(lemmas, text):
                        wanted.setdefault(file, set()).add(line)
        rows = {
            (index, row.location.line): row
            for index, table in enumerate(files.tables)
            if index in wanted
            for row in read_lines(table.text, table.path, sorted(wanted[index]), Problems()).rows_from(
                files.source, files.target
            )
        }
        source, target = files.morphologies()
        self._source = _Language(
            lexicon.bilingual, {at: row.left for at, row in rows.items()}, source, rules[0]
        )
        self._target = _Language(
            lexicon.generator, {at: row.right for at, row in rows.items()}, target, rules[1]
        )

    def sides(self, term: Term) -> list[tuple[Side, Side]]:
        """The term as rows of a lexicon: one for each part of speech that both its sides are known in."""
        source, target = self._uncapitalised(term)
        sources, targets = self._source.options(source), self._target.options(target)
        pairs = [(a, b) for a in sources for b in targets if a.category == b.category]
        if not pairs:
            # Words of different classes, or of unknown ones: the target inflects as given, or not at all.
            left = sources[0] if sources else _Option(Side(source.lemma, _UNCLASSED), _UNCLASSED, False)
            return [(left.side, Side(target.lemma, target.paradigm or left.category or _UNCLASSED))]
        chosen: dict[tuple[str, str], tuple[Side, Side]] = {}
        for a, b in pairs:
            if a.known and b.known:
                chosen.setdefault((a.side.paradigm, a.category), (a.side, b.side))
        a, b = max(pairs, key=lambda pair: (pair[0].known, pair[1].known))
        return list(chosen.values()) or [(a.side, b.side)]

    def _uncapitalised(self, term: Term) -> tuple[Side, Side]:
        """Lists often give each cell a capital, which a common word does not have."""
        source, target = (side._replace(lemma=side.lemma[0].lower() + side.lemma[1:]) for side in term[:2])
        if term.source.lemma.isupper():
            source, target = (side._replace(lemma=side.lemma.lower()) for side in term[:2])
        is_common = source.lemma.islower() and self._source.known(source.lemma.split()[0])
        if source != term.source and is_common and not self._source.known(term.source.lemma):
            return source, target
        return term.source, term.target
