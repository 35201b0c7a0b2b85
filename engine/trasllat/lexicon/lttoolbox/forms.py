"""Looking up one lexical form, as `lt-proc -b` and `lt-proc -g` do."""

import re
from typing import Final

from trasllat.lexicon.lttoolbox.symbols import NOTATION, SMALL, symbols_of
from trasllat.lexicon.lttoolbox.walk import Output, Walk, case_shown
from trasllat.text.case import LOWER, UPPER

_BEFORE_TAGS: Final = re.compile(r"(?:[^\\<]|\\.)*", re.DOTALL)


def equivalents(walk: Walk, form: str) -> list[Output]:
    """From the entries that match most of `form`. The tags that they leave over are copied."""
    symbols = symbols_of(form)
    matched, size = walk.ending(symbols)
    if not matched or (size < len(symbols) and not _reaches_tag(walk, symbols, size)):
        return []
    rest = "".join([NOTATION[symbol] for symbol in symbols[size:]])
    return [
        Output(each.text + rest, each.weight, each.entry) for each in walk.outputs(matched, _case(symbols))
    ]


def surfaces(walk: Walk, form: str) -> list[Output]:
    symbols = symbols_of(form.lstrip())
    paths, size = walk.ending(symbols)
    case = LOWER if walk.lookup.dictionary_case else _case(symbols)
    return walk.outputs(paths, case) if size == len(symbols) else []


def _reaches_tag(walk: Walk, symbols: list[str], size: int) -> bool:
    """Whether the walk, which matched `size` symbols, goes on as far as the first tag."""
    first = next((index for index, symbol in enumerate(symbols) if len(symbol) > 1), None)
    if first is None or first <= size:
        return first is not None
    paths = walk.start().paths
    for symbol in symbols[:first]:
        paths = walk.step(paths, symbol)
    return bool(paths)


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
