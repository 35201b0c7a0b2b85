import gzip

import pytest

import trasllat
from documents import archive, docx, odt, rtf, run, translated
from trasllat.formats import package
from trasllat.pipeline.document import open_document

GOOD = docx(f"<w:p>{run('lo dog ' * 50)}</w:p>")
COMPOUND = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(500)


def with_password(data):
    flags = data.rindex(b"PK\1\2") + 8
    return data[:flags] + b"\1" + data[flags + 1 :]


def flipped(data):
    offset = data.index(b"PK\1\2") - 10
    return data[:offset] + bytes([data[offset] ^ 255]) + data[offset + 1 :]


CASES = {
    "PDF": ("a.txt", b"%PDF-1.7\n1 0 obj"),
    "Word 97 .doc": ("a.doc", COMPOUND),
    "is encrypted; save": ("a.docx", COMPOUND + "EncryptedPackage".encode("utf-16-le")),
    "is encrypted;": ("a.docx", with_password(GOOD)),
    "is encrypted": ("a.odt", odt("", **{"META-INF/manifest.xml": "<manifest:encryption-data/>"})),
    "binary file": ("a.html", bytes(range(256))),
    "control characters": ("a", bytes(range(1, 128))),
    "compressed": ("a", gzip.compress(b"lo dog")),
    "cut short": ("a.docx", GOOD[:-40]),
    "not a ZIP archive": ("a.docx", b"lo dog"),
    "cannot be unpacked": ("a.docx", flipped(GOOD)),
    r"document.xml\):1:\d+: error: .* mismatched tag": ("a.docx", docx("<w:p>")),
    "a spreadsheet": ("a.docx", archive({"xl/workbook.xml": ""})),
    "DOCTYPE": ("a.docx", docx("&x;", '<!DOCTYPE a [<!ENTITY x SYSTEM "other.txt">]>')),
    "not RTF": ("a.rtf", b"lo dog"),
    "a.rtf:1:1: .* no '}' closes": ("a.rtf", rtf("lo {dog")),
    "nested more than 200 deep,": ("a.rtf", rtf("{" * 100_000)),
    "nested more than 200 deep": ("a.odt", odt("<a>" * 300 + "</a>" * 300)),
    "nested more than 200": ("a.html", b"<b>a" * 300 + b"</b>" * 300),
}


@pytest.mark.parametrize("cause", CASES)
def test_the_message_names_the_cause(pair, cause):
    name, data = CASES[cause]
    with pytest.raises(trasllat.TrasllatError, match=cause):
        open_document(pair, data, name)


@pytest.mark.parametrize("limit", ["LARGEST_UNPACKED", "LARGEST_XML", "MOST_ENTRIES"])
def test_limits_on_archives(pair, monkeypatch, limit):
    monkeypatch.setattr(package, limit, 1)
    with pytest.raises(trasllat.TrasllatError, match="more than the limit"):
        open_document(pair, GOOD, "a.docx")


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.rtf", rtf(r"dog {\footnote " * 195 + "}" * 195)),
        ("a.rtf", rtf(r"dog {\field{\*\fldinst HYPERLINK}{\fldrslt " * 97 + "}}" * 97)),
        ("a.odt", odt("<text:p>dog " * 195 + "</text:p>" * 195)),
        ("a.docx", docx("<w:p>" + f"<w:ins>{run('dog ')}" * 190 + "</w:ins>" * 190 + "</w:p>")),
    ],
    ids=["notes", "fields", "paragraphs", "insertions"],
)
def test_nesting_within_the_limit_is_translated(pair, name, data):
    result = open_document(pair, translated(pair, data, name), name)
    assert set(result.text.split()) - {"\ufffc"} == {"hund"}


def test_content_tells_the_format_before_the_name(pair):
    files = [
        (GOOD, "a.doc"),
        (rtf("a"), "a.doc"),
        (b"<!DOCTYPE html><p>a", "a"),
        (b"<html>", "a.TXT"),
        (b"a", "A.HTM"),
    ]
    assert [open_document(pair, *file).format for file in files] == ["docx", "rtf", "html", "txt", "html"]
