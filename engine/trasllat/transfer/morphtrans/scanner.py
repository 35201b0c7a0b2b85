"""`.trf` text to tokens."""

import re
from typing import Final, NamedTuple

from trasllat.text.diagnostics import Location, Problems

NAME: Final = r"[^\W\d][\w·-]*"

_TOKEN: Final = re.compile(
    rf"""[^\S\n]*+(?:
        (?P<name>{NAME})
      | (?P<symbol>:=|==|!=|[(){{}};,.?/])
      | (?P<word>\$(?:[0-9]+|{NAME}))
      | (?P<string>"(?:[^"\\\n]|\\.)*+")
      | (?P<newline>\n)
      | (?P<blank>&(?:[0-9]+|{NAME}))
      | (?P<comment>\#.*)
      | (?P<number>[0-9]+)
      | (?P<unclosed>"[^\n]*)
      | (?P<stray>&&|\|\||\S))""",
    re.VERBOSE,
)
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
    line, line_start = first_line, -1
    last_stray = 0
    new = tuple.__new__  # a named tuple's own constructor is Python, and would take a third of the time
    for match in _TOKEN.finditer(text.rstrip()):
        kind = match.lastgroup or ""
        if kind == "newline":
            line, line_start = line + 1, match.end() - 1
            continue
        if kind == "comment":
            continue
        written = match[kind]
        location = new(Location, (file, line, match.start(kind) - line_start))
        if kind == "unclosed":
            problems.error(location, 'this string has no closing "', len(written))
            kind = "stray"
        elif kind == "stray" and line != last_stray:
            advice = f"; {_ADVICE[written]}" if written in _ADVICE else ""
            problems.error(location, f"unexpected {written!r}{advice}", len(written))
            last_stray = line
        tokens.append(new(Token, (written if kind == "symbol" else kind, written, location)))
    last = tokens[-1] if tokens else Token("end", "", Location(file, first_line, 1))
    tokens.append(Token("end", "", last.location._replace(column=last.location.column + len(last.text))))
    return tokens
