"""`.trf` text to tokens."""

import re
from typing import Final, NamedTuple

from trasllat.text.diagnostics import Location, Problems
from trasllat.text.forms import make

NAME: Final = r"[^\W\d][\w·-]*"

_TOKEN: Final = re.compile(
    rf"""([^\S\n]*+)(
        {NAME} | [(){{}};,.?/\n] | [:=!]= | [$&](?:[0-9]+|{NAME}) | "(?:[^"\\\n]++|\\.)*+" | \#.* | [0-9]+
      | ("[^\n]*|&&|\|\||\S)
    )""",
    re.VERBOSE,
)
"""The space before a token; the token; and the token again, if it is none of the language's."""
_KINDS: Final = {"$": "word", "&": "blank", '"': "string", **dict.fromkeys("0123456789", "number")}
"""By their first character."""
_SYMBOLS: Final = "(){};,.?/:=!"
_ESCAPE: Final = re.compile(r"\\(.)")
_ESCAPES: Final = {"n": "\n", "t": "\t", '"': '"', "\\": "\\"}
_ADVICE: Final = {
    "=": "write ':=' to assign and '==' to compare",
    "&&": "write 'i' or 'and'",
    "||": "write 'o' or 'or'",
    "!": "write 'no' or 'not'",
    "$": "a word of the pattern is $1, $2 and so on",
    "&": "the blank after a word is &1, &2 and so on",
    "<": 'tags go in quotation marks, as in "<n>"',
    **dict.fromkeys("'“”«»", 'strings go in straight double quotation marks, "like this"'),
}


class Token(NamedTuple):
    kind: str
    """`name`, `word`, `blank`, `string`, `number`, `stray`, `end`; or, for a symbol, the symbol."""
    text: str
    location: Location

    @property
    def value(self) -> str:
        """Of a string. A backslash that escapes nothing stays, for regular expressions."""
        inside = self.text[1:-1]
        return (
            _ESCAPE.sub(lambda match: _ESCAPES.get(match[1], match[0]), inside) if "\\" in inside else inside
        )


def scan(text: str, file: str, problems: Problems, first_line: int = 1) -> list[Token]:
    """The last token is `end`. A `stray` one has been reported already."""
    tokens = []
    line, column, last_stray = first_line, 1, 0
    found: list[tuple[str, str, str]] = _TOKEN.findall(text.rstrip())
    for space, written, stray in found:
        first, start = written[0], column + len(space)
        column = start + len(written)
        if first == "\n":
            line, column = line + 1, 1
        elif first != "#":
            location = make(Location, (file, line, start))
            if stray and first == '"':
                problems.error(location, 'this string has no closing "', len(written))
            elif stray and line != last_stray:
                advice = f"; {_ADVICE[written]}" if written in _ADVICE else ""
                problems.error(location, f"unexpected {written!r}{advice}", len(written))
                last_stray = line
            kind = "stray" if stray else written if first in _SYMBOLS else _KINDS.get(first, "name")
            tokens.append(make(Token, (kind, written, location)))
    last = tokens[-1] if tokens else Token("end", "", Location(file, first_line, 1))
    tokens.append(Token("end", "", last.location._replace(column=last.location.column + len(last.text))))
    return tokens
