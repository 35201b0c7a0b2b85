"""How the words of one language inflect: stems made from the lemma, and the endings of each stem."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.lexicon.model import Direction
from trasllat.text.diagnostics import Location
from trasllat.text.expressions import Expression

LEMMA = "lemma"
"""The stem that every paradigm has."""
NO_STEM = ""
"""The empty stem, whose endings are whole words."""


class Misfit(Exception):
    """A lemma does not have the shape that its paradigm needs."""


class Feature(NamedTuple):
    """A kind of agreement. All values are tags with their brackets."""

    name: str
    values: tuple[str, ...]
    either: str
    """The tag of a form that serves for all the values."""
    undetermined: str
    """The tag of a translation whose value the transfer rules must find."""


class Step(NamedTuple):
    """Replacements, of which the first that matches is made."""

    replacements: Sequence[tuple[Expression, str]]
    required: bool = False
    each_word: bool = False

    def apply(self, text: str) -> str | None:
        if self.each_word:
            return " ".join(self._first(word) or word for word in text.split(" "))
        result = self._first(text)
        return text if result is None and not self.required else result

    def _first(self, text: str) -> str | None:
        for expression, template in self.replacements:
            if (result := expression.replace(text, template)) is not None:
                return result
        return None


class Stem(NamedTuple):
    base: str
    steps: tuple[Step, ...]
    optional: bool
    location: Location


class Ending(NamedTuple):
    text: str
    output: str
    continuation: str
    direction: Direction
    variety: str
    location: Location

    def followed_by(self, rest: "Ending") -> "Ending":
        return rest._replace(
            text=self.text + rest.text,
            output=self.output + rest.output,
            direction=self.direction & rest.direction,
            variety=rest.variety or self.variety,
        )


@dataclass
class Paradigm:
    name: str
    category: str
    """The tags that all its forms begin with."""
    location: Location
    stems: dict[str, Stem] = field(default_factory=dict)
    """Each comes after the stem that it is made from."""
    endings: dict[str, list[Ending]] = field(default_factory=dict)
    """By stem."""
    tail: str = ""
    """The paradigm of a multiword's tail, whose last word may contract with the next."""

    def make_stems(self, lemma: str, given: Mapping[str, str]) -> dict[str, str]:
        """The stems of `lemma` that take endings. `given` stems replace those that it would get."""
        made = {NO_STEM: "", LEMMA: lemma}
        for name, stem in self.stems.items():
            text = given.get(name)
            if text is None and stem.base in made:
                text = made[stem.base]
                for step in stem.steps:
                    before, text = text, step.apply(text)
                    if text is None:
                        if stem.optional:
                            break
                        raise Misfit(f"'{before}' does not match '{step.replacements[0][0].source}'")
            if text is not None:
                made[name] = text
        return {name: made[name] for name in self.endings if name in made}


@dataclass
class Morphology:
    """The contents of a paradigm file."""

    file: str = ""
    features: list[Feature] = field(default_factory=list)
    paradigms: dict[str, Paradigm] = field(default_factory=dict)
    endings: dict[str, list[Ending]] = field(default_factory=dict)
    """The named sets that other endings continue with."""
    _inflections: dict[str, tuple[str, ...]] = field(default_factory=dict, repr=False, compare=False)

    def expand(self, endings: Sequence[Ending], joined: bool = False) -> Iterator[Ending]:
        """`endings` with their continuations written out; those that add a word only if `joined`."""
        for ending in endings:
            if "+" in ending.output and not joined:
                yield ending._replace(output=ending.output.partition("+")[0], direction=Direction(0))
            elif not ending.continuation:
                yield ending
            else:
                yield from map(ending.followed_by, self.expand(self.endings[ending.continuation], joined))

    def direct(self, endings: Sequence[Ending]) -> Iterator[Ending]:
        """`endings`, with those that have no letters of their own replaced by their continuation."""
        for ending in endings:
            if ending.text or not ending.continuation:
                yield ending
            else:
                rest = map(ending.followed_by, self.direct(self.endings[ending.continuation]))
                yield from (whole for whole in rest if whole.direction)

    def inflections(self, paradigm: Paradigm) -> tuple[str, ...]:
        """The tags that follow the category in the forms of `paradigm`."""
        if paradigm.name not in self._inflections:
            endings = [ending for group in paradigm.endings.values() for ending in group]
            self._inflections[paradigm.name] = tuple(dict.fromkeys(self._outputs(endings)))
        return self._inflections[paradigm.name]

    def _outputs(self, endings: Sequence[Ending]) -> Iterator[str]:
        """Those of `expand`, without the work of putting whole endings together."""
        for ending in endings:
            if "+" in ending.output or not ending.continuation:
                yield ending.output.partition("+")[0]
            else:
                yield from map(ending.output.__add__, self._outputs(self.endings[ending.continuation]))

    def forms(self, paradigm: Paradigm, lemma: str, given: Mapping[str, str]) -> Iterator[Ending]:
        """The forms of `lemma` that are single words, with their whole text and all their tags."""
        for name, stem in paradigm.make_stems(lemma, given).items():
            for ending in self.expand(paradigm.endings[name]):
                if ending.direction:
                    yield ending._replace(text=stem + ending.text, output=paradigm.category + ending.output)
