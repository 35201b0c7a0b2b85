"""Parses the body of a rule or macro by recursive descent, going on at the next statement after an error."""

from collections.abc import Callable
from typing import Final

from trasllat.text.diagnostics import did_you_mean
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.cursor import Abandoned, Cursor
from trasllat.transfer.morphtrans.keywords import ARITY, KEYWORDS, SIDES, STATEMENTS, spellings
from trasllat.transfer.morphtrans.scanner import Token

_PARTIAL: Final = ("starts", "ends", "contains")


def parse_strings(cursor: Cursor) -> list[Token]:
    """One string, or several in braces."""
    if not cursor.accept("{"):
        return [cursor.expect("string", "a string in quotation marks, or several in { }")]
    strings = []
    while not cursor.accept("}"):
        strings.append(cursor.expect("string", "a string in quotation marks"))
        if cursor.token.kind != "}":
            cursor.expect(",", "',' or '}'")
    return strings


def parse_words(cursor: Cursor) -> list[Token]:
    """`($1, $2)`."""
    cursor.expect("(")
    words = []
    while not cursor.accept(")"):
        words.append(cursor.expect("word", "a word, such as $1"))
        if cursor.token.kind != ")":
            cursor.expect(",", "',' or ')'")
    return words


class ActionParser:
    def __init__(self, cursor: Cursor) -> None:
        self._cursor = cursor

    def block(self) -> list[syntax.Statement]:
        cursor = self._cursor
        opening = cursor.expect("{")
        statements: list[syntax.Statement] = []
        while not cursor.accept("}"):
            if cursor.at_declaration:
                cursor.report("this '{' has no closing '}'", opening)
                break
            try:
                statements += self._statement()
                if cursor.token.kind != "}" and (cursor.previous.kind != "}" or cursor.token.kind == ";"):
                    cursor.end_statement()
            except Abandoned:
                self._recover()
        return statements

    def _recover(self) -> None:
        cursor = self._cursor
        depth = 0
        while not cursor.at_declaration and (depth or cursor.token.kind != "}"):
            kind = cursor.take().kind
            depth += (kind == "{") - (kind == "}")
            if not depth and kind in (";", "}") and cursor.keyword != "else" and cursor.token.kind != ")":
                return

    def _statement(self) -> list[syntax.Statement]:
        cursor = self._cursor
        token, keyword = cursor.token, cursor.keyword
        if token.kind in (";", "}"):
            return []
        if token.kind == "{":
            with cursor.nested():
                return self.block()
        if token.kind == "word":
            return [self._assignment(self._clip())]
        if token.kind == "name" and cursor.following.kind == ":=":
            return [self._assignment(syntax.Variable(cursor.take()))]
        if keyword == "if":
            return [self._if()]
        if keyword in ("write", "shift") and cursor.following.kind == "(":
            keyword = None  # a macro may have these names
        if keyword in ("send", "write"):
            cursor.take()
            text = self._text()
            origin = cursor.expect("word", "a word, such as $1") if cursor.accept_keyword("for") else None
            return [syntax.Send(token, text, origin, keyword == "write")]
        if keyword == "activate":
            return [syntax.Activate(cursor.take(), self._several("name"))]
        if keyword == "drop":
            return [syntax.Drop(cursor.take(), self._several("word"))]
        if keyword in ("reject", "shift"):
            return [syntax.Reject(cursor.take(), keyword == "shift")]
        if keyword == "else":
            cursor.report(f"this '{token.text}' follows no condition; no ';' goes before it")
            cursor.take()
            raise Abandoned
        if token.kind == "name" and cursor.following.kind == "(":
            return [syntax.MacroCall(cursor.take(), parse_words(cursor))]
        if cursor.following.kind == "stray":
            cursor.take()
        hint = did_you_mean(token.text, spellings(STATEMENTS)) if token.kind == "name" else ""
        if hint:
            cursor.report(f"unknown statement '{token.text}'{hint}")
            raise Abandoned
        return cursor.fail("expected a statement")

    def _several(self, kind: str) -> list[Token]:
        cursor = self._cursor
        tokens = [cursor.expect(kind, f"a {kind}")]
        while cursor.accept(",") or (cursor.token.kind == kind and not self._at_statement()):
            tokens.append(cursor.expect(kind, f"a {kind}"))
        return tokens

    def _at_statement(self) -> bool:
        """Whether the next statement has begun, on a new line, with the `;` before it forgotten."""
        cursor = self._cursor
        begins = cursor.keyword in STATEMENTS or cursor.following.kind in (":=", "(", ".")
        return begins and cursor.token.location.line != cursor.previous.location.line

    def _assignment(self, place: syntax.Clip | syntax.Variable) -> syntax.Assignment:
        self._cursor.expect(":=")
        return syntax.Assignment(place.token, place, self._text())

    def _if(self) -> syntax.If:
        cursor = self._cursor
        node = syntax.If(cursor.token, [])
        with cursor.nested():
            while True:
                token = cursor.take()
                cursor.expect("(")
                condition = self._condition()
                cursor.expect(")")
                node.branches.append(syntax.Branch(token, condition, self._body()))
                if not cursor.accept_keyword("else"):
                    return node
                if cursor.keyword != "if":
                    node.branches.append(syntax.Branch(cursor.previous, None, self._body()))
                    return node

    def _body(self) -> list[syntax.Statement]:
        if self._cursor.token.kind == "{":
            return self.block()
        return [] if self._cursor.keyword == "else" else self._statement()

    def _condition(self) -> syntax.Condition:
        return self._chain("or", lambda: self._chain("and", self._simple_condition))

    def _chain(self, operator: str, operand: Callable[[], syntax.Condition]) -> syntax.Condition:
        operands = [operand()]
        while self._cursor.accept_keyword(operator):
            operands.append(operand())
        return operands[0] if len(operands) == 1 else syntax.Logic(operator, operands)

    def _simple_condition(self) -> syntax.Condition:
        cursor = self._cursor
        if cursor.accept("("):
            with cursor.nested():
                condition = self._condition()
            cursor.expect(")")
            return condition
        if cursor.accept_keyword("not"):
            with cursor.nested():
                return syntax.Logic("not", [self._simple_condition()])
        if cursor.accept_keyword("caseless"):
            token = cursor.previous
            test = self._test(self._text())
            if isinstance(test, syntax.Comparison | syntax.ListTest):
                test.caseless = True
            else:
                cursor.report(f"a category takes any letter case already; leave out '{token.text}'", token)
            return test
        if cursor.token.kind == "word" and KEYWORDS.get(cursor.following.text) == "is":
            word = cursor.take()
            cursor.take()
            return syntax.CategoryTest(word, False, cursor.expect("name", "a category"))
        return self._test(self._text())

    def _test(self, left: syntax.Text) -> syntax.Condition:
        cursor = self._cursor
        token = cursor.token
        operator = cursor.keyword or token.kind
        match left:
            case [syntax.Clip(word, target, None)] if operator == "is":
                cursor.take()
                return syntax.CategoryTest(word, target, cursor.expect("name", "a category"))
        if operator not in ("==", "!=", "in") and operator not in _PARTIAL:
            cursor.fail("expected a comparison, such as '==' or '!='")
        cursor.take()
        if operator == "in" or (operator in _PARTIAL and cursor.accept_keyword("in")):
            if cursor.token.kind == "{":
                return syntax.ListTest(token, operator, left, None, parse_strings(cursor))
            return syntax.ListTest(token, operator, left, cursor.expect("name", "a list"), [])
        return syntax.Comparison(token, operator, left, self._text())

    def _text(self) -> syntax.Text:
        terms = []
        while (term := self._term()) is not None:
            terms.append(term)
        if not terms:
            self._cursor.fail("expected a string, a variable or a part of a word such as $1.orig.lem")
        return terms

    def _term(self) -> syntax.Term | None:
        cursor = self._cursor
        token = cursor.token
        if token.kind == "string":
            return syntax.Literal(cursor.take(), token.value)
        if token.kind == "word":
            return None if cursor.at_assignment else self._clip()
        if token.kind == "blank":
            return syntax.Blank(cursor.take())
        if token.kind != "name":
            return None
        keyword = cursor.keyword
        if keyword in ARITY:
            with cursor.nested():
                return syntax.Function(cursor.take(), keyword, self._arguments(keyword))
        if keyword is None and cursor.following.kind not in (":=", "("):
            return syntax.Variable(cursor.take())
        return None

    def _arguments(self, function: str) -> list[syntax.Text]:
        cursor = self._cursor
        if ARITY[function] == 1 and cursor.token.kind != "(":
            return [[self._term() or cursor.fail("expected something to apply it to")]]
        cursor.expect("(")
        arguments = [self._text()]
        while len(arguments) < ARITY[function]:
            cursor.expect(",")
            arguments.append(self._text())
        cursor.expect(")")
        return arguments

    def _clip(self) -> syntax.Clip:
        cursor = self._cursor
        word = cursor.take()
        cursor.expect(".", f"'.orig' or '.meta' after {word.text}")
        side = KEYWORDS.get(cursor.token.text)
        if side not in SIDES:
            cursor.fail("expected 'orig' or 'meta' ('source' or 'target')")
        cursor.take()
        part = cursor.expect("name", "an attribute or a category") if cursor.accept(".") else None
        return syntax.Clip(word, side == "target", part)
