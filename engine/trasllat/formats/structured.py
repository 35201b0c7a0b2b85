"""The structured files that have no reader, and how each is known by its suffix or its content.

Translated as plain text, such a file would lose its keys, tags or commands, so it is refused by name.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from trasllat.formats import structure_signs as signs

Test = Callable[[str], bool]
"""Whether the beginning of a file, with LF as its line end, shows a kind."""


class Kind(NamedTuple):
    title: str
    """As in "this is ..."."""
    suffixes: str
    """With spaces between them."""
    test: Test | None = None
    advice: str = "copy its text out"


def _has(clue: str, pattern: str) -> Test:
    """The `clue` is a piece of any match. It saves compiling the `pattern` for most texts."""
    return lambda head: clue in head and re.search(pattern, head, re.MULTILINE) is not None


def _xml(roots: str) -> Test:
    return lambda head: signs.xml_root(head) in roots.lower().split()


_WORD_PROCESSOR = "save it as .odt or .docx"
KINDS = (
    Kind(
        "a flat OpenDocument file", ".fodt .fods .fodp .fodg", _xml("office:document"), "save a text as .odt"
    ),
    Kind("a Word XML document", "", _xml("w:wordDocument w:document pkg:package"), _WORD_PROCESSOR),
    Kind(
        "an XLIFF file",
        ".xlf .xliff .sdlxliff .mqxliff .mxliff .txlf",
        _xml("xliff"),
        "translate the document that it was made from, or import it into its job",
    ),
    Kind("a TMX translation memory", ".tmx", _xml("tmx"), "give it to --memory, or import it into a job"),
    Kind("a TBX term base", ".tbx", _xml("martif tbx")),
    Kind("an SVG drawing", ".svg", _xml("svg")),
    Kind("a Qt translation file", "", _xml("TS")),
    Kind("an Android resource file", "", _xml("resources")),
    Kind("a .NET resource file", ".resx .resw", _has("resheader", r"^\s*<resheader\s")),
    Kind("a DocBook document", ".dbk .docbook", _xml("book chapter refentry sect1")),
    Kind("a subtitle file in XML", ".ttml .dfxp .smi .sami", _xml("tt sami")),
    Kind(
        "an XML file",
        ".xml .xsd .xsl .xslt .dita .ditamap .tei .fb2 .rss .atom .opml .plist .ui .xaml .kml .gpx .sgml "
        ".dix .t1x .stringsdict",
        lambda head: bool(signs.xml_root(head)),
    ),
    Kind("a PO message catalogue", ".po .pot", signs.is_catalogue),
    Kind("a WebVTT subtitle file", ".vtt", _has("WEBVTT", r"\A\s*WEBVTT\b")),
    Kind(
        "an SRT subtitle file", ".srt", _has("->", r"\A(?:\s*.*\n){0,3}?\s*\d+:\d\d[\d:,.]* *--?> *\d+:\d\d")
    ),
    Kind(
        "an ASS subtitle file", ".ass .ssa", _has(":", r"\A\s*\[Script Info\]|^Dialogue: *\S+,\d:\d\d:\d\d")
    ),
    Kind(
        "a subtitle file",
        ".sub .sbv .lrc",
        _has("0", r"\A\s*(?:\{\d+\}\{\d+\}|\d+:[\d:.]{8,},\d+:[\d:.]{8,}$)"),
    ),
    Kind("an e-mail message", ".eml .mbox .mht .mhtml", signs.is_mail),
    Kind("a calendar or a contact card", ".ics .vcf", _has("BEGIN:V", r"\A\s*BEGIN:V(?:CALENDAR|CARD)$")),
    Kind("a patch", ".diff .patch", _has("@@ -", r"\A(?:.*\n){0,12}?--- .*\n\+\+\+ .*\n@@ -\d")),
    Kind("a JSON file", ".json .jsonl .ndjson .json5 .jsonc .arb .ipynb .geojson .xcstrings", signs.is_json),
    Kind("an Apple strings file", ".strings", _has('";', r'^"[^"\n]+"\s*=\s*".*";')),
    Kind(
        "source code",
        ".py .js .mjs .jsx .tsx .vue .java .kt .c .h .cc .cpp .hpp .go .rs .rb .php .lua .swift .sh .bash "
        ".bat .cmd .ps1 .sql .css .scss .qml .rc .ps .eps",
        _has("", r"\A(?:#! ?/|<\?php|%!PS)"),
    ),
    Kind("a Qt translation file or TypeScript code", ".ts"),
    Kind("a YAML file", ".yaml .yml", signs.is_yaml),
    Kind("a TOML file", ".toml", lambda head: signs.is_settings(head) and signs.has_quoted_values(head)),
    Kind("an INI file", ".ini .cfg .conf .desktop .reg", lambda head: signs.is_settings(head, sections=True)),
    Kind("a properties file", ".properties .ftl .env", signs.is_settings),
    Kind(
        "an AsciiDoc document",
        ".adoc .asciidoc",
        _has("", r"\A\s*= \w.*\n(?:.*\n){0,40}?(?::[\w-]+:|==+ \w[^=\n]*$)|^\[source[,\]].*\n----"),
    ),
    Kind("a Markdown document", ".md .markdown .mdown .mkd .mdx .rmd .qmd", signs.is_markdown),
    Kind("a BibTeX bibliography", ".bib", _has("@", r"^@[A-Za-z]+\s*\{[^\s,{}]+,\s*\w+\s*=")),
    Kind("a LaTeX document", ".tex .latex .ltx .sty .cls .texi .texinfo", signs.is_latex),
    Kind("a reStructuredText document", ".rst .rest", signs.is_restructured_text),
    Kind("an Org document", ".org", _has("#+", r"(?i)\A(?:.*\n){0,12}?#\+(?:title:|begin_)")),
    Kind("a wiki page", ".wiki .mediawiki .textile", _has("[[", r"^==+[^=\n]+==+\n(?:.*\n){0,20}?.*\[\[\w")),
    Kind("a manual page", ".man .roff .pod", _has("", r"^(?:\.TH +\S+ +\"?\d|=head1 \S)")),
    Kind("a TSV table", ".tsv .tab", lambda head: signs.is_table(head, "\t")),
    Kind("a CSV table", ".csv", lambda head: signs.is_table(head, ",") or signs.is_table(head, ";")),
)
"""A kind comes before any more general one whose test it would pass too."""
BY_SUFFIX = {suffix: kind for kind in KINDS for suffix in kind.suffixes.split()}


def structured_kind(head: str, suffix: str) -> Kind | None:
    """The kind of a file that begins with `head`. Its suffix decides, but XML is named by its root."""
    named = BY_SUFFIX.get(suffix)
    if named and not (suffix in (".xml", ".ts") and signs.xml_root(head)):
        return named
    return next((kind for kind in KINDS if kind.test and kind.test(head)), None)
