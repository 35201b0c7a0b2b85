"""What each element of HTML, SVG and MathML means for the sentences around it and in it."""

from enum import Enum, auto

HTML, SVG, MATHML = "html", "svg", "math"


class Layout(Enum):
    BLOCK = auto()
    """It ends the paragraph before it, and the one in it."""
    PHRASE = auto()
    """It only styles part of a sentence, as `b` does."""
    ITEM = auto()
    """It is part of a sentence or else stands alone in a menu, as a link or an unknown element does."""
    OBJECT = auto()
    """It stands in a sentence as a word would. Any text in it has sentences of its own, as in `select`."""
    ASIDE = auto()
    """The sentence runs on as if it were not there. Any text in it has sentences of its own, as in `rt`."""


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _table(**names: str) -> dict[str, str]:
    return {name: value for value, listed in names.items() for name in listed.split()}


LOOKS = _table(
    bold="b strong",
    italic="i em cite dfn",
    underline="u",
    strike="s strike del",
    superscript="sup",
    subscript="sub",
    code="code kbd samp tt var",
    link="a",
    inserted="ins",
)
ROLES = _table(title="title", heading="h1 h2 h3 h4 h5 h6", item="li dt dd option", cell="td th")
CODE = _names("code kbd samp var")
PREFORMATTED = _names("pre listing")
VOID = _names(
    "area base basefont bgsound br col embed frame hr image img input keygen link meta param source track wbr"
)
TABLE_PARTS = _names("caption col colgroup tbody td tfoot th thead tr")
SHOWN_RAW = _names("textarea xmp plaintext")
"""Their contents are not markup, and are shown as they are."""
FALLBACKS = _names("iframe noembed noframes")
"""Their contents are markup only to a browser that lacks frames or plug-ins."""
RAW = SHOWN_RAW | FALLBACKS | _names("script style title")
MENUS = _names("nav menu")
MENU_ROLES = _names("listbox menu menubar navigation tablist toolbar")
ITEM_ROLES = _names("button link menuitem option tab")
FOREIGN_TEXT = _names("text title desc foreignobject mtext")
"""The elements of SVG and MathML whose text is in a human language."""

_LAYOUTS = {
    Layout.BLOCK: """address article aside blockquote body center dd details dialog dir div dl dt fieldset
        figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li
        listing main marquee menu nav noframes ol optgroup option p plaintext pre search section summary table
        title ul xmp""",
    Layout.PHRASE: """abbr acronym area base basefont bdi bdo bgsound big blink br data font link mark meta
        nobr o:p param picture q rb ruby slot small source span time track wbr""",
    Layout.OBJECT: """applet audio canvas embed iframe image img input keygen math meter object progress
        select svg textarea video""",
    Layout.ASIDE: "datalist map noembed noscript rp rt rtc script style template",
}
_LAYOUT = {name: layout for layout, names in _LAYOUTS.items() for name in names.split()}
_LAYOUT |= dict.fromkeys(LOOKS.keys() - {"a"}, Layout.PHRASE) | dict.fromkeys(TABLE_PARTS, Layout.BLOCK)
_FOREIGN_LAYOUT = dict.fromkeys(("tspan", "textpath", "a"), Layout.PHRASE)
_FOREIGN_LAYOUT |= dict.fromkeys((SVG, MATHML), Layout.OBJECT)


def layout_of(name: str, namespace: str) -> Layout:
    if namespace == HTML:
        return _LAYOUT.get(name, Layout.ITEM)
    return _FOREIGN_LAYOUT.get(name, Layout.BLOCK)
