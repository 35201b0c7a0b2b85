"""Starts a `.trf` rule from words of a sentence."""

import re
from collections import Counter
from typing import NamedTuple

from trasllat.assist.revisions import Change
from trasllat.assist.tracing.debugging import firings_in
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import Location, error
from trasllat.text.forms import LexicalForm
from trasllat.text.words import SourceText, Span
from trasllat.transfer.morphtrans import keywords
from trasllat.transfer.morphtrans.checker import LONGEST_PATTERN
from trasllat.transfer.morphtrans.program import Program

_CATALAN = keywords.DECLARATIONS | keywords.STATEMENTS | keywords.SIDES


class NewRule(NamedTuple):
    """It sends its words as they are."""

    text: str
    before: Location | None
    """The rule that takes these words now, and would win a tie."""

    def insertion(self, rules: str) -> Change:
        """Into the text of `before`'s file, above that rule's comment; or at the end of any."""
        if self.before is None:
            gap = "\n" * (2 - min(2, len(rules) - len(rules.rstrip("\n")))) if rules else ""
            return Change(len(rules), len(rules), gap + self.text)
        above = rules.split("\n")[: self.before.line - 1]
        while above and above[-1].startswith("#"):
            above.pop()
        offset = sum(len(line) + 1 for line in above)
        return Change(offset, offset, self.text + "\n")


def new_rule(pair: Pair, source: SourceText, span: Span) -> NewRule:
    """`span` counts in the whole text, as `source.start` does."""
    segment, program = pair.translate_segment(source, marks=False), pair.modules.program()
    start, end = span[0] - source.start, span[1] - source.start
    words = [word for word in segment.source_words if word.start < end and start < word.end]
    if not 0 < len(words) <= LONGEST_PATTERN:
        raise error(Location(pair.name), f"select from 1 to {LONGEST_PATTERN} words of the test text")
    rules = program.grammar.rules
    is_catalan = bool(rules) and rules[0].token.text not in keywords.DECLARATIONS

    def say(english: str) -> str:
        return _CATALAN[english] if is_catalan else english

    declared: dict[str, str] = {}
    pattern = [_category(word.form, program, declared) for word in words]
    start, end = words[0].start, words[-1].end
    now = [w.text for w in segment.words if w.source and start <= w.source[0] - source.start < end]
    sent = (f"${n}.{say('target')}" + f" &{n}" * (n < len(words)) for n in range(1, len(words) + 1))
    name = _unused("-".join(pattern[:4]), {rule.title for rule in rules})
    lines = [
        *(f'{say("category")} {category} := "{value}";' for value, category in declared.items()),
        *[""] * bool(declared),
        f"# {' '.join(source.text[start:end].split())} → {' '.join(now)}",
        f"{say('rule')} {name} {say('detect')} {' '.join(pattern)} {{",
        f"    {say('send')} {' '.join(sent)}",
        "}\n",
    ]
    firings = firings_in(segment.outputs.values())
    rivals = (f.rule.location for f in firings if [word.source for word in f.words] == words)
    return NewRule("\n".join(lines), next(rivals, None))


def _category(form: LexicalForm, program: Program, declared: dict[str, str]) -> str:
    """A declared one for the word's class, by preference just that; or a new one, added to `declared`."""
    symbols = program.symbols
    value = form.category or (r"\*.*" if form.mark == "*" else re.escape(form.head_text).replace('"', '\\"'))
    uses = Counter(position.category.text for rule in program.grammar.rules for position in rule.pattern)
    fitting = [
        (pattern.source != value, -uses[name], name)
        for name, pattern in symbols.categories.items()
        if pattern.find("" if form.tags else form.head_text, form.tags) is not None
    ]
    if fitting:
        return min(fitting)[2]
    if symbols.apertium and form.tags != form.category:
        value += "<*>"
    name = re.sub(r"\W|^\d+", "", form.category) or "word"
    return declared.setdefault(
        value, _unused(name, {*symbols.categories, *symbols.attributes, *declared.values()})
    )


def _unused(name: str, taken: set[str]) -> str:
    names = (name if number == 1 else f"{name}-{number}" for number in range(1, len(taken) + 3))
    return next(name for name in names if name not in taken and name not in keywords.KEYWORDS)
