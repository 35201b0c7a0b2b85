"""Reads a paradigm file. docs/dictionaries.md describes the format."""

import re
from collections.abc import Callable
from graphlib import CycleError, TopologicalSorter

from trasllat.lexicon.model import Direction
from trasllat.lexicon.paradigms import LEMMA, NO_STEM, Ending, Feature, Morphology, Paradigm, Stem, Step
from trasllat.text.diagnostics import Location, Problems, did_you_mean, error
from trasllat.text.expressions import Expression
from trasllat.text.linefile import Line, statements

TAGS = re.compile(r"(?:<[^<>\s]+>)+")
MOST_FORMS = 100_000
"""Of one set of endings, with its continuations written out."""
DEEPEST = 30
_NOTHING = "-"
_DIRECTIONS = {"analyse-only": Direction.FORWARD, "generate-only": Direction.BACKWARD}


def read_paradigms(text: str, file: str) -> Morphology:
    reader = _Reader(file)
    for line in statements(text, file):
        with reader.problems.collecting():
            reader.read(line)
    reader.finish()
    reader.problems.raise_errors()
    return reader.morphology


class _Reader:
    """A line at the margin opens a block; the indented lines under it are its body."""

    def __init__(self, file: str) -> None:
        self.morphology = Morphology(file)
        self.problems = Problems()
        self._rewrites: dict[str, list[tuple[Expression, str]]] = {}
        self._body: Callable[[Line], None] | None = None

    def read(self, line: Line) -> None:
        if line.location.column > 1:
            if self._body is None:
                raise error(line.location, "this indented line is under no rewrite, endings or paradigm")
            self._body(line)
            return
        self._body = lambda line: None  # the body of a bad heading is not reported line by line
        match line.fields:
            case ["feature", name, *values] if values:
                self._feature(line, name, values)
            case ["rewrite", name]:
                self._refuse_twice(line, name, name in self._rewrites)
                replacements = self._rewrites[name] = []
                self._body = lambda line: replacements.append(self._replacement(line))
            case ["endings", name]:
                self._refuse_twice(line, name, name in self.morphology.endings)
                endings = self.morphology.endings[name] = []
                self._body = lambda line: endings.append(_ending(line, line.fields[0]))
            case ["paradigm", name, *rest]:
                self._refuse_twice(line, name, name in self.morphology.paradigms)
                self._paradigm(line, name, rest)
            case _:
                raise error(
                    line.location,
                    "expected 'feature NAME VALUES', 'rewrite NAME', 'endings NAME' or "
                    "'paradigm NAME <tags>'; indent the lines that belong to one",
                )

    def finish(self) -> None:
        for paradigm in self.morphology.paradigms.values():
            self._order_stems(paradigm)
            if paradigm.tail and paradigm.tail not in self.morphology.paradigms:
                self.problems.error(paradigm.location, f"unknown paradigm '{paradigm.tail}' for the tail")
        self._check_continuations()

    def _refuse_twice(self, line: Line, name: str, defined: bool) -> None:
        if defined:
            raise error(line.location, f"'{name}' is defined twice; rename one")

    def _feature(self, line: Line, name: str, fields: list[str]) -> None:
        options = dict(field.split("=", 1) for field in fields if "=" in field)
        values = tuple(field for field in fields if "=" not in field)
        tags = [*values, *options.values()]
        if not values or set(options) != {"either", "undetermined"} or not all(map(TAGS.fullmatch, tags)):
            raise error(line.location, "expected 'feature NAME <a> <b> either=<c> undetermined=<d>'")
        self.morphology.features.append(Feature(name, values, options["either"], options["undetermined"]))
        self._body = None

    def _replacement(self, line: Line) -> tuple[Expression, str]:
        if len(line.fields) != 2:
            raise error(line.location, "expected a regular expression and its replacement ('-' for nothing)")
        return Expression(line.fields[0], line.location), _text(line.fields[1])

    def _paradigm(self, line: Line, name: str, rest: list[str]) -> None:
        paradigm = Paradigm(name, "", line.location)
        if rest and TAGS.fullmatch(rest[0]):
            paradigm.category = rest.pop(0)
        if len(rest) == 2 and rest[0] == "like":
            model = self.morphology.paradigms.get(rest[1])
            if model is None:
                hint = did_you_mean(rest[1], self.morphology.paradigms)
                raise error(line.location, f"no paradigm '{rest[1]}' is defined above{hint}")
            paradigm.category = paradigm.category or model.category
            paradigm.stems, paradigm.endings = dict(model.stems), dict(model.endings)
            paradigm.tail = model.tail
        elif rest:
            raise error(line.location, "expected 'paradigm NAME <tags>' or 'paradigm NAME like OTHER'")
        self.morphology.paradigms[name] = paradigm
        own: dict[str, list[Ending]] = {}
        self._body = lambda line: self._paradigm_line(line, paradigm, own)

    def _paradigm_line(self, line: Line, paradigm: Paradigm, own: dict[str, list[Ending]]) -> None:
        match line.fields:
            case ["stem" | "stem?" as keyword, name, "=", base, *steps] if name != LEMMA:
                made = tuple(self._step(step, line.location) for step in steps)
                paradigm.stems[name] = Stem(base, made, keyword == "stem?", line.location)
            case ["stem" | "stem?", *_]:
                raise error(line.location, "expected 'stem NAME = OTHER STEPS'")
            case ["tail", name]:
                paradigm.tail = name
            case ["without", *stems]:
                for stem in stems:
                    if paradigm.endings.pop(stem, None) is None:
                        raise error(line.location, f"there are no endings on a stem '{stem}' to do without")
            case [form, *_]:
                stem, _, text = (NO_STEM, "", form[1:]) if form.startswith("=") else form.partition("+")
                paradigm.endings[stem] = own.setdefault(stem, [])
                own[stem].append(_ending(line, text))

    def _step(self, text: str, location: Location) -> Step:
        if text.startswith("/"):
            parts = text.split("/")
            if len(parts) != 4 or parts[3]:
                raise error(location, f"expected /expression/replacement/, not '{text}'")
            return Step([(Expression(parts[1], location), _text(parts[2]))], required=True)
        name = text.removeprefix("each:")
        if name not in self._rewrites:
            raise error(location, f"no rewrite '{name}' is defined above{did_you_mean(name, self._rewrites)}")
        return Step(self._rewrites[name], each_word=name != text)

    def _order_stems(self, paradigm: Paradigm) -> None:
        known = {*paradigm.stems, LEMMA, NO_STEM}
        uses = [(stem.base, stem.location) for stem in paradigm.stems.values()]
        uses += [(name, endings[0].location) for name, endings in paradigm.endings.items() if endings]
        for name, location in uses:
            if name not in known:
                self.problems.error(location, f"unknown stem '{name}'{did_you_mean(name, known)}")
        graph = {name: [stem.base] for name, stem in paradigm.stems.items()}
        try:
            order = list(TopologicalSorter(graph).static_order())
            paradigm.stems = {name: paradigm.stems[name] for name in order if name in graph}
        except CycleError as cycle:
            self.problems.error(paradigm.location, f"stems made from each other: {', '.join(cycle.args[1])}")

    def _check_continuations(self) -> None:
        sets = self.morphology.endings
        groups = [group for one in self.morphology.paradigms.values() for group in one.endings.values()]
        for group in [*sets.values(), *groups]:
            for ending in group:
                if (name := ending.continuation) and name not in sets:
                    self.problems.error(
                        ending.location, f"unknown endings '{name}'{did_you_mean(name, sets)}"
                    )
        graph = {
            name: [e.continuation for e in group if e.continuation in sets] for name, group in sets.items()
        }
        size: dict[str, int] = {}
        depth: dict[str, int] = {}
        try:
            for name in TopologicalSorter(graph).static_order():
                size[name] = sum(size.get(ending.continuation, 1) for ending in sets[name])
                depth[name] = 1 + max((depth[other] for other in graph[name]), default=0)
                if size[name] > MOST_FORMS or depth[name] > DEEPEST:
                    limits = f"{MOST_FORMS:,} forms or {DEEPEST} continuations in a row"
                    self.problems.error(sets[name][0].location, f"'{name}' is past the limit of {limits}")
                    return
        except CycleError as cycle:
            names = cycle.args[1]
            self.problems.error(
                sets[names[0]][0].location, f"endings continue in a circle: {', '.join(names)}"
            )


def _ending(line: Line, text: str) -> Ending:
    output = continuation = variety = ""
    direction = Direction.BOTH
    for field in line.fields[1:]:
        if field in _DIRECTIONS:
            direction = _DIRECTIONS[field]
        elif field.startswith("@") and not continuation:
            continuation = field[1:]
        elif field.startswith("variety="):
            variety = field.removeprefix("variety=")
        elif not output and re.fullmatch(r"(?:<[^<>]+>|\+[^<>]+(?=<))+", field):
            output = field
        else:
            raise error(
                line.location,
                f"expected <tags>, @endings, variety=NAME, analyse-only or generate-only, not '{field}'",
            )
    return Ending(_text(text), output, continuation, direction, variety, line.location)


def _text(field: str) -> str:
    return "" if field == _NOTHING else field.replace("_", " ")
