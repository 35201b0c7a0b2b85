"""XML data files as lxml trees, with located errors. No entity is expanded and nothing is fetched."""

import re

from lxml import etree

from trasllat.text.diagnostics import Location, Problems, locate
from trasllat.text.xml_file import entity_refused, malformed

Element = etree._Element

_ENTITY = re.compile(r"<!ENTITY[\s%]*([\w.:-]{0,80})")
_DECLARATION = re.compile(r"\s*<\?xml[^>]*\?>")


def parse_xml(text: str, file: str) -> Element:
    """`text` has been decoded already, so whatever encoding it declares is of no account."""
    if entity := _ENTITY.search(text):
        raise entity_refused(locate(file, text, entity.start()), entity[1])
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, remove_pis=True)
    try:
        return etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as cause:
        reason = re.sub(r", line \d+, column \d+.*", "", cause.msg or "it is empty")
        place = Location(file, cause.lineno or 1, (cause.offset or 0) + 1)
        raise malformed(place, reason) from None


def place_of(element: Element, file: str) -> Location:
    return Location(file, element.sourceline or 0)


def validate(element: Element, dtd: etree.DTD, file: str, problems: Problems) -> None:
    if not dtd.validate(element):
        for entry in dtd.error_log:
            problems.error(
                Location(file, entry.line), entry.message[:1].lower() + entry.message[1:300].strip()
            )
