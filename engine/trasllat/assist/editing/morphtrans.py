"""Editing `.trf`. The text is read with expressions, not the parser, since it is mostly half typed."""

import re

from trasllat.assist.editing.syntax import RULE, TAG, Expected, Symbol, Syntax
from trasllat.transfer.morphtrans import keywords
from trasllat.transfer.morphtrans.scanner import NAME

_HELP = {
    "format": "format 1;\nThe version of the language.",
    "conventions": "conventions apertium;\nLeaves capitals and blanks to the rules.",
    "include": 'include "common.trf";\nReads a file, named from this one\'s folder, once.',
    "blank": "The expression for white space in the stand-alone module's stream.",
    "lemma": "The expression for a lemma in the stand-alone module's stream.",
    "lexform": "The expression for a lexical form in the stand-alone module's stream.",
    "tail": "The part of a multiword after its head, which does not inflect.",
    "category": 'category noun := "<n>";\nAn expression that selects lexical forms, for patterns.',
    "attribute": 'attribute number := {"<sg>", "<pl>"};\nAn expression searched for among a form\'s tags.',
    "state": 'state subject := "<sg>";\nA variable that lasts to the end of the sentence.',
    "list": 'list days := {"a", "b"};\nStrings to test against.',
    "macro": "macro agree($word, $head) { … }\nStatements over the words given to it.",
    "rule": "rule name detect det noun { … }\nThe longest pattern fires; on a tie, the first.",
    "detect": "detect det noun adj? / verb\nThe pattern. ? is optional, and what follows / is context.",
    "activate": "activate gender number\nThe attributes that the rule uses. Without it, all are active.",
    "if": "if (condition) … else …",
    "else": "Belongs to the nearest if, and has no ; before it.",
    "send": "send $1.target &1 $2.target\nWrites lexical forms. &1 is the blank after word 1.",
    "write": "Sends stream text, with its own ^ and $.",
    "for": "send … for $2\nThe words made up here stand for that word, and take its formatting.",
    "drop": "drop $1\nSays that the word is left out on purpose.",
    "reject": "Declines the match. What the rule did is undone, and the next best match is tried.",
    "shift": "Ends the rule. What it sent replaces its first word, and the others are matched again.",
    "and": "Both conditions hold.",
    "or": "One of the conditions holds.",
    "not": "The condition does not hold.",
    "in": 'a in days, a in {"x", "y"}\nThe value is in the list.',
    "is": "$1 is noun, $1.target is noun\nThe form belongs to the category.",
    "starts": "a starts b, a starts in list",
    "ends": "a ends b, a ends in list",
    "contains": "a contains b, a contains in list",
    "caseless": "caseless a == b\nThe test holds in lower case.",
    "bare": "bare x\nThe value without its tags.",
    "upper": "upper x\nThe value in capitals.",
    "lower": "lower x\nThe value in small letters.",
    "capital": "capital x\nThe value with a first capital.",
    "recase": "recase(case, x)\nThe value in the given letter case.",
    "caseof": 'caseof x\nThe letter case of a value: "aa", "Aa" or "AA".',
    "source": "$1.source\nThe word's form in the source language.",
    "target": "$1.target\nThe word's equivalent from the bilingual dictionary.",
    "lem": "The lemma, with a multiword's tail.",
    "head": "The part of a multiword that inflects.",
    "tags": "All the tags of the form.",
    "lettercase": 'The word\'s letter case: "aa", "Aa" or "AA".',
    "previous": "$previous\nThe word before the pattern, as the rule that took it left it. Read-only.",
}
_TABLES = keywords.DECLARATIONS, keywords.STATEMENTS, keywords.OPERATORS, keywords.FUNCTIONS
_ALL_TABLES = *_TABLES, keywords.SIDES, keywords.PARTS, keywords.WORDS


def _words(*tables: dict[str, str]) -> list[str]:
    return [*(word for table in tables for word in table), *(w for table in tables for w in table.values())]


def _any(*english: str) -> str:
    return "|".join(word for word, meaning in keywords.KEYWORDS.items() if meaning in english)


_NOT_CODE = r'"(?:[^"\\\n]|\\.)*+"?|#.*'
_DETECT = rf"(?:{_any('detect')})(?![\w·-])"
_DECLARATION = re.compile(
    rf"{_NOT_CODE}|({_any('category', 'attribute', 'state', 'list', 'macro', 'rule')})\s+({NAME})"
    rf"(?:\s+{_DETECT})?|({_DETECT})([^{{}};#]*)|[$&.]?[\w·-]+"
)
_LOOK_BACK = 4000


def _symbols(text: str) -> list[Symbol]:
    symbols = []
    for match in _DECLARATION.finditer(text):
        if match.lastindex == 2:
            symbols.append(Symbol(keywords.KEYWORDS[match[1]], match[2], match.start(2), match.start()))
        elif match.lastindex:
            symbols.append(Symbol(RULE, " ".join(re.findall(NAME, match[4])), match.start(), match.start()))
    return symbols


def _expects(text: str, offset: int) -> Expected:
    line = text[text.rfind("\n", 0, offset) + 1 : offset]
    last = next((match for match in re.finditer(_NOT_CODE, line + "x") if match.end() > len(line)), None)
    if last:
        return Expected([TAG] if last[0].startswith('"') else [])
    start = text.rfind("\n", 0, max(0, offset - _LOOK_BACK)) + 1
    code = re.sub(_NOT_CODE, " ", text[start:offset])
    statement = re.split("[{};]", code)[-1]
    if statement.endswith("$"):
        signature = re.findall(rf"\b(?:{_any('macro')})\s+{NAME}\s*\(([^()]*)|\b{_DETECT}", code)
        return Expected(words=[*re.findall(NAME, "".join(signature[-1:])), *_words(keywords.WORDS)])
    if re.search(r"\$[\w·-]+\.$", statement):
        return Expected(words=_words(keywords.SIDES))
    if statement.endswith("."):
        return Expected(["attribute", "category"], _words(keywords.PARTS))
    if re.search(rf"\b{_DETECT}|\b(?:{_any('is')})\s+$", statement):
        return Expected(["category"])
    if re.search(rf"\b(?:{_any('in')})\s+$", statement):
        return Expected(["list"])
    if re.search(rf"\b(?:{_any('activate')})\s", statement):
        return Expected(["attribute"])
    if re.fullmatch(rf"\s*(?:{_any('rule')})\s+{NAME}\s+", statement):
        return Expected(words=["detect", keywords.DECLARATIONS["detect"]])
    if re.fullmatch(rf"\s*(?:{_any(*keywords.DECLARATIONS)})\s+", statement):
        return Expected()
    if not line:
        return Expected(words=_words(keywords.DECLARATIONS))
    return Expected(["macro", "state"], _words(*_TABLES[1:], _TABLES[0]))


SYNTAX = Syntax(
    "trasllat.transfer.morphtrans.highlighting:MorphTransLexer",
    symbols=_symbols,
    expects=_expects,
    glossary={word: _HELP.get(english, "") for word, english in keywords.spellings(*_ALL_TABLES).items()},
)
