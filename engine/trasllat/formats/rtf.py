r"""Rich Text Format.

Character formatting in RTF is a state that control words change and groups restore. A paragraph runs from its
first character to its last. Written anew, each of its runs is a group that states its own formatting, and the
braces and control words that outlast it follow, so that the rest of the document meets the state it expects.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from trasllat.formats import rtf_words as words
from trasllat.formats.copies import FIELD_RESULT, Copies
from trasllat.formats.fields import BIBLIOGRAPHY_ENTRY, Field, bookmark_of, button_text, kind_of
from trasllat.formats.inline import MARKER, OBJECT, STYLE
from trasllat.formats.rtf_languages import Languages
from trasllat.formats.rtf_tokens import TEXT, CodePages, Group, Token, bytes_of, parse
from trasllat.formats.skeleton import Builder, Code, Markup, Paragraph, Request, Skeleton
from trasllat.formats.survey import Place, Survey
from trasllat.text.decoding import known_encoding

_ESCAPES = dict.fromkeys(map(chr, range(32)), "") | {
    character: f"\\{name} " if name.isalpha() else f"\\{name}"
    for name, character in words.CHARACTERS.items()
    if name in ("tab", "line") or not name.isalpha()
}
_RESULT = "attribute"
"""The role of the text that a field displays."""


class _State(NamedTuple):
    formatting: words.Formatting = ()
    r"""The control words since the last `\plain`, each once."""
    skip: int = 1
    r"""`\uc`: how many characters stand in for each `\u`."""


@dataclass
class _Open:
    """The paragraph being read."""

    start: int
    state: _State
    """In force where it starts, and so around each run that is written."""
    end: int = 0
    builder: Builder = field(default_factory=Builder)
    runs: dict[words.Formatting, Code] = field(default_factory=dict)
    inner: list[tuple[int, int, Markup]] = field(default_factory=list)
    """Its notes and boxes."""
    outlasting: list[str] = field(default_factory=list)
    pending: list[str | Code] = field(default_factory=list)
    """What has come since its last character, and is no part of it unless another follows."""


@dataclass
class _Document:
    """What the stories of a document share."""

    source: str
    pages: CodePages
    languages: Languages
    survey: Survey
    copies: Copies
    paragraphs: int = 0
    """How many have been read to their end."""

    @property
    def place(self) -> Place:
        return Place(self.survey.request.name, self.paragraphs + 1)

    def text_of(self, group: Group) -> str:
        """The characters of a group that is not running text, without regard to their fonts."""
        pieces = []
        skip = 0
        for name, number, start, end in group.tokens():
            if name == TEXT:
                pieces.append(bytes_of(self.source[start:end])[skip:].decode(self.pages.default, "replace"))
            elif name == "u":
                pieces.append(chr((number or 0) & 0xFFFF))
            else:
                pieces.append(words.CHARACTERS.get(name, ""))
            skip = int(name == "u")
        return "".join(pieces)


def read(data: bytes, request: Request) -> Skeleton:
    source = data.decode("latin-1")
    outer = parse(source, request.name)
    pages = CodePages(outer, request.encoding and known_encoding(request.encoding, request.name))
    survey = Survey(request)
    languages, copies = Languages(outer, survey), Copies(survey)
    story = _Story(_Document(source, pages, languages, survey, copies), "paragraph").markup(outer, _State())
    markup = [source[: outer.start], *story, source[outer.end :]]
    copies.resolve([markup])
    return Skeleton(
        [markup],
        lambda parts: languages.changed(parts[0]).encode("latin-1"),
        survey.finish(),
        copies.added_to,
    )


def _spell(skip: int, page: str, text: str) -> Sequence[str]:
    def spelled(letter: str) -> str:
        if letter in _ESCAPES or letter.isascii():
            return _ESCAPES.get(letter, letter)
        stand_in = letter.encode(page, "replace")
        fallback = f"\\'{stand_in[0] if len(stand_in) == 1 else ord('?'):02x}" * skip or " "
        units = letter.encode("utf-16-be", "replace")
        numbers = (int.from_bytes(units[i : i + 2], signed=True) for i in range(0, len(units), 2))
        return "".join(f"\\u{number}{fallback}" for number in numbers)

    return [spelled(letter) for letter in text]


class _Story:
    """The body, or a note, a header, a box or the result of a field."""

    def __init__(self, document: _Document, role: str) -> None:
        self._document = document
        self._source = document.source
        self._pages = document.pages
        self._role = self._paragraph_role = role
        self._done: list[tuple[int, int, Markup]] = []
        self._open: _Open | None = None
        self._surrogate = ""

    def markup(self, group: Group, state: _State) -> Markup:
        self._items(group, state)
        self._end_paragraph()
        return self._spliced(group.start, group.end, self._done)

    def _spliced(self, start: int, end: int, inner: list[tuple[int, int, Markup]]) -> Markup:
        pieces: list[str | Paragraph] = []
        for first, last, markup in inner:
            pieces += [self._source[start:first], *markup]
            start = last
        return [*pieces, self._source[start:end]]

    def _items(self, group: Group, state: _State) -> None:
        skip = 0
        for item in group.items:
            if isinstance(item, Group):
                skip = 0
                self._group(item, state)
            elif item.name == TEXT:
                data = bytes_of(self._source[item.start : item.end])
                self._bytes(data[skip:], item, state, stands_in=bool(skip and data))
                skip = max(0, skip - len(data))
            elif skip and (item.name in words.CHARACTERS):
                skip -= 1
                self._text("", item, state)
            elif item.name == "u" and item.number is not None:
                self._unicode(item, state)
                skip = state.skip
            else:
                skip = 0
                state = self._word(item, state)

    def _bytes(self, data: bytes, token: Token, state: _State, stands_in: bool) -> None:
        page = self._pages.of(dict(state.formatting).get("f"))
        try:
            text = data.decode(page) if page else None
        except UnicodeError:
            text = None
        if text is None and data:
            raw = "".join(f"\\'{byte:02x}" for byte in data)
            self._add(Code(OBJECT, [raw]), token, state, visible=True)
        elif text or stands_in:
            self._text(text or "", token, state)

    def _unicode(self, token: Token, state: _State) -> None:
        unit = chr((token.number or 0) & 0xFFFF)
        if "\ud800" <= unit < "\udc00":
            self._surrogate, unit = unit, ""
        elif "\udc00" <= unit < "\ue000":
            unit = (self._surrogate + unit).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            self._surrogate = ""
        self._text(unit, token, state)

    def _word(self, token: Token, state: _State) -> _State:
        name, number = token.name, token.number
        raw = self._source[token.start : token.end]
        raw += " " if raw[-1].isalnum() and name != "bin" else ""
        if name in words.CHARACTERS:
            self._text(words.CHARACTERS[name], token, state)
        elif name in words.ENDS:
            self._end_paragraph()
            self._paragraph_role = self._role if name == "pard" else self._paragraph_role
        elif name in words.OBJECTS:
            self._add(Code(OBJECT, [raw]), token, state, visible=name != "chftn")
        else:
            if name in words.ROLES and self._role == "paragraph":
                self._paragraph_role = words.ROLES[name]
            if self._open:
                self._open.pending.append(raw)
            if name == "uc":
                return state._replace(skip=min(8, max(0, number or 0)))
            if name == "plain":
                return state._replace(formatting=())
            if words.FORMATTING.fullmatch(name):
                return state._replace(formatting=words.changed(state.formatting, name, number))
        return state

    def _group(self, group: Group, state: _State) -> None:
        name = group.name
        instruction = self._document.text_of(group.child("fldinst") or Group(0)) if name == "field" else ""
        kind = kind_of(instruction) if name == "field" else None
        if kind not in (None, Field.LISTING) and not any(
            token.name in words.ENDS for token in group.tokens()
        ):
            self._field(group, instruction, state)
        elif kind is Field.BIBLIOGRAPHY:
            self._end_paragraph()
            self._leave(BIBLIOGRAPHY_ENTRY, group.child("fldrslt"))
        elif name.startswith("*") or name in words.DESTINATIONS or name in words.STORIES:
            markup = self._destination(group, state)
            if name.lstrip("*") in words.PICTURES:
                self._add(Code(OBJECT, markup, look=frozenset({"picture"})), group, state, visible=True)
            elif name.endswith("footnote") and self._open:
                self._add(Code(OBJECT, markup, look=frozenset({"note"})), group, state)
            elif self._open:
                marker = Code(MARKER, self._wrapped(self._open, markup, state))
                self._open.pending.append(marker)
                if name.lstrip("*") in ("bkmkstart", "bkmkend"):
                    self._document.copies.anchor(self._document.text_of(group).strip(), marker)
            if len(markup) > 1:
                (self._open.inner if self._open else self._done).append((group.start, group.end, markup))
        else:
            if self._open:
                self._open.pending.append("{")
            self._items(group, state)
            if self._open:
                self._open.pending.append("}")

    def _destination(self, group: Group, state: _State) -> Markup:
        """A group that is not running text, with the stories that it holds."""
        if role := words.STORIES.get(group.name.lstrip("*")):
            return _Story(self._document, role).markup(group, state)
        self._warn_of(group)
        groups = (item for item in group.items if isinstance(item, Group))
        inner = [(item.start, item.end, self._destination(item, state)) for item in groups]
        return self._spliced(group.start, group.end, [found for found in inner if len(found[2]) > 1])

    def _warn_of(self, group: Group) -> None:
        name, document = group.name.lstrip("*"), self._document
        if name in words.UNTRANSLATED:
            self._leave(words.UNTRANSLATED[name], group)
        elif name == "sp" and (
            kind := words.SHAPE_TEXTS.get(document.text_of(group.child("sn") or Group(0)))
        ):
            self._leave(kind, group.child("sv"))
        elif name == "objclass":
            document.survey.leave(
                "an embedded object", document.text_of(group), document.place, is_certain=True
            )

    def _leave(self, kind: str, group: Group | None) -> None:
        if group:
            self._document.survey.leave(kind, self._document.text_of(group), self._document.place)

    def _computed_field(self, group: Group, instruction: str, state: _State) -> None:
        """It is an object, whose text follows the translation of the text that it repeats."""
        document, result = self._document, group.child("fldrslt")
        inner = (
            [(result.start, result.end, _Story(document, _RESULT).markup(result, state))] if result else []
        )
        markup = self._spliced(group.start, group.end, inner)
        shown = [piece for piece in markup if isinstance(piece, Paragraph)]
        for paragraph in shown:
            document.copies.refer(paragraph, bookmark_of(instruction), document.place)
        if kind_of(instruction) is Field.BUTTON:
            document.survey.leave(FIELD_RESULT, button_text(instruction), document.place)
        self._destination(group.child("fldinst") or Group(0), state)
        code = Code(OBJECT, markup)
        document.copies.show(code, shown[0] if shown else "")
        self._add(code, group, state, visible=True)
        if self._open:
            self._open.inner.append((group.start, group.end, markup))

    def _field(self, group: Group, instruction: str, state: _State) -> None:
        """The result of a link or of a form's field is text of its sentence."""
        result, kind = group.child("fldrslt"), kind_of(instruction)
        if result is None or kind not in (Field.LINK, Field.FORM):
            self._computed_field(group, instruction, state)
            return
        opening = self._source[group.start : result.items[0].end]
        look = frozenset({"link"} if kind is Field.LINK else ())
        paragraph = self._reach(group.start, group.start, state)
        kept = len(paragraph.outlasting)
        paragraph.builder.open(Code(STYLE, [opening.rstrip(" ") + " "], look=look, whole=True))
        self._items(result, state)
        self._reach(group.end, group.end, state)
        del paragraph.outlasting[kept:]
        paragraph.builder.close("}" + self._source[result.end : group.end])

    def _reach(self, start: int, end: int, state: _State) -> _Open:
        """The open paragraph, or a new one, made to run as far as `end`."""
        paragraph = self._open = self._open or _Open(start, state)
        paragraph.end = end
        outlasting = paragraph.outlasting
        for item in paragraph.pending:
            if isinstance(item, Code):
                paragraph.builder.add(item)
            elif item == "}" and (opened := _last_brace(outlasting)) is not None:
                del outlasting[opened:]
            else:
                outlasting.append(item)
        paragraph.pending.clear()
        return paragraph

    def _text(self, text: str, token: Token, state: _State) -> None:
        paragraph = self._reach(token.start, token.end, state)
        formatting = state.formatting
        if ("deleted", None) in formatting:
            spelled = "".join(_spell(state.skip, self._pages.default, text))
            paragraph.builder.add(Code(MARKER, self._wrapped(paragraph, [spelled], state)))
            return
        if formatting not in paragraph.runs:
            change = words.change(paragraph.state.formatting, formatting)
            opening, closing = ("{" + change + " ", "}") if change else ("", "")
            paragraph.runs[formatting] = Code(STYLE, [opening], closing, words.look_of(formatting), run=True)
        paragraph.builder.mark(self._document.languages.mark(formatting), text)
        paragraph.builder.text(text, paragraph.runs[formatting])

    def _add(self, code: Code, item: Group | Token, state: _State, visible: bool = False) -> None:
        paragraph = self._reach(item.start, item.end, state)
        code.opening = self._wrapped(paragraph, code.opening, state)
        paragraph.builder.add(code, visible)

    @staticmethod
    def _wrapped(paragraph: _Open, markup: Markup, state: _State) -> Markup:
        """`markup` in the state that it had."""
        change = words.change(paragraph.state.formatting, state.formatting)
        change += f"\\uc{state.skip}" if state.skip != paragraph.state.skip else ""
        return ["{" + change + " ", *markup, "}"] if change else markup

    def _end_paragraph(self) -> None:
        paragraph, self._open = self._open, None
        if paragraph is None:
            return
        within = [found for found in paragraph.inner if found[0] < paragraph.end]
        original = self._spliced(paragraph.start, paragraph.end, within)
        spell = partial(_spell, paragraph.state.skip, self._pages.default)
        markup = paragraph.builder.finish(
            self._paragraph_role, spell, original, "".join(paragraph.outlasting)
        )
        if self._role != _RESULT:
            self._document.survey.note_marks(markup, paragraph.builder.marks, self._document.place)
            self._document.paragraphs += 1
        first = markup[0]
        if isinstance(first, Paragraph) and re.search(
            r"\\[a-zA-Z]+-?\d*$", self._source[max(0, paragraph.start - 44) : paragraph.start]
        ):
            # The control word before it has no space after it, and must not run into a new first letter.
            first.head = " "
        self._done += [(paragraph.start, paragraph.end, markup), *paragraph.inner[len(within) :]]


def _last_brace(outlasting: list[str]) -> int | None:
    """The group that a closing brace ends, if it began in this paragraph."""
    for index in reversed(range(len(outlasting))):
        if outlasting[index] in "{}":
            return index if outlasting[index] == "{" else None
    return None
