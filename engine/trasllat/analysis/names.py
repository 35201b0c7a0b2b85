"""Names that look like common words. Where its neighbours call for it, a word is offered a name reading."""

from dataclasses import dataclass, field
from typing import Final

from trasllat.text.case import CAPITAL, case_of
from trasllat.text.expressions import FormClassifier, FormPattern
from trasllat.text.forms import UNKNOWN, LexicalForm
from trasllat.text.memo import FEWER_ITEMS, Memo
from trasllat.text.words import Analysis, Reading, Token, WordGraph

_LONGEST_NAME: Final = 4
_SHORTEST_HEADLINE: Final = 5
"""So many words, all with capitals, are a title, where a capital says nothing."""


@dataclass
class NameRules:
    tags: str = ""
    patterns: dict[str, list[FormPattern]] = field(default_factory=dict)
    """By role."""
    links: list[list[str]] = field(default_factory=list)


class _Word:
    __slots__ = ("alone", "as_name", "common", "predicate", "proper", "roles", "unknown")

    def __init__(
        self,
        roles: frozenset[str],
        unknown: bool,
        common: bool,
        proper: bool,
        as_name: Analysis | None,
        alone: bool,
        predicate: bool,
    ) -> None:
        self.roles = roles
        self.unknown = unknown
        self.common = common
        """It has a reading that is no given name."""
        self.proper = proper
        """It is some kind of name already."""
        self.as_name = as_name
        """None unless it is capitalised and may be part of a name."""
        self.alone = alone
        """Inside a sentence, its capital is enough to make it a name."""
        self.predicate = predicate
        """Whatever comes before it is likely to be its subject."""


class NameFinder:
    def __init__(self, rules: NameRules) -> None:
        self._rules = rules
        self._roles = [role for role, patterns in rules.patterns.items() for _ in patterns]
        self._classifier = FormClassifier([pattern for group in rules.patterns.values() for pattern in group])
        self._words = Memo(self._describe, FEWER_ITEMS)

    def offer(self, graph: WordGraph) -> None:
        tokens = graph.tokens
        capitals = [index for index, token in enumerate(tokens) if token.analysis.surface[0].isupper()]
        if len(capitals) >= _SHORTEST_HEADLINE and not any(t.analysis.surface.islower() for t in tokens):
            capitals = [index for index in capitals if self._after_punctuation(tokens, index)]
        reached = 0
        for index in capitals:
            if index >= reached and (name := self._name_at(graph, index)):
                for place in name:
                    token = tokens[place]
                    token.analysis = self._words[token.analysis].as_name or token.analysis
                reached = name[-1] + 1

    @staticmethod
    def _after_punctuation(tokens: list[Token], index: int) -> bool:
        """A list of names is all in capitals too."""
        return not tokens[index - 1].analysis.surface[-1].isalnum() and any(
            not token.analysis.surface[0].isalnum() for token in tokens[index + 1 : index + _LONGEST_NAME + 1]
        )

    def _name_at(self, graph: WordGraph, start: int) -> list[int]:
        """The tokens of the name that begins at `start`."""
        tokens, words = graph.tokens, self._words
        first = words[tokens[start].analysis]
        if first.as_name is None:
            return []
        before = words[tokens[start - 1].analysis].roles if start else frozenset[str]()
        titled = "title" in before and "title" not in first.roles
        given = "given" in first.roles and not (first.common and "not-after" in before)
        alone = first.alone and self._stands_alone(tokens, start)
        if not (titled or given or alone or first.unknown) or _in_multiword(graph, start):
            return []
        name = [start]
        while len(name) < _LONGEST_NAME:
            place = name[-1] + 1
            place += self._link_at(tokens, place) if (titled or given) and len(name) == 1 else 0
            word = words[tokens[place].analysis] if place < len(tokens) else None
            if word is None or word.as_name is None or "\n" in tokens[place].blank:
                break
            if _in_multiword(graph, place) or (word.proper and word.common and not (titled or given)):
                break
            name.append(place)
        return name if titled or alone or len(name) > 1 else []

    def _stands_alone(self, tokens: list[Token], place: int) -> bool:
        """Inside a sentence nothing else accounts for its capital; at the head, a second verb shows it up."""
        if place and _runs_on(tokens[place - 1].analysis.surface, tokens[place]):
            return True
        following = tokens[place + 1].analysis if place + 1 < len(tokens) else None
        return following is not None and following.surface.islower() and self._words[following].predicate

    def _link_at(self, tokens: list[Token], place: int) -> int:
        for link in self._rules.links:
            if [token.analysis.surface for token in tokens[place : place + len(link)]] == link:
                return len(link)
        return 0

    def _describe(self, analysis: Analysis) -> _Word:
        forms = [reading.forms[0] for reading in analysis.readings]
        each = [{self._roles[i] for i in self._classifier.matching(f.lemma, f.tags)} for f in forms]
        roles = frozenset([role for own in each for role in own])
        unknown = forms[0].mark == UNKNOWN
        common = not unknown and any("given" not in own for own in each)
        name = LexicalForm(analysis.surface, self._rules.tags)
        alone = all("alone" in own for own in each)
        as_name = None
        if case_of(analysis.surface) == CAPITAL:
            if unknown or not common:
                as_name = analysis
            elif alone or "given" in roles or ("surname" in roles and "never" not in roles):
                others = (reading for reading in analysis.readings if reading.forms != (name,))
                as_name = Analysis(analysis.surface, (Reading((name,), None, True), *others))
        proper = any(form.category == name.category for form in forms)
        return _Word(roles, unknown, common, proper, as_name, alone, all("predicate" in own for own in each))


def _runs_on(before: str, token: Token) -> bool:
    """Whether a sentence goes on from the word `before`, so that it cannot account for a capital."""
    return (before[0].isalpha() or before == ",") and "\n" not in token.blank


def _in_multiword(graph: WordGraph, place: int) -> bool:
    """Whether the lexicon has the word in an expression that ends with a capital, as a known name does."""
    return any(
        arc.first <= place <= arc.last and graph.tokens[arc.last].analysis.surface[0].isupper()
        for arc in graph.multiwords
    )
