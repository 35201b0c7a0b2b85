"""Lexical forms that must reach Apertium's dictionaries letter for letter."""

import re
from typing import Final

from trasllat.text.forms import KEPT, LexicalForm, form_text, parse_form, unescape

_LEMMA: Final = re.compile(r"([*@=]?)((?:[^\\^$/<>\[\]{}@*#+~]|\\[\\^$/<>\[\]{}@*#+~])*+)(.*)", re.DOTALL)


def exact_form(text: str) -> LexicalForm:
    """The form whose `str` is `text`. What parsing would rewrite, such as `+b<n>`, stays in `tags`."""
    form = parse_form(text)
    if form_text(form) == text:
        return form
    match = _LEMMA.match(text)
    assert match is not None
    mark, lemma, rest = match.groups()
    return (
        LexicalForm("", lemma + rest, "", mark)
        if lemma.startswith(KEPT)
        else LexicalForm(unescape(lemma), rest, "", mark)
    )


def joined_text(forms: tuple[LexicalForm, ...]) -> str:
    """A reading as Apertium's analyser writes it: a multiword's tail comes after the enclitics."""
    if len(forms) == 1:
        return form_text(forms[0])
    first = forms[0]
    return "+".join([first.head_text + first.tags, *map(str, forms[1:])]) + first.tail_text
