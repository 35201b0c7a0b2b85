"""The Pygments plugin for the text form of pattern pairs. No construct crosses a line."""

from typing import ClassVar

from pygments.lexer import RegexLexer
from pygments.token import Comment, Error, Keyword, Name, Number, Operator, Punctuation, String, Whitespace

from trasllat.transfer.patterns.text_reader import KEYWORDS, NAME, STATEMENTS


class PatternLexer(RegexLexer):
    """Pattern pairs in the manner of MetaMorpho."""

    name = "Pattern pairs"
    aliases = ["pattern-pairs"]  # noqa: RUF012
    filenames = ["*.pat"]  # noqa: RUF012

    tokens: ClassVar = {
        "root": [
            (r"\s+", Whitespace),
            (r"#.*", Comment.Single),
            (r'"(?:[^"\\\n]|\\.)*"?', String),
            (rf"^(?:{'|'.join(STATEMENTS)})\b", Keyword.Declaration),
            (rf"(?<=^pattern ){NAME}", Name.Function),
            (rf"(?:{'|'.join(KEYWORDS)}|!in)(?![\w-])|->", Keyword),
            (rf"(?<=[.^]){NAME}|{NAME}(?=!?=\S)", Name.Attribute),
            (r"\d+(?:\.\d+)?\b", Number),
            (rf"(?=[A-Z]){NAME}", Name.Variable),
            (NAME, Name),
            (r"!=|[=|?*^]", Operator),
            (r"[()\[\],.:]", Punctuation),
            (r".", Error),
        ]
    }
