"""Which segments a change of the lexicon's rows can affect.

A lookup depends only on what lies under the start state's labels that begin its text, and an update of the
lexicon leaves the other labels' arcs the very same objects. The guesser may look anything up, so the words
that are left to it are guessed again, each once.
"""

import re
from collections.abc import Callable
from typing import Any

from trasllat.lexicon.transducer import Transducer
from trasllat.pipeline.modules import Modules
from trasllat.text.forms import UNKNOWN, LexicalForm
from trasllat.text.memo import Memo
from trasllat.text.words import Analysis, BilingualWord, Segment, SourceText, TargetWord, WordGraph

Affects = Callable[[Any, Any], bool]
"""Of a stage's input, and what the old module made of it. False only if the new one would make the same."""

_MOST_LABELS = 1000
_MOST_WORDS = 500_000


def lexicon_reach(old: Modules, new: Modules) -> dict[object, Affects]:
    """By the new module. Empty unless the two differ in nothing but some rows and their transfer rules."""
    if not _differ_in_rows(old, new):
        return {}
    before, after = old.vocabulary(), new.vocabulary()
    surfaces = _changed_labels(before.analyser, after.analyser)
    sources = _changed_labels(before.bilingual, after.bilingual)
    targets = _changed_labels(before.generator, after.generator)
    if not (surfaces and sources and targets):
        return {}
    return {
        new.analyser(): _of_analyser(new, surfaces, sources),
        new.bilingual(): _of_bilingual(old, new, sources),
        new.generator(): _of_generator(old, new, targets),
    }


def _differ_in_rows(old: Modules, new: Modules) -> bool:
    settings = new.manifest.settings
    if "lexicon" not in settings or old.manifest.settings.text != settings.text:
        return False
    if (old.options, old.glossary) != (new.options, new.glossary):
        return False
    before, after = old.sources.read_so_far(), new.sources.read_so_far()
    differing = {name for name in before.keys() & after.keys() if before[name].data != after[name].data}
    return all(name.endswith(".trf") for name in differing.difference(settings.strings("lexicon")))


def _changed_labels(old: Transducer, new: Transducer) -> re.Pattern[str] | None:
    """None if they are too many to be worth telling from the others."""
    if old.first_arcs is not new.first_arcs:
        return None
    before, after = old.states.at(0)[0], new.states.at(0)[0]
    labels = [label for label, arcs in after.items() if before.get(label) is not arcs]
    labels += before.keys() - after.keys()
    return re.compile("|".join(map(re.escape, labels)) or "(?!)") if len(labels) <= _MOST_LABELS else None


def _of_analyser(new: Modules, surfaces: re.Pattern[str], lemmas: re.Pattern[str]) -> Affects:
    normalise, guesser = new.source().tokeniser.normalise, new.guesser()

    def differs(analysis: Analysis) -> bool:
        word, readings = normalise(analysis.surface), analysis.readings
        # The bilingual dictionary decides whether a domain's multiword is read as one.
        if surfaces.match(word.lower()) or any(lemmas.match(r.forms[0].lemma.lower()) for r in readings):
            return True
        if not (readings[0].guessed or readings[0].forms[0].mark == UNKNOWN):
            return False
        guessed = guesser.readings(word) if guesser else ()
        return [r.forms for r in guessed] != [r.forms for r in readings if r.guessed and r.entry]

    changed = Memo(differs, _MOST_WORDS)

    def affects(source: SourceText, graph: WordGraph) -> bool:
        return True in [changed[token.analysis] for token in graph.tokens]

    return affects


def _of_bilingual(old: Modules, new: Modules, lemmas: re.Pattern[str]) -> Affects:
    tables = {file.path for modules in (old, new) for file in modules.vocabulary().files.tables}
    equivalents = new.bilingual().equivalents
    unchanged: set[LexicalForm] = set()

    def differs(word: BilingualWord) -> bool:
        form, entry = word.source.form, word.equivalents[0].entry
        if lemmas.match(form.key.lower()):
            return True
        is_listed = entry is not None and entry.location.file in tables
        if not is_listed and [e.form for e in word.equivalents] != [e.form for e in equivalents[form]]:
            return True
        unchanged.add(form)
        return False

    def affects(segment: object, output: Segment[BilingualWord]) -> bool:
        return any(differs(word) for word in output.words if word.source.form not in unchanged)

    return affects


def _of_generator(old: Modules, new: Modules, lemmas: re.Pattern[str]) -> Affects:
    before, after = old.generator().generated, new.generator().generated

    def differs(form: LexicalForm) -> bool:
        """The label may be inside the lemma, since a guessed word inflects as the word that ends it."""
        return bool(lemmas.search(form.key.lower())) and before[form][:2] != after[form][:2]

    changed = Memo(differs, _MOST_WORDS)

    def affects(segment: Segment[TargetWord], output: object) -> bool:
        return True in [changed[word.form] for word in segment.words]

    return affects
