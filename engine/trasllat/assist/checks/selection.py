"""Lexical selection rules that can never apply."""

from collections.abc import Iterator, Sequence

from trasllat.lexicon.transducer import START
from trasllat.pipeline.modules import Modules
from trasllat.text.diagnostics import Diagnostic, did_you_mean, warning
from trasllat.text.forms import LexicalForm, escape, parse_form
from trasllat.transfer.selection import NOTHING, Rule, lemma_of


def selection_warnings(modules: Modules, lemma: str, rules: Sequence[Rule]) -> Iterator[Diagnostic]:
    """About the rules for one lemma."""
    bilingual = modules.bilingual()
    forms = list(_forms(modules, lemma))
    settled: set[LexicalForm] = set()
    for rule in rules:
        own = list(filter(rule.concerns, forms))
        if not own:
            yield warning(
                rule.location, f"the lexicon has no '{lemma}{rule.tags.source if rule.tags else ''}'"
            )
            continue
        equivalents = [equivalent for form in own for equivalent in bilingual.equivalents[form]]
        names = sorted({lemma_of(equivalent.form) or NOTHING for equivalent in equivalents})
        for wanted in rule.equivalents:
            if rule._replace(equivalents=(wanted,)).pick(equivalents) is None:
                hint = did_you_mean(wanted, set(names) - {wanted}) or f"; it has {', '.join(names)}"
                yield warning(rule.location, f"'{wanted}' is no equivalent of '{lemma}'{hint}")
        if settled.issuperset(own):
            yield warning(rule.location, "this rule is never reached: one above it has no condition")
        if not rule.tests:
            settled.update(form for form in own if rule.pick(bilingual.equivalents[form]))


def _forms(modules: Modules, lemma: str) -> Iterator[LexicalForm]:
    """The source forms of `lemma`. A rule does not say where a multiword's tail begins."""
    transducer = modules.lexicon().bilingual
    cuts = [index for index, letter in enumerate(lemma) if not letter.isalnum()]
    for key in [escape(lemma), *(escape(lemma[:cut]) + "#" + escape(lemma[cut:]) for cut in cuts)]:
        for path in transducer.advance(START, key):
            for rest in transducer.completions(path, "<"):
                yield parse_form(path.spelling + rest)
