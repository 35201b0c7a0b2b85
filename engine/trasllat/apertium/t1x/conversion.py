"""A whole transfer file as `.trf`, in the order of the original."""

import os
import re
from collections.abc import Callable
from pathlib import Path

from trasllat.apertium.t1x.actions import BUILT_IN, Actions
from trasllat.apertium.t1x.spelling import (
    WIDTH,
    Names,
    comment,
    comments,
    filled,
    indented,
    literal_expression,
    string,
    tags,
)
from trasllat.apertium.t1x.tree import COMMENT, Element, parse_xml
from trasllat.text.diagnostics import Diagnostic, TrasllatError
from trasllat.text.files import read_bytes
from trasllat.text.forms import escape
from trasllat.transfer.morphtrans.parser import FORMAT

LARGEST_FILE = 30_000_000

_KINDS = {
    "def-attr": "attribute",
    "def-cat": "category",
    "def-var": "state",
    "def-list": "list",
    "def-macro": "macro",
}


class NeedsApertium(TrasllatError):
    """The file is in order, but has no equivalent in `.trf`: it must run as an external stage."""


def convert_t1x(path: str | os.PathLike[str], variant: str = "") -> str:
    """The text of a `.trf` file that does what `apertium-transfer` does with the one-level file at `path`.

    With `variant`, rules whose `v` names another are left out, as by `apertium-filter-rules`.
    """
    file = Path(path)
    document = parse_xml(read_bytes(file, LARGEST_FILE), str(file))
    for element in document.walk() if variant else ():
        element.nodes = [n for n in element.nodes if n.tag != "rule" or n.get("v", variant) == variant]
    elements = document.walk()
    _require_one_level(document.children[0], elements)
    head = [*comment(f"Converted from {file.name}."), f"format {FORMAT};", "conventions apertium;", ""]
    return re.sub(r"\n{3,}", "\n\n", "\n".join(head + _Conversion(elements).lines(document))).rstrip() + "\n"


def _require_one_level(root: Element, elements: list[Element]) -> None:
    if root.tag not in ("transfer", "interchunk", "postchunk"):
        raise root.error(f"expected <transfer>, found <{root.tag}>; is this a transfer file?")
    for element in elements:
        if element.tag in ("chunk", "interchunk", "postchunk") or element.get("default") == "chunk":
            reason = "works with chunks"
        elif element.get("side") == "ref":
            reason = "reads the antecedents that apertium-anaphora finds"
        elif element.get("queue") == "no" or "link-to" in element.attributes:
            reason = "has a clip with 'queue' or 'link-to'"
        else:
            continue
        message = f"this file {reason}, so it cannot become .trf; run it with Apertium, as an external stage"
        raise NeedsApertium(Diagnostic(element.location, message))


