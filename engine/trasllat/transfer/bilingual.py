"""The bilingual stage: each source word with its ranked equivalents."""

from collections.abc import Callable, Sequence
from typing import Final

from trasllat.lexicon.transducer import Result, Transducer
from trasllat.text.case import LOWER
from trasllat.text.choices import Choice
from trasllat.text.forms import UNTRANSLATED, LexicalForm, lemma_text, make, parse_form, raised
from trasllat.text.memo import FEWER_ITEMS, Memo
from trasllat.text.words import BilingualWord, EntryNote, Equivalent, Segment, SourceWord
from trasllat.transfer.selection import Rule, Selection, lemma_of

GLOSSARY: Final = "glossary"
"""The domain of the user's own entries, which outranks any other."""


class Preferences:
    """What ranks an equivalent before its rank does."""

    def __init__(self, variety: str = "", varieties: frozenset[str] = frozenset(), domain: str = "") -> None:
        self.variety = variety
        self.varieties = varieties
        """All those of the target language. An entry's variety may be one of the source language's."""
        self.domain = domain

    def order(self, note: EntryNote | None) -> tuple[int, int, float]:
        if note is None:
            return 1, 1, 1.0
        variety = note.variety if note.variety in self.varieties else ""
        domain = -1 if note.domain == GLOSSARY else _standing(note.domain, self.domain)
        return domain, _standing(variety, self.variety), note.rank


def _standing(label: str, wanted: str) -> int:
    """What was asked for, then what is general, then what is special in some other way."""
    return 1 if not label else 0 if label == wanted else 2


class Bilingual:
    def __init__(
        self,
        transducer: Transducer,
        verbatim: frozenset[str],
        preferences: Preferences,
        selection: Selection | None = None,
        guess: Callable[[LexicalForm], tuple[Equivalent, ...]] | None = None,
    ) -> None:
        """A form whose tags are in `verbatim` is its own equivalent, unless it has an entry."""
        self._transducer = transducer
        self._verbatim = verbatim
        self._guess = guess
        self._preferences = preferences
        self._selection = selection or Selection()
        self.equivalents = Memo(self._look_up)
        self._options = Memo(self._selection_options, FEWER_ITEMS)

    def __call__(
        self, segment: Segment[SourceWord], choices: Sequence[Choice] = ()
    ) -> Segment[BilingualWord]:
        equivalents = self.equivalents
        words = [BilingualWord(word.blank, word, equivalents[word.form]) for word in segment.words]
        if self._selection.rules:
            self._select(words)
        if choices:
            obey(choices, words)
        return Segment(words, segment.trailing)

    def in_domain(self, form: LexicalForm) -> bool:
        """Whether `form` has an entry that is general, or of the domain that was asked for."""
        return self._preferences.order(self.equivalents[form][0].entry)[0] < 2

    def _select(self, words: list[BilingualWord]) -> None:
        options = self._options
        for index, word in enumerate(words):
            if len(word.equivalents) > 1:
                for rule, equivalents in options[word.source.form]:
                    if all(test.passes(words, index) for test in rule.tests):
                        word.equivalents, word.selected_by = equivalents, rule.location
                        break

    def _selection_options(self, form: LexicalForm) -> list[tuple[Rule, tuple[Equivalent, ...]]]:
        """The rules for `form`, each with the equivalents in the order that it gives them."""
        if lemma_of(form) not in self._selection.rules:
            return []
        ranked = self.equivalents[form]
        standings = [self._preferences.order(equivalent.entry) for equivalent in ranked]
        # No rule overrules the glossary or the domain that was asked for.
        allowed = [e for e, s in zip(ranked, standings, strict=True) if standings[0][0] in (1, 2, s[0])]
        # The variety's own word stands in for the first general one.
        general = next((e for e, standing in zip(ranked, standings, strict=True) if standing[1]), None)
        return [
            (rule, ranked if pick is general else _preferring(pick, ranked))
            for rule, pick in self._selection.options(form, allowed)
        ]

    def _look_up(self, form: LexicalForm) -> tuple[Equivalent, ...]:
        if form.mark:
            return (make(Equivalent, (form, None)),)
        matches = self._transducer.lookup_prefix(lemma_text(form) + form.tags)
        if len(matches) > 1:
            matches = self._ranked(matches)
        found: list[Equivalent] = []
        for result, rest in matches:
            target = (
                raised(parse_form(result.output + rest), result.case) if result.output else LexicalForm("")
            )
            if all(other.form != target for other in found):
                found.append(make(Equivalent, (target, result.note)))
        if found:
            return tuple(found)
        if form.tags in self._verbatim:
            return (Equivalent(form),)
        guessed = self._guess(form) if self._guess else ()
        return guessed or (Equivalent(form._replace(mark=UNTRANSLATED)),)

    def _ranked(self, matches: list[tuple[Result, str]]) -> list[tuple[Result, str]]:
        closest = min([_distance(match) for match in matches])
        order = [
            (self._preferences.order(m[0].note), n) for n, m in enumerate(matches) if _distance(m) == closest
        ]
        return [matches[n] for _, n in sorted(order)]


def _distance(match: tuple[Result, str]) -> int:
    """The entries that match the most tags count, and of those the ones with the word's own capitals."""
    result, rest = match
    return 2 * len(rest) + int(result.case != LOWER)


def _preferring(first: Equivalent, equivalents: Sequence[Equivalent]) -> tuple[Equivalent, ...]:
    return first, *(other for other in equivalents if other is not first)


def obey(choices: Sequence[Choice], words: list[BilingualWord]) -> None:
    """Put the pinned equivalents first."""
    for choice in choices:
        if choice.equivalent is not None:
            _obey(choice, choice.equivalent.lower(), words)


def _obey(choice: Choice, wanted: str, words: list[BilingualWord]) -> None:
    for word in words:
        if (word.source.start, word.source.end) == (choice.start, choice.end):
            for equivalent in word.equivalents:
                key = equivalent.form.key.lower()
                if key == wanted or (wanted and key.startswith(wanted + "<")):
                    word.equivalents = _preferring(equivalent, word.equivalents)
                    word.selected_by = None
                    return
