"""Compiles the body of a rule or macro to a Python function, through `ast`.

No text of the user's is ever parsed as Python: names and strings become constants. The function is

    def action(source, target, state, out, *words): ...

`source` and `target` are lists of `Parts`; a macro's `words` are indexes into them. To `out` it appends the
index of a word for the blank after it, a string for a plain blank, or `(text, index, kind)` for a form.
"""

import ast
import re
from collections.abc import Callable, Hashable, Mapping
from types import CodeType
from typing import Any, Final

from trasllat.text.case import CAPITAL, UPPER, capitalise, case_of
from trasllat.text.diagnostics import error
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.apertium_text import FUNCTIONS
from trasllat.transfer.morphtrans.checker import PREVIOUS, word_index
from trasllat.transfer.morphtrans.parts import IS
from trasllat.transfer.morphtrans.scanner import Token
from trasllat.transfer.morphtrans.sending import Sent, split_statement
from trasllat.transfer.morphtrans.symbols import Symbols

Action = Callable[..., None]
LONGEST_VALUE: Final = 10_000

_MOST_COMPILED: Final = 2000
_COMPILED: Final[dict[Hashable, CodeType]] = {}

_PLACE: Final = {"lineno": 1, "col_offset": 0, "end_lineno": 1, "end_col_offset": 0}
_TAG: Final = re.compile(r"(\\.)|<[^<>]*>", re.DOTALL)
_TAGS: Final = re.compile(r"((?<!\\)<[^<>]*>)")


class Rejected(Exception):
    """The rule declines its match."""


class Shifted(Exception):
    """The rule stops here, having dealt with its first word only."""


def _outside_tags(change: Callable[[str], str]) -> Callable[[str], str]:
    return lambda text: "".join(
        part if index % 2 else change(part) for index, part in enumerate(_TAGS.split(text))
    )


def _capital(text: str) -> str:
    return text if text.startswith("<") else capitalise(text)


_upper, _lower = _outside_tags(str.upper), _outside_tags(str.lower)


def _recase(case: str, text: str) -> str:
    return _upper(text) if case == UPPER else _capital(_lower(text)) if case == CAPITAL else _lower(text)


_RUNTIME: Final[dict[str, Any]] = {
    "bare": lambda text: _TAG.sub(r"\1", text),
    "upper": _upper,
    "lower": _lower,
    "capital": _capital,
    "recase": _recase,
    "caseof": case_of,
    "contains_any": lambda text, items: any(item in text for item in items),
    "Rejected": Rejected,
    "Shifted": Shifted,
}


def generate(owner: syntax.Rule | syntax.Macro, symbols: Symbols, macros: Mapping[str, Action]) -> Action:
    """`owner` has passed the checker. Its code holds no places, so it outlasts edits around it."""
    key = owner.spelling, symbols.apertium, *map(symbols.meaning, owner.names)
    code = _COMPILED.get(key)
    if code is None:
        if len(_COMPILED) >= _MOST_COMPILED:
            _COMPILED.clear()
        code = _COMPILED[key] = Generator(owner, symbols).code()
    return link(code, owner, symbols, {"macros": macros})


def link(
    code: CodeType, owner: syntax.Rule | syntax.Macro, symbols: Symbols, names: dict[str, Any]
) -> Action:
    def bounded(value: str, token: int) -> str:
        if len(value) > LONGEST_VALUE:
            message = f"this value has grown past the limit of {LONGEST_VALUE:,} characters"
            raise error(owner.tokens[token].location, message)
        return value

    namespace: dict[str, Any] = (
        _RUNTIME | (FUNCTIONS if symbols.apertium else {}) | names | {"bounded": bounded}
    )
    exec(code, namespace)
    action: Action = namespace["action"]
    return action


def _placed(module: ast.Module) -> ast.Module:
    """As `ast.fix_missing_locations`, in a quarter of its time."""
    agenda: list[Any] = [module]
    for node in agenda:
        if isinstance(node, list):
            agenda += node
        elif isinstance(node, ast.AST):
            if not isinstance(node, ast.Constant | ast.Name):
                agenda += vars(node).values()
            vars(node).update(_PLACE)
    return module


def _name(name: str) -> ast.expr:
    return ast.Name(name, ast.Load())


def _constant(value: Any) -> ast.expr:
    return ast.Constant(value)


def _item(container: ast.expr, key: ast.expr, store: bool = False) -> ast.expr:
    return ast.Subscript(container, key, ast.Store() if store else ast.Load())


def _call(function: ast.expr, *arguments: ast.expr) -> ast.expr:
    return ast.Call(function, list(arguments), [])


def _method(receiver: ast.expr, name: str, *arguments: ast.expr) -> ast.expr:
    return _call(ast.Attribute(receiver, name, ast.Load()), *arguments)