class _Conversion:
    def __init__(self, elements: list[Element]) -> None:
        self._names = Names()
        self._definitions: dict[tuple[str, str], list[Element]] = {}
        for tag, kind in _KINDS.items():
            for element in elements:
                if element.tag == tag:
                    self._names.declare(kind, element["n"])
                    self._definitions.setdefault((tag, element["n"]), []).append(element)
        self._macros = {
            name: found[0].number("npar")
            for (tag, name), found in self._definitions.items()
            if tag == "def-macro"
        }
        used = (element["n"] for element in elements if element.tag in ("var", "append"))
        self._undeclared = [
            name for name in dict.fromkeys(used) if ("def-var", name) not in self._definitions
        ]
        self._rules = 0
        self._rule_names: set[str] = set()

    def lines(self, document: Element) -> list[str]:
        lines = [f"state {self._names.declare('state', name)};" for name in self._undeclared]
        for node in document.nodes:
            lines += [*comments([node]), ""]
            for section in node.nodes:
                lines += ["", *comments([section])]
                for item in section.nodes:
                    lines += self._item(item)
        return lines

    def _item(self, node: Element) -> list[str]:
        if node.tag == COMMENT:
            return comments([node])
        if node.tag == "rule":
            return self._rule(node)
        if node.tag not in _KINDS:
            raise node.error(f"<{node.tag}> is neither a definition nor a rule")
        first, *others = self._definitions[node.tag, node["n"]]
        name = self._names.declare(_KINDS[node.tag], node["n"])
        if node.tag == "def-macro":
            if others:
                raise others[0].error(
                    f"the macro '{node['n']}' is already defined at line {first.location.line}"
                )
            return self._macro(node, name)
        if node is not first:
            return comments([node])
        if node.tag == "def-var":
            value = [first, *others][-1].get("v")
            return [*comments(node.walk()), f"state {name}{f' := {string(value)}' if value else ''};"]
        if node.tag == "def-attr" and node["n"] in BUILT_IN:
            return [*comments(node.walk()), f"# '{node['n']}' is built in."]
        items = [item for definition in (first, *others) for item in definition.nodes]
        return comments([node]) + _definition(f"{_KINDS[node.tag]} {name}", items, _ITEMS[node.tag])

    def _macro(self, node: Element, name: str) -> list[str]:
        count = node.number("npar")
        parameters = ", ".join(f"${number + 1}" for number in range(count))
        body = Actions(self._names, self._macros, count, in_macro=True).block(node.nodes)
        return [*comments([node]), f"macro {name}({parameters}) {{", *body, "}", ""]

    def _rule(self, node: Element) -> list[str]:
        pattern, action = node.operands(2)
        if (pattern.tag, action.tag) != ("pattern", "action"):
            raise node.error("a <rule> holds a <pattern> and then an <action>")
        pattern.operands(1)
        categories = []
        for item in pattern.children:
            if not (category := self._names.find("category", item["n"])):
                raise item.error(f"there is no category '{item['n']}'; define it in <section-def-cats>")
            categories.append(category)
        self._rules += 1
        name = self._names.declare("rule", node.get("id")) if node.get("id") else ""
        if name and name in self._rule_names:
            name = self._names.declare("rule", f"{node.get('id')}-{self._rules}")
        self._rule_names.add(name)
        notes = comments([node, *(one for one in node.nodes if one.tag == COMMENT), *pattern.walk(), action])
        body = Actions(self._names, self._macros, len(categories), in_macro=False).block(action.nodes)
        return [*notes, f"{f'rule {name} ' if name else ''}detect {' '.join(categories)} {{", *body, "}", ""]


def _category_item(item: Element) -> str | None:
    """None for a lemma with capitals: Apertium compares it with words in lower case, so it matches none."""
    lemma, dotted = item.get("lemma"), item.get("tags")
    if lemma != lemma.lower():
        return None
    start = "[^<]+".join(
        literal_expression(_as_in_forms(part, not n)) for n, part in enumerate(lemma.split("*"))
    )
    ending = "".join(
        f"<{tag if tag == '*' else literal_expression(tag)}>" for tag in dotted.split(".") if tag
    )
    return start + ending or "[^<]+"


def _as_in_forms(lemma: str, at_start: bool) -> str:
    """Part of a lemma in the notation of forms, where a mark and the `#` of a multiword are not escaped."""
    mark = "@" if at_start and lemma.startswith("@") else ""
    return mark + re.sub(r"\\#(?=[- _])", "#", escape(lemma.removeprefix(mark).replace("\\", "")))


_ITEMS: dict[str, Callable[[Element], str | None]] = {
    "def-cat": _category_item,
    "def-attr": lambda item: literal_expression(tags(item.get("tags"))),
    "def-list": lambda item: item["v"],
}


def _definition(head: str, items: list[Element], spell: Callable[[Element], str | None]) -> list[str]:
    lines: list[str] = []
    waiting: list[str] = []
    for item in items:
        notes = comments([item])
        value = None if item.tag == COMMENT else spell(item)
        if value is None and item.tag != COMMENT:
            notes += comment(f"Left out, as its capitals match no word in Apertium: {item.get('lemma')}")
        if notes:
            lines += [line.lstrip() for line in filled(waiting, 1)] + notes
            waiting = []
        if value is not None:
            waiting.append(f"{string(value)},")
    values = " ".join(waiting).removesuffix(",")
    single = f"{head} := {values if len(waiting) == 1 else f'{{{values}}}'};"
    if not lines and len(single) <= WIDTH:
        return [single]
    return [f"{head} := {{", *indented(lines + [line.lstrip() for line in filled(waiting, 1)]), "};"]
