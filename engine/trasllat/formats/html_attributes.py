"""Which attributes a reader sees or hears, which name a language, and which a form submits."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from trasllat.formats.html_scopes import Scope
from trasllat.formats.html_tokens import Attribute, Token, attributes_of

_READABLE = frozenset(
    """alt title placeholder label abbr summary standby aria-label aria-description aria-placeholder
    aria-roledescription aria-valuetext aria-braillelabel aria-brailleroledescription aria-colindextext
    aria-rowindextext""".split()  # noqa: SIM905
)
_READABLE_META = re.compile(
    r"(?:og:|twitter:|dc\.|dcterms\.)?"
    r"(?:title|description|keywords|news_keywords|abstract|subject|headline|image:alt|label\d)"
)
_LANGUAGE_META = frozenset({"content-language", "language", "dc.language", "dcterms.language"})
_TYPED_IN = frozenset({"", "text", "search"})
_WORTH_READING = re.compile("(?i)" + "|".join([*sorted(_READABLE), "lang", "content", "value", "srcdoc"]))

READABLE, LANGUAGE, PAGE_LANGUAGE, PAGE_LOCALE = "readable", "language", "page language", "page locale"
# The uses below are those of text that is shown but cannot be translated. Each is worded for a warning.
SUBMITTED_LABEL = "the label of a button, which its form submits,"
SUBMITTED_TEXT = "the text in a field, which its form submits,"
SUGGESTION = "a suggested value, which its form submits,"
INLINE_PAGE = "the page in a srcdoc attribute"


class Used(NamedTuple):
    use: str
    attribute: Attribute


def uses_in(tag: Token, scope: Scope) -> Iterator[Used]:
    """The attributes of a start tag that matter to a translation, in their order."""
    if not _WORTH_READING.search(tag.raw, 1 + len(tag.name)):
        return
    attributes = attributes_of(tag)
    values = {key: attribute.value.strip().lower() for key, attribute in attributes.items()}
    for key, attribute in attributes.items():
        if values[key] and (use := _use(key, scope, values)):
            yield Used(use, attribute)


def _use(key: str, scope: Scope, values: dict[str, str]) -> str | None:
    name = scope.name
    if key in ("lang", "xml:lang"):
        return LANGUAGE
    if key == "title" and (name == "style" or "stylesheet" in values.get("rel", "")):
        return None  # it names a set of style sheets, by which scripts choose one
    if key in _READABLE:
        return READABLE
    if (name, key) == ("meta", "content"):
        subjects = [values.get(naming, "") for naming in ("name", "property", "itemprop", "http-equiv")]
        if any(map(_READABLE_META.fullmatch, subjects)):
            return READABLE
        if "og:locale" in subjects:
            return PAGE_LOCALE
        return None if _LANGUAGE_META.isdisjoint(subjects) else PAGE_LANGUAGE
    if (name, key) == ("input", "value"):
        kind = values.get("type", "")
        if kind == "submit" and values.get("name"):
            return SUBMITTED_LABEL
        if kind in ("submit", "button", "reset"):
            return READABLE
        return SUBMITTED_TEXT if kind in _TYPED_IN else None
    if (name, key) == ("option", "value") and any(outer.name == "datalist" for outer in scope.containers):
        return SUGGESTION
    return INLINE_PAGE if (name, key) == ("iframe", "srcdoc") else None
