"""The `<act>` of a rule, read into a function. Every name in it is checked first."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from trasllat.text.diagnostics import Location, error
from trasllat.text.expressions import Expression
from trasllat.text.forms import LexicalForm
from trasllat.text.words import BilingualWord
from trasllat.text.xml_tree import Element
from trasllat.transfer.trees import structure
from trasllat.transfer.trees.paths import Vocabulary, compile_path, known, known_attribute, text_of
from trasllat.transfer.trees.structure import CHUNK, NODE, OWNED, Misshapen
from trasllat.transfer.trees.tree import Tree, form_from, lemma_of, xml_text

LONGEST_VALUE = 10_000
MOST_ELEMENTS = 20_000
_RESHAPINGS: dict[str, Callable[..., None]] = {
    "delete": structure.delete,
    "move": structure.move,
    "head": structure.make_head,
    "order": structure.order,
}
PROCEDURES = ("substitute", *_RESHAPINGS)
FUNCTIONS = ("lexicon", "lexiconTags", "lexiconMark", "semDict", "generate", "lookup")
_CONSTRUCTORS = {"node": NODE, "chunk": CHUNK}
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|\{[^}]*\}|/@|:=|\+=|&?[^\W\d][\w-]*|\S""")


@dataclass(frozen=True)
class Services:
    """The pair's resources, which rules reach through a fixed set of functions."""

    equivalent: Callable[[BilingualWord], LexicalForm]
    generate: Callable[[LexicalForm], str]
    semantics: Mapping[str, str]


@dataclass(slots=True)
class Scope:
    """One match of a rule. A name stands for an element, for a value, or for nothing: an empty list."""

    tree: Tree
    services: Services
    names: dict[str, Any]
    first: Element
    record: Callable[[Element, str], None]

    def element(self, name: str) -> Element | None:
        value = self.names[name]
        return value if isinstance(value, Element) else None


Act = Callable[[Scope], None]
Value = Callable[[Scope], str]


def read_action(text: str, names: set[str], vocabulary: Vocabulary, location: Location) -> Act:
    """A name that the action defines is added to `names`. An action on a name for nothing does nothing."""
    return _Reader(text, names, vocabulary, location).action()


