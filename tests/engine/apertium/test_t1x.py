import shutil
import subprocess
from pathlib import Path

import pytest

import oracle
from trasllat.apertium.t1x import NeedsApertium, convert_t1x
from trasllat.text import views
from trasllat.text.diagnostics import TrasllatError
from trasllat.transfer.morphtrans.program import compile_rules
from trasllat.transfer.morphtrans.runtime import Transfer

FILE = """<?xml version="1.0" encoding="UTF-8"?>
<!-- About the file -->
<transfer>
<section-def-cats>
  <def-cat n="det" c="Articles"><cat-item tags="det.*"/></def-cat>
  <def-cat n="nom"><cat-item tags="n.*"/><!-- Names too --><cat-item lemma="sant*" tags="np"/></def-cat>
  <def-cat n="2 odd"><cat-item lemma="a.b" tags="x"/><cat-item lemma="Up" tags="x"/>
  <cat-item tags=""/></def-cat></section-def-cats>
<section-def-attrs>
  <def-attr n="nom"><attr-item tags="n"/><attr-item tags="n.acr"/></def-attr>
  <def-attr n="gen"><attr-item tags="m"/><attr-item tags="f"/></def-attr>
</section-def-attrs>
<section-def-vars><def-var n="no"/><def-var n="v" v="año"/></section-def-vars>
<section-def-lists><def-list n="words"><list-item v="Ca"/><list-item v="el"/></def-list></section-def-lists>
<section-def-macros>
  <def-macro n="agree" npar="2">
    <!-- Copy the gender -->
    <let><clip pos="1" side="tl" part="gen"/><clip pos="2" side="tl" part="gen"/></let>
  </def-macro>
</section-def-macros>
<section-rules>
  <rule comment="The rule under test">
    <pattern><pattern-item n="det"/><pattern-item n="nom"/></pattern>
    <action>%s</action>
  </rule>
  <rule><pattern><pattern-item n="2 odd"/></pattern><action><out><lu><lit v="odd"/></lu></out></action></rule>
  <rule><pattern><pattern-item n="det"/></pattern><action><out><lu><lit v="lone"/></lu></out></action></rule>
</section-rules>
</transfer>
"""
STREAMS = [
    "^El<det><m>/El<det><m>$ ^casa<n><f>/llar# de foc<n><acr><f>/altra<n>$^.<sent>/.<sent>$[\n]",
    "^EL<det><f>/EL<det><f>$[<b>]^CASA<n><m>/CASA<n><m>$ ^se<prn>/$ ^*foo/*foo$[\n]",
    "^un<det><m>/un<det><m>$^Santa<np>/Santa<np>$ ^A.b<x>/a<x>$ ^axb<x>/a<x>$ ^Up<x>/Up<x>$ ^c<n>/@c<n>$[\n]",
]


def clip(position, part="whole", side="tl"):
    return f'<clip pos="{position}" side="{side}" part="{part}"/>'


def lu(*values):
    return f"<lu>{''.join(values)}</lu>"


def out(*items):
    return f"<out>{''.join(items)}</out>"


def when(condition):
    yes, no = (out(lu(f'<lit v="{word}"/>')) for word in ("yes", "no"))
    return f"<choose><when><test>{condition}</test>{yes}</when><otherwise>{no}</otherwise></choose>"


