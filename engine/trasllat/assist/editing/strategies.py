"""Editing the rule files of the other two strategies: pattern pairs, and XML."""

import re
from dataclasses import replace

from trasllat.assist.editing.syntax import KEYWORD, RULE, TAG, Expected, Symbol, Syntax

_STATEMENT = re.compile(r"^(feature|list|word|symbol|pattern)[ \t]+([\w-]+)", re.MULTILINE)
_ELEMENT = re.compile(
    r"""<!--.*?(?:-->|\Z)|<(rule|pattern|attribute|list|table)\s+(?:id|name)=["']([^"'\n]+)""", re.DOTALL
)
_PATTERN_HELP = {
    "feature": "feature num: sg pl\nA feature and its values, which are also the names of tags.",
    "list": "list people: count teacher\nStrings to test against.",
    "word": 'word N: "<n>" (source features) -> (target features)\nA kind of word.',
    "symbol": "symbol NP (source features) -> (target features)\nA kind of phrase.",
    "root": "root S\nA symbol that can be a whole sentence.",
    "pattern": "pattern name\n  SYMBOL[assignments] = CHILD(tests) …\n  -> ITEMS if CONDITIONS",
    "overrides": "The patterns that this one kills where it matches.",
    "cost": "cost 2.5\nThe cheapest parse wins. A general pattern costs 1, and a lexical one 0.2.",
    "if": "The first target pattern whose conditions all hold is used.",
    "in": "lex in people\nThe value is in the list.",
    "lex": "A word's lemma, in lower case.",
    "nil": "No value. It agrees with anything.",
}


def _symbols(pattern: re.Pattern[str], text: str) -> list[Symbol]:
    return [
        Symbol(RULE if match[1] == "pattern" else match[1], match[2], match.start(2), match.start())
        for match in pattern.finditer(text)
        if match[1]
    ]


def _in_patterns(text: str, offset: int) -> Expected:
    line = text[text.rfind("\n", 0, offset) + 1 : offset]
    if line.count('"') % 2 or "#" in line:
        return Expected([] if "#" in line else [TAG])
    if re.search(r"\boverrides\s", line):
        return Expected([RULE])
    if re.search(r"\bin\s+$", line):
        return Expected(["list"])
    if line.endswith((".", "^")):
        return Expected(["feature"], ["lex"])
    return Expected(["symbol", "word", "feature", KEYWORD] if line else [KEYWORD])


def _in_xml(text: str, offset: int) -> Expected:
    return Expected(["attribute"] if text.endswith("@", 0, offset) else ["list", "table"])


PATTERNS = Syntax(
    "trasllat.transfer.patterns.highlighting:PatternLexer",
    indent="  ",
    opener=r"^pattern\s",
    symbols=lambda text: _symbols(_STATEMENT, text),
    expects=_in_patterns,
    glossary=_PATTERN_HELP,
)
XML = Syntax("pygments.lexers.html:XmlLexer", ("<!--", "-->"), "  ", opener=r"<\w[^<>]*(?<!/)>$")
XML_RULES = replace(XML, symbols=lambda text: _symbols(_ELEMENT, text), expects=_in_xml)
