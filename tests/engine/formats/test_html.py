import pytest

from documents import translated
from trasllat.formats.inline import Formatted, Inline
from trasllat.pipeline.document import open_document


def page(pair, text, encoding="utf-8"):
    return translated(pair, text.encode(encoding), "page.html").decode(encoding)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<p>Una <b>se</b>ñal <i>roja</i>.", "<p>Un <b>senyal</b> <i>vermell</i>."),
        ("<p><big>V</big>entana roja", "<p><big>F</big>inestra vermella"),
        ("La calle <i>cuyo</i> <b>nombre</b> sé", "El carrer el <b>nom</b> <i>del qual</i> sé"),
        ("El <a href=x>hombre</a> <b>pagó</b>", "L'<a href=x>home</a> <b>va pagar</b>"),
        ("La casa de <b>la</b> calle", "La casa <b>del</b> carrer"),
        ("La echan <u>mucho</u> de menos", "La troben <u>molt</u> a faltar"),
        ("La calle<sup>2</sup> estrecha", "El carrer<sup>2</sup> estret"),
        ("La ca<!-- x -->lle <img src=a> hoy", "El carrer<!-- x --> <img src=a> avui"),
        ("<a>Perro</a><a>gato</a>", "<a>Gos</a><a>gat</a>"),
        ("La<br/>calle<BR>Perro", "El<br/>carrer<BR>Gos"),
    ],
)
def test_formatting_follows_its_words(spa_cat, source, expected):
    assert page(spa_cat, source) == expected


@pytest.mark.parametrize(
    "kept",
    [
        "<code>la calle. Un perro</code>",
        '<span translate="no">la <b>calle</b></span>',
        "<span class='a notranslate'>calle</span>",
        "<script>if (a<b) perro('<p>calle')</script>",
        "<style>p > .calle {}</style>",
        "<div TRANSLATE=NO><p>calle<div><img alt=calle></div>perro</div>",
        "<!-- <p>calle -->",
    ],
)
def test_what_is_not_to_be_translated(spa_cat, kept):
    assert page(spa_cat, f"perro {kept} y perro") == f"gos {kept} i gos"


def test_an_implied_end_tag_ends_translate_no_and_yes_lifts_it(spa_cat):
    source = (
        "<ul><li translate=no>perro<li>perro</ul><p translate=no>perro <b translate=yes>perro</b><p>perro"
    )
    expected = "<ul><li translate=no>perro<li>gos</ul><p translate=no>perro <b translate=yes>gos</b><p>gos"
    assert page(spa_cat, source) == expected


def test_attributes_and_languages(spa_cat):
    source = "<html lang='es-MX'><img alt='El hombre' src=perro><input placeholder=gato><q lang=en>"
    expected = "<html lang='ca'><img alt='L&#39;home' src=perro><input placeholder=\"gat\"><q lang=en>"
    assert page(spa_cat, source) == expected


def test_references_and_white_space_keep_their_spelling(spa_cat):
    source = "<p>\n  La se&ntilde;al&nbsp;roja\n  &amp; 1 < 2 &#8364; es &lt;b&gt;\n</p>"
    assert (
        page(spa_cat, source)
        == "<p>\n  El senyal&nbsp;vermell\n  &amp; 1 < 2 &#8364; &#233;s &lt;b&gt;\n</p>"
    )


@pytest.mark.parametrize(
    ("head", "encoding"),
    [
        ("<meta charset=ISO-8859-1>", "cp1252"),
        ('<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-15">', "iso8859-15"),
        ("<meta charset=utf-8>", "cp1252"),
        ("<meta charset=gb18030>", "gb18030"),
        ("\ufeff", "utf-16-le"),
        ("\ufeff", "utf-8"),
    ],
)
def test_a_page_keeps_its_encoding(spa_cat, head, encoding):
    assert page(spa_cat, f"{head}<p>El año es 5 €", encoding) == f"{head}<p>L'any és 5 €"


def test_tag_soup_keeps_its_tags_in_order(spa_cat):
    assert (
        page(spa_cat, "<P>La <b>calle <i>y</b> el</i> perro</u> <a")
        == "<P>El <b>carrer <i>i</b> el</i> gos</u> <a"
    )


def test_a_post_edited_target_keeps_its_formatting(pair):
    document = open_document(pair, b"<p>lo <b>dog</b> <img alt=1> <a href=x>fort</a>. Lo dog", "a.html")
    first = document.segments[0]
    edited = first.target(first.translate(pair)).edited("zo hound \ufffc starko <&>")
    written = document.write([edited, Formatted("Mine"), None]).decode()
    assert "hound</b> <img alt=1> <a href=x>starko</a> &lt;&amp;&gt; Mine" in written


def test_overlapping_spans_nest_and_nothing_with_an_identity_is_lost(pair):
    document = open_document(pair, b"<p><b>a</b> <i>b</i> <img> <a id=x>c</a>.", "a.html")
    target = Formatted("one two six", (Inline(0, 7, 0), Inline(4, 99, 1), Inline(0, 1, 77)))
    written = document.write([target])
    assert written == b"<p><b>one <i>two</i></b><i> six</i><img><a id=x></a>"
