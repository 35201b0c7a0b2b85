"""The syntax tree of a `.trf` file. Nodes keep their tokens, and so their places."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from trasllat.transfer.morphtrans.scanner import Token


@dataclass(slots=True, eq=False, repr=False)
class Literal:
    token: Token
    value: str


@dataclass(slots=True, eq=False, repr=False)
class Variable:
    token: Token


@dataclass(slots=True, eq=False, repr=False)
class Blank:
    """`&1`: the blank after a word."""

    token: Token


@dataclass(slots=True, eq=False, repr=False)
class Clip:
    """`$1.orig.gen`; with no `part`, the whole form."""

    token: Token
    target: bool
    part: Token | None


@dataclass(slots=True, eq=False, repr=False)
class Function:
    token: Token
    name: str
    arguments: list["Text"]


Term = Literal | Variable | Blank | Clip | Function
Text = list[Term]
"""Terms written next to each other, which are joined."""


@dataclass(slots=True, eq=False, repr=False)
class Comparison:
    token: Token
    operator: str
    """`==`, `!=`, `starts`, `ends` or `contains`."""
    left: Text
    right: Text
    caseless: bool = False


@dataclass(slots=True, eq=False, repr=False)
class ListTest:
    """`x in names`, or `x starts in names` and the like. `name` is None for a list written in place."""

    token: Token
    operator: str
    left: Text
    name: Token | None
    items: list[Token]
    caseless: bool = False


@dataclass(slots=True, eq=False, repr=False)
class CategoryTest:
    """`$1 is noun`, of the source form, or `$1.meta is noun`."""

    token: Token
    target: bool
    category: Token


@dataclass(slots=True, eq=False, repr=False)
class Logic:
    operator: str
    """`and`, `or` or `not`."""
    operands: list["Condition"]


Condition = Comparison | ListTest | CategoryTest | Logic


@dataclass(slots=True, eq=False, repr=False)
class Send:
    token: Token
    text: Text
    origin: Token | None
    """The word that forms made up here stand for."""
    stream: bool = False
    """Of `escriu`: the text is stream notation, with its own `^` and `$`."""


@dataclass(slots=True, eq=False, repr=False)
class Assignment:
    token: Token
    place: Clip | Variable
    value: Text


@dataclass(slots=True, eq=False, repr=False)
class Branch:
    token: Token
    condition: Condition | None
    body: list["Statement"]


@dataclass(slots=True, eq=False, repr=False)
class If:
    """A chain of `altrament si` is one node, so that its length is not nesting."""

    token: Token
    branches: list[Branch]


@dataclass(slots=True, eq=False, repr=False)
class MacroCall:
    token: Token
    words: list[Token]


@dataclass(slots=True, eq=False, repr=False)
class Activate:
    token: Token
    names: list[Token]


@dataclass(slots=True, eq=False, repr=False)
class Drop:
    """Says that leaving these words out is meant. It does nothing."""

    token: Token
    words: list[Token]


@dataclass(slots=True, eq=False, repr=False)
class Reject:
    token: Token
    shifting: bool = False
    """Of `desplaça`: what has been sent stays, and takes the place of the first word."""


Statement = Send | Assignment | If | MacroCall | Activate | Drop | Reject
Node = Statement | Condition | Term


@dataclass(slots=True, eq=False, repr=False)
class Definition:
    """A category, attribute, list, state variable or stream declaration, by its English `kind`."""

    kind: str
    name: Token
    values: list[Token]


@dataclass(slots=True, eq=False, repr=False, kw_only=True)
class Written:
    """A declaration with a body. None is changed once parsed, so one may serve many grammars."""

    tokens: list[Token] = field(default_factory=list)
    spelling: str = ""
    """Its tokens without their places: what stays the same when it is moved or commented."""
    names: tuple[str, ...] = ()
    """Every name in it, once."""

    def record(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.spelling = " ".join([token.text for token in tokens])
        self.names = tuple({token.text: None for token in tokens if token.kind == "name"})


@dataclass(slots=True, eq=False, repr=False)
class Macro(Written):
    name: Token
    parameters: list[Token]
    body: list[Statement]


@dataclass(slots=True, eq=False, repr=False)
class Position:
    category: Token
    optional: bool
    context: bool
    """It must match, but is left for the next pattern."""


@dataclass(slots=True, eq=False, repr=False)
class Rule(Written):
    token: Token
    name: Token | None
    pattern: list[Position]
    body: list[Statement]

    @property
    def title(self) -> str:
        return self.name.text if self.name else " ".join(position.category.text for position in self.pattern)


@dataclass(slots=True, eq=False, repr=False)
class Grammar:
    """A file with those that it includes."""

    definitions: list[Definition] = field(default_factory=list)
    macros: list[Macro] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    apertium: bool = False
    """Whether it declares Apertium's conventions."""
    damaged: set[Token] = field(default_factory=set)
    """The first tokens of rules and macros, and the names of definitions, that had a syntax error."""


def walk(nodes: "list[Statement] | list[Condition] | Text") -> Iterator[Node]:
    """Every node under `nodes`, in the order of the text."""
    agenda: list[Node] = list(reversed(nodes))
    while agenda:
        node = agenda.pop()
        yield node
        if not isinstance(node, Clip | Literal):
            agenda += reversed(_children(node))


def _children(node: Node) -> list[Node]:
    match node:
        case Comparison():
            return [*node.left, *node.right]
        case Logic():
            return [*node.operands]
        case Send():
            return [*node.text]
        case Assignment():
            return [node.place, *node.value]
        case If():
            return [n for b in node.branches for n in ([b.condition, *b.body] if b.condition else b.body)]
        case ListTest():
            return [*node.left]
        case Function():
            return [term for argument in node.arguments for term in argument]
    return []