class _Reader:
    def __init__(self, text: str, names: set[str], vocabulary: Vocabulary, location: Location) -> None:
        self._tokens = ["", *reversed(_TOKEN.findall(text))]
        self._names = names
        self._vocabulary = vocabulary
        self._location = location
        self._depth = 0

    def action(self) -> Act:
        name = self._take().removeprefix("&")
        if self._accept("("):
            act = self._procedure(known(name, PROCEDURES, "action", self._location))
            self._expect(")")
        elif self._accept(":="):
            act = self._creation(name)
        else:
            self._tokens.append(name)
            act = self._assignment()
        self._expect("")
        return act

    def _assignment(self) -> Act:
        name, attribute = self._place()
        appends = self._accept("+=")
        if not appends:
            self._expect(":=")
        value = self._value()
        return self._setting(
            name, attribute, lambda scope, old: old + value(scope) if appends else value(scope)
        )

    def _setting(self, name: str, attribute: str, change: Callable[[Scope, str], str]) -> Act:
        """An empty value takes the attribute away."""
        declared = attribute in self._vocabulary.declared

        def act(scope: Scope) -> None:
            if (element := scope.element(name)) is None:
                return
            old = element.get(attribute, "")
            if (new := change(scope, old)) == old:
                return
            if len(new) > LONGEST_VALUE:
                raise Misshapen(f"'{attribute}' has grown past the limit of {LONGEST_VALUE:,} characters")
            if not new:
                del element.attrib[attribute]
            elif declared or attribute in structure.attributes_of(str(element.tag)):
                element.set(attribute, new)
            else:
                raise Misshapen(
                    f"a {element.tag!s} has no '{attribute}'; declare it: <attribute name=\"{attribute}\"/>"
                )
            scope.record(element, f"{attribute} {old or '∅'} → {new or '∅'}")

        return act

    def _procedure(self, procedure: str) -> Act:
        if procedure == "substitute":
            name, attribute = self._place()
            expression = Expression(self._expect(",") and self._string(), self._location)
            self._expect(",")
            template = self._value()
            return self._setting(
                name, attribute, lambda scope, old: expression.replace_all(old, template(scope))
            )
        if procedure == "delete" and self._tokens[-2:-1] == ["/@"]:
            return self._setting(*self._place(), lambda scope, old: "")
        names = [self._name()]
        if procedure == "move":
            names.append(self._expect(",") and self._name())
        operation = _RESHAPINGS[procedure]

        def act(scope: Scope) -> None:
            elements = [element for name in names if (element := scope.element(name)) is not None]
            if len(elements) == len(names) and all(is_attached(element, scope.tree) for element in elements):
                scope.record(elements[-1], f"{procedure} {' under '.join(map(_title, elements))}")
                operation(*elements)

        return act

    def _creation(self, name: str) -> Act:
        tag = _CONSTRUCTORS[
            known(self._take().removeprefix("&"), _CONSTRUCTORS, "constructor", self._location)
        ]
        parent = self._expect("(") and self._name()
        self._expect(")")
        if not name.isidentifier():
            raise error(self._location, f"'{name}' cannot be a name")
        self._names.add(name)

        def act(scope: Scope) -> None:
            under, tree = scope.element(parent), scope.tree
            scope.names[name] = []
            if under is not None and is_attached(under, tree):
                if tree.last_id > MOST_ELEMENTS:
                    raise Misshapen(f"the tree has grown past the limit of {MOST_ELEMENTS:,} elements")
                tree.last_id += 1
                scope.names[name] = structure.create(tag, under, tree.last_id)
                scope.record(scope.names[name], f"new {tag.lower()} under {_title(under)}")

        return act

    def _value(self) -> Value:
        terms = [self._term()]
        while self._accept("+"):
            terms.append(self._term())
        return terms[0] if len(terms) == 1 else lambda scope: "".join([term(scope) for term in terms])

    def _term(self) -> Value:
        token = self._tokens[-1]
        if token[:1] in ("'", '"') and len(token) > 1:
            text = self._string()
            return lambda scope: text
        if token.startswith("{") and len(token) > 1:
            path = compile_path(self._take()[1:-1], self._names, self._vocabulary, self._location)
            return lambda scope: text_of(path(scope.first, **scope.names))
        if self._tokens[-2:-1] == ["("]:
            function = known(self._take().removeprefix("&"), FUNCTIONS, "function", self._location)
            self._take()
            self._depth += 1
            if self._depth > 30:
                raise error(self._location, "too many calls in one action; split it")
            value = self._call(function)
            self._expect(")")
            return value
        name = self._name()
        if not self._accept("/@"):
            return lambda scope: text_of(scope.names[name])
        attribute = known_attribute(self._take(), self._vocabulary, self._location)
        return lambda scope: "" if (element := scope.element(name)) is None else element.get(attribute, "")

    def _call(self, function: str) -> Value:
        if function.startswith("lexicon"):
            name = self._name()
            return lambda scope: _from_lexicon(function, scope, scope.element(name))
        if function == "lookup":
            table = self._vocabulary.tables[
                known(self._string(), self._vocabulary.tables, "table", self._location)
            ]
            key = self._expect(",") and self._value()
            return lambda scope: table.get(key(scope), "") if key else ""
        lemma = self._value()
        if function == "semDict":
            return lambda scope: scope.services.semantics.get(lemma(scope), "")
        self._expect(",")
        tags = self._value()
        return lambda scope: xml_text(scope.services.generate(form_from(lemma(scope), tags(scope))))

    def _place(self) -> tuple[str, str]:
        name = self._name()
        self._expect("/@")
        attribute = known_attribute(self._take(), self._vocabulary, self._location)
        if attribute in OWNED:
            raise error(self._location, f"'{attribute}' says where a word comes from, and cannot be changed")
        return name, attribute

    def _name(self) -> str:
        self._accept("$")
        return known(self._take(), self._names, "name", self._location, "; define it in the <match>")

    def _string(self) -> str:
        if self._tokens[-1][:1] not in ("'", '"') or len(self._tokens[-1]) < 2:
            self._expect("a text in quotation marks")
        return self._take()[1:-1]

    def _take(self) -> str:
        return self._tokens.pop() if len(self._tokens) > 1 else ""

    def _accept(self, token: str) -> bool:
        return self._tokens[-1] == token and bool(self._take())

    def _expect(self, token: str) -> str:
        if self._tokens[-1] != token:
            wanted, found = (
                f"'{text}'" if text else "the end of the action" for text in (token, self._tokens[-1])
            )
            raise error(self._location, f"expected {wanted}, found {found}")
        return self._take()


def is_attached(element: Element, tree: Tree) -> bool:
    return element is tree.root or next(element.iterancestors(structure.SENTENCE), None) is tree.root


def _title(element: Element) -> str:
    head = element if element.tag == NODE else structure.head_of(element)
    return str(element.tag).lower() + (
        f" “{head.get('lem') or head.get('form', '')}”" if head is not None else ""
    )


def _from_lexicon(function: str, scope: Scope, element: Element | None) -> str:
    """The equivalent that the bilingual stage, or a user's choice, gave the element's source word."""
    if element is None or not scope.tree.source.words:
        return ""
    form = scope.services.equivalent(scope.tree.source.words[scope.tree.index_of(element)])
    return {"lexicon": lemma_of(form), "lexiconTags": xml_text(".".join(form.tag_names))}.get(
        function, form.mark
    )
