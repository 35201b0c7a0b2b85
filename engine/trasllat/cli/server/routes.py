"""Apertium APy's routes, with its parameters, replies and errors."""

import inspect
import json
import re
from collections.abc import AsyncIterator, Awaitable, Callable
from http import HTTPStatus
from typing import Any

import python_multipart  # noqa: F401 (Starlette would miss it only at the first form)
from starlette.applications import Starlette
from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException
from starlette.formparsers import MultiPartParser
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import Message

from trasllat.cli.server import service as work
from trasllat.cli.server.service import Service
from trasllat.pipeline.document import open_document, text_document
from trasllat.pipeline.pair import Pair
from trasllat.text.diagnostics import TrasllatError

LARGEST_REQUEST = 32_000_000
"""Bytes, as in APy."""
LONGEST_TEXT = 1_000_000
"""Characters of `q`."""

_HEADERS = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Methods": "GET,POST,OPTIONS",
    "Access-Control-Allow-Headers": (
        "accept, cache-control, origin, x-requested-with, x-file-name, content-type"
    ),
    "X-Content-Type-Options": "nosniff",
}
_EXPLANATIONS = {
    404: "Resource requested does not exist. URL may have been mistyped",
    500: "Unexpected condition on server. Request could not be fulfilled.",
}
_FORMATS = {"txt": "txt", "none": "txt", "html": "html", "html-noent": "html", "rtf": "rtf"}
_CALLBACK = re.compile(r"[A-Za-z_$][\w$.]{0,200}")
_FORM_LIMITS = {"max_files": 1, "max_fields": 20}
# Starlette limits a field to 1 MB. From 0.44 on, that is an argument; before, it is the parser's attribute.
if "max_part_size" in inspect.signature(Request.form).parameters:
    _FORM_LIMITS["max_part_size"] = LARGEST_REQUEST
else:
    MultiPartParser.max_part_size = LARGEST_REQUEST


class _Call:
    """A request's arguments, from its address and its form alike."""

    def __init__(self, request: Request, arguments: dict[str, str | UploadFile]) -> None:
        self.service: Service = request.app.state.service
        self.arguments = arguments

    def text(self, name: str, default: str | None = None) -> str:
        value = self.arguments.get(name, default)
        if not isinstance(value, str):
            raise HTTPException(400, f"Missing argument {name}")
        if len(value) > LONGEST_TEXT:
            raise HTTPException(413, f"That text is longer than the limit of {LONGEST_TEXT:,} characters")
        return value.strip()

    @property
    def marks(self) -> bool:
        return self.text("markUnknown", "yes").lower() in ("yes", "true", "1")

    def pair(self) -> Pair:
        languages = self.text("langpair").split("|")
        if len(languages) != 2:
            raise HTTPException(400, "That pair is invalid, use e.g. eng|spa")
        return _installed(self.service.find(*languages), "pair")

    def pair_for_mode(self, analyses: bool) -> Pair:
        """`lang` is one language, or a pair such as `spa-cat`."""
        first, _, second = self.text("lang").partition("-")
        languages = (first, second) if second else (first, None) if analyses else (None, first)
        return _installed(self.service.find(*languages), "mode")


def _installed(pair: Pair | None, kind: str) -> Pair:
    if pair is None:
        raise HTTPException(400, f"That {kind} is not installed")
    return pair


def _answer(data: Any) -> dict[str, Any]:
    return {"responseData": data, "responseDetails": None, "responseStatus": 200}


async def _list_pairs(call: _Call) -> Any:
    service, wanted = call.service, call.text("q", "pairs")
    if wanted in ("analyzers", "analysers"):
        return {mode.source: f"{mode.source}-morph" for mode in service.pairs}
    if wanted == "generators":
        return {mode.target: f"{mode.target}-gener" for mode in service.pairs}
    if wanted != "pairs":
        raise HTTPException(400, "Expecting q argument to be one of analysers, generators, or pairs")

    def short(code: str) -> str:
        language, separator, variety = code.partition("_")
        return service.short_codes.get(language, language) + separator + variety

    spellings = (str, short) if "include_deprecated_codes" in call.arguments else (str,)
    modes = [mode for mode in service.pairs if call.text("src", "") in ("", mode.source)]
    return _answer(
        [{"sourceLanguage": spelt(a), "targetLanguage": spelt(b)} for a, b in modes for spelt in spellings]
    )


