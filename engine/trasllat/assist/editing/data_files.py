"""Editing lexicon tables, and the files with a statement to a line, such as the paradigms."""

import re

from trasllat.assist.editing.syntax import KEYWORD, TAG, Expected, Symbol, Syntax

_BLOCK = re.compile(r"^(paradigm|endings|rewrite|feature|state)[ \t]+(\S+)", re.MULTILINE)
_HEADER = re.compile(r"^[^#\n].*? paradigm\"?([\t;,]).*", re.MULTILINE | re.IGNORECASE)
_HEADER_WITHIN = 20_000

_GLOSSARY = {
    "paradigm": "paradigm NAME <category> [like OTHER]\nHow a class of words inflects.",
    "like": "Inherits the stems and forms of another paradigm.",
    "stem": "stem NAME = OTHER STEPS\nA step is a rewrite's name, or /expression/replacement/.",
    "endings": "endings NAME\nA set of endings, with which a form continues by @NAME.",
    "rewrite": "rewrite NAME\nLines of an expression and its replacement; the first that matches is applied.",
    "feature": "feature NAME <values> either=<tag> undetermined=<tag>\nA kind of agreement.",
    "without": "Drops the inherited forms of these stems.",
    "analyse-only": "The form is understood, but never written.",
    "generate-only": "The form is written, but not understood.",
}


def _blocks(text: str) -> list[Symbol]:
    return [Symbol(match[1], match[2], match.start(2), match.start()) for match in _BLOCK.finditer(text)]


def _line_before(text: str, offset: int) -> str:
    return text[text.rfind("\n", 0, offset) + 1 : offset]


def _in_line(text: str, offset: int) -> Expected:
    before = _line_before(text, offset)
    if before.endswith("@"):
        return Expected(["endings"])
    if before.split()[-1:] in (["like"], ["tail"]):
        return Expected(["paradigm"])
    return Expected(["rewrite", "state", TAG, KEYWORD])


def _in_cell(text: str, offset: int) -> Expected:
    header = _HEADER.search(text, 0, _HEADER_WITHIN)
    if header is None or offset <= header.end():
        return Expected()
    columns = [cell.strip('" ').lower() for cell in header[0].split(header[1])]
    index = _line_before(text, offset).count(header[1])
    if index < len(columns) and columns[index].endswith(" paradigm"):
        return Expected(["paradigm", TAG], folder=f"languages/{columns[index].split()[0]}/")
    return Expected()


_WORD = r"[\w·./-]"
LINES = Syntax(
    "trasllat.assist.editing.lexers:LinesLexer",
    indent="  ",
    opener=r"^(?:paradigm|endings|rewrite)\s",
    word=_WORD,
    symbols=_blocks,
    expects=_in_line,
    glossary=_GLOSSARY,
)
TABLE = Syntax(
    "trasllat.assist.editing.lexers:TableLexer", indent="\t", opener="(?!)", word=_WORD, expects=_in_cell
)
