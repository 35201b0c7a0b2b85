"""foma's `flookup` as a stream filter. It looks up one word a line, and knows nothing of streams."""

import re

from trasllat.pipeline.external.process import Process, Protocol
from trasllat.pipeline.external.programs import Command
from trasllat.text.forms import UNGENERATED, UNKNOWN, escape, parse_form, unescape
from trasllat.text.memo import Memo

_SUPERBLANK = r"\[(?:[^\\\]]|\\.)*+\]+"
_TOKEN = re.compile(rf"{_SUPERBLANK}|(\w+|\\\S|[^\s\\])", re.DOTALL)
_UNIT = re.compile(rf"({_SUPERBLANK})?\^((?:[^\\$]|\\.)*+)\$|{_SUPERBLANK}|\\.", re.DOTALL)
_TAGS = re.compile(r"((?:<[^<>]*>|\+[^\W_]+(?=\+|$))+)")
_FAILED = "+?"


class Foma:
    """Analyses text; with `-i`, generates from units. Tags may be written `<n>` or, in analysis, `+N`."""

    def __init__(self, command: Command) -> None:
        self._generates = "-i" in command.options
        self._process = Process(command, Protocol(("-b", "-x"), b"\n", b"\n\n"))
        self._results = Memo(self._look_up)

    def __call__(self, stream: str) -> str:
        return _UNIT.sub(self._generate, stream) if self._generates else _TOKEN.sub(self._analyse, stream)

    def close(self) -> None:
        self._process.close()

    def _look_up(self, text: str) -> list[str]:
        return [
            line for line in self._process(" ".join(text.split())).split("\n") if line and line != _FAILED
        ]

    def _analyse(self, match: re.Match[str]) -> str:
        if not match[1]:
            return match[0]
        word = unescape(match[1])
        readings = [_reading(text) for text in self._results[word] or self._results[word.lower()]]
        if not readings and not word[0].isalnum():
            return match[0]
        return f"^{match[1]}/{'/'.join(readings) or UNKNOWN + match[1]}$"

    def _generate(self, match: re.Match[str]) -> str:
        if match[2] is None:
            return match[0]
        form = parse_form(match[2])
        text = unescape(match[2])
        if form.mark:
            surface = form.head_text
        elif found := self._results[text]:
            surface = escape(found[0])
        elif found := self._results[text[:1].lower() + text[1:]]:
            surface = escape(found[0][:1].upper() + found[0][1:])
        else:
            surface = UNGENERATED + form.head_text
        return (
            f"{match[1]}{surface}[[/]]" if (match[1] or "").startswith("[[") else (match[1] or "") + surface
        )


def _reading(text: str) -> str:
    parts = _TAGS.split(text)
    return "".join(
        re.sub(r"\+([^+<]+)", r"<\1>", part)
        if index % 2
        else part[: bool(index)] + escape(part[bool(index) :])
        for index, part in enumerate(parts)
    )
