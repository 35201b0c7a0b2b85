"""A second compilation of a rule, which notes each step that it takes. Translating never uses it."""

import ast
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

from trasllat.text.diagnostics import Location
from trasllat.text.memo import Memo
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.apertium_text import TextParts
from trasllat.transfer.morphtrans.codegen import Action, Generator, link
from trasllat.transfer.morphtrans.keywords import KEYWORDS
from trasllat.transfer.morphtrans.output import Piece
from trasllat.transfer.morphtrans.parts import Parts
from trasllat.transfer.morphtrans.scanner import Token
from trasllat.transfer.morphtrans.symbols import WHOLE, Symbols

MOST_STEPS = 2000
Kind = Literal["branch", "assignment", "send", "call", "stop", "failure"]


@dataclass(slots=True)
class Step:
    kind: Kind
    text: str
    """As the rule has it."""
    location: Location
    depth: int
    """How many branches and calls it is inside."""
    taken: bool = False
    """Of a branch."""
    old: str = ""
    new: str = ""
    """The value assigned, the text sent, or the words given to a macro."""
    read: dict[str, str] = field(default_factory=dict)
    """The values that a condition looked at."""


class Probe:
    """What the code calls. Each step is known by its number among those that were compiled."""

    def __init__(self, symbols: Symbols) -> None:
        self.steps: list[Step] = []
        self._symbols = symbols
        self._macros: Memo[str, Action] = Memo(lambda name: self.compile(symbols.macros[name]))
        self._known: list[tuple[Kind, str, Location]] = []
        self._read: dict[str, str] = {}
        self._depth = self._sent = 0

    def compile(self, owner: syntax.Rule | syntax.Macro) -> Action:
        code = _ProbingGenerator(owner, self._symbols, self._known).code()
        return link(code, owner, self._symbols, {"macros": self._macros, "probe": self})

    def restart(self) -> list[Step]:
        self.steps, self._read, self._depth, self._sent = [], {}, 0, 0
        return self.steps

    def read(self, name: str, value: str) -> str:
        self._read[name] = value
        return value

    def branch(self, number: int, taken: object) -> bool:
        read = self._read
        step = self.note(number)
        step.taken, step.read = bool(taken), read
        self._depth += step.taken
        return step.taken

    def call(self, number: int, *words: Parts | TextParts) -> None:
        self.note(number).new = ", ".join(word[WHOLE] or "∅" for word in words)
        self._depth += 1

    def leave(self) -> None:
        self._depth -= 1

    def assigned(self, number: int, old: str, new: str) -> None:
        step = self.note(number)
        step.old, step.new = old, new

    def sent(self, number: int, out: list[Piece]) -> None:
        self.note(number).new = sent_text(out[self._sent :])
        self._sent = len(out)

    def note(self, number: int) -> Step:
        step, self._read = Step(*self._known[number], self._depth), {}
        if len(self.steps) < MOST_STEPS:
            self.steps.append(step)
        return step


def sent_text(pieces: list[Piece]) -> str:
    return " ".join(piece[0] for piece in pieces if isinstance(piece, tuple) and piece[0])


def _probe(method: str, *arguments: Any) -> ast.expr:
    given = [item if isinstance(item, ast.expr) else ast.Constant(item) for item in arguments]
    return ast.Call(ast.Attribute(ast.Name("probe", ast.Load()), method, ast.Load()), given, [])


class _ProbingGenerator(Generator):
    def __init__(
        self, owner: syntax.Rule | syntax.Macro, symbols: Symbols, known: list[tuple[Kind, str, Location]]
    ) -> None:
        super().__init__(owner, symbols)
        self._known = known

    def _statement(self, node: syntax.Statement) -> list[ast.stmt]:
        made = super()._statement(node)
        match node:
            case syntax.Assignment():
                value = super()._term(node.place)
                after = _probe(
                    "assigned", self._step("assignment", node.token), ast.Name("old", ast.Load()), value
                )
                return [ast.Assign([ast.Name("old", ast.Store())], value), *made, ast.Expr(after)]
            case syntax.Send():
                return [
                    *made,
                    ast.Expr(_probe("sent", self._step("send", node.token), ast.Name("out", ast.Load()))),
                ]
            case syntax.MacroCall():
                words = (self._word(word, target=True) for word in node.words)
                before = _probe("call", self._step("call", node.token), *words)
                return [ast.Expr(before), *made, ast.Expr(_probe("leave"))]
            case syntax.Reject():
                return [ast.Expr(_probe("note", self._step("stop", node.token))), *made]
        return made

    def _arm(self, branch: syntax.Branch) -> tuple[ast.expr | None, list[ast.stmt]]:
        test, body = super()._arm(branch)
        entering = _probe("branch", self._step("branch", branch.token), test or True)
        body.append(ast.Expr(_probe("leave")))
        return (entering, body) if test else (None, [ast.Expr(entering), *body])

    def _condition(self, node: syntax.Condition) -> ast.expr:
        test = super()._condition(node)
        if not isinstance(node, syntax.CategoryTest):
            return test
        form = ast.Subscript(self._word(node.token, node.target), ast.Constant(WHOLE), ast.Load())
        both = ast.Tuple([_probe("read", node.token.text, form), test], ast.Load())
        return ast.Subscript(both, ast.Constant(1), ast.Load())

    def _term(self, term: syntax.Term) -> ast.expr:
        value = super()._term(term)
        if not isinstance(term, syntax.Clip | syntax.Variable):
            return value
        start = self._numbers[id(term.token)]
        size = 1 if isinstance(term, syntax.Variable) else 5 if term.part else 3
        return _probe("read", _written(self._owner.tokens[start : start + size]), value)

    def _step(self, kind: Kind, first: Token) -> int:
        tokens, start = self._owner.tokens, self._numbers[id(first)]
        is_otherwise = KEYWORDS.get(first.text) == "else" and kind == "branch"
        end, depth = start + 1, 0
        while not is_otherwise:
            token = tokens[end]
            if not depth and (token.kind in (";", "}") or KEYWORDS.get(token.text) == "else"):
                break
            depth += (token.kind == "(") - (token.kind == ")")
            end += 1
            if not depth and kind == "branch":
                break
        if kind == "branch" and not is_otherwise and KEYWORDS.get(tokens[start - 1].text) == "else":
            start -= 1
        self._known.append((kind, _written(tokens[start:end]), first.location))
        return len(self._known) - 1


def _written(tokens: list[Token]) -> str:
    """On one line, with a space wherever the file has a gap."""
    text = tokens[0].text
    for before, token in pairwise(tokens):
        _, line, column = before.location
        text += ("" if token.location[1:] == (line, column + len(before.text)) else " ") + token.text
    return text
