"""The only HTML that is ever shown. It is written afresh from a few elements, with no address or style.

Links and pictures are numbers in lists, and each run of text has its sentence's number as its `title`.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import groupby
from typing import NamedTuple

from lxml import etree

from trasllat.assist.reading.fetching import embedded
from trasllat.assist.reading.site import FramePath, Site, frames_in, is_hidden, parsed
from trasllat.formats.inline import PLACEHOLDER, STYLE, Formatted, layers
from trasllat.pipeline.document import DocumentSegment

FIRST_FLAG = 0x100000
MOST_FLAGS = 0xFFF0
"""A character of the last private plane flags where a sentence begins, while its page is rewritten."""
MOST_PICTURES = 40
_FLAG = re.compile("([\U00100000-\U0010ffff])")
_DEEPEST = 120
_DEEPEST_TABLE = 5
"""Laying a table out takes several times as long for each one that it is in."""
_LARGEST_GRID = 10_000
"""Rows times columns. A larger table would freeze the window, so its cells are paragraphs."""

_BLOCKS = {name: name for name in ("p", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "pre")}
_BLOCKS |= {name: name for name in ("ul", "ol", "li", "dl", "dt", "dd", "table", "tr", "td", "th")}
_BLOCKS |= dict.fromkeys(("div", "section", "article", "header", "footer", "main", "nav", "aside"), "div")
_BLOCKS |= dict.fromkeys(("figure", "figcaption", "form", "fieldset", "address", "center"), "div")
_BLOCKS |= dict.fromkeys(("details", "summary", "legend"), "div") | {"caption": "caption", "menu": "ul"}
_INLINES = {name: name for name in ("b", "i", "u", "s", "sup", "sub", "code", "small")}
_INLINES |= {"strong": "b", "em": "i", "cite": "i", "dfn": "i", "ins": "u", "del": "s", "strike": "s"}
_INLINES |= dict.fromkeys(("kbd", "samp", "tt", "var"), "code")
_UNSHOWN = {"title", "script", "style", "template", "svg", "select", "textarea", "noframes", "dialog"}
_TABLE_PARTS = ("table", "tr", "td", "th", "caption")
_LOOKS = {"bold": "b", "italic": "i", "underline": "u", "strike": "s", "code": "code", "link": "u"}
_LOOKS |= {"superscript": "sup", "subscript": "sub", "inserted": "u"}
_ROLES = {"title": "<h1>{}</h1>", "heading": "<h2>{}</h2>", "item": "<li>{}</li>"}
_ROLES |= dict.fromkeys(("note", "margin", "attribute"), '<p class="aside">{}</p>')
_FRAMED = '<table class="frames" width="100%" border="1" cellspacing="0" cellpadding="12">{}</table>'


class Link(NamedTuple):
    address: str | None
    """None if its page may not lead there."""
    reference: str
    frame: FramePath
    """Where it opens."""


class Picture(NamedTuple):
    source: str | bytes
    """An address, or the picture itself."""
    width: int
    """As the page asks, or 0."""


@dataclass
class Assets:
    links: list[Link] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)


def notice(text: str) -> str:
    return f'<p class="aside">{escape(text)}</p>'


def flagged(text: Formatted, number: int) -> Formatted:
    moved = tuple(inline._replace(start=inline.start + 1, end=inline.end + 1) for inline in text.inlines)
    return Formatted(chr(FIRST_FLAG + number) + _FLAG.sub("\ufffd", text.text), moved)


def document_markup(sentences: Iterable[tuple[int, DocumentSegment, Formatted]], is_plain: bool) -> str:
    """For any format but HTML: numbered segments, each with the text to show for it."""
    blocks = []
    for paragraph, group in groupby(sentences, lambda sentence: sentence[1].paragraph):
        runs = "".join(f'<span title="{n}">{_styled(text, own, is_plain)}</span>' for n, own, text in group)
        runs = re.sub(r"(<br>)+</span>$", "</span>", runs)
        blocks.append((paragraph.role == "item", _ROLES.get(paragraph.role, "<p>{}</p>").format(runs)))
    return "".join(
        ("<ul>{}</ul>" if is_list else "{}").format("".join(block for _, block in run))
        for is_list, run in groupby(blocks, lambda block: block[0])
    )


def _styled(text: Formatted, segment: DocumentSegment, is_plain: bool) -> str:
    codes, base = segment.codes, segment.paragraph.base
    covering = layers(
        len(text.text), (i for i in text.inlines if codes[i.code].kind == STYLE and i.start < i.end)
    )
    pieces, start = [], 0
    for numbers, run in groupby(covering):
        end = start + sum(1 for _ in run)
        styles = [codes[number] for number in numbers]
        styles += [base] if base and not any(style.run for style in styles) else []
        piece = escape(text.text[start:end]).replace(PLACEHOLDER, "▣")
        for tag in sorted({_LOOKS[look] for style in styles for look in style.look if look in _LOOKS}):
            piece = f"<{tag}>{piece}</{tag}>"
        pieces.append(piece)
        start = end
    # The lines of a plain paragraph were broken for another width.
    return re.sub(r"\r\n?|\n", " " if is_plain else "<br>", "".join(pieces))


class PageWriter:
    """Rewrites one web page whose sentences are flagged. `framed` has the markup of its frames."""

    def __init__(self, top: Site, site: Site, path: FramePath, framed: Sequence[str], assets: Assets) -> None:
        self._top, self._site, self._path, self._framed, self._assets = top, site, path, framed, assets
        self._frames: dict[etree._Element, str] = {}
        self._sentence: int | None = None
        self._target = ""
        self._tables = len(path)
        self._special: dict[str, Callable[[etree._Element, int], str]] = {
            "a": self._anchor,
            "img": self._picture,
            "meta": self._refresh,
            "frameset": self._frameset,
            "iframe": self._inline_frame,
            "br": lambda *_: "<br>",
            "hr": lambda *_: "<hr>",
        }

    def write(self, page: bytes) -> str:
        root = parsed(page, self._site.address)
        self._frames = dict(zip(frames_in(root), self._framed, strict=False))
        self._target = next((base.get("target", "") for base in root.iter("base")), "")
        return self._element(root, 0)

    def _text(self, text: str | None) -> str:
        pieces = []
        for index, piece in enumerate(_FLAG.split(text or "")):
            if index % 2:
                self._sentence = ord(piece) - FIRST_FLAG
            elif self._sentence is None or not piece.strip():
                pieces.append(escape(piece))
            else:
                pieces.append(f'<span title="{self._sentence}">{escape(piece)}</span>')
        return "".join(pieces)

    def _inside(self, element: etree._Element, depth: int) -> str:
        if depth > _DEEPEST:
            etree.strip_elements(element, *_UNSHOWN, with_tail=False)
            return self._text(" ".join(element.itertext()))
        pieces = [self._text(element.text)]
        for child in element:
            pieces += [self._element(child, depth + 1), self._text(child.tail)]
        return "".join(pieces)

    def _element(self, element: etree._Element, depth: int) -> str:
        name = str(element.tag)
        if name in _UNSHOWN or is_hidden(element):
            return ""
        place = element.get("id") or (element.get("name") if name == "a" else None)
        anchor = f'<a name="{escape(place)}"></a>' if place else ""
        if name in self._special:
            return anchor + self._special[name](element, depth)
        if name in _BLOCKS:
            return self._block(element, depth, anchor)
        inner = anchor + self._inside(element, depth)
        return f"<{_INLINES[name]}>{inner}</{_INLINES[name]}>" if name in _INLINES else inner

    def _block(self, element: etree._Element, depth: int, anchor: str) -> str:
        tag, attributes = _BLOCKS[str(element.tag)], ""
        is_table = tag == "table"
        self._sentence = None
        depth_added = is_table and (_DEEPEST_TABLE + 1 if _grid_size(element) > _LARGEST_GRID else 1)
        self._tables += depth_added
        if tag in _TABLE_PARTS and self._tables > _DEEPEST_TABLE:
            tag = "div"
        elif is_table:
            is_data = element.get("border", "0") != "0" or element.find(".//th") is not None
            attributes = ' cellspacing="0" cellpadding="6"' + ' class="data" border="1"' * is_data
        for key, most in (("colspan", 30), ("rowspan", 100), ("start", 9999)):
            if number := _number(element.get(key, "")):
                attributes += f' {key}="{min(number, most)}"'
        inner = self._inside(element, depth)
        self._tables -= depth_added
        self._sentence = None
        if not inner.strip() and tag not in _TABLE_PARTS:
            return anchor
        before, within = (anchor, "") if tag in ("table", "tr", "ul", "ol", "dl") else ("", anchor)
        return f"{before}<{tag}{attributes}>{within}{inner}</{tag}>"

    def _anchor(self, element: etree._Element, depth: int) -> str:
        reference, inner = element.get("href"), self._inside(element, depth)
        return (
            inner if reference is None else self._link(reference, element.get("target", self._target), inner)
        )

    def _link(self, reference: str, target: str, inner: str) -> str:
        path = self._path
        fixed = {"": path, "_self": path, "_parent": path[:-1]}
        frame = fixed.get(target.lower(), self._top.frame_named(target) or ())
        self._assets.links.append(Link(self._site.lead(reference), reference, frame))
        return f'<a href="link:{len(self._assets.links) - 1}">{inner}</a>'

    def _refresh(self, element: etree._Element, depth: int) -> str:
        """A page that would move on by itself gets a link instead."""
        found = re.search(r"""(?i)url\s*=\s*['"]?([^'"]+)""", element.get("content", ""))
        if found and element.get("http-equiv", "").lower() == "refresh":
            return f"<p>→ {self._link(found[1], '', escape(found[1]))}</p>"
        return ""

    def _picture(self, element: etree._Element, depth: int) -> str:
        reference, pictures = element.get("src", "").strip(), self._assets.pictures
        source = reference and (embedded(reference) or self._site.lead(reference))
        width, described = _number(element.get("width", "")), element.get("alt", "").strip()
        if source and width != 1 and len(pictures) < MOST_PICTURES:
            pictures.append(Picture(source, width))
            return f'<img src="picture:{len(pictures) - 1}">'
        return f'<span class="aside">▣ {escape(described)}</span>' if described else ""

    def _inline_frame(self, element: etree._Element, depth: int) -> str:
        inner = self._frames.get(element)
        return _FRAMED.format(f"<tr><td>{inner}</td></tr>") if inner else ""

    def _frameset(self, element: etree._Element, depth: int) -> str:
        cells = [
            f">{self._frames.get(member, '')}"
            if member.tag == "frame"
            else f' style="padding: 0">{self._frameset(member, depth + 1)}'
            for member in _members(element)
            if depth <= _DEEPEST_TABLE
        ]
        widths = [_width(size) for size in element.get("cols", "*").split(",")]
        rows = (zip(widths, cells[at:], strict=False) for at in range(0, len(cells), len(widths)))
        written = ("".join(f"<td{width}{cell}</td>" for width, cell in row) for row in rows)
        return _FRAMED.format("".join(f"<tr>{row}</tr>" for row in written))


def _members(frameset: etree._Element) -> Iterable[etree._Element]:
    """Some versions of the parser take what follows a frame for its contents."""
    for member in frameset.iterdescendants("frame", "frameset"):
        if next(member.iterancestors("frameset")) is frameset:
            yield member


def _grid_size(table: etree._Element) -> int:
    """Roughly: its rows by the widest, and the cells that reach down into other rows."""
    rows = table.xpath("tr | */tr")
    widest = pushed = 0
    for row in rows:
        widths = [(_number(cell.get("colspan", "")) or 1, _number(cell.get("rowspan", ""))) for cell in row]
        widest = max(widest, sum(width for width, _ in widths))
        pushed += sum(width * height for width, height in widths if height > 1)
    return len(rows) * widest + pushed


def _number(text: str) -> int:
    found = re.fullmatch(r"\s*([0-9]{1,4})(px)?\s*", text)
    return int(found[1]) if found else 0


def _width(size: str) -> str:
    return f' width="{size.strip()}"' if re.fullmatch(r"\s*([0-9]{1,2}%|[0-9]{1,3})\s*", size) else ""
