"""Lexical forms, and their notation: `lemma<tag><tag># tail`."""

import re
from typing import NamedTuple

from trasllat.text.case import LOWER, UPPER, capitalise

UNKNOWN = "*"
"""The analyser does not know the word."""
UNTRANSLATED = "@"
"""The bilingual dictionary has no equivalent."""
UNGENERATED = "#"
"""The generator has no surface form."""
KEPT = "="
"""The text is to pass unchanged. This mark is never shown in a translation."""

_RESERVED = re.compile(r"[\\^$/<>\[\]{}@*#+~]")
_ESCAPED = re.compile(r"\\(.)", re.DOTALL)
_PLAIN = r"(?:[^\\<#]|\\.?)*+"
_FORM = re.compile(rf"([*@=]?)({_PLAIN})(?:#({_PLAIN}))?((?:<[^<>]*>)*+)#?(.*)", re.DOTALL)
SIMPLE_FORM = re.compile(r"(\w++)((?:<[^<>]*+>)*+)")
"""Most forms are a word and its tags, which are much quicker to read."""
_JOINED = re.compile(r"(?:[^\\>]|\\.?|>(?!\+))*+>?", re.DOTALL)


def escape(text: str) -> str:
    return text if text.isalnum() else _RESERVED.sub(r"\\\g<0>", text)


def unescape(text: str) -> str:
    return _ESCAPED.sub(r"\1", text) if "\\" in text else text


class LexicalForm(NamedTuple):
    """A lemma with its tags. Of a multiword, `lemma` is the head, which inflects; `tail` does not."""

    lemma: str
    tags: str = ""
    tail: str = ""
    mark: str = ""

    @property
    def head_text(self) -> str:
        if self.lemma.isalnum():
            return self.mark + self.lemma
        lemma = escape(self.lemma)
        return self.mark + ("\\" + lemma if lemma.startswith(KEPT) else lemma)

    @property
    def tail_text(self) -> str:
        return "#" + escape(self.tail) if self.tail else ""

    @property
    def key(self) -> str:
        """The notation with the tail before the tags, as bilingual dictionaries have it."""
        return self.head_text + self.tail_text + self.tags

    @property
    def tag_names(self) -> list[str]:
        return self.tags[1:-1].split("><") if self.tags else []

    @property
    def category(self) -> str:
        """The first tag, with its brackets."""
        return self.tags[: self.tags.find(">") + 1]

    def raised(self, case: str) -> "LexicalForm":
        """This form with at least the capitals of `case`."""
        if case == LOWER:
            return self
        lemma, tags, tail, mark = self
        if case == UPPER:
            return LexicalForm(lemma.upper(), tags, tail.upper(), mark)
        if not lemma:
            return LexicalForm(lemma, tags, capitalise(tail), mark)
        return LexicalForm(capitalise(lemma), tags, tail, mark)

    def __str__(self) -> str:
        return self.head_text + self.tags + self.tail_text


def parse_form(text: str) -> LexicalForm:
    """Read either notation of a form. Any text is some form: stray text after the tags is tail."""
    if simple := SIMPLE_FORM.fullmatch(text):
        return LexicalForm(*simple.groups())
    match = _FORM.match(text)
    assert match is not None
    mark, lemma, early_tail, tags, late_tail = match.groups("")
    return LexicalForm(unescape(lemma), tags, unescape(early_tail + late_tail), mark)


def parse_joined(text: str) -> tuple[LexicalForm, ...]:
    """Read forms joined by `+`. A tail written after an enclitic belongs to the first form."""
    if ">+" not in text:
        return (parse_form(text),)
    forms = []
    position = 0
    while position < len(text):
        match = _JOINED.match(text, position)
        assert match is not None
        forms.append(parse_form(match[0]))
        position = match.end() + 1
    if len(forms) > 1 and forms[-1].tail and not forms[0].tail:
        forms[0] = forms[0]._replace(tail=forms[-1].tail)
        forms[-1] = forms[-1]._replace(tail="")
    return tuple(forms)
