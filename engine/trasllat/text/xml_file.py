"""XML data files, read as events with their places. Entities are refused: nothing is ever fetched."""

import re
from collections.abc import Callable
from xml.parsers import expat

from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Location, TrasllatError, error

NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""The characters that XML cannot hold, even as references."""


class XmlFile:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        self._text = decode(data, file)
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


def malformed(place: Location, reason: str) -> TrasllatError:
    return error(place, f"this is not well-formed XML: {reason}")


def entity_refused(place: Location, name: str) -> TrasllatError:
    return error(place, f"XML entities are not read; write out the text that '&{name};' stands for")
