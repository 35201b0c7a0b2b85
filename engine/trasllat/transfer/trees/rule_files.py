"""Reads a pair's rule files for trees. All that can be wrong with them is reported before any rule runs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lxml import etree

from trasllat.text.diagnostics import Location, Problems, error
from trasllat.text.linefile import check_format, statements
from trasllat.text.words import RuleNote
from trasllat.text.xml_tree import Element, parse_xml, place_of, validate
from trasllat.transfer.trees.actions import Act, read_action
from trasllat.transfer.trees.paths import Vocabulary, compile_path
from trasllat.transfer.trees.structure import OWNED, dtd

FORMAT = 1
_DEFINITION = re.compile(r"\s*([^\W\d]\w*)\s*(:=|\?=)(.*)", re.DOTALL)


class Definition(NamedTuple):
    name: str
    path: etree.XPath
    optional: bool


class Rule(NamedTuple):
    note: RuleNote
    definitions: list[Definition]
    acts: list[Act]
    backward: bool
    repeats: bool


@dataclass
class RuleSet:
    vocabulary: Vocabulary
    rules: dict[str, list[Rule]]
    """By file."""

    @property
    def notes(self) -> list[RuleNote]:
        return [rule.note for rules in self.rules.values() for rule in rules]


def read_rule_files(files: Sequence[tuple[str, str]]) -> RuleSet:
    """`files` are texts with their paths. What one declares, all may use."""
    problems = Problems()
    vocabulary = Vocabulary()
    roots: dict[str, Element] = {}
    for text, file in files:
        with problems.collecting():
            # The paper writes calls as `&semDict(…)`, which XML would take for an entity.
            root = parse_xml(re.sub(r"&(?=\w+\s*\()", "&amp;", text), file)
            if root.tag != "rules":
                raise error(place_of(root, file), "a rule file's root element is <rules>")
            check_format(root.get("format", FORMAT), FORMAT, place_of(root, file))
            validate(root, dtd("rules.dtd"), file, problems)
            roots[file] = root
            for element in root.iterchildren("attribute", "list", "table"):
                with problems.collecting():
                    _declare(element, vocabulary, place_of(element, file))
    rules = {file: list(_rules(root, file, vocabulary, problems)) for file, root in roots.items()}
    problems.raise_errors()
    return RuleSet(vocabulary, rules)


def _content(element: Element) -> str:
    """Its text, around any comments."""
    return (element.text or "") + "".join(child.tail or "" for child in element)


def _declare(element: Element, vocabulary: Vocabulary, location: Location) -> None:
    name = element.get("name", "")
    if element.tag == "attribute":
        if (
            name in OWNED
            or not re.fullmatch(r"[a-zA-Z][a-zA-Z0-9_-]*", name)
            or name.lower().startswith("xml")
        ):
            raise error(location, f"'{name}' cannot be the name of an attribute of yours")
        vocabulary.attributes.add(name)
        vocabulary.declared.add(name)
        vocabulary.features |= dict.fromkeys(element.get("values", "").split(), name)
    elif name in (vocabulary.lists if element.tag == "list" else vocabulary.tables):
        raise error(location, f"the {element.tag!s} '{name}' is declared twice; rename one")
    elif element.tag == "list":
        vocabulary.lists[name] = frozenset(word.replace("_", " ") for word in _content(element).split())
    else:
        vocabulary.tables[name] = read_pairs(_content(element), location)


def read_pairs(text: str, location: Location) -> dict[str, str]:
    """A key and its value to a line, as in a table or the semantic dictionary. `_` is a space in a key."""
    pairs = {}
    for place, (key, *value) in statements(text, location.file):
        if not value:
            line = place.line + max(location.line - 1, 0)
            raise error(Location(location.file, line), f"'{key}' has no value; write one after it")
        pairs[key.replace("_", " ")] = " ".join(value)
    return pairs


def _rules(root: Element, file: str, vocabulary: Vocabulary, problems: Problems) -> Iterator[Rule]:
    seen: set[str] = set()
    for element in root.iterchildren("rule"):
        note = RuleNote(element.get("id", ""), place_of(element, file))
        if note.name in seen:
            problems.error(note.location, f"there is already a rule '{note.name}' in this file; rename one")
        seen.add(note.name)
        rule = Rule(note, [], [], element.get("order") == "backward", element.get("repeat") == "yes")
        names: set[str] = set()
        for part in element.iterfind("match/def"):
            with problems.collecting():
                rule.definitions.append(_definition(part, names, vocabulary, place_of(part, file)))
        for part in element.iterfind("actions/act"):
            with problems.collecting():
                rule.acts.append(read_action(_content(part), names, vocabulary, place_of(part, file)))
        yield rule


def _definition(element: Element, names: set[str], vocabulary: Vocabulary, location: Location) -> Definition:
    match = _DEFINITION.fullmatch(_content(element))
    if match is None or (match[2] == "?=" and not names):
        raise error(
            location, "expected NAME := XPATH; after the first, NAME ?= XPATH is one that may match nothing"
        )
    try:
        return Definition(match[1], compile_path(match[3], names, vocabulary, location), match[2] == "?=")
    finally:
        names.add(match[1])  # so that an error here does not make every use of the name one too
