"""The statements, conditions and values of one rule or macro."""

from collections.abc import Mapping
from itertools import groupby

from trasllat.apertium.t1x.spelling import Names, comments, filled, indented, string, tags
from trasllat.apertium.t1x.tree import COMMENT, Element

BUILT_IN = {"whole": "", "lem": ".lem", "lemh": ".head", "lemq": ".tail", "tags": ".tags"}

_EMPTY = '""'
_SPACE = '" "'
_PLUS = '"+"'
_COMPARISONS = {"equal": "==", "begins-with": "starts", "ends-with": "ends", "contains-substring": "contains"}
_LIST_TESTS = {"in": "in", "begins-with-list": "starts in", "ends-with-list": "ends in"}


class Actions:
    """What Apertium lets pass and reads as empty, such as a word that the pattern lacks, is written `""`."""

    def __init__(self, names: Names, macros: Mapping[str, int], words: int, in_macro: bool) -> None:
        """`macros` gives the number of parameters of each."""
        self._names = names
        self._macros = macros
        self._words = words
        self._in_macro = in_macro

    def block(self, nodes: list[Element], depth: int = 1) -> list[str]:
        return indented(line for node in nodes for line in self._statement(node, depth))

    def _statement(self, node: Element, depth: int) -> list[str]:
        if node.tag == "choose":
            return self._choose(node, depth)
        if node.tag == "out":
            return self._out(node, depth)
        notes = comments(node.walk())
        if node.tag == COMMENT:
            return notes
        pieces = self._simple(node)
        if not pieces:
            return [*notes, f"# The <{node.tag}> of line {node.location.line} has no effect in Apertium."]
        return notes + _ended(filled(pieces, depth))

    def _simple(self, node: Element) -> list[str]:
        match node.tag:
            case "let" | "modify-case":
                container, value = node.operands(2)
                if container.tag not in ("var", "clip"):
                    raise container.error(f"<{node.tag}> changes a <var> or a <clip>, not <{container.tag}>")
                place, terms = self._value(container)[0], self._value(value)
                if node.tag == "modify-case":
                    terms = [f"recase({' '.join(terms)}, {place})"]
                return [f"{place} :=", *terms] if place != _EMPTY else []
            case "append":
                name = self._names.declare("state", node["n"])
                return [f"{name} := {name}", *self._values(node.children)]
            case "call-macro":
                return self._call(node)
            case "reject-current-rule":
                return [] if self._in_macro else ["shift" if node.get("shifting") == "yes" else "reject"]
        raise node.error(f"<{node.tag}> is not a statement of a transfer file")

    def _call(self, node: Element) -> list[str]:
        if node["n"] not in self._macros:
            raise node.error(f"there is no macro '{node['n']}'; define it in <section-def-macros>")
        count = self._macros[node["n"]]
        words = [self._word(parameter) for parameter in node.children][:count]
        # Apertium would read past its words here; the last one stands in for those that are missing.
        last = f"${self._words}" if self._words else "$previous"
        words = [word or last for word in words] + [last] * (count - len(words))
        return [f"{self._names.find('macro', node['n'])}({', '.join(words)})"]

    def _choose(self, node: Element, depth: int) -> list[str]:
        lines = comments([node])
        notes: list[str] = []
        opened = False
        for branch in node.nodes:
            notes += comments([branch])
            if branch.tag == COMMENT:
                continue
            body = branch.nodes
            if branch.tag == "when":
                test = branch.operands(1)[0]
                if test.tag != "test":
                    raise test.error("<when> must begin with <test>")
                at = next(index for index, child in enumerate(body) if child is test)
                notes += comments([*body[:at], *test.walk()])
                body = body[at + 1 :]
                pieces = _bracketed(self._condition(test.operands(1)[0]))
                head = filled([f"{'} else ' * opened}if {pieces[0]}", *pieces[1:]], depth)
                head[1:] = indented(head[1:])
                head[-1] += " {"
            elif branch.tag == "otherwise":
                head = ["} else {" if opened else "{"]
            else:
                raise branch.error(f"<choose> holds <when> and <otherwise>, not <{branch.tag}>")
            lines += (head + indented(notes) if opened else notes + head) + self.block(body, depth + 1)
            notes, opened = [], True
            if branch.tag == "otherwise":
                break
        return lines + ["}"] * opened + notes

    def _condition(self, node: Element, negated: bool = False) -> list[str]:
        """In pieces, between which a line may break."""
        if node.tag == "not":
            return self._condition(node.operands(1)[0], not negated)
        if node.tag in ("and", "or"):
            node.operands(1)
            pieces: list[str] = []
            for child in node.children:
                own = self._condition(child)
                own = _bracketed(own) if len(own) > 1 and not _is_negation(child) else own
                pieces += [f"{node.tag} {own[0]}", *own[1:]] if pieces else own
            if negated:
                pieces = _bracketed(pieces)
                pieces[0] = f"not {pieces[0]}"
            return pieces
        if node.tag not in _COMPARISONS and node.tag not in _LIST_TESTS:
            raise node.error(f"<{node.tag}> is not a condition of a transfer file")
        left, right = node.operands(2)
        if node.tag in _LIST_TESTS:
            operator, other = _LIST_TESTS[node.tag], self._names.find("list", right["n"]) or "{}"
        else:
            operator, other = _COMPARISONS[node.tag], " ".join(self._value(right))
        if negated and operator == "==":
            operator, negated = "!=", False
        prefix = "not " * negated + "caseless " * (node.get("caseless") == "yes")
        return [f"{prefix}{' '.join(self._value(left))} {operator} {other}"]

    def _out(self, node: Element, depth: int) -> list[str]:
        """A line for each form, with the blanks that follow it."""
        lines = comments([node])
        pieces: list[str] = []
        for child in node.nodes:
            if child.tag != "b":
                lines += _ended(filled(pieces, depth))
                pieces = []
            lines += comments(child.walk())
            if child.tag == "b":
                pieces = [*(pieces or ["send"]), self._blank(child, _SPACE)]
            elif child.tag in ("lu", "mlu"):
                terms = self._form(child)
                if _SPACE in terms or (child.tag == "lu" and _PLUS in terms):
                    lines += _ended(filled(["write", '"^"', *terms, '"$"'], depth))
                else:
                    pieces = ["send", *terms]
            elif child.tag != COMMENT:
                lines += _ended(filled(["write", *self._value(child)], depth))
        return lines + _ended(filled(pieces, depth))

    def _form(self, node: Element) -> list[str]:
        if node.tag == "mlu":
            return [term for part in node.children for term in (_PLUS, *self._form(part))][1:] or [_EMPTY]
        return self._values(node.children, in_form=True)

    def _values(self, nodes: list[Element], in_form: bool = False) -> list[str]:
        terms: list[str] = []
        literals = ("lit", "lit-tag", "b") if in_form else ("lit", "lit-tag")
        for literal, group in groupby(nodes, lambda node: node.tag in literals):
            if literal:
                terms.append(string("".join(map(_literal, group))))
            else:
                terms += [
                    t
                    for node in group
                    for t in (
                        self._values(node.children, in_form) if node.tag == "concat" else self._value(node)
                    )
                ]
        return [term for term in terms if term != _EMPTY] or [_EMPTY]

    def _value(self, node: Element) -> list[str]:
        match node.tag:
            case "lit" | "lit-tag":
                return [string(_literal(node))]
            case "var":
                return [self._names.declare("state", node["n"])]
            case "clip":
                return [self._clip(node)]
            case "b":
                return [self._blank(node, "&1" if self._words > 1 else _SPACE)]
            case "case-of":
                clip = self._clip(node)
                return [f"{clip[:-4]}.lettercase" if clip.endswith(".lem") else f"caseof({clip})"]
            case "get-case-from":
                word, text = self._word(node), " ".join(self._value(node.operands(1)[0]))
                return [f"recase({word}.source.lem, {text})" if word else _EMPTY]
            case "concat":
                return self._values(node.children)
            case "lu" | "mlu":
                return ['"^"', *self._form(node), '"$"']
        raise node.error(f"<{node.tag}> is not a value of a transfer file")

    def _clip(self, node: Element) -> str:
        word = self._word(node)
        attribute = self._names.find("attribute", node["part"])
        part = BUILT_IN.get(node["part"], attribute and f".{attribute}")
        if part is None:
            raise node.error(f"there is no attribute '{node['part']}'; define it in <section-def-attrs>")
        if not word:
            return _EMPTY
        return f"{word}.{'source' if node.get('side') == 'sl' else 'target'}{part}"

    def _word(self, node: Element) -> str:
        position = node.number("pos")
        return f"${position}" if 1 <= position <= self._words else ""

    def _blank(self, node: Element, otherwise: str) -> str:
        position = node.get("pos").strip()
        return f"&{position}" if position in map(str, range(1, self._words)) else otherwise


def _literal(node: Element) -> str:
    return " " if node.tag == "b" else tags(node["v"]) if node.tag == "lit-tag" else node["v"]


def _is_negation(node: Element) -> bool:
    return node.tag == "not" and not _is_negation(node.children[0])


def _bracketed(pieces: list[str]) -> list[str]:
    pieces = [f"({pieces[0]}", *pieces[1:]]
    return [*pieces[:-1], f"{pieces[-1]})"]


def _ended(lines: list[str]) -> list[str]:
    return [*lines[:-1], f"{lines[-1]};"] if lines else []