BOTH = out(lu(clip(1)), '<b pos="1"/>', lu(clip(2)))
IS_EL = f'<equal>{clip(1, "lem")}<lit v="El"/></equal>'
IS_M = f'<equal>{clip(2, "gen")}<lit-tag v="m"/></equal>'
ACTIONS = {
    "macro": f'<call-macro n="agree"><with-param pos="1"/><with-param pos="2"/></call-macro>{BOTH}',
    "parts": out(*(lu(clip(2, part)) for part in ("lem", "lemh", "lemq", "tags", "nom"))),
    "set parts": "".join(f'<let>{clip(2, p)}<lit v="{p}"/></let>' for p in ("lemq", "nom", "lemh")) + BOTH,
    "set source": f'<let>{clip(1, "gen", "sl")}<lit-tag v="a.b"/></let>' + out(lu(clip(1, side="sl"))),
    "blanks": out("<b/>", lu(clip(2)), "<b/>", '<b pos="2"/>', lu(clip(1)), "<b/>"),
    "no blank": out(lu(clip(2)), lu(clip(1))),
    "blank as value": when('<equal><b pos="1"/><lit v=""/></equal>'),
    "nothing": "",
    "joined": out(f"<mlu>{lu(clip(2, 'lemh'))}{lu(clip(1, 'nom'))}{lu(clip(1))}{lu(clip(2, 'lemq'))}</mlu>"),
    "plus and space": out(lu(clip(1), '<lit v="+"/>', clip(1, "nom"), '<lit v=" "/>', clip(2))),
    "case from": out(lu('<get-case-from pos="1"><lit v="l\'un dOs&lt;Tag&gt;# tres"/></get-case-from>')),
    "modify case": f'<modify-case>{clip(2, "lem")}<case-of pos="1" side="sl" part="lem"/></modify-case>'
    + BOTH,
    "case of": out(lu('<case-of pos="1" side="tl" part="whole"/>')),
    "variables": '<append n="v"><lit v="s"/><concat><var n="no"/><lit v="n"/></concat></append>'
    + '<modify-case><var n="v"/><lit v="AA"/></modify-case>'
    + out(lu('<var n="v"/>')),
    "unit in a variable": f'<let><var n="no"/><concat>{lu(clip(2))}<lit v=" "/></concat></let>'
    + out('<var n="no"/>', lu(clip(1))),
    "quotes": out(lu(r'<lit v="&quot;\\n\/"/>')),
    "logic": when(
        f"<and><not><not><or>{IS_EL}{IS_M}</or></not></not><not><and>{IS_EL}{IS_M}</and></not></and>"
    ),
    "missing word": out(lu(clip(1), clip(3))),
    "reject": f'<choose><when><test>{IS_EL}</test><reject-current-rule shifting="no"/></when></choose>{BOTH}',
    "shift": out(lu(clip(2, "lemh"))) + '<reject-current-rule shifting="yes"/>',
}
for _case in ("no", "yes"):
    for _test in ("equal", "begins-with", "ends-with", "contains-substring"):
        ACTIONS[f"{_test} {_case}"] = when(
            f'<{_test} caseless="{_case}">{clip(1, "lem")}<lit v="El"/></{_test}>'
        )
    for _test, _word in (("in", 1), ("begins-with-list", 2), ("ends-with-list", 1)):
        _operands = f'{clip(_word, "lem")}<list n="words"/>'
        ACTIONS[f"{_test} {_case}"] = when(f'<{_test} caseless="{_case}">{_operands}</{_test}>')


