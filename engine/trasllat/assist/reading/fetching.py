"""Addresses, and the bytes behind them. Only the user or a local page can lead to a local file."""

import re
import threading
import time
import zlib
from base64 import b64decode
from concurrent.futures import Future
from contextlib import suppress
from http.client import HTTPException, HTTPResponse
from pathlib import Path
from typing import NamedTuple
from urllib import request
from urllib.parse import quote, unquote_to_bytes, urldefrag, urljoin, urlsplit

from trasllat.formats.detection import LARGEST_DOCUMENT
from trasllat.text.diagnostics import Location, TrasllatError, error
from trasllat.text.files import read_bytes

LARGEST_FETCH = 10_000_000
LONGEST_WAIT = 20.0
"""Seconds, for a page with its redirects and frames."""
MOST_REDIRECTS = 8

_REMOTE = ("http", "https")
_LOOPBACK = re.compile(r"localhost|127(\.\d+){3}|::1")
_HOST = re.compile(r"(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?([/?#].*)?")
_FILE_NAME = re.compile(r"(?i)[^/]*\.(txt|x?html?|rtf|docx|odt)")
_HEADERS = {"User-Agent": "Mozilla/5.0 (compatible; Trasllat)", "Accept": "text/html,*/*;q=0.8"}


class Resource(NamedTuple):
    address: str
    """After any redirects."""
    data: bytes
    media_type: str = ""
    encoding: str | None = None


def is_local(address: str) -> bool:
    return address[:5].lower() == "file:"


def local_path(address: str) -> Path:
    """Only a file that the user has named on a Windows network folder has a host: see `resolved`."""
    _, host, path, _, _ = urlsplit(address)
    return Path(request.url2pathname(path if host in ("", "localhost") else f"////{host}{path}"))


def shown(address: str) -> str:
    """As the address bar and messages have it."""
    return str(local_path(address)) if is_local(address) else address


def typed_address(text: str) -> str:
    """What the user means by an address, a path or a bare host name."""
    text = text.strip().strip('"')
    if re.match(r"(?i)[a-z][\w+.-]+://", text):
        if address := resolved(text, "", "file:"):
            return address
        raise error(Location(text), "this is not an http or https address, or a local file")
    with suppress(OSError, ValueError, RuntimeError):
        path = Path(text).expanduser()
        host = _HOST.fullmatch(text)
        if not host or path.exists() or _FILE_NAME.fullmatch(text):
            return path.resolve().as_uri()
        return ("http://" if _LOOPBACK.fullmatch(host[1]) else "https://") + text
    raise error(Location(text[:200]), "this is not an address or the path of a file")


def resolved(reference: str, base: str, origin: str) -> str | None:
    """Where a reference leads, or None if the page at `origin` may not lead there.

    The page chooses its own `base`, so that decides nothing.
    """
    try:
        address = urljoin(base, re.sub(r"[\t\r\n]", "", reference.strip()))
        parts = urlsplit(address)
    except ValueError:
        return None
    if parts.scheme in _REMOTE and parts.hostname:
        return address
    # A file with a host would have the system log in to that machine.
    is_here = parts.netloc in ("", "localhost") and not re.match(rb"[/\\]{2}", unquote_to_bytes(parts.path))
    return address if is_local(address) and is_here and is_local(origin) else None


def embedded(reference: str) -> bytes | None:
    """The contents of a `data:` address."""
    found = re.match(r"(?is)\s*data:[^,]*;base64,(.*)", reference)
    with suppress(ValueError):
        return b64decode(unquote_to_bytes(found[1])) if found else None
    return None


def fetch(address: str, deadline: float) -> Resource:
    """`address` is one that `typed_address` or `resolved` gave. The deadline is of `time.monotonic`."""
    if is_local(address):
        path = local_path(address)
        with suppress(OSError, ValueError):
            if path.exists() and not path.is_file():
                raise error(Location(str(path)), "this is a folder or a device, not a document")
        return Resource(address, read_bytes(path, LARGEST_DOCUMENT))
    outcome: Future[Resource] = Future()

    def download() -> None:
        try:
            outcome.set_result(_download(address, deadline))
        except Exception as failure:
            outcome.set_exception(failure)

    # A socket's timeout covers neither the name's lookup nor a server that drips its headers.
    threading.Thread(target=download, name="fetch", daemon=True).start()
    try:
        return outcome.result(max(0, deadline - time.monotonic()))
    except (OSError, HTTPException, ValueError, OverflowError, zlib.error) as failure:
        cause = getattr(failure, "reason", failure)
        if isinstance(cause, TimeoutError):
            raise error(Location(address), f"it did not arrive within {LONGEST_WAIT:g} seconds") from None
        reason = getattr(cause, "strerror", None) or cause
        raise error(Location(address), f"cannot fetch this: {str(reason)[:200]}") from None


def _download(address: str, deadline: float) -> Resource:
    for _ in range(MOST_REDIRECTS + 1):
        with _open(address, deadline) as response:
            headers = response.headers
            if response.status in (301, 302, 303, 307, 308) and (place := headers["Location"]):
                following = resolved(quote(place, "%/:?#[]@!$&'()*+,;=", "latin-1"), address, address)
                if not following:
                    raise error(Location(address), "it redirects to something that is not a web address")
                address = following
                continue
            if response.status >= 300:
                raise error(Location(address), f"the server answered {response.status} {response.reason}")
            media_type = headers.get_content_type() if headers["Content-Type"] else ""
            return Resource(
                address, _body(response, address, deadline), media_type, headers.get_content_charset()
            )
    raise error(Location(address), f"it redirects more than {MOST_REDIRECTS} times")


def _open(address: str, deadline: float) -> HTTPResponse:
    """The opener has no handler for files, FTP, redirects or cookies."""
    parts = urlsplit(urldefrag(address).url)
    opener = request.OpenerDirector()
    if not _LOOPBACK.fullmatch(parts.hostname or ""):
        opener.add_handler(request.ProxyHandler())
    for handler in (request.HTTPHandler(), request.HTTPSHandler(), request.UnknownHandler()):
        opener.add_handler(handler)
    path, query = (quote(part, "%/:?@!$&'()*+,;=") for part in (parts.path, parts.query))
    host = parts.netloc.rpartition("@")[2].encode("idna").decode()
    wanted = request.Request(parts._replace(netloc=host, path=path, query=query).geturl(), headers=_HEADERS)
    response: HTTPResponse = opener.open(wanted, timeout=_left(deadline))
    return response


def _left(deadline: float) -> float:
    if (left := deadline - time.monotonic()) <= 0:
        raise TimeoutError
    return left


def _body(response: HTTPResponse, address: str, deadline: float) -> bytes:
    if (response.length or 0) > LARGEST_FETCH:
        raise _too_large(address)
    body = bytearray()
    while len(body) <= LARGEST_FETCH and _left(deadline) and (piece := response.read1(65536)):
        body += piece
    if len(body) <= LARGEST_FETCH:
        if response.length:
            raise error(Location(address), "the server broke off before the end")
        if response.headers.get("Content-Encoding", "").lower() in ("gzip", "deflate"):
            body[:] = zlib.decompressobj(zlib.MAX_WBITS | 32).decompress(body, LARGEST_FETCH + 1)
    if len(body) > LARGEST_FETCH:
        raise _too_large(address)
    return bytes(body)


def _too_large(address: str) -> TrasllatError:
    return error(Location(address), f"this is larger than the limit of {LARGEST_FETCH // 10**6} MB")
