"""The parts of a plain text that belong to a program and not to a language, and so must stay as they are.

A placeholder, an option or an identifier stands in a sentence as a name would. A tag is format, so the words
on its two sides are still neighbours.
"""

import re
from functools import cache
from typing import Final

from trasllat.text.words import SourceText, Span

_CLUE: Final = re.compile(
    r"[-{%$\[_\\`&(.:A-Z](?:(?<=:)(?<!\S:)[a-z]|"
    r"(?<=[{%$\[_\\`&])|(?<=\()\)|(?<=-)(?<!\w-)[-a-zA-Z]|(?<=[a-z]{3}[.A-Z])[a-z])"
)
"""Every placeholder has one. Most sentences have none, which spares them the search."""
_TAG: Final = r"""(?x)
    (?<!<) </? [^\W\d_][\w:.-]*+
    (?: \s+ [\w:@.-]+ \s*=\s* (?: "[^"<]*" | '[^'<]*' | [^\s<>"']+ ) (?: \s+ [a-z-]+ (?=\s*/?>) )? )*+
    \s* /?>
  | </?\d{1,2}/?>
  | \[ (b|i|u|s|url|color|size|quote|code|img|font) (?:=[^\]\s]{1,200})? \] (?=.{0,500}?\[/\1\])
  | \[/[a-z]{1,8}\]
"""
_PLACEHOLDER: Final = r"""(?x)
    (?P<address> (?<![\w/])
        (?: [a-zA-Z]{2,9}:// | www\. | ~?/\w | [a-zA-Z]:\\ | [@\#]\w | [\w.+-]{1,64}@\w ) \S* )
  | \{\{ [^{}\n]{1,80} \}\}\}? | \{% [^{}\n]{1,200} %\}
  | (?<!\S) :[a-z]\w+ | (?<!\w) [^\W\d_]++ & [^\W\d_]++ (?!;)
  | (?<=\}) \s*=?\w+ \s*\{ (?=[^{}]*\s)
  | [$\#%]?\{ \ ?[$@]?[\w.\[\]-]++ (?: [!:,|][^{}\n]{1,40} )? \ ?\}
  | (?<!\d) % (?: [^\W\d]\w+% | \([\w.]+\)[-+\#0]*\d*(?:\.\d+)?[a-zA-Z] | <\w+>[a-z]?
                | (?:\d+\$)? [-+\#0_]*\d*(?:\.[\d*]+)? (?:hh?|ll?|z)? [a-zA-Z@] (?![^\W\d_]) )
  | (?<!\w) \$ (?: [^\W\d]\w* | \(\w+\) )
  | \[\[ \w+ \]\] | \[ (?P<capitals> [^\W\d][\w-]+ ) \]
  | &(?: [a-zA-Z][a-zA-Z\d]{1,10} | \#\d{1,7} | \#[xX][\da-fA-F]{1,6} );
  | (?<!\w) ` [^`\s] [^`\n]{0,80} ` (?!\w)
  | \\[nrt] (?![a-z])
  | (?<![\w-]) (?P<option> -- [a-z][\w-]*\w (?:=[\w./:-]*\w)? | -[a-zA-Z] (?![\w'’-]) )
  | (?<![\w.]) (?:
        (?:\w+\.)*+ (?: [^\W_]++_+[^\W_]\w* | __\w+__ | [a-z]{3,}+[A-Z][a-z]\w* ) (?:\.[a-z]\w*)* (?:\(\))?
      | \w+ (?:\.\w+)* (?: \(\) )
      | [^\W_]++_+[^\W_]\w* (?:\.[a-z]\w*)*
      | [a-z]{2,}(?P<last>[a-z]) (?!\.(?P=last)) (?:\.[a-z]{3,})* \.[a-z]{4,} (?![\w@/]) )
"""
_BRACE: Final = r"\{(?P<head>\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,)?|\}"
_DIALOGUE: Final = r"""\A\s*--?[¿¡]?[A-ZÀ-Þ]\w|[\w?!.]--?(?=[\s,.;:]|\Z)|[?!»”"…]\s--?[a-z]"""
"""Hyphens that are typed for dashes: before a speech, after an aside, or between a speech and its speaker."""


def with_tags_hidden(source: SourceText) -> SourceText:
    """`source`, with each tag of HTML, XML or a forum as a superblank."""
    text = source.text
    if source.superblanks or not ("<" in text or "[/" in text):
        return source
    return SourceText(text, source.start, tuple([tag.span() for tag in _compiled(_TAG).finditer(text)]))


def placeholders_in(text: str) -> list[Span]:
    """The spans of `{name}`, `%s`, `$NAME`, `--option`, `an_identifier` and their like, in order."""
    if not _CLUE.search(text):
        return []
    spans = _message_syntax(text) if "{" in text else []
    for start, end in spans:
        text = text[:start] + " " * (end - start) + text[end:]
    for match in _compiled(_PLACEHOLDER).finditer(text):
        is_prose = bool(match["capitals"] and not (match["capitals"].isupper() or "_" in match["capitals"]))
        is_dash = bool(match["option"] and _compiled(_DIALOGUE).search(text))
        if not (match["address"] or is_prose or is_dash):
            spans.append(match.span())
    return sorted(spans)


def _message_syntax(text: str) -> list[Span]:
    """The heads of the plural and select arguments of an ICU message, and the key of each of their cases."""
    spans: list[Span] = []
    is_choice: list[bool] = []
    """For each brace that is open, whether cases lie directly inside it."""
    position = 0
    for brace in _compiled(_BRACE).finditer(text):
        if brace[0] == "}":
            del is_choice[-1:]
        else:
            if is_choice and is_choice[-1]:
                is_first = bool(spans) and spans[-1][1] == position and text[position - 1] == ","
                spans.append((spans.pop()[0] if is_first else position, brace.end()))
            elif brace["head"]:
                spans.append(brace.span())
            is_choice.append(bool(brace["head"]))
        position = brace.end()
    return spans


def is_placeholder(word: str) -> bool:
    if len(word) < 2 or (word.isalpha() and (word.islower() or not word[0].islower())):
        return False
    return placeholders_in(word) == [(0, len(word))]


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern)
