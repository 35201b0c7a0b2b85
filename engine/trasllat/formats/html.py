"""Web pages. Blocks end paragraphs, inline elements are styles, and a tag with no partner is a marker.

The page is copied from its own tokens, so that untouched markup comes back byte for byte. The tree that a
browser would build only says what holds for each token.
"""

import re
from bisect import bisect_right
from functools import cache, cached_property, partial
from html import unescape
from itertools import islice

from trasllat.formats import html_attributes as uses
from trasllat.formats.html_elements import SHOWN_RAW, Layout
from trasllat.formats.html_encoding import decoded
from trasllat.formats.html_languages import PageLanguages
from trasllat.formats.html_paragraphs import ParagraphMaker, Piece
from trasllat.formats.html_scopes import Scope
from trasllat.formats.html_text import IN_QUOTES, SpelledText, escaped
from trasllat.formats.html_tokens import (
    CDATA,
    CUT_OFF,
    EMPTY,
    END,
    RAW,
    SPACE,
    START,
    TEXT,
    Attribute,
    Token,
    attributes_of,
)
from trasllat.formats.html_tree import tree_of
from trasllat.formats.inline import STYLE
from trasllat.formats.skeleton import Code, Markup, Paragraph, Request, Skeleton
from trasllat.formats.untranslated import Untranslated, warnings_about
from trasllat.text.decoding import MARK
from trasllat.text.diagnostics import Diagnostic, Location, warning

_WORD = re.compile(r"[^\W\d_]{2,}")
_TAG = re.compile(r"<[^<>]*>")
_MOST_LOOKED_UP = 200


def read(data: bytes, request: Request) -> Skeleton:
    doubts: list[Diagnostic] = []
    page, encoding = decoded(data, request, doubts)
    mark = MARK if page.startswith(MARK) else ""
    reader = _Reader(page.removeprefix(mark), request)
    markup = [mark, *reader.markup()]
    return Skeleton(
        [markup], lambda parts: parts[0].encode(encoding, "xmlcharrefreplace"), doubts + reader.warnings()
    )


