"""What the fields of Word's formats, DOCX and RTF, do with the text that they display."""

import re
from enum import Enum, auto

BIBLIOGRAPHY_ENTRY = "an entry of a bibliography"
BIBLIOGRAPHY_SIGN = re.compile(
    r"ZOTERO_BIBL|CSL_BIBLIOGRAPHY|MENDELEY_BIBLIOGRAPHY|\w\.REFLIST|CitaviBibliography"
)
"""How reference managers name the field or the section that they fill."""


class Field(Enum):
    LINK = auto()
    FORM = auto()
    """Its text was typed by a person."""
    LISTING = auto()
    """A table of contents or an index."""
    BIBLIOGRAPHY = auto()
    BUTTON = auto()
    """It displays the end of its instruction."""
    COMPUTED = auto()


_BY_NAME = {
    "HYPERLINK": Field.LINK,
    "FORMTEXT": Field.FORM,
    "FILLIN": Field.FORM,
    "TOC": Field.LISTING,
    "INDEX": Field.LISTING,
    "BIBLIOGRAPHY": Field.BIBLIOGRAPHY,
    "MACROBUTTON": Field.BUTTON,
    "GOTOBUTTON": Field.BUTTON,
}


def kind_of(instruction: str) -> Field:
    name = re.match(r"\s*(\w*)", instruction)
    known = _BY_NAME.get(name[1].upper() if name else "", Field.COMPUTED)
    return Field.BIBLIOGRAPHY if known is Field.COMPUTED and BIBLIOGRAPHY_SIGN.search(instruction) else known


def bookmark_of(instruction: str) -> str:
    """The bookmark that a field may refer to. The word `REF` before it is optional."""
    found = re.match(r'\s*(?:REF\s+)?"?([^\s"]*)', instruction, re.IGNORECASE)
    return found[1] if found else ""


def button_text(instruction: str) -> str:
    return " ".join(instruction.split()[2:])
