"""The XML form of a pattern file. It mirrors the syntax tree field by field, so nothing is lost."""

import re
from dataclasses import fields
from typing import Any

from lxml import etree

from trasllat.text.diagnostics import Problems, did_you_mean
from trasllat.text.linefile import check_format
from trasllat.text.xml_tree import Element, parse_xml, place_of
from trasllat.transfer.patterns import syntax
from trasllat.transfer.patterns.text_reader import NAME

_DECLARATIONS = ("feature", "list", "root", "word", "symbol")
_CHILDREN: dict[type, dict[str, tuple[str, type]]] = {
    syntax.PatternFile: {"pattern": ("statements", syntax.Pattern)}
    | dict.fromkeys(_DECLARATIONS, ("statements", syntax.Declaration)),
    syntax.Declaration: {
        "item": ("items", str),
        "source": ("source", syntax.Slot),
        "target": ("target", syntax.Slot),
    },
    syntax.Pattern: {
        "overrides": ("overrides", str),
        "set": ("assignments", syntax.Constraint),
        "child": ("children", syntax.Child),
        "target": ("targets", syntax.Target),
    },
    syntax.Child: {"test": ("tests", syntax.Constraint)},
    syntax.Target: {"put": ("items", syntax.Item), "if": ("conditions", syntax.Constraint)},
    syntax.Item: {"set": ("assignments", syntax.Constraint)},
    syntax.Constraint: {"value": ("values", syntax.Value)},
}
"""For each kind of node: its child elements, with the list that each goes in and what it is."""
_NEEDED = {
    syntax.Declaration: ["name"],
    syntax.Slot: ["feature"],
    syntax.Pattern: ["name", "symbol", "children"],
    syntax.Child: ["symbol"],
    syntax.Item: ["name form"],
    syntax.Constraint: ["feature", "values"],
    syntax.Value: ["name feature"],
}
_SHAPES = dict.fromkeys(("symbol", "label", "child"), NAME) | {
    "feature": rf"{NAME}|\*",
    "operator": "!?(=|in)",
    "optional": "yes|no|true|false",
    "of_equivalent": "yes|no|true|false",
}


def write_xml_form(file: syntax.PatternFile) -> str:
    root = etree.Element("patterns", format=str(syntax.FORMAT))
    _write(file, root)
    etree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="unicode") + "\n"


def _attributes(kind: type) -> dict[str, Any]:
    """The fields that are written as attributes, with their defaults."""
    lists = {name for name, _ in _CHILDREN.get(kind, {}).values()}
    plain = (field for field in fields(kind) if field.name not in (*lists, "location", "kind"))
    return {field.name: field.default if isinstance(field.default, str | bool) else "" for field in plain}


def _write(node: Any, element: Element) -> None:
    for name, default in _attributes(type(node)).items():
        if (value := getattr(node, name)) != default:
            element.set(name.replace("_", "-"), "yes" if value is True else value)
    tags = {name: tag for tag, (name, _) in reversed(_CHILDREN.get(type(node), {}).items())}
    for name in reversed(tags):
        for child in getattr(node, name):
            written = etree.SubElement(element, getattr(child, "kind", tags[name]))
            if isinstance(child, str):
                written.text = child
            else:
                _write(child, written)


def read_xml_form(text: str, file: str, problems: Problems) -> syntax.PatternFile:
    """Raises if the file is not well formed. Elements with an error are reported and left out."""
    root = parse_xml(text, file)
    if root.tag != "patterns":
        problems.error(place_of(root, file), "a pattern file's root element is <patterns>")
        return syntax.PatternFile()
    check_format(root.attrib.pop("format", syntax.FORMAT), syntax.FORMAT, place_of(root, file))
    result: syntax.PatternFile = _read(root, syntax.PatternFile, file, problems)
    return result


def _read(element: Element, kind: type, file: str, problems: Problems) -> Any:
    place = place_of(element, file)
    if kind is str:
        if not element.text:
            problems.error(place, f"<{element.tag!s}> is empty")
        return element.text
    values = _attributes(kind)
    for written, value in element.items():
        name = written.replace("-", "_")
        if name not in values:
            problems.error(
                place, f"<{element.tag!s}> has no attribute '{written}'{did_you_mean(name, values)}"
            )
        elif not re.fullmatch(_SHAPES.get(name, "(?s).*"), value):
            problems.error(place, f"'{value}' cannot be the {written} of <{element.tag!s}>")
        else:
            values[name] = value in ("yes", "true") if isinstance(values[name], bool) else value
    node = kind(**values, **({"kind": element.tag} if kind is syntax.Declaration else {}))
    node.location = place
    allowed = _CHILDREN.get(kind, {})
    for child in element.iterchildren(etree.Element):
        if child.tag not in allowed:
            hint = did_you_mean(str(child.tag), allowed)
            problems.error(
                place_of(child, file), f"<{child.tag!s}> does not belong in <{element.tag!s}>{hint}"
            )
        elif (read := _read(child, allowed[child.tag][1], file, problems)) is not None:
            getattr(node, allowed[child.tag][0]).append(read)
    for names in _NEEDED.get(kind, ()):
        if not any(getattr(node, name) for name in names.split()):
            problems.error(place, f"<{element.tag!s}> lacks its {names.replace(' ', ' or ')}")
            return None
    return node
