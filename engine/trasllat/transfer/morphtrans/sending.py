"""Where, in the text of an `envia`, one lexical form ends and the next begins.

A form ends at a blank, at a space after a tag, and at the end of the statement. As much as possible is
settled when compiling, because that is when it is known which word of the pattern a form comes from.
"""

import re
from itertools import groupby
from typing import Final, NamedTuple

from trasllat.text.forms import LexicalForm, parse_form, simple_form
from trasllat.transfer.morphtrans import syntax
from trasllat.transfer.morphtrans.parts import CASE, HEAD, LEM, TAIL
from trasllat.transfer.morphtrans.scanner import Token
from trasllat.transfer.morphtrans.symbols import WHOLE, Symbols

OWN: Final = 0
"""The form has a word's lemma, and takes that word's capitals."""
MADE_UP: Final = 1
CASED: Final = 2
"""The rule has seen to its capitals."""
STREAM: Final = 3
"""Not a form, but stream notation."""
JOIN: Final = "join"
"""The function that a `"+"` between forms stands for, under Apertium's conventions."""

_SPACE_AFTER_TAG: Final = re.compile(r"(?<=>)( +)")
_FORM: Final = re.compile(
    r"( *)((?:[^\\<]|\\.?)*+(?:<[^<>]*>?)*+(?:#(?:[^\\<+]|\\.?)*+(?:<[^<>]*>?)*+)?)(\+?)", re.DOTALL
)


class Sent(NamedTuple):
    text: syntax.Text
    origin: Token | None
    kind: int


def split_statement(send: syntax.Send, symbols: Symbols) -> list[Sent | syntax.Blank | str]:
    """The forms, the pattern's blanks and the plain spaces that `send` writes."""
    if symbols.apertium:
        return _split_at_blanks(send, symbols)
    pieces: list[Sent | syntax.Blank | str] = []
    terms: syntax.Text = []

    def close(blank: syntax.Blank | str | None) -> None:
        if terms:
            pieces.append(_attribute(terms.copy(), send.origin, symbols))
            terms.clear()
        if blank:
            pieces.append(blank)

    for term in send.text:
        if isinstance(term, syntax.Blank):
            close(term)
        elif isinstance(term, syntax.Literal):
            value = term.value
            if value.startswith(" ") and (not terms or _ends_in_tag(terms[-1], symbols)):
                close(" ")
                value = value.lstrip(" ")
            for part in filter(None, _SPACE_AFTER_TAG.split(value)):
                if part.isspace() and part is not value:
                    close(" ")
                else:
                    terms.append(syntax.Literal(term.token, part))
        else:
            terms.append(term)
    close(None)
    return pieces


def _split_at_blanks(send: syntax.Send, symbols: Symbols) -> list[Sent | syntax.Blank | str]:
    """Under Apertium's conventions, only `&n` and a `" "` on its own end a form."""
    if send.stream:
        return [Sent(send.text, _lemma_giver(send.text, symbols) or send.origin, STREAM)]
    pieces: list[Sent | syntax.Blank | str] = []
    for blank, group in groupby(send.text, lambda term: isinstance(term, syntax.Blank) or _is(term, " ")):
        terms = list(group)
        if blank:
            pieces += [" "] * len(terms)
            continue
        origin = _lemma_giver(terms, symbols) or send.origin
        if any(_is(term, "+") for term in terms[1:-1]):
            parts = [list(part) for joiner, part in groupby(terms, lambda term: _is(term, "+")) if not joiner]
            terms = [syntax.Function(send.token, JOIN, parts)]
        pieces.append(Sent(terms, origin, CASED))
    return pieces


def _is(term: syntax.Term, value: str) -> bool:
    return isinstance(term, syntax.Literal) and term.value == value


def _lemma_giver(terms: syntax.Text, symbols: Symbols) -> Token | None:
    """The word whose lemma `terms` send. One that only lends its capitals does not count."""
    for term in terms:
        if isinstance(term, syntax.Clip) and symbols.part_key(term.part) in (WHOLE, LEM, HEAD, TAIL):
            return term.token
        if isinstance(term, syntax.Function) and (word := _lemma_giver(term.arguments[-1], symbols)):
            return word
    return None


def _ends_in_tag(term: syntax.Term, symbols: Symbols) -> bool:
    if isinstance(term, syntax.Clip):
        return symbols.part_key(term.part) not in (LEM, HEAD, CASE)
    return isinstance(term, syntax.Literal) and term.value.endswith(">")


def _attribute(terms: syntax.Text, stated: Token | None, symbols: Symbols) -> Sent:
    nodes = list(syntax.walk(terms))
    clips = [node for node in nodes if isinstance(node, syntax.Clip)]
    lemma = next((clip for clip in clips if symbols.part_key(clip.part) in (WHOLE, LEM, HEAD, TAIL)), None)
    origin = lemma.token if lemma else stated or (clips[0].token if clips else None)
    if any(isinstance(node, syntax.Function) and node.name != "bare" for node in nodes):
        return Sent(terms, origin, CASED)
    is_tail = lemma is not None and symbols.part_key(lemma.part) == TAIL and lemma is terms[0]
    return Sent(terms, origin, OWN if lemma and not is_tail else MADE_UP)


def split_text(text: str) -> list[LexicalForm | str]:
    """The forms and spaces in text that was put together while the rule ran."""
    if (simple := simple_form(text)) is not None:
        return [simple]
    pieces: list[LexicalForm | str] = []
    for space, written, joiner in _FORM.findall(text):
        pieces += [" "] if space else []
        trimmed = written.rstrip(" ") if not written.endswith("\\ ") else written
        form = parse_form(trimmed)
        pieces += [form] if form.lemma or form.tail else []
        pieces += [" "] if joiner or trimmed != written else []
    return pieces
