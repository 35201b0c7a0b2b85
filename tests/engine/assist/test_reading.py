import gzip
import os
import re
from html import unescape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import documents
import toy
from trasllat.assist.reading import fetching, page
from trasllat.assist.reading.fetching import resolved, typed_address
from trasllat.assist.reading.gloss import Sense, excerpt, gloss_at
from trasllat.assist.reading.page import Typesetter
from trasllat.assist.reading.site import load_site, pasted
from trasllat.text.diagnostics import TrasllatError
from website import website


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return toy.load(tmp_path_factory.mktemp("toy"))


@pytest.fixture
def web():
    with website() as site:
        yield site


def gloss(pair, text, word, in_target=False):
    segment = pair.translate(text, marks=False).segments[-1]
    return gloss_at(pair, segment, (segment.text if in_target else segment.source).index(word), in_target)


def typeset(pair, site, translated=True, part=0):
    steps = Typesetter().steps(pair, site, translated, part)
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return end.value


def words(shown):
    return " ".join(unescape(re.sub("<[^>]*>", " ", shown.markup)).split())


def test_a_gloss_has_the_word_its_form_its_senses_its_phrase_and_its_sentence(pair):
    found = gloss(pair, "Lo dog. Mult la kata bona pisav.", "kata")
    assert (found.source_of(found.word), found.target_of(found.word)) == ("kata", "gat")
    assert found.form == "kata: noun, f, singular"
    assert found.senses == (Sense("arpa", "tool"),)
    assert (found.source_of(found.phrase), found.target_of(found.phrase)) == ("la kata bona", "zo gat guto")
    assert found.translation == "Viel zo gat guto trampev."
    assert gloss(pair, "Lo dog. Mult la kata bona pisav.", "gat", in_target=True) == found


def test_other_readings_unknown_words_and_signs(pair):
    assert gloss(pair, "La pisa.", "pisa").senses == (Sense("trampe", "pisar: verb, pres"),)
    unknown = gloss(pair, "Mult xyz.", "xyz")
    assert (unknown.is_known, unknown.phrase) == (False, None)
    assert gloss(pair, "Mult xyz.", ".") is None
    assert gloss(pair, "Mult xyz.", " ") is None


def test_contractions_and_split_multiwords(pair):
    contracted = gloss(pair, "Mult de lo dog.", "lo")
    assert contracted.target_of(contracted.word) == "ov"
    assert gloss(pair, "Tira mult de min.", "min").form.startswith("Tirar de min")
    inner = gloss(pair, "Tira mult de min.", "mult")
    assert (inner.target_of(inner.word), inner.senses) == ("viel", ())


