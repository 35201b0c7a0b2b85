"""A page with the pages in its frames, fetched but not yet translated."""

import re
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from urllib.parse import urldefrag, urljoin, urlsplit

from lxml import etree

from trasllat.assist.reading import fetching
from trasllat.assist.reading.fetching import Resource, fetch, is_local, resolved, shown
from trasllat.formats.detection import TEXT, format_of
from trasllat.formats.html_encoding import decoded
from trasllat.formats.skeleton import Request, too_deep
from trasllat.text.decoding import MARK, known_encoding
from trasllat.text.diagnostics import Location, TrasllatError, error

HTML = "html"
MOST_FRAMES = 12
DEEPEST_FRAME = 3

FramePath = tuple[int, ...]
"""Which frame of the top page, which frame of that, and so on."""

_KINDS = {"text/html": HTML, "application/xhtml+xml": HTML, "text/plain": TEXT}
_UNREADABLE = re.compile("[\0-\x08\x0b\x0e-\x1f\ud800-\udfff]")


@dataclass(eq=False)
class Site:
    resource: Resource
    """A web page's data is in UTF-8."""
    format: str
    base: str = ""
    frames: list["Frame"] = field(default_factory=list)

    @property
    def address(self) -> str:
        return self.resource.address

    def lead(self, reference: str) -> str | None:
        return resolved(reference, self.base, self.address)

    def frame_named(self, name: str) -> FramePath | None:
        for index, frame in enumerate(self.frames):
            if frame.name == name:
                return (index,)
            if frame.site and (inner := frame.site.frame_named(name)):
                return (index, *inner)
        return None


@dataclass
class Frame:
    name: str
    site: Site | None = None
    failure: str = ""


def parsed(page: bytes, address: str) -> etree._Element:
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True)
    root: etree._Element | None = etree.fromstring(page, parser) if page.strip() else None
    if any("depth" in problem.message for problem in parser.error_log):
        raise too_deep(Location(shown(address)))
    return etree.Element(HTML) if root is None else root


def frames_in(root: etree._Element) -> list[etree._Element]:
    """Those that a reader would see. The rest are mostly for counting visitors."""
    return [
        frame
        for frame in root.iter("frame", "iframe")
        if not any(map(is_hidden, (frame, *frame.iterancestors())))
        and not {frame.get("width"), frame.get("height")} & {"0", "1"}
    ]


def is_hidden(element: etree._Element) -> bool:
    is_unseen = element.get("hidden") is not None or re.search(
        r"(?i)display\s*:\s*none", element.get("style", "")
    )
    # A page that hides all of itself counts on a script to show it.
    return bool(is_unseen) and element.tag not in (HTML, "body")


def pasted(text: str, is_markup: bool = False) -> Site:
    """It has no address, so it leads to no local file; and its frames are not fetched."""
    data = _UNREADABLE.sub(" ", text).encode()
    return Site(Resource("", data, encoding="utf-8"), HTML if is_markup else TEXT)


def load_site(address: str, framed: Mapping[FramePath, str] | None = None) -> Site:
    """`framed` has the frames in which the user has followed a link. A frame that fails says why."""
    deadline = time.monotonic() + fetching.LONGEST_WAIT
    count = 0

    def load(address: str, path: FramePath) -> Site:
        site = _read(fetch(address, deadline))
        if site.format == HTML:
            root = parsed(site.resource.data, address)
            with suppress(ValueError):
                site.base = urljoin(site.base, next((b.get("href", "") for b in root.iter("base")), ""))
            site.frames = [fill(site, frame, (*path, index)) for index, frame in enumerate(frames_in(root))]
        return site

    def fill(site: Site, element: etree._Element, path: FramePath) -> Frame:
        nonlocal count
        name, reference = element.get("name", ""), element.get("src", "").strip()
        followed = (framed or {}).get(path)
        if not followed and reference in ("", "about:blank"):
            return Frame(name)
        address = site.lead(followed or reference)
        count += 1
        if not address:
            return Frame(name, failure=f"{reference[:200]}: this page may not open that address")
        if count > MOST_FRAMES or len(path) > DEEPEST_FRAME:
            return Frame(name, failure=f"{shown(address)}: this frame is past the limit on frames")
        try:
            return Frame(name, load(address, path))
        except TrasllatError as failure:
            return Frame(name, failure=f"{shown(address)}: {failure.diagnostics[0].message}")

    return load(address, ())


def _read(resource: Resource) -> Site:
    address, data, media_type, encoding = resource
    name = shown(address)
    if media_type.startswith(("image/", "audio/", "video/", "font/")):
        raise error(Location(name), f"this is not a page or a document, but {media_type}")
    try:
        kind = _KINDS.get(media_type) or format_of(
            data, name if is_local(address) else urlsplit(address).path
        )
    except TrasllatError as failure:
        raise error(Location(name), failure.diagnostics[0].message) from None
    if kind in (HTML, TEXT) and len(data) > fetching.LARGEST_FETCH:
        raise error(Location(name), f"this is larger than the limit of {fetching.LARGEST_FETCH // 10**6} MB")
    try:
        encoding = encoding and known_encoding(encoding, name)
        data.decode(encoding or "latin-1")
    except (TrasllatError, UnicodeError):
        encoding = None  # servers are often wrong about it
    if encoding == "iso8859-1":
        encoding = None  # the default of many servers, whatever their files are in
    if kind == HTML:
        try:
            page = decoded(data, Request(name, encoding))[0].removeprefix(MARK)
        except TrasllatError:
            if b"\0" in data:
                raise
            page = data.decode("utf-8-sig", "replace")  # a stray byte shows as one, as in any browser
        data, encoding = _UNREADABLE.sub(" ", page).encode(), "utf-8"
    return Site(Resource(address, data, media_type, encoding), kind, urldefrag(address).url)
