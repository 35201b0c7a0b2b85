import shutil
import subprocess

import pytest

import toy
from apertium_toy import FILES
from toy import command
from trasllat import TrasllatError
from trasllat.apertium.export import export_pair
from trasllat.text.exact import joined_text


@pytest.mark.parametrize(
    ("job", "name", "options", "given", "expected"),
    [
        ("analyse", "aa", [], "La blip.", "^La/El<det><f><sg>$ ^blip/*blip$^./.<sent>$"),
        ("analyse", "aa", ["-w"], "La", "^La/el<det><f><sg>$"),
        ("bilingual", "aa-bb", [], "^Kata<n><f><sg>$", "^Kata<n><f><sg>/Gat<n><m><sg>/Mixa<n><f><sg>$"),
        ("bilingual", "aa-bb", ["--reverse"], "^gat<n><m>$ ^x<n>$", "^gat<n><m>/kata<n><f>$ ^x<n>/@x<n>$"),
        ("generate", "bb", [], "^De<pr>$[\n]^x<n>$ ^*y$", "~De[\n]#x *y"),
        ("generate", "bb", ["-u"], "^x<n>$ ^*y$", "x y"),
        ("postgenerate", "post-bb", [], "~De o gat ~de gat", "Do gat de gat"),
    ],
)
def test_lookup_in_a_dix(tmp_path, job, name, options, given, expected):
    path = tmp_path / "words.dix"
    path.write_text(FILES[f"apertium-aa-bb.{name}.dix"])
    assert command("lookup", job, path, *options, stdin=given) == (0, expected, "")


def test_lookup_in_a_table_or_a_pair(tmp_path):
    manifest = toy.write(tmp_path)
    for dictionary in (manifest, manifest.with_name("words.tsv")):
        assert command("lookup", "analyse", dictionary, stdin="dog")[1].startswith("^dog/dog<n>")
    assert "needs a .dix or .bin" in command("lookup", "postgenerate", dictionary)[2]


def test_transfer_takes_a_dix(tmp_path):
    (tmp_path / "a.dix").write_text(FILES["apertium-aa-bb.aa-bb.dix"])
    (tmp_path / "a.trf").write_text("")
    found = command(
        "transfer", tmp_path / "a.trf", "--bilingual", tmp_path / "a.dix", stdin="^kata<n><f><sg>$"
    )
    assert found == (0, "^gat<n><m><sg>$", "")


def test_an_export_replaces_an_earlier_one_but_nobodys_own_dictionary(pair, tmp_path):
    first, *_, last = export_pair(pair, tmp_path)
    assert export_pair(pair, tmp_path)[0] == first
    first.unlink()
    last.write_text("<dictionary/>")
    with pytest.raises(TrasllatError, match="not an earlier export"):
        export_pair(pair, tmp_path)
    assert (first.exists(), last.read_text()) == (False, "<dictionary/>")


@pytest.mark.skipif(not shutil.which("lt-comp"), reason="lttoolbox-dev is not installed")
def test_exported_dictionaries_do_under_lttoolbox_what_ours_do(pair, tmp_path):
    paths = export_pair(pair, tmp_path)
    compilers = [
        subprocess.Popen(["lt-comp", direction, path, path.with_suffix(".bin")], stdout=subprocess.DEVNULL)
        for path, direction in zip(paths, ["lr", "lr", "rl"], strict=True)
    ]
    assert [compiler.wait() for compiler in compilers] == [0, 0, 0]

    def lt_proc(flag, path, lines):
        line = ["lt-proc", flag, path.with_suffix(".bin")]
        done = subprocess.run(line, input="\n".join(lines) + "\n", capture_output=True, text=True, check=True)
        return done.stdout.splitlines()

    text = "La kata bona pisa lo dog"
    segment = pair.translate(text).segments[0]
    analyses = [token.analysis for token in segment.graph.tokens]
    units = lt_proc("-a", paths[0], [analysis.surface for analysis in analyses])
    assert [set(unit[1:-1].split("/")[1:]) for unit in units] == [
        {joined_text(reading.forms) for reading in analysis.readings} for analysis in analyses
    ]
    forms = [word.source.form for word in segment.outputs["bilingual"].words]
    units = lt_proc("-b", paths[1], [f"^{form.key}$" for form in forms])
    equivalents = pair.modules.bilingual().equivalents
    assert [unit[1:-1].split("/")[1] for unit in units] == [equivalents[form][0].form.key for form in forms]
    sent = [f"^{word.form}$" for word in segment.outputs["transfer"].words]
    assert " ".join(lt_proc("-g", paths[2], sent)).split() == [
        w.text for w in segment.outputs["generator"].words
    ]
