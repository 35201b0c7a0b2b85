"""Web pages. Blocks end paragraphs, inline elements are styles, and a tag with no partner is a marker."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial
from html import unescape
from typing import NamedTuple

from trasllat.formats.html_tokens import (
    END,
    OTHER,
    START,
    TEXT,
    Attribute,
    Token,
    attributes_of,
    decoded,
    tokens_of,
)
from trasllat.formats.inline import MARKER, OBJECT, STYLE
from trasllat.formats.skeleton import DEEPEST, Builder, Code, Markup, Paragraph, Request, Skeleton, too_deep
from trasllat.text.decoding import MARK
from trasllat.text.diagnostics import locate


def _table(**names: str) -> dict[str, str]:
    return {name: value for value, listed in names.items() for name in listed.split()}


_LOOKS = _table(
    bold="b strong",
    italic="i em cite dfn",
    underline="u",
    strike="s strike del",
    superscript="sup",
    subscript="sub",
    code="code kbd samp tt var",
    link="a",
    inserted="ins",
)
_ROLES = _table(title="title", heading="h1 h2 h3 h4 h5 h6", item="li dt dd option", cell="td th")
_STYLES = {
    *_LOOKS,
    "abbr",
    "acronym",
    "bdi",
    "bdo",
    "big",
    "data",
    "font",
    "mark",
    "nobr",
    "q",
    "small",
    "span",
    "time",
}
_OBJECTS = {"img", "input", "embed", "svg", "math", "textarea"}
_INLINE = {*_STYLES, *_OBJECTS, "br", "wbr", "script", "o:p", ""}
_VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"}
_KEPT = {"code", "kbd", "samp", "var"}
_CELLS = {"td", "th"}
_ENDS = {"li": {"li"}, "option": {"option"}, "dt": {"dt", "dd"}, "dd": {"dt", "dd"}, "tr": {"tr", *_CELLS}}
_ENDS |= dict.fromkeys(_CELLS, _CELLS)
"""The open elements that a start tag ends. Any block ends a `p`."""
_ATTRIBUTES = {"alt", "title", "placeholder", "aria-label"}

_SPACE = " \t\r\n\f"
_REFERENCE = r"&(?:#[0-9]{1,8}|#[xX][0-9a-fA-F]{1,8}|[A-Za-z][A-Za-z0-9]{1,31});?|[&<>\"']"
_SPELLED = re.compile(rf"([{_SPACE}]{{2,}}|[\t\r\n\f]|{_REFERENCE})")
_SPELLED_IN_PRE = re.compile(rf"(\r\n?|{_REFERENCE})")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_IN_TEXT = _ESCAPES | {"\n": "<br>"}
_IN_QUOTES = {'"': _ESCAPES | {'"': "&quot;"}, "'": _ESCAPES | {"'": "&#39;"}}


class _Scope(NamedTuple):
    name: str = ""
    kept: bool = False
    pre: bool = False
    role: str = "paragraph"


class _Piece(NamedTuple):
    token: Token
    markup: Markup
    scope: _Scope
    whole: bool = False


def read(data: bytes, request: Request) -> Skeleton:
    page, encoding = decoded(data, request)
    markup = _Reader(page, request).markup()
    return Skeleton([markup], lambda parts: _encoded(parts[0], encoding))


def _encoded(page: str, encoding: str) -> bytes:
    # Browsers read Latin-1 as cp1252, and pages rely on it.
    return page.encode("cp1252" if encoding == "iso8859-1" else encoding, "xmlcharrefreplace")


class _Text:
    """A paragraph's characters, and how the page spelt them: as references, or as runs of white space."""

    def __init__(self) -> None:
        self.builder = Builder()
        self._spellings: dict[int, str] = {}

    def add(self, raw: str, kept: bool = False, pre: bool = False) -> None:
        for index, piece in enumerate((_SPELLED_IN_PRE if pre else _SPELLED).split(raw)):
            if not index % 2:
                self.builder.text(piece, kept=kept)
            elif piece[0] in _SPACE:
                self.spelled("\n" if pre else " ", piece, kept)
            elif len(text := unescape(piece)) == 1:
                self.spelled(text, piece, kept)
            else:
                self.builder.text(text, kept=kept)

    def spelled(self, character: str, raw: str, kept: bool) -> None:
        self._spellings[self.builder.length] = raw
        self.builder.text(character, kept=kept)

    def finish(self, role: str, escapes: dict[str, str], original: Markup) -> Markup:
        markup = self.builder.finish(role, str, original)
        if markup is not original and isinstance(paragraph := markup[0], Paragraph):
            paragraph.spell = partial(_spell, paragraph.text, self._spellings, escapes)
        return markup