class Generator:
    def __init__(self, owner: syntax.Rule | syntax.Macro, symbols: Symbols) -> None:
        self._owner = owner
        self._symbols = symbols
        self._numbers = {id(token): number for number, token in enumerate(owner.tokens)}

    def code(self) -> CodeType:
        count = len(self._owner.parameters) if isinstance(self._owner, syntax.Macro) else 0
        words = "".join(f"w{n}, " for n in range(count))
        module = ast.parse(f"def action(source, target, state, out, {words}): pass")
        function = module.body[0]
        assert isinstance(function, ast.FunctionDef)
        function.body = self.block(self._owner.body)
        return compile(_placed(module), "<rule>", "exec")

    def block(self, statements: list[syntax.Statement]) -> list[ast.stmt]:
        return [made for statement in statements for made in self._statement(statement)] or [ast.Pass()]

    def _statement(self, node: syntax.Statement) -> list[ast.stmt]:
        match node:
            case syntax.If():
                return [self._if(node)]
            case syntax.Assignment():
                return [self._assignment(node)]
            case syntax.Send():
                pieces = [self._piece(piece) for piece in split_statement(node, self._symbols)]
                return [ast.AugAssign(ast.Name("out", ast.Store()), ast.Add(), ast.Tuple(pieces, ast.Load()))]
            case syntax.MacroCall():
                arguments = [*map(_name, ("source", "target", "state", "out")), *map(self._index, node.words)]
                return [ast.Expr(_call(_item(_name("macros"), _constant(node.token.text)), *arguments))]
            case syntax.Reject():
                return [ast.Raise(_name("Shifted" if node.shifting else "Rejected"), None)]
        return []

    def _if(self, node: syntax.If) -> ast.stmt:
        arms = [self._arm(branch) for branch in node.branches]
        match arms:
            case [(ast.expr() as test, body)]:
                return ast.If(test, body, [])
            case [(ast.expr() as test, body), (None, otherwise)]:
                return ast.If(test, body, otherwise)
        # Guarded cases lie side by side, where a long chain of `elif` would nest too deep for Python.
        return ast.Match(_constant(None), [ast.match_case(ast.MatchAs(), test, body) for test, body in arms])

    def _arm(self, branch: syntax.Branch) -> tuple[ast.expr | None, list[ast.stmt]]:
        return self._condition(branch.condition) if branch.condition else None, self.block(branch.body)

    def _assignment(self, node: syntax.Assignment) -> ast.stmt:
        value = self._text(node.value)
        if len(node.value) > 1 or isinstance(node.value[0], syntax.Function):
            value = _call(_name("bounded"), value, _constant(self._numbers[id(node.token)]))
        place = node.place
        if isinstance(place, syntax.Variable):
            return ast.Assign([_item(_name("state"), _constant(place.token.text), store=True)], value)
        key = _constant(self._symbols.part_key(place.part))
        changed = _method(self._word(place.token, place.target), "assign", key, value)
        return ast.Assign([self._word(place.token, place.target, store=True)], changed)

    def _piece(self, piece: Sent | syntax.Blank | str) -> ast.expr:
        if isinstance(piece, str):
            return _constant(piece)
        if isinstance(piece, syntax.Blank):
            return self._index(piece.token)
        origin = self._index(piece.origin) if piece.origin else _constant(None)
        return ast.Tuple([self._text(piece.text), origin, _constant(piece.kind)], ast.Load())

    def _condition(self, node: syntax.Condition) -> ast.expr:
        match node:
            case syntax.Logic("not", [operand]):
                return ast.UnaryOp(ast.Not(), self._condition(operand))
            case syntax.Logic():
                operands = [self._condition(operand) for operand in node.operands]
                return ast.BoolOp(ast.And() if node.operator == "and" else ast.Or(), operands)
            case syntax.CategoryTest():
                return _item(self._word(node.token, node.target), _constant(IS + node.category.text))
            case syntax.ListTest():
                items = (
                    self._symbols.lists[node.name.text]
                    if node.name
                    else frozenset(t.value for t in node.items)
                )
                left = self._text(node.left)
                if node.caseless:
                    left, items = _method(left, "lower"), frozenset(item.lower() for item in items)
                if node.operator == "in":
                    return ast.Compare(left, [ast.In()], [_constant(items)])
                if node.operator == "contains":
                    return _call(_name("contains_any"), left, _constant(items))
                return _method(left, f"{node.operator}with", _constant(tuple(items)))
        left, right = self._text(node.left), self._text(node.right)
        if node.caseless:
            left, right = _method(left, "lower"), _method(right, "lower")
        if node.operator in ("starts", "ends"):
            return _method(left, f"{node.operator}with", right)
        if node.operator == "contains":
            return ast.Compare(right, [ast.In()], [left])
        return ast.Compare(left, [ast.Eq() if node.operator == "==" else ast.NotEq()], [right])

    def _text(self, text: syntax.Text) -> ast.expr:
        terms = [self._term(term) for term in text]
        if len(terms) == 1:
            return terms[0]
        return ast.JoinedStr(
            [t if isinstance(t, ast.Constant) else ast.FormattedValue(t, -1, None) for t in terms]
        )

    def _term(self, term: syntax.Term) -> ast.expr:
        match term:
            case syntax.Literal():
                return _constant(term.value)
            case syntax.Variable():
                return _item(_name("state"), _constant(term.token.text))
            case syntax.Clip():
                return _item(
                    self._word(term.token, term.target), _constant(self._symbols.part_key(term.part))
                )
            case syntax.Function():
                return _call(_name(term.name), *map(self._text, term.arguments))
        if self._symbols.apertium:
            return _method(_name("out"), "next_blank")
        return _constant(" ")  # as a value, a blank is a space: its format is delivered anyway

    def _word(self, token: Token, target: bool, store: bool = False) -> ast.expr:
        return _item(_name("target" if target else "source"), self._index(token), store)

    def _index(self, token: Token) -> ast.expr:
        index = word_index(token, self._owner)
        return (
            _name(f"w{index}")
            if isinstance(self._owner, syntax.Macro) and index != PREVIOUS
            else _constant(index)
        )
