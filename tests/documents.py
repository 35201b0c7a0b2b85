"""Small documents for tests, and a document's translation in one call."""

import io
import subprocess
import zipfile

from trasllat.pipeline.document import open_document

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
OPEN = "urn:oasis:names:tc:opendocument:xmlns"


def archive(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, text in files.items():
            zipped.writestr(name, text, zipfile.ZIP_STORED if name == "mimetype" else None)
    return packed.getvalue()


def part(data, name):
    return zipfile.ZipFile(io.BytesIO(data)).read(name).decode()


def docx(body, prologue="", **parts):
    document = f'{prologue}<w:document xmlns:w="{WORD}"><w:body>{body}</w:body></w:document>'
    others = {
        f"word/{name}.xml": f'<w:{name} xmlns:w="{WORD}">{xml}</w:{name}>' for name, xml in parts.items()
    }
    return archive({"[Content_Types].xml": "<Types/>", "word/document.xml": document} | others)


def run(text, properties=""):
    properties = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>'


def odt(body, **files):
    spaces = " ".join(f'xmlns:{name}="{OPEN}:{name}:1.0"' for name in ("office", "text", "style", "fo"))
    styles = "".join(
        f'<style:style style:name="{name}"><style:text-properties fo:{look}/></style:style>'
        for name, look in (("b", 'font-weight="bold"'), ("i", 'font-style="italic"'))
    )
    content = f"<office:document {spaces}>{styles}<office:text>{body}</office:text></office:document>"
    return archive({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content} | files)


def rtf(body, header=r"\ansi\ansicpg1252"):
    return (r"{\rtf1" + header + " " + body + "}").encode("latin-1")


def translated(pair, data, name="file", **options):
    document = open_document(pair, data, name, **options)
    return document.write(segment.target(segment.translate(pair)) for segment in document.segments)


def marked_up(segment, formatted=None):
    """A segment as text in which each change of look is named: `a {bold}b{} c`. Objects show as `[look]`."""
    text, inlines = formatted or segment.formatted
    pieces, previous = [], set()
    for offset, letter in enumerate([*text, ""]):
        codes = [(segment.codes[code], start, end) for start, end, code in inlines]
        pieces += [f"[{' '.join(c.look)}]" for c, start, _ in codes if c.kind == "object" and start == offset]
        looks = {
            look for c, start, end in codes if c.kind == "style" and start <= offset < end for look in c.look
        }
        pieces += ["{" + " ".join(sorted(looks)) + "}"] * (looks != previous) + [letter.strip("\ufffc")]
        previous = looks
    return "".join(pieces)


def read_back(pair, data, name="file"):
    return [marked_up(segment) for segment in open_document(pair, data, name).segments]


def convert(folder, kind, *files):
    """Have LibreOffice save `files` in `folder`, in the format `kind`."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    line = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder, *files]
    subprocess.run(line, check=True, capture_output=True, timeout=180)
