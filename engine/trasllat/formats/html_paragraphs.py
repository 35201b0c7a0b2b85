"""Makes paragraphs of the text and inline elements that lie between two blocks of a web page."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from html import unescape
from itertools import pairwise
from typing import NamedTuple

from trasllat.formats.html_elements import HTML, LOOKS, Layout
from trasllat.formats.html_scopes import Scope
from trasllat.formats.html_text import ESCAPES, SpelledText
from trasllat.formats.html_tokens import CDATA, EMPTY, END, SPACE, START, TEXT, Token, attributes_of
from trasllat.formats.html_tree import Locate
from trasllat.formats.inline import MARKER, OBJECT, STYLE
from trasllat.formats.skeleton import DEEPEST, Code, Markup, Paragraph, too_deep

_LETTERS = re.compile(r"[^\W\d_]*")
_LONGEST_WORD = 60


class Piece(NamedTuple):
    """A text, a tag, or a whole object or aside, for which `token` is the start tag."""

    token: Token
    markup: Markup
    scope: Scope
    is_kept: bool = False

    @property
    def is_object(self) -> bool:
        return self.token.kind in (START, EMPTY) and self.scope.layout is Layout.OBJECT

    @property
    def opens_style(self) -> bool:
        return self.token.kind == START and self.scope.layout in (Layout.PHRASE, Layout.ITEM)


class ParagraphMaker:
    def __init__(self, is_xml: bool, is_known: Callable[[str], bool], locate: Locate) -> None:
        self._is_xml = is_xml
        self._is_known = is_known
        self._locate = locate
        self._with_breaks = ESCAPES | {"\n": "<br/>" if is_xml else "<br>"}

    def markup(self, pieces: list[Piece]) -> Markup:
        words = [index for index, piece in enumerate(pieces) if piece.token.has_text]
        if not words:
            return _joined(pieces)
        cuts = [0, *self._item_starts(pieces, words), len(pieces)]
        return [part for start, end in pairwise(cuts) for part in self._trimmed(pieces[start:end])]

    def _item_starts(self, pieces: list[Piece], words: list[int]) -> Iterator[int]:
        """Where items meet that are no sentence, but that only a style sheet sets apart, as in a menu."""
        first = words[0]
        for before, after in pairwise(words):
            gap = pieces[before + 1 : after]
            if not any(piece.scope.layout is Layout.ITEM for piece in gap):
                continue
            partners = _partners(gap)
            paired = {*partners, *partners.values()}
            edges = [(index, piece) for index, piece in enumerate(gap) if index not in paired]
            items = [piece for _, piece in edges if piece.scope.layout is Layout.ITEM]
            ended = [piece.scope for piece in items if piece.token.kind == END]
            begun = [piece.scope for piece in items if piece.token.kind == START]
            opening, left, right = (unescape(pieces[at].token.characters) for at in (first, before, after))
            is_apart = self._parts_words(left, gap, right)
            if is_apart is None:
                is_apart = bool(ended and begun) and _are_separate(ended[-1], begun[0], opening, right)
            if is_apart:
                yield (
                    before + 1 + max((index + 1 for index, own in edges if own.token.kind == END), default=0)
                )
                first = after

    def _parts_words(self, left: str, gap: list[Piece], right: str) -> bool | None:
        """Whether the letters that touch across `gap` are two words. It is None if that cannot be told."""
        names = {piece.token.name for piece in gap}
        if names & {"br", "sup", "sub"} or any(own.token.kind == TEXT or own.is_object for own in gap):
            return None
        end, start = (_letters(text) for text in (left[: -_LONGEST_WORD - 1 : -1], right[:_LONGEST_WORD]))
        end = end[::-1]
        if not (end and start):
            return None
        if "button" in names or (end[-1].islower() and start[0].isupper()):
            return True
        if self._is_known(end + start):
            return False
        return (self._is_known(end) and self._is_known(start)) or None

    def _trimmed(self, pieces: list[Piece]) -> Markup:
        """The paragraph runs from its first word to its last, with the elements that are open there."""
        partners = _partners(pieces)
        words = [index for index, piece in enumerate(pieces) if piece.token.has_text]
        first = min([words[0], *(start for start, end in partners.items() if start < words[0] < end)])
        last = max([words[-1], *(end for start, end in partners.items() if start < words[-1] < end)])
        before = [*_joined(pieces[:first]), _trim(pieces, first, leading=True)]
        after = [_trim(pieces, last, leading=False), *_joined(pieces[last + 1 :])]
        paired = {index - first for pair in partners.items() for index in pair}
        return [*before, *self._paragraph(pieces[first : last + 1], paired), *after]

    def _paragraph(self, pieces: list[Piece], paired: set[int]) -> Markup:
        text = SpelledText(self._is_xml)
        builder = text.builder
        for index, piece in enumerate(pieces):
            token, markup, scope, is_kept = piece
            if token.kind in (TEXT, CDATA):
                text.add(token.characters, is_kept, scope.is_preformatted)
            elif token.name == "br" and len(markup) == 1 and index not in paired:
                text.add_spelled("\n", token.raw, is_kept)
            elif piece.is_object:
                builder.add(Code(OBJECT, markup, look=frozenset({"picture"})), visible=True)
            elif index not in paired:
                builder.add(Code(MARKER, markup))
            elif token.kind == END:
                builder.close(token.raw)
            elif builder.depth >= DEEPEST:
                raise too_deep(self._locate(token.start))
            else:
                is_anchor = token.name == "a" and "href" not in attributes_of(token)
                look = frozenset([LOOKS[token.name]] if token.name in LOOKS and not is_anchor else [])
                has_identity = scope.layout is Layout.ITEM or "id" in attributes_of(token)
                builder.open(Code(STYLE, markup, look=look, whole=has_identity))
        scope = next(piece.scope for piece in pieces if piece.token.has_text)
        takes_tags = scope.namespace == HTML and scope.name not in ("title", "option")
        escapes = self._with_breaks if takes_tags and not scope.is_preformatted else ESCAPES
        return text.finish(scope.role, escapes, _joined(pieces))


def _are_separate(one: Scope, other: Scope, opening: str, following: str) -> bool:
    """Whether two neighbouring items are no sentence. `opening` is the text that would begin it."""
    if one.name == other.name == "button":
        return True
    if other.parent.holder.has_own_words:
        return False
    runs_on = _initial(opening).isupper() and _initial(following).islower()
    return other.in_menu or not runs_on


def _initial(text: str) -> str:
    return next(filter(str.isalnum, text), "")


def _letters(text: str) -> str:
    match = _LETTERS.match(text)
    return match[0] if match else ""


def _joined(pieces: list[Piece]) -> list[str | Paragraph]:
    return [part for piece in pieces for part in piece.markup]


def _trim(pieces: list[Piece], index: int, leading: bool) -> str:
    """If the piece is a text, take the white space off one end of it, and return that."""
    token = pieces[index].token
    if token.kind != TEXT:
        return ""
    text = token.raw.lstrip(SPACE) if leading else token.raw.rstrip(SPACE)
    pieces[index] = pieces[index]._replace(token=token._replace(raw=text), markup=[text])
    return token.raw[: -len(text)] if leading else token.raw[len(text) :]


def _partners(pieces: list[Piece]) -> dict[int, int]:
    """The end tag of each start tag that has one. Of two elements that overlap, the first is paired."""
    partners = {}
    opened: list[int] = []
    counts: Counter[str] = Counter()
    for index, piece in enumerate(pieces):
        token = piece.token
        if piece.opens_style:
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