@pytest.fixture
def t1x(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "rules.t1x"
        path.write_text(text, encoding)
        return path

    return write


def converted(path):
    transfer = Transfer(compile_rules(convert_t1x(path), "rules.trf"), lambda form: False)
    return lambda stream: transfer(next(views.BILINGUAL.read(stream, "stream")))


@pytest.mark.skipif(not shutil.which("apertium-preprocess-transfer"), reason="Apertium is not installed")
@pytest.mark.parametrize("name", ACTIONS)
def test_a_construct_does_what_it_does_in_apertium(t1x, name):
    path = t1x(FILE % ACTIONS[name])
    subprocess.run(["apertium-preprocess-transfer", path, f"{path}.bin"], check=True, capture_output=True)
    # After a shift, Apertium writes the pattern's format twice.
    streams = [stream.replace("[<b>]", " ") for stream in STREAMS] if name in ("shift", "reject") else STREAMS
    expected = oracle.run([["apertium-transfer", "-b", str(path), f"{path}.bin"]], streams)
    assert [views.TARGET.write(converted(path)(stream)) for stream in streams] == expected


@pytest.mark.parametrize(("mode", "language"), [("es-pt", "spa"), ("spa-cat", "spa"), ("cat-spa", "cat")])
def test_installed_rules_give_apertiums_stream(shared, mode, language):
    commands = oracle.commands_of(mode) or pytest.skip(f"the Apertium mode {mode} is not installed")
    before, transfer = oracle.up_to_transfer(commands)
    lines = (shared / f"corpora/ntrex/tune.{language}").read_text().splitlines()[:100]
    streams = oracle.run(before, oracle.as_streams(lines))
    run = converted(transfer[2])
    found = [views.TARGET.write(run(stream)).replace("\\", "") for stream in streams]
    assert found == [stream.replace("\\", "") for stream in oracle.run([transfer], streams)]


def test_names_comments_and_macros_are_kept(t1x):
    text = convert_t1x(t1x(FILE % ACTIONS["macro"]))
    for passage in [
        "# About the file\n",
        '# Articles\ncategory det := "<det><*>";\n',
        '    "<n><*>",\n    # Names too\n',
        "macro agree($1, $2) {\n    # Copy the gender\n    $1.target.gen := $2.target.gen;\n}\n",
        "# The rule under test\ndetect det nom_cate {\n    agree($1, $2);\n    send $1.target &1;\n",
    ]:
        assert passage in text


def test_a_word_comes_from_its_lemma_and_not_from_its_capitals(t1x):
    action = out(lu(f'<get-case-from pos="1">{clip(2, "lemh")}</get-case-from>'), "<b/>", lu(clip(1)))
    words = converted(t1x(FILE % action))(STREAMS[0]).words
    assert [word.origin.source.form.lemma for word in words] == ["casa", "El", "."]
    assert words[0].firing.words == [words[1].origin, words[0].origin]


def test_format_kept_in_a_variable_is_delivered_once(t1x):
    action = '<let><var n="no"/><b pos="1"/></let>' + out(lu(clip(1)), '<var n="no"/>', lu(clip(2)))
    assert views.TARGET.write(converted(t1x(FILE % action))(STREAMS[1])).count("[<b>]") == 1


@pytest.mark.parametrize("encoding", ["ISO-8859-1", "UTF-16", "windows-1252"])
def test_other_encodings_are_read(t1x, encoding):
    assert '"año"' in convert_t1x(t1x((FILE % "").replace("UTF-8", encoding), encoding))


@pytest.mark.parametrize("action", [out('<chunk name="a"><tags/></chunk>'), out(lu(clip(1, side="ref")))])
def test_chunks_and_antecedents_are_left_to_apertium(t1x, action):
    with pytest.raises(NeedsApertium, match=r"rules\.t1x:24:\d+: error: .* external stage"):
        convert_t1x(t1x(FILE % action))


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "1:1: error: this is not well-formed XML"),
        ("<dictionary/>", "1:1: error: expected <transfer>"),
        (
            FILE % "<out>",
            "24:20: .*well-formed XML: mismatched tag, inside the <out> of line 24",
        ),
        (FILE % '<out><lu><lit v="&nbsp;"/></lu></out>', "24:.*undefined entity"),
        ('<!DOCTYPE t [\n<!ENTITY a "b">]><transfer>&a;</transfer>', "2:.*entities are not read"),
        ('<!DOCTYPE t SYSTEM "t.dtd">\n<transfer>&a;</transfer>', "2:.*entities are not read"),
        (FILE % "<lett/>", "24:13: error: <lett> is not a statement"),
        (FILE % '<let><var n="v"/></let>', "24:13: error: <let> needs 2 elements"),
        (FILE % out(lu("<lit/>")), "24:22: error: <lit> needs the attribute 'v'"),
        (FILE % out(lu(clip("x"))), "24:22: error: 'pos' must be a number"),
        (FILE % out(lu(clip(1, "gem"))), "24:22: error: there is no attribute 'gem'"),
        (FILE % '<call-macro n="m"/>', "24:13: error: there is no macro 'm'"),
        ((FILE % "").replace('item n="nom"', 'item n="n"'), "23:.*there is no category 'n'"),
        (FILE % ("<choose>" * 5000), "24:.*deeper than the limit"),
    ],
    ids=lambda value: value[:30] if "\n" not in value else "file",
)
def test_a_bad_file_is_a_located_error(t1x, text, complaint):
    with pytest.raises(TrasllatError, match=rf"rules\.t1x:{complaint}"):
        convert_t1x(t1x(text))


def test_a_file_with_a_line_missing_is_refused_or_compiles(t1x):
    lines = (FILE % "".join(ACTIONS.values())).replace("><", ">\n<").split("\n")
    for index in range(0, len(lines), 5):
        try:
            text = convert_t1x(t1x("\n".join(lines[:index] + lines[index + 1 :])))
        except TrasllatError as failure:
            assert failure.diagnostics[0].location.line
        else:
            assert compile_rules(text, "rules.trf").actions[0]


def test_a_chunking_pair_has_its_one_level_file_converted():
    folder = Path("/usr/share/apertium/apertium-eng-spa")
    if not folder.exists():
        pytest.skip("apertium-eng-spa is not installed")
    assert compile_rules(convert_t1x(folder / "apertium-eng-spa.eng-spa.genitive.t1x"), "g.trf").notes
    with pytest.raises(NeedsApertium):
        convert_t1x(folder / "apertium-eng-spa.eng-spa.t2x")