async def _translate(call: _Call) -> Any:
    pair, text = call.pair(), call.text("q")
    asked = (call.text("format", "") or call.text("deformat", "html")).removeprefix("apertium-des")
    if asked not in _FORMATS:
        raise HTTPException(400, f"Invalid format {asked[:40]}; use one of {', '.join(_FORMATS)}")
    # Text with no markup is the same in either format, and as plain text its line ends keep their meaning.
    if _FORMATS[asked] == "txt" or (
        _FORMATS[asked] == "html" and not re.search(r"<[a-zA-Z/!?]|&#?\w+;", text)
    ):
        steps = work.translation(pair, lambda: text_document(pair, text, "q"), call.marks)
    else:
        data = text.encode("utf-8", "replace")
        steps = work.translation(
            pair, lambda: open_document(pair, data, "q", _FORMATS[asked], "utf-8"), call.marks
        )
    return _answer({"translatedText": (await call.service.run(steps)).decode("utf-8", "replace")})


async def _translate_document(call: _Call) -> Response:
    pair, file = call.pair(), call.arguments.get("file")
    if not isinstance(file, UploadFile):
        raise HTTPException(400, "Missing argument file")
    data, name = await file.read(), file.filename or "file"
    translated = await call.service.run(
        work.translation(pair, lambda: open_document(pair, data, name), call.marks)
    )
    return Response(
        translated, 200, _HEADERS | {"Content-Disposition": "attachment"}, "application/octet-stream"
    )


async def _analyze(call: _Call) -> Any:
    return await call.service.run(work.analyses(call.pair_for_mode(analyses=True), call.text("q")))


async def _generate(call: _Call) -> Any:
    pair, text = call.pair_for_mode(analyses=False), call.text("q")
    units = re.findall(r"\^[^$^]*\$[^^]*", text) or [f"^{text}$"]
    return await call.service.run(work.generations(pair, units))


def _json(data: Any, status: int, callback: object) -> Response:
    body = json.dumps(data, ensure_ascii=False).encode("utf-8", "replace")
    if isinstance(callback, str) and _CALLBACK.fullmatch(callback):
        return Response(
            b"%s(%s)" % (callback.encode(), body), status, _HEADERS, "application/javascript; charset=UTF-8"
        )
    return Response(body, status, _HEADERS, "application/json; charset=UTF-8")


async def _failure(request: Request, cause: Exception) -> Response:
    if isinstance(cause, HTTPException):
        status, explanation = cause.status_code, _EXPLANATIONS.get(cause.status_code, cause.detail)
    elif isinstance(cause, TrasllatError | ClientDisconnect):
        status, explanation = 400, str(cause)
    else:
        status, explanation = 500, _EXPLANATIONS[500]
    reply = {
        "status": "error",
        "code": status,
        "message": HTTPStatus(status).phrase,
        "explanation": explanation,
    }
    return _json(reply, status, request.query_params.get("callback"))


def _limited(request: Request) -> Request:
    """The request, with a body that cannot be read past the limit, whatever length it declares."""
    too_large = HTTPException(413, "That file is too large")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > LARGEST_REQUEST:
        raise too_large

    async def chunks() -> AsyncIterator[Message]:
        size = 0
        while True:
            message = await request.receive()
            size += len(message.get("body", b""))
            if size > LARGEST_REQUEST:
                raise too_large
            yield message

    return Request(request.scope, chunks().__anext__)


def _route(path: str, handle: Callable[[_Call], Awaitable[Any]]) -> Route:
    async def endpoint(request: Request) -> Response:
        if request.method == "OPTIONS":
            return Response(None, 204, _HEADERS)
        async with _limited(request).form(**_FORM_LIMITS) as form:
            arguments = {**request.query_params, **form}
            result = await handle(_Call(request, arguments))
        return result if isinstance(result, Response) else _json(result, 200, arguments.get("callback"))

    return Route(path, endpoint, methods=["GET", "POST", "OPTIONS"])


def application(service: Service) -> Starlette:
    handlers = {
        "/listPairs": _list_pairs,
        "/list": _list_pairs,
        "/translate": _translate,
        "/translateDoc": _translate_document,
        "/analyze": _analyze,
        "/analyse": _analyze,
        "/generate": _generate,
    }
    failures = dict.fromkeys((HTTPException, TrasllatError, ClientDisconnect, Exception), _failure)
    app = Starlette(
        routes=[_route(path, handle) for path, handle in handlers.items()], exception_handlers=failures
    )
    app.state.service = service
    return app
