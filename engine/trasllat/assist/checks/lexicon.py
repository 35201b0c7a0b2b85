"""Lexicon rows that analyse but cannot be translated or generated, and lemmas whose paradigms clash."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from trasllat.assist.steps import Steps
from trasllat.lexicon.bilingual import adapt
from trasllat.lexicon.model import Direction
from trasllat.lexicon.monolingual import Inflection, read_cell, split_lemma
from trasllat.lexicon.paradigms import Ending, Morphology
from trasllat.lexicon.table import Row, Side
from trasllat.pipeline.lexicon import LexiconFiles
from trasllat.pipeline.modules import Modules
from trasllat.pipeline.pattern_modules import PatternModules
from trasllat.text.diagnostics import Diagnostic, warning
from trasllat.text.forms import LexicalForm, parse_joined
from trasllat.text.memo import Memo
from trasllat.text.words import BilingualWord, Equivalent, Reading, Segment, SourceWord

_PORTION = 500
_MOST_WORDS = 200_000
_Shape = tuple[str, tuple[str, ...]]
"""A paradigm and the stems that a word has in it. Words of one shape have the same inflections."""


class _Words:
    """One language's side of the table."""

    def __init__(self, morphology: Morphology) -> None:
        self.morphology = morphology
        self.cells: Memo[str, Inflection] = Memo(lambda cell: read_cell(cell, morphology))
        self.shape = Memo(self._shape, _MOST_WORDS).__getitem__
        self._shapes: dict[_Shape, _Shape] = {}
        self._analysed: dict[_Shape, list[str]] = {}

    def category(self, side: Side) -> str:
        return self.cells[side.paradigm].paradigm.category

    def _shape(self, side: Side) -> _Shape:
        paradigm, given = self.cells[side.paradigm]
        shape = paradigm.name, tuple(paradigm.make_stems(split_lemma(side.lemma).lemma, given))
        return self._shapes.setdefault(shape, shape)

    def analysed(self, side: Side) -> list[str]:
        """The tags that follow the category in its analyses."""
        if (shape := self.shape(side)) not in self._analysed:
            endings = self.morphology.expand(self.endings(side))
            self._analysed[shape] = list({e.output: 0 for e in endings if Direction.FORWARD in e.direction})
        return self._analysed[shape]

    def endings(self, side: Side) -> list[Ending]:
        paradigm = self.cells[side.paradigm].paradigm
        return [ending for stem in self.shape(side)[1] for ending in paradigm.endings[stem]]

    def written(self, side: Side) -> dict[tuple[str, str], str]:
        """The text that is generated for each tags and variety."""
        paradigm, given = self.cells[side.paradigm]
        texts: dict[tuple[str, str], str] = {}
        for form in self.morphology.forms(paradigm, side.lemma, given):
            if Direction.BACKWARD in form.direction:
                texts.setdefault((form.output, form.variety), form.text)
        return texts


class Survey(NamedTuple):
    """The part of the check that depends on the lexicon alone."""

    source: _Words
    target: _Words
    clashes: list[Diagnostic]
    alike: list[list[Row]]
    """Rows whose two words have the same shapes fail alike, so only the first of them is tried."""


def survey(files: LexiconFiles, rows: Sequence[Row], last: Survey | None) -> Steps[Survey]:
    """The rows fit their paradigms. What the `last` survey found out about single words is used again."""
    source, target = map(_Words, files.morphologies())
    if last and last.source.morphology is source.morphology and last.target.morphology is target.morphology:
        source, target = last.source, last.target
    alike: dict[tuple[_Shape, _Shape | None], list[Row]] = {}
    cells: dict[tuple[str, str], dict[Side, Row]] = {}
    for number, row in enumerate(row for row in rows if row.direction is not Direction.BACKWARD):
        if row.left.lemma:
            shapes = source.shape(row.left), target.shape(row.right) if row.right.lemma else None
            alike.setdefault(shapes, []).append(row)
        if row.right.lemma:
            head = row.right
            if "#" in head.lemma:
                head = Side(split_lemma(head.lemma).lemma, head.paradigm)
            cells.setdefault((head.lemma, target.category(head)), {}).setdefault(head, row)
        if number % _PORTION == 0:
            yield
    return Survey(source, target, list(_clashes(cells.values(), target)), list(alike.values()))


def lexicon_warnings(modules: Modules, surveyed: Survey) -> Steps[list[Diagnostic]]:
    source, target, warnings = surveyed.source, surveyed.target, list(surveyed.clashes)
    seen: set[Ending] = set()
    for row, *others in surveyed.alike:
        for word in dict.fromkeys(_joined(source.endings(row.left), source.morphology, seen)):
            if modules.bilingual().equivalents[word][0].form.mark:
                warnings.append(
                    warning(row.location, f"'{row.left.lemma}' joins with {word}, which no row translates")
                )
        if row.right.lemma and (failure := next(_ungenerated(row, source, target, modules), "")):
            more = f"; rows that fail alike: {len(others)} more" if others else ""
            warnings.append(warning(row.location, failure + more))
        yield
    return warnings


def _joined(endings: Iterable[Ending], morphology: Morphology, seen: set[Ending]) -> Iterator[LexicalForm]:
    """The enclitics and contracted words that `endings` add. Those in `seen` were given before."""
    for ending in endings:
        if ending in seen or Direction.FORWARD not in ending.direction:
            continue
        seen.add(ending)
        if "+" in ending.output:
            for whole in morphology.expand([ending], joined=True):
                yield from parse_joined(whole.output.partition("+")[2])
        elif ending.continuation:
            yield from _joined(morphology.endings[ending.continuation], morphology, seen)


def _ungenerated(row: Row, source: _Words, target: _Words, modules: Modules) -> Iterator[str]:
    """A form that the target word lacks is no fault if a rule replaces it when the word stands alone."""
    generated = modules.generator().generated
    transfer = modules.pattern_transfer() if isinstance(modules, PatternModules) else modules.transfer()
    available = target.morphology.inflections(target.cells[row.right.paradigm].paradigm)
    for tags in source.analysed(row.left):
        adapted = target.category(row.right) + adapt(tags, available, target.morphology.features)
        equivalent = split_lemma(row.right.lemma)._replace(tags=adapted)
        if generated[equivalent][1]:
            form = split_lemma(row.left.lemma)._replace(tags=source.category(row.left) + tags)
            word = BilingualWord("", SourceWord("", form, 0, 0, Reading((form,))), (Equivalent(equivalent),))
            if any(generated[out.form][1] for out in transfer(Segment([word], "")).words):
                yield f"{form} translates to {equivalent}, which '{row.right.paradigm}' cannot generate"


def _clashes(namesakes: Iterable[dict[Side, Row]], target: _Words) -> Iterator[Diagnostic]:
    """The generator knows a word by its lemma and tags alone, so it would write one form for both."""
    for sides in namesakes:
        if len(sides) == 1:
            continue
        known: dict[tuple[str, str], tuple[str, Row]] = {}
        for side, row in sides.items():
            for key, text in target.written(side).items():
                other, first = known.setdefault(key, (text, row))
                if other != text:
                    elsewhere = f"'{other}' by '{first.right.paradigm}' at {first.location}"
                    yield warning(row.location, f"{side.lemma}{key[0]} is '{text}' here, but {elsewhere}")
                    break
