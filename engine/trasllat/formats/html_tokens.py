"""A web page as tokens that, joined, are the page again. Like a browser, it takes any tag soup."""

import re
from collections.abc import Container, Iterator
from typing import NamedTuple

from trasllat.formats import html_elements as elements

TEXT, START, END, OTHER = "text", "start", "end", "other"
EMPTY = "empty"
"""The tag of an element that can have no contents, such as `<br>`, or `<a/>` in XHTML."""
RAW = "raw"
"""The contents of a script or another element in which `<` begins no tag. It has the element's name."""
CDATA = "cdata"
CUT_OFF = "cut off"
"""A tag, a comment or a script that is never closed, and so takes in the rest of the page."""

SPACE = " \t\r\n\f"
_ATTRIBUTE = rf"""([^{SPACE}/>][^{SPACE}/>=]*+)
    (?:[{SPACE}]*+=[{SPACE}]*+(?:"([^"]*+)"?|'([^']*+)'?|([^{SPACE}>]*+)))?"""
_ATTRIBUTES = re.compile(_ATTRIBUTE, re.VERBOSE)
_MARKUP = re.compile(
    rf"""<(?P<end>/)?(?P<name>[a-zA-Z][^{SPACE}/>]*+)
         (?:(?P<slash>/(?=>))|[{SPACE}/]|{_ATTRIBUTE.replace("([", "(?:[")})*+(?P<closed>>)?
      | <!--(?:-?>|.*?(?:--!?>|(?P<endless>\Z))) | <\?php.*?(?:\?>|\Z)
      | <!DOCTYPE[^>\[]*+\[[^\]]*+\]\s*+> | <[!?/][^>]*+>?""",
    re.DOTALL | re.VERBOSE,
)
_END_TAGS = {name: re.compile(rf"(?ai)</{name}[{SPACE}/>]") for name in elements.RAW - {"plaintext"}}
_IN_SCRIPT = re.compile(rf"(?ai)<!(?=--)|-->|</?script[{SPACE}/>]")
_CDATA_START, _CDATA_END = "<![CDATA[", "]]>"


class Token(NamedTuple):
    kind: str
    name: str
    raw: str
    start: int

    @property
    def characters(self) -> str:
        """The text of a text or CDATA token, as it would be written outside a CDATA section."""
        if self.kind != CDATA:
            return self.raw
        return self.raw[len(_CDATA_START) : -len(_CDATA_END)].replace("&", "&amp;").replace("<", "&lt;")

    @property
    def has_text(self) -> bool:
        """Whether this is text, and more than white space."""
        return self.kind in (TEXT, CDATA) and bool(self.characters.strip(SPACE))


class Attribute(NamedTuple):
    value: str
    """As it is written, with its character references."""
    start: int
    """Where the value starts in its tag."""
    quote: str
    """The quotation mark around the value. It is empty if there is none."""


def tokens_of(page: str, base: int, is_xml: bool, foreign: Container[int] = ()) -> Iterator[Token]:
    """`page` starts at the offset `base` of its file. The tags of SVG and MathML start at `foreign`."""
    position = 0
    in_foreign = False
    while match := _MARKUP.search(page, position):
        start, end = match.span()
        if position < start:
            yield Token(TEXT, "", page[position:start], base + position)
        name = (match["name"] or "").lower()
        kind = OTHER
        if match["endless"] is not None or (name and not match["closed"]):
            kind = CUT_OFF
        elif match["end"]:
            kind = END
            in_foreign = in_foreign and name not in (elements.SVG, elements.MATHML)
        elif name:
            in_foreign = start in foreign
            follows_xml = is_xml or in_foreign
            kind = EMPTY if (match["slash"] if follows_xml else name in elements.VOID) else START
        elif (is_xml or in_foreign) and page.startswith(_CDATA_START, start):
            closing = page.find(_CDATA_END, start)
            kind, end = (CDATA, closing + len(_CDATA_END)) if closing >= 0 else (CUT_OFF, len(page))
        yield Token(kind, name, page[start:end], base + start)
        position = end
        is_raw = name in ("script", "style", "textarea") if is_xml else name in elements.RAW
        if kind == START and is_raw and not in_foreign:
            position = _end_of_raw_text(page, name, end)
            is_cut_off = position == len(page) and name not in elements.SHOWN_RAW | elements.FALLBACKS
            kind = CUT_OFF if is_cut_off else TEXT if name == "title" else RAW
            if end < position:
                yield Token(kind, "" if kind == TEXT else name, page[end:position], base + end)
    if position < len(page):
        yield Token(TEXT, "", page[position:], base + position)


def attributes_of(tag: Token) -> dict[str, Attribute]:
    """Of two attributes with one name, the first counts."""
    found: dict[str, Attribute] = {}
    for match in _ATTRIBUTES.finditer(tag.raw, 1 + len(tag.name)):
        group = match.lastindex or 1
        quote = {2: '"', 3: "'"}.get(group, "")
        attribute = Attribute(match[group], match.start(group), quote) if group > 1 else None
        found.setdefault(match[1].lower(), attribute or Attribute("", match.end(), ""))
    return found


def _end_of_raw_text(page: str, name: str, start: int) -> int:
    if name != "script":
        closing = name in _END_TAGS and _END_TAGS[name].search(page, start)
        return closing.start() if closing else len(page)
    # Inside a comment, a script may write another script, whose end tag does not end the first.
    in_comment = in_inner_script = False
    for sign in _IN_SCRIPT.finditer(page, start):
        if sign[0] == "<!":
            in_comment = True
        elif sign[0] == "-->":
            in_comment = in_inner_script = False
        elif sign[0][1] != "/":
            in_inner_script = in_comment
        elif in_inner_script:
            in_inner_script = False
        else:
            return sign.start()
    return len(page)
