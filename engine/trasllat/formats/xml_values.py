"""Text of an office document that lies outside the flow of its paragraphs, in attributes and in fields.

Each value is spliced into its part as a small paragraph, which is translated or copies another's translation.
"""

import re
from collections.abc import Hashable, Sequence
from functools import partial

from trasllat.formats.copies import LABEL, Copies
from trasllat.formats.skeleton import Paragraph
from trasllat.formats.survey import Survey
from trasllat.formats.xml_parts import ESCAPES, Node, Part, unescaped
from trasllat.text.words import Span

_ESCAPES = ESCAPES | {"\n": " ", "\t": " "}
_QUOTES = {'"': "&quot;", "'": "&apos;"}
_LABEL_WORDS = re.compile(r"&#?\w+;|([^\W\d_]{2,}(?: [^\W\d_]+)*)")
_OPEN_ATTRIBUTE = re.compile(r"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+("[^"]*|'[^']*)""")
_LINE = re.compile(r"\S(?:[^\r\n]*\S)?")


def _spell(quote: str, text: str) -> Sequence[str]:
    return [_QUOTES[quote] if letter == quote else _ESCAPES.get(letter, letter) for letter in text]


class Values:
    """Makes the values of one part."""

    def __init__(self, part: Part, survey: Survey, copies: Copies) -> None:
        self._part = part
        self._survey = survey
        self._copies = copies

    def text(self, spans: Sequence[Span]) -> str:
        return "".join(unescaped(self._part.text[start:end]) for start, end in spans)

    def shared(self, spans: Sequence[Span], group: Hashable) -> Paragraph | None:
        """Translate the text in `spans`, once for all the places in `group` that have it."""
        paragraph = self._spliced(spans)
        if paragraph:
            self._copies.share(paragraph, group)
        return paragraph

    def lines(self, span: Span, group: Hashable) -> None:
        """The same, for each line of the text."""
        for line in _LINE.finditer(self._part.text, *span):
            self.shared([line.span()], group)

    def attribute(self, node: Node, name: str, group: Hashable) -> None:
        if span := self._part.attribute_span(node, name):
            self.shared([span], group)

    def label(self, node: Node, name: str) -> None:
        """Translate the words in an attribute that says how paragraphs are numbered."""
        if span := self._part.attribute_span(node, name):
            for found in _LABEL_WORDS.finditer(self._part.text, *span):
                if found[1] and self._survey.has_source_words(found[1]):
                    self.shared([found.span()], LABEL)

    def field_result(self, spans: Sequence[Span], name: str) -> str | Paragraph:
        """Make the text in `spans` follow what it repeats, which may be the text at the anchors of `name`."""
        paragraph = self._spliced(spans)
        if paragraph is None:
            return self.text(spans)
        self._copies.refer(paragraph, name, self._part.place)
        return paragraph

    def _spliced(self, spans: Sequence[Span]) -> Paragraph | None:
        """The first span gets all of the new text, and the others are then emptied."""
        text = self.text(spans)
        if not any(map(str.isalpha, text)):
            return None
        paragraphs = []
        spell = partial(_spell, self._quote_around(spans[0][0]))
        for start, end in spans:
            if start < end:
                original = [self._part.text[start:end]]
                paragraphs.append(Paragraph(text, "attribute", spell=spell, original=original))
                self._part.splice(start, end, paragraphs[-1:])
        for later in paragraphs[1:]:
            self._copies.continue_in(paragraphs[0], later)
        return paragraphs[0]

    def _quote_around(self, offset: int) -> str:
        """The quotation mark of the attribute that `offset` lies in. It is empty for an element's text."""
        text = self._part.text
        opened = _OPEN_ATTRIBUTE.fullmatch(text, text.rfind("<", 0, offset), offset)
        return opened[1][0] if opened else ""
