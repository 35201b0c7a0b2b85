"""The kinds of file that a pair has. Another rule language needs one more line in `SYNTAXES`."""

from fnmatch import fnmatchcase
from pathlib import PurePosixPath

from trasllat.assist.editing import data_files, morphtrans, strategies
from trasllat.assist.editing.syntax import Syntax

SYNTAXES = {
    "*.trf": morphtrans.SYNTAX,
    "*.[tc]sv": data_files.TABLE,
    "*.toml": Syntax("pygments.lexers.configs:TOMLLexer"),
    "*.pat": strategies.PATTERNS,
    "*.xml": strategies.XML_RULES,
    "*.dix": strategies.XML,
    "*.t[0-9]x": strategies.XML,
    "sample*": Syntax(comment=("", "")),
    "*.txt": data_files.LINES,
    "*": Syntax(),
}
"""By a pattern for the file's name; the first that matches counts."""


def syntax_of(name: str) -> Syntax:
    base = PurePosixPath(name).name.lower()
    return next(syntax for pattern, syntax in SYNTAXES.items() if fnmatchcase(base, pattern))
