"""Categories that no form of the dictionary matches."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain

from trasllat.assist.steps import Steps
from trasllat.lexicon.monolingual import read_cell, split_lemma
from trasllat.lexicon.paradigms import Ending, Morphology
from trasllat.lexicon.table import Side
from trasllat.pipeline.language import Language
from trasllat.text.diagnostics import Diagnostic, did_you_mean, warning
from trasllat.text.expressions import FormPattern
from trasllat.text.forms import parse_joined
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.checker import owners
from trasllat.transfer.morphtrans.program import Program

_TAG = re.compile(r"<[\w-]+>")
_WORD = re.compile(r"[^\W\d_]+")
_PORTION = 5000


class Vocabulary:
    """The lexical forms of one language, as lemmas with the tags that each takes."""

    def __init__(self, sides: Sequence[Side], morphology: Morphology, language: Language) -> None:
        self._verbatim = language.tokeniser.verbatim_tags
        self._verdicts: dict[str, bool] = {}
        names = {side.paradigm for side in sides if side.lemma}
        paradigms = {name: read_cell(name, morphology).paradigm for name in names}
        tags = {
            paradigm.name: tuple(paradigm.category + rest for rest in morphology.inflections(paradigm))
            for paradigm in paradigms.values()
        }
        self._inflections = {name: tags[paradigm.name] for name, paradigm in paradigms.items()}
        joined = {form for end in _endings(morphology) for form in parse_joined(end.output)[1:]}
        joined |= {parse_joined(e.output[1:])[0] for e in _endings(morphology) if e.output.startswith("+")}
        self._inflections |= {form.tags: (form.tags,) for form in joined}
        self._words = [*(side for side in sides if side.lemma), *(Side(f.lemma, f.tags) for f in joined)]
        self._tags = {*chain(*tags.values()), *(form.tags for form in joined), *self._verbatim}
        self.tags = set(_TAG.findall("".join(self._tags)))

    @cached_property
    def _lemmas(self) -> str:
        """A line for each word, in which a search is much faster than a loop over them."""
        return "\n".join(["", *(word.lemma for word in self._words)]).lower()

    def _beginning_with(self, name: str) -> Iterator[Side]:
        for match in re.finditer(rf"\n{re.escape(name)}\b", self._lemmas):
            yield self._words[self._lemmas.count("\n", 0, match.start())]

    def has(self, pattern: FormPattern) -> Steps[bool]:
        if pattern.source not in self._verdicts:
            self._verdicts[pattern.source] = yield from self._search(pattern)
        return self._verdicts[pattern.source]

    def _search(self, pattern: FormPattern) -> Steps[bool]:
        if any(pattern.find("", tags) is not None for tags in self._tags):
            return True
        if not pattern.reads_lemma:
            return False
        named = {word.lower() for word in _WORD.findall(re.sub(r"<[^<>]*>|\\.", " ", pattern.source))}
        # Unknown words, numbers and signs are in no dictionary, and may be anything.
        is_sign = not named and "<" not in pattern.source
        if is_sign or "\\*" in pattern.source or any(tags in pattern.source for tags in self._verbatim):
            return True
        yield
        tried = 0
        for word in chain(chain.from_iterable(map(self._beginning_with, sorted(named))), self._words):
            lemma, inflections = split_lemma(word.lemma).key, self._inflections[word.paradigm]
            if any(pattern.find(lemma, tags) is not None for tags in inflections):
                return True
            if (tried := tried + len(inflections)) > _PORTION:
                tried = 0
                yield
        return False


def _endings(morphology: Morphology) -> Iterator[Ending]:
    groups = (group for paradigm in morphology.paradigms.values() for group in paradigm.endings.values())
    return (end for end in chain(*groups, *morphology.endings.values()) if "+" in end.output)


def category_warnings(program: Program, source: Vocabulary, target: Vocabulary) -> Steps[list[Diagnostic]]:
    """One that a pattern or a test of the source uses needs a source form; for the others, any will do."""
    grammar, warnings = program.grammar, []
    of_source = {position.category.text for rule in grammar.rules for position in rule.pattern}
    for owner in owners(grammar):
        tests = (node for node in syntax.walk(owner.body) if isinstance(node, syntax.CategoryTest))
        of_source.update(test.category.text for test in tests if not test.target)
    for name in (definition.name for definition in grammar.definitions if definition.kind == "category"):
        pattern = program.symbols.categories[name.text]
        if (yield from source.has(pattern)) or (
            name.text not in of_source and (yield from target.has(pattern))
        ):
            continue
        message = f"no form in the dictionary belongs to the category '{name.text}'"
        known = source.tags if name.text in of_source else source.tags | target.tags
        if strange := next((tag for tag in _TAG.findall(pattern.source) if tag not in known), None):
            message += f": none has the tag {strange}{did_you_mean(strange, sorted(known))}"
        warnings.append(warning(name.location, message, len(name.text)))
    return warnings