def test_an_excerpt_keeps_its_word():
    assert excerpt("abcdefghij", [(5, 6)], 4) == [
        ("…", False),
        ("de", False),
        ("f", True),
        ("g", False),
        ("…", False),
    ]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.docx", documents.docx(f"<w:p>{documents.run('La ')}{documents.run('kata', '<w:b/>')}</w:p>")),
        ("a.odt", documents.odt('<text:p>La <text:span text:style-name="b">kata</text:span></text:p>')),
        ("a.rtf", documents.rtf(r"La {\b kata}\par")),
        ("a #1 é.html", b"<p>La <strong>kata</strong>"),
    ],
    ids=["docx", "odt", "rtf", "html"],
)
def test_emphasis_follows_its_word_in_every_format(pair, tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    site = load_site(typed_address(str(tmp_path / name)))
    for translated, bold in ((False, "kata"), (True, "gat")):
        assert re.search(rf"<b>(<span[^>]*>)?{bold}<", typeset(pair, site, translated).markup)


def test_a_long_document_comes_in_parts(pair, monkeypatch):
    monkeypatch.setattr(page, "PART", 10)
    site = pasted("Lo dog. La kata. Mult.\n\nLa <b> pisa.")
    assert [words(typeset(pair, site, False, part)) for part in (0, 1)] == [
        "Lo dog. La kata. Mult.",
        "La <b> pisa.",
    ]


def test_a_page_is_decoded_as_its_server_says_after_redirects(pair, web):
    web.pages["/"] = 302, {"Location": "/d/caf%C3%A9"}, b""
    headers = {"Content-Type": "text/html; charset=koi8-r", "Content-Encoding": "gzip"}
    markup = "<title>La kata</title><h1>Lo dog ж</h1><a href='next'>mult</a>"
    web.pages["/d/caf%C3%A9"] = 200, headers, gzip.compress(markup.encode("koi8-r"))
    shown = typeset(pair, load_site(web.root + "/"))
    assert (shown.title, words(shown)) == ("Zo gat", "Zo hund ж viel")
    assert [link.address for link in shown.assets.links] == [web.root + "/d/next"]
    assert load_site(web.root + "/d/café").resource.data.decode() == markup


def test_frames_and_where_their_links_open(pair, web):
    web.pages |= {
        "/": "<frameset cols='20%,*'><frame src=menu><frame name=main src=one><frame src=gone></frameset>",
        "/menu": "<a href=two target=main>a</a> <a href=two>a</a> <a href=two target=_top>a</a>",
        "/one": "Lo dog. <iframe src=two></iframe>",
        "/two": "La kata.",
        "/loop": "<iframe src=loop></iframe>" * 5,
    }
    shown = typeset(pair, load_site(web.root + "/"))
    assert words(shown) == f"to to to Zo hund. Zo gat. {web.root}/gone: the server answered 404 Not Found"
    assert [link.frame for link in shown.assets.links] == [(1,), (0,), ()]
    assert "hund" not in words(typeset(pair, load_site(web.root + "/", {(1,): web.root + "/two"})))
    assert "past the limit" in words(typeset(pair, load_site(web.root + "/loop")))
    assert web.asked.count("/loop") <= 13


def test_a_remote_page_reaches_no_local_file(pair, web, tmp_path):
    secret = tmp_path / "secret.html"
    secret.write_text("<p>hidden words")
    uri = secret.as_uri()
    web.pages["/away"] = 302, {"Location": uri}, b""
    web.pages["/"] = f"""<base href="{tmp_path.as_uri()}/"><link rel=stylesheet href="{uri}">
        <meta http-equiv=refresh content="0; url={uri}"><style>@import "{uri}";</style>
        <body background="{uri}" onload="run()"><script>document.write("ran")</script>
        <p style="background-image: url({uri})">Lo dog <img src="{uri}"><img src="secret.html">
        <a href="{uri}">a</a> <a href=" FI&#10;LE:{secret}">a</a> <a href="secret.html">a</a>
        <a href="javascript:run()">a</a> <object data="{uri}"></object>
        <iframe src="{uri}"></iframe><iframe src="{web.root}/away"></iframe>"""
    shown = typeset(pair, load_site(web.root + "/"))
    assert "hund" in words(shown)
    assert not re.search("hidden|ran|import", words(shown))
    assert "secret" not in "".join(re.findall("<[^>]*>", shown.markup))
    assert [link.address for link in shown.assets.links] == [None] * 5
    assert shown.assets.pictures == []
    with pytest.raises(TrasllatError, match="redirects to something that is not a web address"):
        load_site(web.root + "/away")
    # Nor from inside a local page, which may itself lead to files.
    (tmp_path / "local.html").write_text(f"<iframe src={web.root}/></iframe><a href=secret.html>a</a>")
    links = typeset(pair, load_site((tmp_path / "local.html").as_uri())).assets.links
    assert [link.address for link in links] == [None] * 5 + [uri]
    assert typeset(pair, pasted(f'<a href="{uri}">a</a>', True)).assets.links[0].address is None


def test_pages_that_are_damaged_or_out_of_proportion(pair, web):
    web.pages["/"] = 200, {"Content-Type": "text/html"}, "<p>é é é ".encode() + b"\xff Lo dog"
    assert words(typeset(pair, load_site(web.root + "/"))).endswith("hund")
    shown = typeset(pair, pasted("<table>" + "<tr><td colspan=999 rowspan=999>dog" * 3, True))
    assert (words(shown), "<table" in shown.markup) == ("hund hund hund", False)
    try:
        assert words(typeset(pair, pasted("<div>" * 5000 + "dog", True))) == "hund"
    except TrasllatError as refusal:  # libxml2 has a limit, though not in the version that Windows gets
        assert "nested more than" in str(refusal)


def test_addresses(tmp_path):
    assert typed_address(" localhost:81/a ") == "http://localhost:81/a"
    assert typed_address("example.invalid/a") == "https://example.invalid/a"
    assert typed_address(str(tmp_path / "a b.txt")) == (tmp_path / "a b.txt").as_uri()
    for reference in ("file://elsewhere/a", "file:///%2Felsewhere/a", "http://[", "qrc:/a"):
        assert resolved(reference, "file:///a", "file:///a") is None
    with pytest.raises(TrasllatError, match="not an http or https address"):
        typed_address("ftp://localhost/a")


def test_limits_of_size_time_and_redirects(web, monkeypatch, tmp_path):
    def drip(head):
        def serve(file):
            file.write(head)
            while not web.closing.wait(0.02):
                file.write(b"a")

        return serve

    monkeypatch.setattr(fetching, "LARGEST_FETCH", 10**6)
    web.pages |= {
        "/said": (200, {"Content-Length": "2000000"}, b""),
        "/unsaid": (200, {}, b"a" * 2 * 10**6),
        "/packed": (200, {"Content-Encoding": "gzip"}, gzip.compress(b"a" * 2 * 10**6)),
        "/short": (200, {"Content-Length": "9"}, b"a"),
        "/round": (302, {"Location": "/round"}, b""),
        "/film": (200, {"Content-Type": "video/mp4"}, b"a"),
        "/noise": lambda file: file.write(b"noise\r\n"),
        "/slow-head": drip(b"HTTP/1.0 200 OK\r\nA: "),
        "/slow-body": drip(b"HTTP/1.0 200 OK\r\n\r\n"),
    }
    causes = dict.fromkeys(("/said", "/unsaid", "/packed"), "limit of 1 MB")
    causes |= {"/short": "broke off", "/round": "more than 8", "/film": "video/mp4", "/noise": "cannot fetch"}
    for path, cause in causes.items():
        with pytest.raises(TrasllatError, match=f"{path}.*{cause}"):
            load_site(web.root + path)
    monkeypatch.setattr(fetching, "LONGEST_WAIT", 0.2)
    for path in ("/slow-head", "/slow-body"):
        with pytest.raises(TrasllatError, match=r"within 0\.2 seconds"):
            load_site(web.root + path)
    if hasattr(os, "mkfifo"):
        os.mkfifo(tmp_path / "pipe")
        with pytest.raises(TrasllatError, match="not a document"):
            load_site((tmp_path / "pipe").as_uri())


SOUP = (
    "<p> </p> <b> </b> <table> <td> </table> <a~href=x> </a> <br> <img~alt=dog> <li> <pre> <frameset> <frame>"
)
SOUP += (
    " <iframe> <script> <span~hidden> </span> <title> </html> <!-- &lt; &#1048577; \U00100005 \0 < La~kata. ~"
)


@settings(max_examples=100)
@given(st.lists(st.sampled_from(SOUP.split(" ")), max_size=14), st.booleans())
def test_any_tag_soup_gives_only_our_own_markup(pair, pieces, translated):
    shown = typeset(pair, pasted("".join(pieces).replace("~", " "), True), translated)
    for name, value in re.findall(r' (\w+)="([^"]*)"', "".join(re.findall("<[^>]*>", shown.markup))):
        assert name not in ("href", "src") or re.fullmatch(r"(link|picture):\d+", value)
    assert not re.search("<script|<iframe|[\U00100000-\U0010ffff]", shown.markup)