def _spell(source: str, spellings: dict[int, str], escapes: dict[str, str], text: str) -> Sequence[str]:
    """The nth occurrence of a character is spelt as its nth in the source was."""
    queues: dict[str, list[str]] = {source[offset]: [] for offset in spellings}
    for offset in reversed(range(len(source))):
        if (letter := source[offset]) in queues:
            queues[letter].append(spellings.get(offset, letter))
    spelled = [queues[c].pop() if queues.get(c) else escapes.get(c, c) for c in text]
    # A bare sign is only safe while nothing that it could begin comes after it.
    for offset in (match.start() for match in re.finditer(r"[&<](?!\s)", text)):
        if spelled[offset] == text[offset] and (
            text[offset] == "&" or not text[offset + 1 : offset + 2].isdigit()
        ):
            spelled[offset] = escapes[text[offset]]
    return spelled


class _Reader:
    def __init__(self, page: str, request: Request) -> None:
        self._page = page
        self._request = request
        self._markup: list[str | Paragraph] = []
        self._pieces: list[_Piece] = []
        self._scopes = [_Scope()]
        self._open: Counter[str] = Counter()

    def markup(self) -> Markup:
        mark = MARK if self._page.startswith(MARK) else ""
        self._markup.append(mark)
        for token in tokens_of(self._page.removeprefix(mark)):
            if token.kind in (START, OTHER) and token.name:
                piece = self._start(token)
            else:
                piece = _Piece(token, [token.raw], self._scopes[-1])
            if token.name in _INLINE:
                self._pieces.append(piece)
            else:
                self._end_paragraph()
                self._markup += piece.markup
            if token.kind == END and self._open[token.name]:
                while self._pop() != token.name:
                    pass
        self._end_paragraph()
        return self._markup

    def _pop(self) -> str:
        name = self._scopes.pop().name
        self._open[name] -= 1
        return name

    def _start(self, tag: Token) -> _Piece:
        name = tag.name
        if name not in _INLINE:
            self._end_implied({"p", *_ENDS.get(name, ())})
        outer = self._scopes[-1]
        attributes = attributes_of(tag)
        values = {key: attribute.value.strip().lower() for key, attribute in attributes.items()}
        kept = outer.kept or name in _KEPT or "notranslate" in values.get("class", "").split()
        kept = {"no": True, "yes": False, "": False}.get(values.get("translate", "?"), kept)
        scope = _Scope(name, kept, outer.pre or name == "pre", _ROLES.get(name, outer.role))
        if tag.kind == START and name not in _VOID and not tag.raw.endswith("/>"):
            self._scopes.append(scope)
            self._open[name] += 1
        markup = [tag.raw] if kept or not attributes else self._tag(tag, attributes, values)
        return _Piece(tag, markup, scope, name == "a" or "id" in attributes)

    def _end_implied(self, names: set[str]) -> None:
        """End the innermost block, with the inline elements left open in it, while it is one of `names`."""
        for scope in self._scopes[:-DEEPEST:-1] if any(self._open[name] for name in names) else ():
            if scope.name in names:
                while self._pop() != scope.name:
                    pass
            elif scope.name not in _INLINE:
                return

    def _tag(self, tag: Token, attributes: dict[str, Attribute], values: dict[str, str]) -> Markup:
        """The tag, with its readable attributes as paragraphs and its language changed."""
        request = self._request
        readable, languages = set(_ATTRIBUTES), {"lang", "xml:lang"}
        if tag.name == "input" and values.get("type") in ("submit", "button", "reset"):
            readable.add("value")
        if tag.name == "meta" and values.get("name") in ("description", "keywords"):
            readable.add("content")
        if tag.name == "meta" and values.get("http-equiv") == "content-language":
            languages.add("content")
        markup: list[str | Paragraph] = []
        position = 0
        for key, (value, start, quoted) in attributes.items():
            if key in readable:
                text = _Text()
                text.add(value)
                new = text.finish("attribute", _IN_QUOTES[tag.raw[start - 1] if quoted else '"'], [value])
                if not quoted and isinstance(new[0], Paragraph):
                    new[0].spell = lambda text: [_IN_QUOTES['"'].get(letter, letter) for letter in text]
                    new[0].base = Code(STYLE, ['"'], '"', run=True)
            elif key in languages and request.changes_language:
                new = [request.target.tag if tag.name == "html" or request.source.names(value) else value]
            else:
                continue
            markup += [tag.raw[position:start], *new]
            position = start + len(value)
        return [*markup, tag.raw[position:]]

    def _end_paragraph(self) -> None:
        pieces, self._pieces = self._pieces, []
        partners = _partners(pieces)
        words = [
            i for i, piece in enumerate(pieces) if piece.token.kind == TEXT and piece.token.raw.strip(_SPACE)
        ]
        if not words:
            self._markup += [part for piece in pieces for part in piece.markup]
            return
        # The paragraph runs from its first word to its last, and takes in the elements that are open there.
        first = min([words[0], *(start for start, end in partners.items() if start < words[0] < end)])
        last = max([words[-1], *(end for start, end in partners.items() if start < words[-1] < end)])
        before = [part for piece in pieces[:first] for part in piece.markup]
        after = [part for piece in pieces[last + 1 :] for part in piece.markup]
        if first == words[0]:
            before.append(_trim(pieces, first, leading=True))
        if last == words[-1]:
            after.insert(0, _trim(pieces, last, leading=False))
        paired = {index - first for pair in partners.items() for index in pair}
        self._markup += [*before, *self._paragraph(pieces[first : last + 1], paired), *after]

    def _paragraph(self, pieces: list[_Piece], paired: set[int]) -> Markup:
        text = _Text()
        builder = text.builder
        for index, (token, markup, scope, whole) in enumerate(pieces):
            if token.kind == TEXT:
                text.add(token.raw, scope.kept, scope.pre)
            elif token.name == "br" and len(markup) == 1:
                text.spelled("\n", token.raw, scope.kept)
            elif token.name in _OBJECTS and token.kind != END:
                builder.add(Code(OBJECT, markup, look=frozenset({"picture"})), visible=True)
            elif index not in paired:
                builder.add(Code(MARKER, markup))
            elif token.kind == END:
                builder.close(token.raw)
            elif builder.depth >= DEEPEST:
                raise too_deep(locate(self._request.name, self._page, token.start))
            else:
                look = frozenset([_LOOKS[token.name]] if token.name in _LOOKS else [])
                builder.open(Code(STYLE, markup, look=look, whole=whole))
        scope = pieces[0].scope
        original = [part for piece in pieces for part in piece.markup]
        return text.finish(scope.role, _ESCAPES if scope.pre or scope.role == "title" else _IN_TEXT, original)


def _trim(pieces: list[_Piece], index: int, leading: bool) -> str:
    """Take the white space off one end of a piece of text, and return it."""
    token = pieces[index].token
    text = token.raw.lstrip(_SPACE) if leading else token.raw.rstrip(_SPACE)
    pieces[index] = pieces[index]._replace(token=token._replace(raw=text), markup=[text])
    return token.raw[: -len(text)] if leading else token.raw[len(text) :]


def _partners(pieces: list[_Piece]) -> dict[int, int]:
    """The end tag of each start tag that has one. Of two elements that overlap, the first is paired."""
    partners = {}
    opened: list[int] = []
    counts: Counter[str] = Counter()
    for index, (token, *_) in enumerate(pieces):
        if token.kind == START and token.name in _STYLES and not token.raw.endswith("/>"):
            opened.append(index)
            counts[token.name] += 1
        elif token.kind == END and counts[token.name]:
            name = ""
            while name != token.name:
                start = opened.pop()
                name = pieces[start].token.name
                counts[name] -= 1
            partners[start] = index
    return partners
