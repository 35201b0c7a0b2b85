"""Highlighting for the data files, whose lines are fields with tags in them."""

from typing import ClassVar

from pygments.lexer import RegexLexer
from pygments.token import Comment, Keyword, Name, String, Text

_TAG = (r"<[^<>\s]+>", String.Symbol)


class TableLexer(RegexLexer):
    tokens: ClassVar = {"root": [(r"^#.*", Comment.Single), _TAG, (r"[^<]+|<", Text)]}


class LinesLexer(RegexLexer):
    tokens: ClassVar = {
        "root": [
            (r"(?:^\s*#|(?<=\s)#(?!\S)).*", Comment.Single),
            (r"^[a-z-]+(?= (?!.*->))|(?<=\s)(?:stem\??|like|without|tail|->)(?=\s)", Keyword),
            (r"(?<=\s)/\S*/(?!\S)", String),
            (r"@[\w.-]+", Name.Function),
            _TAG,
            (r"\w+|[\s\S]", Text),
        ]
    }
