import pytest

from trasllat.text import views
from trasllat.text.diagnostics import TrasllatError
from trasllat.transfer.morphtrans.program import compile_rules
from trasllat.transfer.morphtrans.runtime import Transfer


def transfer(rules, stream):
    run = Transfer(compile_rules(rules, "rules.trf"), lambda form: form.category == "<np>")
    return views.TARGET.write(run(next(views.BILINGUAL.read(stream, "stream"))))


def test_caseless_and_caseof_need_no_conventions():
    rules = """category name := "<np>";
        detect name {
            if (caseless $1.source.lem in {"ROMA"}) send recase(caseof("AB"), $1.target) else reject
        }"""
    assert transfer(rules, "^Roma<np>/Roma<np>$ ^Vic<np>/Vic<np>$") == "^ROMA<np>$ ^Vic<np>$"


def test_under_the_conventions_capitals_stay_where_they_are():
    rules = """convencions apertium; catlex a := "<adj><*>"; catlex n := "<n>";
        detecta a n { envia $2.meta &1 $1.meta }"""
    assert transfer(rules, "^Big<adj><sg>/Gran<adj>$ ^cat<n>/gat<n>$") == "^gat<n>$ ^Gran<adj>$"
    assert transfer(rules, "^Big<adj>/Gran<adj>$ ^cat<n>/gat<n>$") == "^Gran<adj>$ ^gat<n>$"


def test_the_rest_of_the_language_works_under_the_conventions():
    rules = """conventions apertium; category a := "<adj>"; category n := "<n><*>"; category p := "<pr>";
        detect a? n / p {
            if ($previous is p and $2 is n) $2.target.lettercase := "AA";
            send $2.target "+" $1.target "+" $3.source.lem
        }"""
    stream = "^a<pr>/a<pr>$ ^cat<n><sg>/gat<n><sg>$ ^of<pr>/de<pr>$"
    assert transfer(rules, stream) == "^a<pr>$ ^GAT<n><sg>+of$ ^de<pr>$"


def test_text_that_the_user_keeps_is_not_recased():
    rules = 'conventions apertium; category any := "[^<]+"; detect any { send recase("aa", $1.target) }'
    assert transfer(rules, "^=New York/=New York$ ^*Foo/*Foo$") == "^=New York$ ^*foo$"


@pytest.mark.parametrize(
    ("rules", "complaint"),
    [
        ("conventions matxin;", "1:13: error: expected 'apertium'"),
        ('category n := "<n>"; detect n { shift }', "1:33: error: 'shift' needs the declaration"),
        ('category n := "<n>"; detect n { write "^a$" }', "1:33: error: 'write' needs the declaration"),
        ('category n := "<n>"; detect n { if (caseless $1.source is n) reject }', "1:37: .*any letter case"),
    ],
)
def test_misuse_is_a_located_error(rules, complaint):
    with pytest.raises(TrasllatError, match=complaint):
        compile_rules(rules, "rules.trf")
