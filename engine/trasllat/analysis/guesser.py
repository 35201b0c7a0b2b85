"""Guesses words that the lexicon lacks: known words with a prefix, their derivatives, and cognates.

It remembers nothing of the text. An equivalent follows from the source lemma, and a surface form from the
target lemma, so each stage can also guess on its own in a pipe.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Final, NamedTuple

from trasllat.analysis.guesser_file import Base, GuesserRules, Prefix, Replacement, Suffix
from trasllat.analysis.names import NameFinder
from trasllat.lexicon.transducer import START, Result, Transducer
from trasllat.text.case import LOWER, case_of
from trasllat.text.forms import LexicalForm, parse_form, parse_joined
from trasllat.text.memo import FEWER_ITEMS, Memo
from trasllat.text.words import EntryNote, Equivalent, Reading

_SHORTEST_STEM: Final = 3
_SHORTEST_BASE: Final = 4
"""After a prefix. Shorter words end too many others by chance."""
_LONGEST_WORD: Final = 40
_ALIKE: Final = 0.7


class Words(NamedTuple):
    """The three dictionaries of a lexicon, or of the suffixes."""

    analyser: Transducer
    bilingual: Transducer
    generator: Transducer
    surfaces: Callable[[LexicalForm], list[Result]]


class _Guess(NamedTuple):
    equivalent: Equivalent
    derived: bool
    """From a known word, and not just by its looks."""


class Guesser:
    def __init__(
        self,
        rules: GuesserRules,
        suffixes: Words,
        known: Words,
        equivalents: Callable[[LexicalForm], Sequence[Equivalent]],
    ) -> None:
        """`equivalents` gives those of a known word, ranked."""
        self._rules = rules
        self.keyboard = rules.keyboard
        self.find_names = NameFinder(rules.names) if rules.names.tags else None
        self._suffixes = suffixes
        self._known = known
        self._equivalents = equivalents
        self._target_prefixes = {p.target for group in rules.prefixes.values() for p in group}
        self._guesses = Memo(self._guess, FEWER_ITEMS)

    def readings(self, word: str) -> tuple[Reading, ...]:
        """Of a word that the lexicon lacks. None, if it looks like a name, a foreign word or a slip."""
        rules = self._rules
        if not word.islower() or len(word) > _LONGEST_WORD or any(e.search(word) for e in rules.never):
            return ()
        found: dict[tuple[LexicalForm, ...], tuple[_Guess, int]] = {}
        for forms, size in [*self._prefixed(word), *self._suffixed(word)]:
            if guess := self._guesses[forms[0]]:
                found.setdefault(forms, (guess, size))
        if not found:
            return ()
        best = max((guess.derived, size) for guess, size in found.values())
        derived = best[0]
        lookup = self._known.analyser.lookup
        if any(map(lookup, rules.keyboard.misspelt(word))):
            return ()
        if not derived and any(map(lookup, rules.keyboard.mistyped(word))):
            return ()
        return tuple(
            Reading(forms, guess.equivalent.entry, True)
            for forms, (guess, size) in found.items()
            if guess.derived == derived and (derived or size == best[1])
        )

    def equivalents(self, form: LexicalForm) -> tuple[Equivalent, ...]:
        if form.tags and form.tags == self._rules.names.tags:
            return (Equivalent(form),)
        guess = self._guesses[form] if len(form.lemma) <= _LONGEST_WORD else None
        return (guess.equivalent,) if guess else ()

    def surfaces(self, form: LexicalForm) -> list[Result]:
        """Of a target form whose lemma the lexicon lacks: its ending inflects, as a word or as a suffix."""
        if form.tags == self._rules.names.tags:
            return [Result(form.lemma, LOWER, None)]
        lemma = form.lemma.lower()
        generator = self._known.generator
        if any(any(generator.completions(path, form.category)) for path in generator.advance(START, lemma)):
            return []  # a form that a known word lacks is an error, and no guess may hide it
        cuts = range(1, min(len(lemma), _LONGEST_WORD))
        attempts = [(self._known, cut) for cut in cuts if self._is_target_prefix(lemma[:cut], lemma[cut])]
        for words, cut in attempts + [(self._suffixes, cut) for cut in cuts]:
            if results := words.surfaces(LexicalForm(lemma[cut:], form.tags)):
                case = case_of(form.lemma)
                return [Result(lemma[:cut] + result.output, case, result.note) for result in results]
        return []

    def _is_target_prefix(self, head: str, following: str) -> bool:
        """A joint may have doubled the next letter, and put a sign such as a hyphen before it."""
        if not head[-1].isalpha():
            return len(head) > 1
        return head in self._target_prefixes or (head[-1] == following and head[:-1] in self._target_prefixes)

    def _splits(self, word: str) -> Iterator[tuple[list[Prefix], str, str]]:
        """Each way to read `word` as a prefix and a rest, the shortest prefix first."""
        for cut in range(2, len(word) - _SHORTEST_BASE + 1):
            if prefixes := self._rules.prefixes.get(word[:cut]):
                letter = word[cut]
                cut += letter in self._rules.doubled and word[cut + 1] == letter
                yield prefixes, word[:cut], word[cut:]

    def _prefixed(self, word: str) -> Iterator[tuple[tuple[LexicalForm, ...], int]]:
        for _, head, rest in self._splits(word):
            for result in self._known.analyser.lookup(rest):
                first, *others = parse_joined(result.output)
                yield (first._replace(lemma=head + first.lemma), *others), len(rest)

    def _suffixed(self, word: str) -> Iterator[tuple[tuple[LexicalForm, ...], int]]:
        for cut in range(2, len(word)):
            for result in self._suffixes.analyser.lookup(word[cut:]):
                first, *others = parse_joined(result.output)
                yield (first._replace(lemma=word[:cut] + first.lemma), *others), len(word) - cut

    def _guess(self, form: LexicalForm) -> _Guess | None:
        for guess in self._candidates(form) if form.lemma.islower() and not form.tail else ():
            if self._known.surfaces(guess.equivalent.form) or self.surfaces(guess.equivalent.form):
                return guess
        return None

    def _candidates(self, form: LexicalForm) -> Iterator[_Guess]:
        yield from (_Guess(equivalent, True) for equivalent in self._with_prefix(form))
        for suffix, stem, target in sorted(self._suffixes_of(form), key=lambda item: item[0].base is None):
            if suffix.base:
                made = next(self._derived_stems(stem, suffix.base), None)
            else:
                made = _respelt(stem, self._rules.respellings) if len(stem) >= _SHORTEST_STEM else None
            if made:
                target = target._replace(lemma=made + target.lemma)
                yield _Guess(Equivalent(target, EntryNote(suffix.row.location)), suffix.base is not None)

    def _with_prefix(self, form: LexicalForm) -> Iterator[Equivalent]:
        for prefixes, _, rest in self._splits(form.lemma):
            prefix = next((p for p in prefixes if p.pattern.find(rest, form.tags) is not None), None)
            if prefix is not None:
                for target in self._single_words(form._replace(lemma=rest)):
                    joined = _respelt(f"{prefix.target}+{target.lemma}", self._rules.joints).replace("+", "")
                    yield Equivalent(target._replace(lemma=joined), EntryNote(prefix.location))

    def _single_words(self, form: LexicalForm) -> list[LexicalForm]:
        targets = (equivalent.form for equivalent in self._equivalents(form))
        return [
            target
            for target in targets
            if target.category == form.category and not (target.mark or target.tail or " " in target.lemma)
        ]

    def _suffixes_of(self, form: LexicalForm) -> Iterator[tuple[Suffix, str, LexicalForm]]:
        """The longest first, and then in the file's order; each with its stem and its own translation."""
        for cut in range(2, len(form.lemma)):
            results = self._suffixes.bilingual.lookup(form._replace(lemma=form.lemma[cut:]).key)
            for line, output in sorted((r.note.location.line, r.output) for r in results if r.note):
                yield self._rules.suffixes[line], form.lemma[:cut], parse_form(output)

    def _derived_stems(self, stem: str, base: Base) -> Iterator[str]:
        from difflib import SequenceMatcher

        for target, prefixed in self._translated_bases(stem, base):
            for result in (self._known.surfaces(target) or (self.surfaces(target) if prefixed else []))[:1]:
                made = next(filter(None, (e.replace(result.output, new) for e, new in base.stems)), None)
                if made and (not base.alike or SequenceMatcher(None, stem, made).ratio() >= _ALIKE):
                    yield made if base.stressed else _respelt(made, self._rules.unstressings)

    def _translated_bases(self, stem: str, base: Base) -> Iterator[tuple[LexicalForm, bool]]:
        """The translations of the known words, perhaps with a prefix, that `stem` may come from."""
        for word in filter(None, (expression.replace(stem, new) for expression, new in base.words)):
            known = [parse_joined(result.output) for result in self._known.analyser.lookup(word)]
            for form, *others in known or [forms for forms, _ in self._prefixed(word)]:
                if not others and base.pattern.find(form.lemma, form.tags) is not None:
                    targets = self._single_words(form) if known else [e.form for e in self._with_prefix(form)]
                    yield from ((target._replace(tags=base.tags), not known) for target in targets)


def _respelt(text: str, replacements: Sequence[Replacement]) -> str:
    for expression, new in replacements:
        text = expression.replace_all(text, new)
    return text