class _Reader:
    def __init__(self, page: str, request: Request) -> None:
        self._page = page
        self._request = request = request._replace(is_known=cache(request.is_known))
        tree = tree_of(page, request.name, self._locate)
        self._tokens, self._scopes, self._is_xml = tree
        self._languages = PageLanguages(tree, request, self._locate)
        self._paragraphs = ParagraphMaker(tree.is_xml, request.is_known, self._locate)
        self._untranslated: list[Untranslated] = []
        self._problems: list[Diagnostic] = []

    def markup(self) -> Markup:
        return self._read(0, len(self._tokens))

    def warnings(self) -> list[Diagnostic]:
        """They are complete once the markup has been read."""
        found = [*self._languages.warnings, *warnings_about(self._untranslated), *self._problems]
        return sorted(found, key=lambda diagnostic: diagnostic.location)

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer(r"\r\n?|\n", self._page))]

    def _locate(self, offset: int) -> Location:
        line = bisect_right(self._line_starts, offset)
        return Location(self._request.name, line, offset - self._line_starts[line - 1] + 1)

    def _read(self, index: int, stop: int) -> Markup:
        """The markup of the tokens from `index` to `stop`."""
        markup: list[str | Paragraph] = []
        pieces: list[Piece] = []
        block = None
        while index < stop:
            token, scope = self._tokens[index], self._scopes[index]
            end = index + 1
            own: Markup = [token.raw]
            if token.kind in (START, EMPTY):
                own = self._start_tag(token, scope)
                if token.kind == START and scope.is_container:
                    end = min(max(end, scope.last + 1), stop)
                    own = self._container(index, end, own)
            elif token.kind in (RAW, CUT_OFF):
                self._warn_of_raw_text(token, scope)
            is_block = token.kind in (START, EMPTY, END) and scope.layout is Layout.BLOCK
            # A block may also end with no tag of its own, as when the button around it ends.
            has_text = token.has_text
            if is_block or (has_text and block not in (None, scope.block)):
                markup += self._paragraphs.markup(pieces)
                pieces, block = [], None
            if is_block:
                markup += own
            else:
                is_kept = scope.is_kept or scope.is_code or token.start in self._languages.kept
                pieces.append(Piece(token, own, scope, is_kept))
                block = scope.block if has_text else block
            index = end
        return [*markup, *self._paragraphs.markup(pieces)]

    def _container(self, start: int, stop: int, start_tag: Markup) -> Markup:
        """An element with all that it holds."""
        token, contents = self._tokens[start], self._read(start + 1, stop)
        if token.name != "option" or "value" in attributes_of(token):
            return [*start_tag, *contents]
        texts = (own.characters for own in self._tokens[start + 1 : stop] if own.kind in (TEXT, CDATA))
        submitted = re.sub(f"[{SPACE}]+", " ", unescape("".join(texts))).strip(SPACE)
        return _with_value(start_tag, contents, submitted)

    def _start_tag(self, tag: Token, scope: Scope) -> Markup:
        """The tag, with its readable attributes as paragraphs and its language changed."""
        markup: list[str | Paragraph] = []
        position = 0
        for use, attribute in () if scope.is_kept else uses.uses_in(tag, scope):
            value, start, _ = attribute
            new: Markup = [value]
            if use == uses.READABLE:
                if tag.start + start not in self._languages.kept:
                    new = self._attribute(attribute)
            elif use in (uses.LANGUAGE, uses.PAGE_LANGUAGE, uses.PAGE_LOCALE):
                if self._languages.becomes_target(value, scope.mark):
                    target = self._request.target
                    new = ["_".join(filter(None, target)) if use == uses.PAGE_LOCALE else target.tag]
            else:
                text = unescape(value)
                shown = unescape(_TAG.sub(" ", text)) if use == uses.INLINE_PAGE else text
                self._leave(use, shown, tag.start + start)
            markup += [tag.raw[position:start], *new]
            position = start + len(value)
        return [*markup, tag.raw[position:]]

    def _attribute(self, attribute: Attribute) -> Markup:
        text = SpelledText(self._is_xml)
        text.add(attribute.value)
        escapes = IN_QUOTES[attribute.quote or '"']
        markup = text.finish("attribute", escapes, [attribute.value])
        if not attribute.quote and isinstance(paragraph := markup[0], Paragraph):
            paragraph.spell = partial(escaped, escapes=escapes)
            paragraph.base = Code(STYLE, ['"'], '"', run=True)
        return markup

    def _warn_of_raw_text(self, token: Token, scope: Scope) -> None:
        if token.kind == RAW:
            if token.name in SHOWN_RAW and not (scope.is_kept or scope.is_code):
                kind = uses.SUBMITTED_TEXT if token.name == "textarea" else f"the text of <{token.name}>"
                self._leave(kind, unescape(token.raw), token.start)
        elif self._has_source_words(_TAG.sub(" ", token.raw[1:])):
            what = f"this <{token.name}>" if token.name else "this comment"
            message = f"{what} is never closed, so the rest of the page is part of it and is not translated"
            self._problems.append(warning(self._locate(token.start), message))

    def _leave(self, kind: str, text: str, start: int) -> None:
        if self._has_source_words(text):
            self._untranslated.append(Untranslated(kind, text, self._locate(start)))

    def _has_source_words(self, text: str) -> bool:
        return any(self._request.is_known(word[0]) for word in islice(_WORD.finditer(text), _MOST_LOOKED_UP))


def _with_value(start_tag: Markup, contents: Markup, submitted: str) -> Markup:
    """An option with no `value` submits its text, so it gets that as its value when the text changes."""
    *attributes, rest = start_tag
    paragraphs = [(index, part) for index, part in enumerate(contents) if isinstance(part, Paragraph)]
    if not paragraphs:
        return [*start_tag, *contents]
    opening = [*attributes, str(rest).removesuffix(">")]
    closing = ' value="{}">'.format("".join(escaped(submitted, IN_QUOTES['"'])))
    if len(paragraphs) > 1:
        return [*opening, closing, *contents]
    [(index, paragraph)] = paragraphs
    before = "".join(map(str, contents[:index]))
    paragraph.head = closing + before
    paragraph.original = [">" + before, *paragraph.original]
    return [*opening, *contents[index:]]
