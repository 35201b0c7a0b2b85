"""Syntax highlighting by a Pygments lexer, a line at a time and only of the lines in view."""

from pygments.lexer import Lexer
from pygments.token import Comment, Keyword, Name, Number, Operator, String
from PySide6.QtGui import QFont, QTextBlock, QTextCharFormat, QTextLayout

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
    Name.Tag: "accent",
    Name.Attribute: "tag",
}
_LONGEST_LINE = 1000


class Highlighter:
    """Qt's own would go through a whole file when it opens, which takes seconds for a large one."""

    def __init__(self, lexer: Lexer) -> None:
        self._lexer = lexer
        self._round = 0
        self.recolour()

    def recolour(self) -> None:
        self._formats = _formats()
        self._round += 1

    def highlight(self, block: QTextBlock, before: str = "", after: str = "") -> None:
        """Call it before a line is painted. It costs little if the line is as it was.

        The line is read as if it stood between `before` and `after`, such as the two ends of a comment.
        """
        text = block.text()[:_LONGEST_LINE]
        stamp = hash((text, before, after, self._round, block.revision())) & 0x7FFFFFFF
        if block.userState() == stamp:
            return
        block.setUserState(stamp)
        offsets, ranges = Offsets(text), []
        for offset, token, value in self._lexer.get_tokens_unprocessed(before + text + after):
            first, last = (min(len(text), max(0, offset + n - len(before))) for n in (0, len(value)))
            for kind, look in zip(_MEANINGS, self._formats, strict=True):
                if token[: len(kind)] == kind:
                    span = QTextLayout.FormatRange()
                    span.start = start = offsets.position(first)
                    span.length, span.format = offsets.position(last) - start, look
                    ranges.append(span)
                    break
        block.layout().setFormats(ranges)


def _formats() -> list[QTextCharFormat]:
    formats = []
    for kind, meaning in _MEANINGS.items():
        look = QTextCharFormat()
        look.setForeground(colour(meaning))
        look.setFontItalic(kind is Comment)
        look.setFontWeight(QFont.Weight.Bold if meaning == "keyword" else QFont.Weight.Normal)
        formats.append(look)
    return formats
