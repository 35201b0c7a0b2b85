"""Properties of generated documents."""

import re
from html import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import toy
from documents import docx, marked_up, odt, part, read_back, rtf, run, translated
from trasllat.pipeline.document import open_document
from trasllat.pipeline.document_stream import DocumentRun

WORDS = [
    "lo ",
    "Lo ",
    "kata",
    "katas ",
    "dog ",
    "do",
    "g",
    " bono",
    "de lo ",
    "nix ",
    "tirar mult de min",
    "a vez",
]
SIGNS = [" ", "  ", ". ", ", ", "«", "é", "€", "🐕", "&", "<", "{", "\\", "[", "*", "^", "12", "\t", "\n"]
trees = st.recursive(
    st.sampled_from(WORDS) | st.sampled_from(SIGNS) | st.sampled_from([("note",), ("mark",), ("picture",)]),
    lambda inner: st.tuples(st.sampled_from("bia"), st.lists(inner, max_size=4)),
    max_leaves=6,
)
paragraphs = st.lists(st.lists(trees, max_size=6), min_size=1, max_size=3)
quick = settings(max_examples=max(40, settings.default.max_examples // 4))


def written(nodes, text, **tags):
    """`tags` has each object's markup, and each style's with `%` for its contents."""
    return "".join(
        text(node)
        if isinstance(node, str)
        else tags[node[0]].replace("%", written(node[1], text, **tags) if node[1:] else "")
        for node in nodes
    )


def html(nodes):
    tags = {name: f"<{name}>%</{name}>" for name in "bia"}
    tags |= {"note": "<wbr>", "mark": "<!-- x -->", "picture": "<img alt='lo kata'>"}
    return "".join(
        f"<p>{written(p, lambda text: escape(text).replace(chr(9), '<br>'), **tags)}</p>\n" for p in nodes
    ).encode()


def rich_text(nodes):
    signs = {
        "é": r"\'e9",
        "€": r"\u8364?",
        "🐕": r"\u-10179?\u-9195?",
        "{": r"\{",
        "\\": r"\\",
        "\t": r"\tab ",
    }
    tags = {"b": r"{\b %}", "i": r"\i %\i0 ", "a": r"{\field{\*\fldinst HYPERLINK x}{\fldrslt %}}"}
    tags |= {"note": r"{\footnote lo kata}", "mark": r"{\*\bkmkstart x}", "picture": r"{\pict 00}"}
    return rtf("".join(written(p, lambda text: signs.get(text, text), **tags) + "\\par\n" for p in nodes))


def word(nodes):
    def runs(nodes, properties):
        for node in nodes:
            if isinstance(node, str):
                yield (
                    "<w:r><w:tab/></w:r>" if node == "\t" else run(escape(node), "".join(sorted(properties)))
                )
            elif node[0] == "a":
                yield f"<w:hyperlink>{''.join(runs(node[1], properties))}</w:hyperlink>"
            elif node[1:]:
                yield from runs(node[1], properties | {f"<w:{node[0]}/>"})
            else:
                name = {"note": "footnoteReference", "picture": "drawing"}.get(node[0])
                yield f"<w:r><w:{name}/></w:r>" if name else "<w:bookmarkStart/>"

    return docx("".join(f"<w:p>{''.join(runs(p, set()))}</w:p>" for p in nodes))


def open_text(nodes):
    tags = {name: f'<text:span text:style-name="{name}">%</text:span>' for name in "bi"}
    tags |= {"a": "<text:a>%</text:a>", "mark": "<text:bookmark/>", "picture": "<text:page-number/>"}
    tags |= {"note": "<text:note><text:p>lo kata</text:p></text:note>"}
    signs = {"  ": "<text:s text:c='2'/>", "\t": "<text:tab/>"}
    return odt(
        "".join(
            f"<text:p>{written(p, lambda text: signs.get(text, escape(text)), **tags)}</text:p>"
            for p in nodes
        )
    )


def plain(nodes):
    tags = dict.fromkeys("bia", "%") | {"note": "\r\n", "mark": "\r\n\r\n", "picture": "\u00a0"}
    return "\n".join(written(p, str, **tags) for p in nodes).encode()


WRITERS = {"txt": plain, "html": html, "rtf": rich_text, "docx": word, "odt": open_text}


@pytest.fixture(scope="module")
def unchanging(tmp_path_factory):
    """Some words go through every stage and come out as they were; the rest are unknown."""
    rows = toy.LEXICON.splitlines()[0] + "\nkata\tf\tkata\tf\ndog\tm\tdog\tm\nlo\tdet\tlo\tdet\n"
    files = {"words.tsv": rows, "rules.trf": "", "languages/bbb/post.txt": ""}
    return toy.load(tmp_path_factory.mktemp("same"), files)


@pytest.mark.parametrize("kind", WRITERS)
@quick
@given(nodes=paragraphs)
def test_a_pair_that_changes_nothing_gives_the_same_bytes(unchanging, kind, nodes):
    data = WRITERS[kind](nodes)
    assert translated(unchanging, data, format=kind) == data


def visible(markup):
    """Readers of HTML collapse white space, and segments may part elsewhere in a translation."""
    letters, look = [], "{}"
    for piece in re.findall(r"\{[a-z ]*\}|\[[a-z]*\]|\S", "".join(markup)):
        if re.fullmatch(r"\{[a-z ]*\}", piece):
            look = piece
        else:
            letters.append((piece, "" if len(piece) > 1 else look))
    return letters


@pytest.mark.parametrize("kind", [*WRITERS][1:])
@quick
@given(nodes=paragraphs)
def test_what_is_written_reads_back_as_its_targets_with_every_object(pair, kind, nodes):
    # Text of one look throughout is its paragraph's own, and not a span: each paragraph gets some plain text.
    data = WRITERS[kind]([["12", " ", *paragraph] for paragraph in nodes])
    document = open_document(pair, data, "file", kind)
    targets = [segment.target(segment.translate(pair)) for segment in document.segments]
    result = document.write(targets)
    assert visible(read_back(pair, result, f"a.{kind}")) == visible(
        map(marked_up, document.segments, targets)
    )
    name = {"docx": "word/document.xml", "odt": "content.xml"}.get(kind)
    before, after = (part(file, name) if name else file.decode("latin-1") for file in (data, result))
    for sign in (
        "bookmark",
        "bkmkstart",
        "<!--",
        "<wbr>",
        "<img",
        "footnote",
        "pict",
        "drawing",
        "page-number",
    ):
        assert after.count(sign) == before.count(sign)


@pytest.mark.parametrize("kind", ["html", "rtf"])
@quick
@given(nodes=paragraphs, stop=st.integers(0, 6))
def test_stopping_and_resuming_gives_the_same_document(pair, kind, nodes, stop):
    def output(first, last, read):
        run = DocumentRun(pair, "file", first, last, marks=True)
        read(run)
        return b"".join(run.output([], lambda amount: None))

    def from_file(run):
        run.read_file(WRITERS[kind](nodes), kind, None, False)

    stream = output("deformatter", pair.stage_names[stop], from_file).decode()
    resumed = output(pair.stage_names[stop + 1], "reformatter", lambda run: run.read_stream(stream))
    assert resumed == output("deformatter", "reformatter", from_file)
