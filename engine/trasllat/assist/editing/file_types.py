"""The kinds of file that a pair has. Another rule language needs one more line in `SYNTAXES`."""

from fnmatch import fnmatchcase
from pathlib import PurePosixPath

from trasllat.assist.editing import data_files, morphtrans
from trasllat.assist.editing.syntax import Syntax

PLAIN = Syntax(comment=("", ""))
XML = Syntax("pygments.lexers.html:XmlLexer", ("<!--", "-->"), "  ", opener=r"<\w[^<>]*(?<!/)>$")

SYNTAXES = {
    "*.trf": morphtrans.SYNTAX,
    "*.[tc]sv": data_files.TABLE,
    "*.toml": Syntax("pygments.lexers.configs:TOMLLexer"),
    "*.xml": XML,
    "*.dix": XML,
    "*.t[0-9]x": XML,
    "sample*": PLAIN,
    "*.txt": data_files.LINES,
    "*": Syntax(),
}
"""By a pattern for the file's name; the first that matches counts."""


def syntax_of(name: str) -> Syntax:
    base = PurePosixPath(name).name.lower()
    return next(syntax for pattern, syntax in SYNTAXES.items() if fnmatchcase(base, pattern))
