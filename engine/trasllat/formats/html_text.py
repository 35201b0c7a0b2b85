"""The characters of a web page's paragraph, and how to write new ones in the page's own spelling."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from html import unescape

from trasllat.formats.html_tokens import SPACE
from trasllat.formats.inline import OBJECT
from trasllat.formats.skeleton import Builder, Code, Markup, Paragraph

_REFERENCE = r"&(?:#[0-9]{1,8}|#[xX][0-9a-fA-F]{1,8}|[A-Za-z][A-Za-z0-9]{1,31});?|[&<>\"']"
_SPELLED = re.compile(rf"([{SPACE}]{{2,}}|[\t\r\n\f]|{_REFERENCE})")
_SPELLED_IN_PRE = re.compile(rf"(\r\n?|{_REFERENCE})")
_NOT_IN_XML = [*map(chr, range(9)), "\v", "\f", *map(chr, range(14, 32)), "\ufffe", "\uffff"]

ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"} | dict.fromkeys(_NOT_IN_XML, " ")
IN_QUOTES = {'"': ESCAPES | {'"': "&quot;"}, "'": ESCAPES | {"'": "&#39;"}}


def escaped(text: str, escapes: Mapping[str, str]) -> list[str]:
    return [escapes.get(letter, letter) for letter in text]


class SpelledText:
    """A paragraph's characters, and how the page spelt them: as references, or as runs of white space."""

    def __init__(self, is_xml: bool) -> None:
        self.builder = Builder()
        self._is_xml = is_xml
        self._spellings: dict[int, str] = {}

    def add(self, raw: str, kept: bool = False, is_preformatted: bool = False) -> None:
        for index, piece in enumerate((_SPELLED_IN_PRE if is_preformatted else _SPELLED).split(raw)):
            if not index % 2:
                self.builder.text(piece, kept=kept)
            elif piece[0] in SPACE:
                self.add_spelled("\n" if is_preformatted else " ", piece, kept)
            elif len(text := unescape(piece)) == 1:
                self.add_spelled(text, piece, kept)
            elif self._is_xml and text.endswith(";"):  # an entity that the page declares for itself
                self.builder.add(Code(OBJECT, [piece]), visible=True)
            else:
                self.builder.text(text, kept=kept)

    def add_spelled(self, character: str, raw: str, kept: bool) -> None:
        self._spellings[self.builder.length] = raw
        self.builder.text(character, kept=kept)

    def finish(self, role: str, escapes: Mapping[str, str], original: Markup) -> Markup:
        """The paragraph; or the `original`, if there is nothing to translate."""
        markup = self.builder.finish(role, str, original)
        if markup is not original and isinstance(paragraph := markup[0], Paragraph):
            paragraph.spell = partial(_spell, paragraph.text, self._spellings, escapes)
        return markup


def _spell(source: str, spellings: dict[int, str], escapes: Mapping[str, str], text: str) -> Sequence[str]:
    """The nth occurrence of a character is spelt as its nth in the source was."""
    queues: dict[str, list[str]] = {source[offset]: [] for offset in spellings}
    for offset in reversed(range(len(source))):
        if (letter := source[offset]) in queues:
            queues[letter].append(spellings.get(offset) or escapes.get(letter, letter))
    spelled = [queues[c].pop() if queues.get(c) else escapes.get(c, c) for c in text]
    # A bare sign, or a reference with no semicolon, is only safe while nothing that follows could extend it.
    for offset, written in enumerate(spelled):
        if written[0] in "&<" and written[-1] not in ";>":
            following = text[offset + 1 : offset + 2]
            if not following.isspace() and not (written == "<" and following.isdigit()):
                spelled[offset] = escapes[written] if len(written) == 1 else written + ";"
    return spelled
