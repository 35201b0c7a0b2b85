import pytest

import trasllat
from trasllat.text.decoding import decode, decode_stream

TEXTS = [
    *(("Un año más.\r\n", e) for e in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
    ("“Són 5 €”", "cp1252"),
    ("½ kg, l´home", "cp1252"),
    ("ñ", "cp1252"),
    ("Son 5 € al año", "iso8859-15"),
    ("un cœur", "iso8859-15"),
    ("el Škoda", "iso8859-15"),
]


@pytest.mark.parametrize(("text", "encoding"), TEXTS)
def test_one_short_line_is_enough(text, encoding):
    assert decode(text.encode(encoding), "a") == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252", "iso8859-15"])
@pytest.mark.parametrize("size", [5, 7, 64])
def test_a_stream_may_show_its_encoding_late_and_be_cut_anywhere(encoding, size):
    text = "plain " * 20 + "año " * 20 + "5 €"
    data = text.encode(encoding)
    assert "".join(decode_stream((data[i : i + size] for i in range(0, len(data), size)), "a")) == text


def test_a_named_encoding_overrides():
    assert decode(b"5 \xa4", "a", "cp1252") == "5 ¤"
    assert decode(b"\xbd", "a", "Latin-9") == "œ"


def test_damage_late_in_a_stream_is_located():
    with pytest.raises(trasllat.TrasllatError, match="a:3:3: error: this is not utf-8"):
        list(decode_stream(["ñ ñ\n\n".encode(), b"ab\xff c"], "a"))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("camión\tcamió", "gbk"),
        ("año\tany", "gb18030"),
        ("casa\t房子", "gbk"),
        ("casa\tホーム", "shift_jis"),
        ("casa\t주택", "euc-kr"),
        ("agua\tвода", "cp1251"),
        ("casa\tσπίτι", "cp1253"),
        ("pequeno\tmały", "cp1250"),
    ],
)
def test_a_code_page_that_is_not_western_is_refused_unless_it_is_named(text, encoding):
    data = f"sol\tsol\n{text}\n".encode(encoding)
    with pytest.raises(trasllat.TrasllatError, match=r"a:2:\d+: error: this is neither Unicode nor Western"):
        decode(data, "a")
    assert text in decode(data, "a", encoding)


@pytest.mark.parametrize("text", ["«¡¡¡Él!!!»", "———— ……", "ação, hääyö, þýðing", "3 m³/s, 5±1", "“¿Él?”…»"])
def test_western_text_may_be_thick_with_accents_and_signs(text):
    assert decode(text.encode("cp1252"), "a") == text


@pytest.mark.parametrize("saved_as", ["cp1251", "utf-8"])
def test_xml_has_the_encoding_that_it_declares_unless_it_is_utf_8(saved_as):
    text = '<?xml version="1.0" encoding="windows-1251"?><list>вода</list>'
    assert decode(text.encode(saved_as), "a") == text
