"""Syntax highlighting by a Pygments lexer, a line at a time."""

from pygments.lexer import Lexer
from pygments.token import Comment, Keyword, Name, Number, Operator, String
from PySide6.QtGui import QFont, QSyntaxHighlighter, QTextCharFormat, QTextDocument

from trasllat_workbench.shell.theme import colour
from trasllat_workbench.widgets.offsets import Offsets

# The first that holds a token gives its colour.
_MEANINGS = {
    Comment: "muted",
    Keyword: "keyword",
    Operator.Word: "keyword",
    String.Symbol: "tag",
    String: "good",
    Number: "warning",
    Name.Variable: "warning",
    Name.Function: "accent",
    Name.Builtin: "accent",
    Name.Attribute: "tag",
}


class Highlighter(QSyntaxHighlighter):
    def __init__(self, document: QTextDocument, lexer: Lexer) -> None:
        super().__init__(document)
        self._lexer = lexer
        self._formats = _formats()

    def recolour(self) -> None:
        formats = _formats()
        if formats != self._formats:
            self._formats = formats
            self.rehighlight()

    def highlightBlock(self, text: str) -> None:
        offsets = Offsets(text)
        for offset, token, value in self._lexer.get_tokens_unprocessed(text):
            for kind, look in zip(_MEANINGS, self._formats, strict=True):
                if token[: len(kind)] == kind:
                    start = offsets.position(offset)
                    self.setFormat(start, offsets.position(offset + len(value)) - start, look)
                    break


def _formats() -> list[QTextCharFormat]:
    formats = []
    for kind, meaning in _MEANINGS.items():
        look = QTextCharFormat()
        look.setForeground(colour(meaning))
        look.setFontItalic(kind is Comment)
        look.setFontWeight(QFont.Weight.Bold if meaning == "keyword" else QFont.Weight.Normal)
        formats.append(look)
    return formats
