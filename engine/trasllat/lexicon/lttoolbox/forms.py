"""Looking up one lexical form, as `lt-proc -b` and `lt-proc -g` do."""

import re
from typing import Final

from trasllat.lexicon.lttoolbox.symbols import NOTATION, SMALL, symbols_of
from trasllat.lexicon.lttoolbox.walk import Output, Path, Walk, case_shown
from trasllat.text.case import LOWER, UPPER

_BEFORE_TAGS: Final = re.compile(r"(?:[^\\<]|\\.)*", re.DOTALL)


def equivalents(walk: Walk, form: str) -> list[Output]:
    """From the entries that match most of `form`. The tags that they leave over are copied."""
    symbols = symbols_of(form)
    prefix = walk.start()
    matched: list[Path] = []
    size, tagged = 0, False
    for index, symbol in enumerate(symbols, 1):
        tagged = tagged or len(symbol) > 1
        if (following := prefix.after(symbol)) is None:
            break
        prefix = following
        if prefix.kind >= 0:
            matched, size = prefix.paths, index
    if not matched or (size < len(symbols) and not tagged):
        return []
    rest = "".join([NOTATION[symbol] for symbol in symbols[size:]])
    return [
        Output(each.text + rest, each.weight, each.entry) for each in walk.outputs(matched, _case(symbols))
    ]


def surfaces(walk: Walk, form: str) -> list[Output]:
    symbols = symbols_of(form.lstrip())
    prefix = walk.start()
    for symbol in symbols:
        if (following := prefix.after(symbol)) is None:
            return []
        prefix = following
    return walk.outputs(prefix.paths, LOWER if walk.lookup.dictionary_case else _case(symbols))


def _case(symbols: list[str]) -> str:
    first, second = [*symbols[:2], "", ""][:2]
    return UPPER if SMALL[second] else case_shown(first, second)


def without_tags(form: str) -> str:
    """What is written of a form that has no surface form: all before its first tag."""
    if "\\" not in form:
        return form.partition("<")[0]
    match = _BEFORE_TAGS.match(form)
    assert match is not None
    return match[0]
