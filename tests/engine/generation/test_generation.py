import pytest

import toy
from trasllat import TrasllatError


@pytest.mark.parametrize(
    ("form", "text"),
    [
        ("starko<adj><GD><ND>", "starko"),
        ("Hund<n><m><pl>", "Hunds"),
        ("FINDER<v><past># TO LACK", "FINDEV TO LACK"),
        ("hund<n><f><sg>", "#hund"),
        ("@dog<n><m><sg>", "@dog"),
        ("3<num>", "3"),
    ],
)
def test_generation(pair, form, text):
    assert toy.run(pair, f"^{form}$", first="generator") == text


def test_a_variety_has_its_own_forms(tmp_path):
    assert toy.load(tmp_path, variety="north").translate("pisav pisar").text == "trampew tramper"
    with pytest.raises(TrasllatError, match="no variety 'nort'; did you mean 'north'"):
        toy.load(tmp_path, variety="nort")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Del dog", "Ov hund"),
        ("DEL DOG", "OV HUND"),
        ("La ablip", "Z'*ablip"),
        ("LA ABLIP", "Z'*ABLIP"),
        ("la «ablip»", "z'«*ablip»"),
        ("la % ablip", "za % *ablip"),
        ("mi la\nablip mi", "me\nz'*ablip me"),
        ("de\nlo dog", "ov\nhund"),
    ],
)
def test_postgeneration_keeps_capitals_and_line_ends(pair, text, expected):
    assert pair.translate(text).text == expected


def test_postgenerator_errors_come_together(pair):
    with pytest.raises(TrasllatError) as failure:
        pair.edited({"languages/bbb/post.txt": "a b -> c\n{vowl} -> x\n( -> y\nwhat\n"})
    assert [diagnostic.location.line for diagnostic in failure.value.diagnostics] == [1, 2, 3, 4]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("xa xb?", "¿xa xb?"),
        ("xa: xb?", "xa: ¿xb?"),
        ("xa, xb, xwho xc?", "xa, xb, ¿xwho xc?"),
        ("xa «xb?» xc", "xa «¿xb?» xc"),
        ("«xa» xb «xc: xd»?", "¿«xa» xb «xc: xd»?"),
        ('xa ("xb?")', 'xa ("¿xb?")'),
        ("xa? xb!", "¿xa? ¡xb!"),
        ("¿xa?", "¿xa?"),
        ("xa (?)", "xa (?)"),
        ("?", "?"),
    ],
)
def test_opening_marks(pair, text, expected):
    rules = 'opening ¿ \\?\nopening ¡ !\nenclosing [«»"()]\nstart [:?]\nstart , xwho\n'
    assert pair.edited({"languages/bbb/post.txt": rules}).translate(text, marks=False).text == expected
