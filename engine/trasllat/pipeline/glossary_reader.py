"""Reads a glossary's file for one pair, whose lexicon tells its encoding and, if need be, its columns."""

import re
from functools import lru_cache, partial
from pathlib import PurePath
from unicodedata import normalize

from trasllat.lexicon.glossary_columns import ColumnFinder, GlossaryLanguage
from trasllat.lexicon.glossary_table import Glossary, read_glossary
from trasllat.lexicon.transducer import START, Transducer
from trasllat.pipeline.column_headings import heading_reader
from trasllat.pipeline.language import Language
from trasllat.pipeline.lexicon import Lexicon
from trasllat.pipeline.sources import SourceFile
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Diagnostic, Location, error
from trasllat.text.forms import escape

_FROM_SPREADSHEET = "open it in a spreadsheet and save the sheet as CSV (UTF-8)"
_FROM_TERMBASE = "export it as CSV or tab-separated text from the program that made it"
_FROM_DOCUMENT = "copy its table into a spreadsheet and save that as CSV (UTF-8)"
_OTHER_FORMATS = (
    (rb"PK\x03\x04.*xl/workbook", "an Excel workbook (XLSX)", _FROM_SPREADSHEET),
    (rb"PK\x03\x04.{0,100}opendocument\.spreadsheet", "an OpenDocument spreadsheet (ODS)", _FROM_SPREADSHEET),
    (rb"PK\x03\x04", "a document or an archive", _FROM_DOCUMENT),
    (rb"\xd0\xcf\x11\xe0", "an old Office file, such as an Excel workbook (XLS)", _FROM_SPREADSHEET),
    (rb"%PDF-|\{\\rtf", "a document", _FROM_DOCUMENT),
    (rb"\s*(?=<).{0,2000}<(?:martif|tbx)\b", "a TBX termbase", _FROM_TERMBASE),
    (rb"\s*(?=<).{0,2000}<tmx\b", "a TMX translation memory", "give it with --memory instead"),
    (rb"\s*<(?:\?xml|!DOCTYPE|html|table|mtf)\b", "an XML or HTML file", _FROM_TERMBASE),
    (rb'\s*(?:\[\s*)?\{\s*"', "a JSON file", _FROM_TERMBASE),
)
_TERMBASE_SUFFIXES = (".sdltb", ".tbx")


class GlossaryReader:
    def __init__(self, source: Language, target: Language, lexicon: Lexicon, variety: str) -> None:
        self._languages = (
            _language(source, "", lexicon.bilingual),
            _language(target, variety, lexicon.generator),
        )
        self._headings = heading_reader(source, target)
        self.read = lru_cache(maxsize=2)(self._read)
        """The file's terms and warnings. Raises `TrasllatError` if it has errors."""

    def knows(self, word: str) -> bool:
        """Whether `word` is a lemma of either language."""
        return any(language.knows(form) for language in self._languages for form in {word, word.lower()})

    def _read(self, file: SourceFile) -> Glossary:
        _refuse_other_formats(file)
        doubts: list[Diagnostic] = []
        text = decode(file.data, file.path, is_known=self.knows, warnings=doubts)
        text = normalize("NFC", re.sub("\r\n?", "\n", text))
        glossary = read_glossary(text, file.path, ColumnFinder(self._headings, self._languages))
        glossary.warnings.extend(doubts)
        return glossary


def _language(language: Language, variety: str, lemmas: Transducer) -> GlossaryLanguage:
    return GlossaryLanguage(
        language.code, language.name, variety, language.varieties, partial(_has_lemma, lemmas)
    )


def _has_lemma(lemmas: Transducer, lemma: str) -> bool:
    return any(next(lemmas.completions(path, "<"), "") for path in lemmas.advance(START, escape(lemma)))


def _refuse_other_formats(file: SourceFile) -> None:
    data = file.data
    if not data.startswith(b"PK"):  # without its null bytes, UTF-16 reads like the rest
        data = data[:5000].lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\0", b"")
    found = [(name, advice) for sign, name, advice in _OTHER_FORMATS if re.match(sign, data, re.DOTALL)]
    if PurePath(file.name).suffix.lower() in _TERMBASE_SUFFIXES:
        found.append(("a termbase", _FROM_TERMBASE))
    if found:
        name, advice = found[0]
        raise error(Location(file.path), f"this is {name}, which cannot be read as a glossary; {advice}")
