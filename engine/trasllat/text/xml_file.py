"""XML data files, read as events with their places. Entities are refused: nothing is ever fetched."""

import re
from collections.abc import Callable
from xml.parsers import expat

from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location, TrasllatError, error

NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""The characters that XML cannot hold, even as references."""
_CONTROL = re.compile(
    r"&#x0*([dD][89abAB][0-9a-fA-F]{2});&#x0*([dD][c-fC-F][0-9a-fA-F]{2});"
    r"|&#(?:x0*(?P<hex>1?[0-9a-fA-F])|0*(?P<decimal>[12]?[0-9]|3[01]));|[\0-\x08\x0b\x0c\x0e-\x1f]"
)
_WORD_CONTROLS = {0x0B: "&#10;", 0x0C: "&#10;", 0x0E: "&#10;", 0x1E: "\u2011", 0x1F: "\u00ad"}
"""Word's line, page and column breaks, its non-breaking hyphen and its optional hyphen."""


class XmlFile:
    def __init__(self, data: bytes, file: str, forgiving: bool = False) -> None:
        """A `forgiving` reader takes the control characters that translation tools copy out of Word."""
        self.file = file
        self._text = decode(data, file)
        if forgiving:
            self._text = without_controls(self._text)
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.EntityDeclHandler = self._parser.SkippedEntityHandler = self._refuse_entity

    @property
    def location(self) -> Location:
        """Of the event being handled."""
        return Location(self.file, self._parser.CurrentLineNumber, self._parser.CurrentColumnNumber + 1)

    def error(self, message: str) -> TrasllatError:
        return error(self.location, message)

    def parse(
        self,
        start: Callable[[str, dict[str, str]], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
        comment: Callable[[str], None] | None = None,
        inside: Callable[[], str] = str,
    ) -> None:
        """`inside` may name the element that is open, for the message if the file turns out malformed."""
        parser = self._parser
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        parser.CommentHandler = comment
        try:
            parser.Parse(self._text, True)
        except expat.ExpatError as cause:
            place = Location(self.file, cause.lineno, cause.offset + 1)
            within = f", inside {element}" if (element := inside()) else ""
            raise malformed(place, f"{expat.ErrorString(cause.code)}{within}") from None

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise entity_refused(self.location, name)


def without_controls(text: str) -> str:
    """XML in which each character that XML forbids is replaced by what Word means by it, or left out."""
    return _CONTROL.sub(_in_place_of_control, text)


def _in_place_of_control(match: re.Match[str]) -> str:
    if match[1]:
        return bytes.fromhex(match[1] + match[2]).decode("utf-16-be")
    code = int(match["hex"], 16) if match["hex"] else int(match["decimal"] or ord(match[0]))
    return match[0] if chr(code) in "\t\n\r" else _WORD_CONTROLS.get(code, "")


def malformed(place: Location, reason: str) -> TrasllatError:
    return error(place, f"this is not well-formed XML: {reason}")


def entity_refused(place: Location, name: str) -> TrasllatError:
    return error(place, f"XML entities are not read; write out the text that '&{name};' stands for")
