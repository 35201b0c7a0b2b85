"""The Pygments plugin for `.trf`. No construct crosses a line, so editors can highlight line by line."""

from typing import ClassVar

from pygments.lexer import RegexLexer, bygroups, words
from pygments.token import Comment, Error, Keyword, Name, Number, Operator, Punctuation, String, Whitespace

from trasllat.transfer.morphtrans import keywords
from trasllat.transfer.morphtrans.scanner import NAME

_END = r"(?![\w·-])"


def _any_of(table: dict[str, str], *english: str) -> str:
    spellings = [word for word, meaning in keywords.KEYWORDS.items() if meaning in (english or table)]
    return str(words(spellings, suffix=_END).get())  # type: ignore[no-untyped-call]


class MorphTransLexer(RegexLexer):
    """Transfer rules in the MorphTrans language."""

    name = "MorphTrans"
    aliases = ["morphtrans", "trf"]  # noqa: RUF012
    filenames = ["*.trf"]  # noqa: RUF012
    mimetypes = ["text/x-morphtrans"]  # noqa: RUF012

    tokens: ClassVar = {
        "root": [
            (r"\s+", Whitespace),
            (r"#.*", Comment.Single),
            (r'"', String, "string"),
            (rf"[$&](?:\d+|{NAME})", Name.Variable),
            (rf"(\.){_any_of(keywords.SIDES)}", bygroups(Punctuation, Name.Builtin)),  # type: ignore[no-untyped-call]
            (rf"(\.)({NAME})", bygroups(Punctuation, Name.Attribute)),  # type: ignore[no-untyped-call]
            (
                rf"{_any_of({}, 'rule', 'macro')}([ \t]+)({NAME})",
                bygroups(Keyword.Declaration, Whitespace, Name.Function),  # type: ignore[no-untyped-call]
            ),
            (_any_of(keywords.DECLARATIONS), Keyword.Declaration),
            (_any_of(keywords.STATEMENTS), Keyword),
            (_any_of(keywords.OPERATORS), Operator.Word),
            (_any_of(keywords.FUNCTIONS), Name.Builtin),
            (rf"{NAME}(?=[ \t]*\()", Name.Function),
            (NAME, Name),
            (r"\d+", Number),
            (r":=|==|!=|[?/]", Operator),
            (r"[(){};,.]", Punctuation),
            (r".", Error),
        ],
        "string": [
            (r'"', String, "#pop"),
            (r"\n", Whitespace, "#pop"),
            (r"\\.", String.Escape),
            (r'<[^<>"\\\n]+>', String.Symbol),
            (r'[^"\\<\n]+|[<\\]', String),
        ],
    }
