"""What RTF's control words mean, as far as translating needs to know. The others are copied."""

import re

CHARACTERS = {
    "\\": "\\",
    "{": "{",
    "}": "}",
    "~": "\u00a0",
    "-": "\u00ad",
    "_": "\u2011",
    "tab": "\t",
    "line": "\n",
    "emdash": "—",
    "endash": "–",
    "bullet": "•",
    "lquote": "‘",
    "rquote": "’",
    "ldblquote": "“",
    "rdblquote": "”",
    "emspace": "\u2003",
    "enspace": "\u2002",
    "qmspace": "\u2005",
    "zwj": "\u200d",
    "zwnj": "\u200c",
    "ltrmark": "\u200e",
    "rtlmark": "\u200f",
}
ENDS = {"par", "pard", "\n", "\r", "cell", "nestcell", "row", "nestrow", "sect", "page", "column"}
OBJECTS = {"chftn", "chpgn", "chdate", "chtime", "chdpl", "chdpa", "sectnum", "bin"}
ROLES = {"intbl": "cell", "ls": "item", "outlinelevel": "heading"}

STORIES = {"footnote": "note", "annotation": "note", "shptxt": "paragraph", "dptxbxtext": "paragraph"}
STORIES |= {margin + pages: "margin" for margin in ("header", "footer") for pages in ("", "l", "r", "f")}
"""Groups with paragraphs of their own, and the role of those."""
PICTURES = {"pict", "shppict", "object", "mmath", "NeXTGraphic"}
DESTINATIONS = {
    *PICTURES,
    "fonttbl",
    "colortbl",
    "stylesheet",
    "info",
    "listtable",
    "listoverridetable",
    "revtbl",
}
DESTINATIONS |= {
    "listtext",
    "pntext",
    "nonshppict",
    "nonesttables",
    "shp",
    "shpgrp",
    "fldinst",
    "xe",
    "tc",
    "upr",
}
DESTINATIONS |= {"filetbl", "bkmkstart", "bkmkend", "ftnsep", "ftnsepc", "aftnsep", "aftnsepc", "pn"}
"""Groups that are not running text, besides those that begin with a star."""
UNTRANSLATED = {
    "listtext": "a numbering label",
    "pntext": "a numbering label",
    "ffl": "a choice of a form field",
    "mmath": "the text of a formula",
}
"""Groups whose text a reader sees, and what that text is."""
SHAPE_TEXTS = {
    "gtextUNICODE": "a watermark or other drawn text",
    "wzDescription": "the description of a picture",
}
"""The same, for the properties of a shape."""

Formatting = tuple[tuple[str, int | None], ...]
FORMATTING = re.compile(
    r"a?(?:b|i|f|fs|cf|caps|scaps|strike|outl|shad|up|dn|expnd|lang|ul\w*)|cb|cs|v|striked|sub|super|nosupersub"
    r"|embo|impr|highlight|expndtw|kerning|charscalex|langfe|langnp|langfenp|noproof|ltrch|rtlch|fcs|loch|hich|dbch"
    r"|chcbpat|chcfpat|chshdng|acc\w+|animtext|webhidden|revised|deleted|rev(?:auth|dttm)(?:del)?|crauth|crdate"
)
_LOOKS = {"b": "bold", "i": "italic", "ul": "underline", "strike": "strike", "super": "superscript"}
_LOOKS |= {"sub": "subscript", "revised": "inserted"}
_CANCELS = {"ulnone": ("ul",), "nosupersub": ("super", "sub")}
_UNDONE = {name: f"\\{name}0" for name in ("b", "i", "strike", "caps", "scaps", "v", "cf", "highlight", "ul")}
_UNDONE |= dict.fromkeys(("super", "sub"), "\\nosupersub")
_UNDONE |= dict.fromkeys(
    ("ltrch", "loch", "hich", "dbch", "fcs", "ab", "ai", "af", "afs", "alang", "ulc"), ""
)


def changed(formatting: Formatting, name: str, number: int | None) -> Formatting:
    gone = (name, *_CANCELS.get(name, ()))
    return (*(word for word in formatting if word[0] not in gone), (name, number))


def change(old: Formatting, new: Formatting) -> str:
    r"""The control words that turn one formatting into another.

    `\plain` is the last resort: LibreOffice takes it to drop what the paragraph's style gives, too.
    """
    if new[: len(old)] == old:
        return _written(new[len(old) :])
    stated = dict(new)
    gone = [name for name, _ in old if name not in stated]
    undoing = "".join(_UNDONE[name] for name in gone) if _UNDONE.keys() >= set(gone) else "\\plain"
    fresh = tuple(word for word in new if word not in old)
    # An associated property, such as `\af`, means what the mode words before it say, so all must be repeated.
    modal = any(name[0] == "a" or name == "rtlch" for name, _ in fresh) or _direction(old) != _direction(new)
    return undoing + _written(new if modal or undoing == "\\plain" else fresh)


def _direction(formatting: Formatting) -> str:
    return next((name for name, _ in reversed(formatting) if name in ("ltrch", "rtlch")), "ltrch")


def _written(formatting: Formatting) -> str:
    return "".join(f"\\{name}{'' if number is None else number}" for name, number in formatting)


def look_of(formatting: Formatting) -> frozenset[str]:
    return frozenset(_LOOKS[name] for name, number in formatting if name in _LOOKS and number != 0)
