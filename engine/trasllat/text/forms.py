"""Lexical forms, and their notation: `lemma<tag><tag># tail`."""

import re
from typing import Final, NamedTuple

from trasllat.text.case import LOWER, UPPER, capitalise
from trasllat.text.memo import Memo

UNKNOWN: Final = "*"
"""The analyser does not know the word."""
UNTRANSLATED: Final = "@"
"""The bilingual dictionary has no equivalent."""
UNGENERATED: Final = "#"
"""The generator has no surface form."""
KEPT: Final = "="
"""The text is to pass unchanged. This mark is never shown in a translation."""

_RESERVED: Final = re.compile(r"[\\^$/<>\[\]{}@*#+~]")
_ESCAPED: Final = re.compile(r"\\(.)", re.DOTALL)
_PLAIN: Final = r"(?:[^\\<#]|\\.?)*+"
_FORM: Final = re.compile(rf"([*@=]?)({_PLAIN})(?:#({_PLAIN}))?((?:<[^<>]*>)*+)#?(.*)", re.DOTALL)
_TAGS: Final = re.compile(r"(?:<[^<>]*+>)*+")
_SHARED_TAGS: Final = Memo[str, str | None](lambda text: text if _TAGS.fullmatch(text) else None)
_JOINED: Final = re.compile(r"(?:[^\\>]|\\.?|>(?!\+))*+>?", re.DOTALL)

make: Final = tuple.__new__
"""`make(Kind, fields)` is a named tuple, in a third of the time that its own constructor takes."""


def escape(text: str) -> str:
    return text if text.isalnum() else _RESERVED.sub(quoted, text)


def quoted(match: re.Match[str]) -> str:
    return "\\" + match[0]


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
        return head_text(self)

    @property
    def tail_text(self) -> str:
        return tail_text(self)

    @property
    def key(self) -> str:
        """The notation with the tail before the tags, as bilingual dictionaries have it."""
        return lemma_text(self) + self.tags

    @property
    def tag_names(self) -> list[str]:
        return self.tags[1:-1].split("><") if self.tags else []

    @property
    def category(self) -> str:
        """The first tag, with its brackets."""
        return self.tags[: self.tags.find(">") + 1]

    def raised(self, case: str) -> "LexicalForm":
        """This form with at least the capitals of `case`."""
        return raised(self, case)

    def __str__(self) -> str:
        return form_text(self)


# Compiled code calls these directly, which is several times quicker than going through a tuple's methods.


def head_text(form: LexicalForm) -> str:
    if form.lemma.isalnum():
        return form.mark + form.lemma
    lemma = escape(form.lemma)
    return form.mark + ("\\" + lemma if lemma.startswith(KEPT) else lemma)


def tail_text(form: LexicalForm) -> str:
    return "#" + escape(form.tail) if form.tail else ""


def lemma_text(form: LexicalForm) -> str:
    return head_text(form) + tail_text(form)


def form_text(form: LexicalForm) -> str:
    return head_text(form) + form.tags + tail_text(form)


def raised(form: LexicalForm, case: str) -> LexicalForm:
    if case == LOWER:
        return form
    lemma, tags, tail, mark = form
    if case == UPPER:
        return make(LexicalForm, (lemma.upper(), tags, tail.upper(), mark))
    return make(LexicalForm, (capitalise(lemma), tags, tail if lemma else capitalise(tail), mark))


def lowered(form: LexicalForm) -> LexicalForm:
    return make(LexicalForm, (form.lemma.lower(), form.tags, form.tail.lower(), form.mark))


def simple_form(text: str) -> LexicalForm | None:
    """Most forms are a word and its tags, which are much quicker to read. None for any other."""
    cut = text.find("<")
    if cut < 0 and text.isalnum():
        return make(LexicalForm, (text, "", "", ""))
    if cut > 0 and (lemma := text[:cut]).isalnum() and (tags := _SHARED_TAGS[text[cut:]]):
        return make(LexicalForm, (lemma, tags, "", ""))
    return None


def parse_form(text: str) -> LexicalForm:
    """Read either notation of a form. Any text is some form: stray text after the tags is tail."""
    if (simple := simple_form(text)) is not None:
        return simple
    match = _FORM.match(text)
    assert match is not None
    mark, lemma, early_tail, tags, late_tail = match.groups("")
    return make(LexicalForm, (unescape(lemma), tags, unescape(early_tail + late_tail), mark))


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
