"""Reads text that does not say its encoding: UTF-8, a legacy code page, or a careless mixture of them."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from trasllat.text.code_pages import USUAL, CodePageChooser, Verdict, reading
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError, advanced, error, locate, warning
from trasllat.text.misreading import IsKnown

_LOOK_AHEAD = 4_000_000
"""Bytes that may be held back while the code page is in doubt."""
_FULL_CHUNK = 4096
"""A shorter chunk may come from someone who waits for its translation, so it is never held back."""
_SEQUENCE = rb"(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]"
_ANY_UTF_8 = re.compile(rb"((?:%s)+)" % _SEQUENCE)
# Among the bytes of a code page, UTF-8 is believed only for Latin letters, punctuation and whole words.
_LIKELY_UTF_8 = re.compile(
    rb"(?<![\x80-\xff])((?=[\xc2\xc3]|[\xc4\xc5].[a-z]|\xe2[\x80\x82\x84]|\xef\xbb|\xf0\x9f|[\x80-\xff]{8})"
    rb"(?:%s)++)(?![\x80-\xff])" % _SEQUENCE
)
# In cp1252, an accented capital before a closing mark happens to be valid UTF-8.
_UTF_8_BY_CHANCE = re.compile(rb"[\xc9\xcd\xd1\xd3\xda](?<=[A-Z].)[\x85\x92\x94\x97\xbb]")
_AS_BYTES = {ord(bytes([byte]).decode(USUAL, "ignore") or chr(byte)): byte for byte in range(0x80, 0xA0)}
_TRAIL = "[\x80-\xbf" + "".join(map(chr, _AS_BYTES)) + "]"
_ENCODED_TWICE = re.compile(f"[Â-ÅÎ-Ñâïð](?:(?<=[Â-Ñ]){_TRAIL}|(?<=[âï]){_TRAIL}{{2}}|(?<=ð){_TRAIL}{{3}})")
_RUN = re.compile(r"[^ \t\r\n]+")


class UnmarkedText:
    """Give each chunk to `decode`, in order, and then ask for the `warnings`."""

    def __init__(self, is_known: IsKnown) -> None:
        self.chooser = CodePageChooser(is_known)
        self.verdict = Verdict(USUAL)
        self.is_utf_8 = False
        """Whether a chunk was UTF-8 for the most part."""
        self._readings: dict[bytes, tuple[Location, str]] = {}
        """For each of the chooser's words, where it is and the page in which it was read."""
        self._first_utf_8: Location | None = None
        self._encoded_twice: Diagnostic | None = None

    def looking_ahead(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        """The same bytes, in chunks that are long enough to show their code page, if that can be had."""
        held: list[bytes] = []
        for chunk in chunks:
            held.append(chunk)
            self.weigh(chunk)
            if not self.verdict.rival or len(chunk) < _FULL_CHUNK or sum(map(len, held)) > _LOOK_AHEAD:
                yield from held
                held = []
        yield from held

    def weigh(self, chunk: bytes) -> None:
        """Take `chunk` as evidence of the code page."""
        if b"\0" not in chunk and self.chooser.add(b" ".join(self._split(chunk)[::2])):
            self.verdict = self.chooser.verdict()

    def decode(self, chunk: bytes, place: Location) -> str:
        """The text of a chunk that was weighed, and that starts at `place`."""
        pieces, page = self._split(chunk), self.verdict.page
        texts = [reading(piece, "utf-8" if index % 2 else page) for index, piece in enumerate(pieces)]
        text = "".join(texts)
        waiting = [word for word in self.chooser.words if word not in self._readings]
        offset = 0
        for index, (piece, own) in enumerate(zip(pieces, texts, strict=True)):
            if index % 2:
                self._first_utf_8 = self._first_utf_8 or _at(place, text, offset)
            elif not piece.isascii():
                if "\ufffd" in own or (self.is_utf_8 and not self.chooser.reads_well(page)):
                    first = next(n for n, c in enumerate(own) if c >= ("\x80" if self.is_utf_8 else "\ufffd"))
                    raise not_text_in("utf-8" if self.is_utf_8 else page, _at(place, text, offset + first))
                for word in waiting:
                    if word not in self._readings and (found := piece.find(word)) >= 0:
                        self._readings[word] = _at(place, text, offset + found), page
            offset += len(own)
        return self._mended(text, place) if len(pieces) > 1 and _ENCODED_TWICE.search(text) else text

    def warnings(self) -> list[Diagnostic]:
        found = [self._doubt(), self._mixture(), self._encoded_twice]
        return [each for each in found if each]

    def _split(self, chunk: bytes) -> list[bytes]:
        """Bytes of a code page, then UTF-8, and so on by turns."""
        if chunk.isascii():
            return [chunk]
        valid = chunk.decode("utf-8", "ignore")
        size = len(valid.encode())
        if size == len(chunk):
            if not self.is_utf_8 and _UTF_8_BY_CHANCE.sub(b"", chunk).isascii():
                return [chunk]
            self.is_utf_8 = True
            first = len(chunk) - len(chunk.lstrip(bytes(range(128))))
            return [chunk[:first], chunk[first:], b""]
        mostly = size - len(valid.encode("ascii", "ignore")) > 2 * (len(chunk) - size)
        self.is_utf_8 |= mostly
        pieces = (_ANY_UTF_8 if mostly else _LIKELY_UTF_8).split(chunk)
        for index in range(len(pieces) - 2, 0, -2):
            if "\ufffd" in reading(pieces[index].replace("\ufffd".encode(), b""), "utf-8"):
                pieces[index - 1 : index + 2] = [b"".join(pieces[index - 1 : index + 2])]
        return pieces

    def _mended(self, text: str, place: Location) -> str:
        """Undo a second encoding as UTF-8, from the first word that is much likelier without it."""
        if self._encoded_twice is None:
            for run in _RUN.finditer(text):
                if not _ENCODED_TWICE.search(wrong := run[0][:80]):
                    continue
                right = _ENCODED_TWICE.sub(_decoded_again, wrong)
                if self.chooser.cost_of(wrong) >= self.chooser.cost_of(right) + 2:
                    self._encoded_twice = warning(
                        _at(place, text, run.start()),
                        f"this text was encoded as UTF-8 twice, so '{wrong}' and words like it were read as "
                        f"'{right}'; to take them as they are, give --encoding utf-8",
                    )
                    break
        return _ENCODED_TWICE.sub(_decoded_again, text) if self._encoded_twice else text

    def _doubt(self) -> Diagnostic | None:
        """About a word that was read before its page was known, or else about the verdict itself."""
        page, rival, word, is_doubtful = self.verdict
        for early, (place, used) in self._readings.items():
            if reading(early, used) != reading(early, page):
                return doubt(place, early, used, page)
        if is_doubtful and word in self._readings:
            return doubt(self._readings[word][0], word, page, rival)
        return None

    def _mixture(self) -> Diagnostic | None:
        if not self._first_utf_8 or not self._readings:
            return None
        word, (place, page) = min(self._readings.items(), key=lambda item: item[1])
        return warning(
            place if self.is_utf_8 else self._first_utf_8,
            f"this file mixes UTF-8 (from line {self._first_utf_8.line}) with {page} (from line "
            f"{place.line}, '{reading(word, page)}'), and each word was read in its own encoding; "
            "check the accents, or name one encoding with --encoding",
        )


def doubt(place: Location, word: bytes, page: str, rival: str) -> Diagnostic:
    return warning(
        place,
        f"the encoding is in doubt: this was read as {page}, '{reading(word, page)}', but in {rival} it is "
        f"'{reading(word, rival)}'; if that is right, give --encoding {rival}, or save the file as UTF-8",
    )


def not_text_in(encoding: str, place: Location) -> TrasllatError:
    return error(place, f"this is not {encoding} text; save the file as UTF-8, or name its encoding")


def _decoded_again(match: re.Match[str]) -> str:
    with suppress(UnicodeError):
        return match[0].translate(_AS_BYTES).encode("latin-1").decode()
    return match[0]


def _at(place: Location, text: str, offset: int) -> Location:
    return advanced(place, locate(place.file, text, offset))
