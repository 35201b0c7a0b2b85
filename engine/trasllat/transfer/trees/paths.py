"""The XPath of rules, checked before it runs: libxml2 would find a wrong name only when it got to it."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from trasllat.text.diagnostics import Location, did_you_mean, error
from trasllat.text.expressions import Expression
from trasllat.transfer.trees.structure import CHUNK, NODE, SENTENCE, attributes_of

MOST_SEARCHES = 8
"""Steps of one expression that range over the sentence: each multiplies its time by the sentence's length."""

_CORE = (
    "boolean ceiling concat contains count false floor last local-name name node normalize-space not "
    "number position round starts-with string string-length substring substring-after substring-before "
    "sum translate true"
)
FUNCTIONS = (*_CORE.split(), "has", "in", "matches", "ends-with")
_OPERATORS = ("and", "or", "div", "mod")
_STRING = r"""'[^']*'|"[^"]*\""""
_NAME = re.compile(r"([@$]?)([^\W\d][\w.-]*)\s*(\(|::)?")
_NAMED = re.compile(rf"(?<![\w-])(in|matches)\s*\((?:[^()'\"]|{_STRING}|\([^()]*\))*?,\s*({_STRING})\s*\)")


@dataclass
class Vocabulary:
    """What the rule files of a pair declare, for all of them to use."""

    attributes: set[str] = field(default_factory=lambda: set(attributes_of(SENTENCE, CHUNK, NODE)))
    declared: set[str] = field(default_factory=set)
    """The attributes that any element may have."""
    features: dict[str, str] = field(default_factory=dict)
    """By tag, the attribute that a word with that tag starts with."""
    lists: dict[str, frozenset[str]] = field(default_factory=dict)
    tables: dict[str, dict[str, str]] = field(default_factory=dict)


def known(name: str, names: Collection[str], kind: str, location: Location, advice: str = "") -> str:
    if name not in names:
        raise error(location, f"unknown {kind} '{name}'{did_you_mean(name, names) or advice}")
    return name


def known_attribute(name: str, vocabulary: Vocabulary, location: Location) -> str:
    return known(
        name, vocabulary.attributes, "attribute", location, f'; declare it: <attribute name="{name}"/>'
    )


def text_of(value: Any) -> str:
    """XPath's string value."""
    if isinstance(value, list):
        value = value[0] if value else ""
    if isinstance(value, bool):
        return "true" if value else ""
    if isinstance(value, float):
        return f"{value:g}" if value == value else ""
    return value if isinstance(value, str) else ""


def compile_path(
    source: str, variables: Collection[str], vocabulary: Vocabulary, location: Location
) -> etree.XPath:
    expressions = {}
    for function, argument in _NAMED.findall(source):
        if function == "in":
            known(argument[1:-1], vocabulary.lists, "list", location)
        else:
            expressions[argument[1:-1]] = Expression(argument[1:-1], location)
    try:
        path = etree.XPath(
            source, extensions=_extensions(vocabulary.lists, expressions), regexp=False, smart_strings=False
        )
    except (etree.XPathError, ValueError) as cause:
        raise error(location, f"bad XPath '{' '.join(source.split())[:80]}': {str(cause).lower()}") from None
    bare = re.sub(_STRING, "''", source)
    for sign, name, following in _NAME.findall(bare):
        if sign == "@":
            known_attribute(name, vocabulary, location)
        elif sign == "$":
            known(name, variables, "name", location, "; define it above")
        elif following == "(" and name not in _OPERATORS:
            known(name, FUNCTIONS, "XPath function", location)
        elif not following and name not in _OPERATORS:
            known(name, (SENTENCE, CHUNK, NODE), "element", location, f"; a defined name is written ${name}")
    if len(re.findall(r"//|(?:following|preceding|descendant)[\w-]*::(?!\w+\[1\])", bare)) > MOST_SEARCHES:
        raise error(
            location,
            f"more than {MOST_SEARCHES} searches in one expression; split it into several definitions",
        )
    return path


def _extensions(lists: Mapping[str, frozenset[str]], expressions: Mapping[str, Expression]) -> dict[Any, Any]:
    def has(_: object, value: Any, wanted: Any) -> bool:
        return not set(text_of(wanted).split()).isdisjoint(text_of(value).replace(".", " ").split())

    def listed(_: object, value: Any, name: Any) -> bool:
        return text_of(value) in lists[name]

    def matches(_: object, value: Any, expression: Any) -> bool:
        return expressions[expression].search(text_of(value)) is not None

    def ends_with(_: object, value: Any, ending: Any) -> bool:
        return text_of(value).endswith(text_of(ending))

    return {
        (None, "has"): has,
        (None, "in"): listed,
        (None, "matches"): matches,
        (None, "ends-with"): ends_with,
    }
