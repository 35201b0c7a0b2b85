import pytest

import toy
import trasllat
from trasllat.assist.trials.testbed import read_testbed

TEXT = """format 1
[Agreement]
> la  kata
# a comment
= zo arpa
= zo gat

[North] variety=north
> pisav
= trampew
"""


def write(folder, text):
    return toy.write(folder, {"toy.toml": toy.FILES["toy.toml"] + 'testbed = "bed.txt"\n', "bed.txt": text})


def test_failures_are_shown_as_differences(tmp_path):
    assert toy.command("test", write(tmp_path, TEXT)) == (0, "toy: 2 of 2 passed\n", "")
    manifest = write(tmp_path, TEXT + "[More]\n> lo dog blip\n= zo hund blip\n> dogs bonos\n= hunds guto\n")
    code, report, _ = toy.command("test", manifest, "--group", "more")
    assert code == 1
    assert "bed.txt:12: failed: More" in report
    assert "zo hund {+*+}blip" in report
    assert "hunds [-guto-]{+gutos+}\ntoy: 0 of 2 passed" in report


def test_edits_touch_only_their_own_lines():
    testbed = read_testbed(TEXT, "bed.txt")
    first, second = testbed.cases
    assert testbed.added("Agreement", "dog\n.", "hund") == TEXT.replace("gat\n", "gat\n> dog .\n= hund\n")
    assert testbed.added("New", "dog", "hund") == TEXT + "\n[New]\n> dog\n= hund\n"
    assert testbed.added("North", "pisav", "x") == TEXT.replace("trampew", "x")
    assert testbed.accepted(first, "x") == TEXT.replace("= zo arpa\n= zo gat", "= x")
    assert testbed.removed(second) == TEXT.replace("> pisav\n= trampew\n", "")
    assert read_testbed("", "").added("A", "b", "c") == "format 1\n\n[A]\n> b\n= c\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("> dog\n> kata\n= gat", "bed:1: error: this sentence needs"),
        ("[A]\n= gat", "bed:2: error: expected"),
        ("[A] varity=north", "did you mean 'variety'"),
        ("format 2", "upgrade Trasllat"),
    ],
)
def test_a_malformed_testbed_is_refused(text, message):
    with pytest.raises(trasllat.TrasllatError, match=message):
        read_testbed(text, "bed")
