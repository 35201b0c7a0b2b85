"""Dictionaries, as sources and compiled, against lt-comp and lt-proc."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from trasllat import TrasllatError
from trasllat.lexicon.lttoolbox import filters
from trasllat.lexicon.lttoolbox.dix_file import Variant
from trasllat.lexicon.lttoolbox.walk import Lookup, Walk
from trasllat.lexicon.model import Direction
from trasllat.pipeline.letter_dictionary import load_letters
from trasllat.pipeline.sources import SourceFile

pytestmark = pytest.mark.skipif(not shutil.which("lt-comp"), reason="lttoolbox-dev is not installed")

DIRECTIONS = {"lr": Direction.FORWARD, "rl": Direction.BACKWARD}
OURS = {
    "-a": lambda automaton, text: filters.analyse(Walk(automaton, Lookup()), text),
    "-w": lambda automaton, text: filters.analyse(Walk(automaton, Lookup(dictionary_case=True)), text),
    "-c": lambda automaton, text: filters.analyse(Walk(automaton, Lookup(case_sensitive=True)), text),
    "-e": lambda automaton, text: filters.analyse(Walk(automaton, Lookup(compounds=True)), text),
    "-W": lambda automaton, text: filters.analyse(Walk(automaton, Lookup(show_weights=True)), text),
    "-N1": lambda automaton, text: filters.analyse(Walk(automaton, Lookup(most_results=1)), text),
    "-b": lambda automaton, text: filters.translate(Walk(automaton, Lookup()), text, "in"),
    "-g": lambda automaton, text: filters.generate(Walk(automaton, Lookup()), text, "in"),
    "-n": lambda automaton, text: filters.generate(Walk(automaton, Lookup()), text, "in", marks=False),
    "-p": lambda automaton, text: filters.postgenerate(Walk(automaton, Lookup(), True), text),
}


def run(*command, text=""):
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", timeout=10)


def source(path):
    return SourceFile(path.name, str(path), path.read_bytes())


def assert_same(flag, binary, automata, text):
    expected = run("lt-proc", flag, binary, text=text).stdout
    assert expected
    for automaton in automata:
        found = "".join(OURS[flag](automaton, text))
        assert found.splitlines() == expected.splitlines(), f"{automaton.file} {flag}"


def sides_of(path, direction):
    """What the dictionary's own entries read, in three letter cases."""
    lines = run("lt-expand", path).stdout.splitlines()
    lines = [line for line in lines if "__REGEXP__" not in line]
    sides = [re.split(r"(?<!\\):(?:[<>]:)?", line)[0 if direction == "lr" else -1] for line in lines]
    sides = [side for side in dict.fromkeys(sides) if side.strip()][:25]
    upper = [re.sub(r"(<[^>]*>)|[^<]+", lambda m: m[1] or m[0].upper(), side) for side in sides]
    upper = [side for side in upper if len(side.partition("<")[0]) < 15]  # lt-proc gives up on longer ones
    return [*sides, *(side[0].upper() + side[1:] for side in sides), *upper]


def running_text(words):
    glued = [a + b for a in words[:8] for b in words[:8] if sum(map(str.isupper, a + b)) < 15]
    return "".join(f"{w} {w}x, x{w}[ <b>]{w}. y 12 Abc!\n" for w in words) + " ".join(glued) + " .\n"


@pytest.mark.parametrize("direction", DIRECTIONS)
def test_the_samples_behave_as_under_lttoolbox(shared, tmp_path, direction):
    samples = sorted((shared / "apertium/dix-samples").glob("*.dix"))
    assert len(samples) > 60
    binary = tmp_path / "sample.bin"
    for path in samples:
        if run("lt-comp", direction, path, binary).returncode:
            with pytest.raises(TrasllatError, match=rf"{path.name}:\d+"):
                load_letters(source(path), DIRECTIONS[direction])
            continue
        automata = [load_letters(source(file), DIRECTIONS[direction]) for file in (path, binary)]
        sides = sides_of(path, direction)
        words = [side for side in sides if "<" not in side]
        flags = ["-a", *(["-w", "-c"] if words and "mono" not in path.name else [])] + ["-p"] * (
            direction == "lr" and "<s " not in path.read_text()
        )
        flags += ["-e"] * ("compound" in path.read_text()) + ["-W", "-N1"] * ("weight" in path.name)
        for flag in flags:
            assert_same(flag, binary, automata, running_text(words or ["a"]))
        sides = [side for side in sides if "<" in side and not side.startswith("*")]
        units = "".join(f"^{side}$ ^{side}<x>$[ ]^x{side}$ ^*Word$ ^@{side}$ ^\\*x$\n" for side in sides)
        for flag in ("-b", "-g" if direction == "rl" else "-n") if units else ():
            assert_same(flag, binary, automata, units)


@pytest.mark.parametrize(
    ("direction", "options", "variant"),
    [
        ("lr", [], Variant()),
        ("rl", [], Variant()),
        ("rl", ["-v", "oci"], Variant(v="oci")),
        ("rl", ["-v", "other"], Variant(v="other")),
        ("lr", ["-a", "blah"], Variant(alt="blah")),
        ("rl", ["-l", "qx"], Variant(vl="qx")),
        ("lr", ["-r", "ho"], Variant(vr="ho")),
    ],
)
def test_variants(shared, tmp_path, direction, options, variant):
    path, binary = shared / "apertium/dix-samples/variants.dix", tmp_path / "variants.bin"
    run("lt-comp", *options, direction, path, binary)
    automaton = load_letters(source(path), DIRECTIONS[direction], variant)
    assert_same("-a", binary, [automaton], "abc ab y n .\n")
    assert_same("-g", binary, [automaton], "^ab<n><ind>$ ^abbb<n><ind>$ ^y<n><ind>$ ^n<n><ind>$\n")


def test_sections_patterns_and_equivalent_characters(tmp_path):
    path, acx, binary = tmp_path / "a.dix", tmp_path / "a.acx", tmp_path / "a.bin"
    path.write_text("""<dictionary><alphabet>abcdefghijklmnopqrstuvwxyz</alphabet>
      <sdefs><sdef n="x"/></sdefs>
      <pardefs><pardef n="x"><e><p><l/><r><s n="x"/></r></p></e></pardef></pardefs>
      <section id="a" type="standard">
        <e><i>casa</i><par n="x"/></e> <e i="yes"><i>cosa</i><par n="x"/></e>
        <e><i>l'hora</i><par n="x"/></e> <e><i>a</i><par n="x"/><ig><b/>mida</ig></e>
        <e><re>[0-9]+([.,][0-9]+)?(%|\\?)*</re><par n="x"/></e> <e><re>q[^a-y ]</re><par n="x"/></e>
      </section>
      <section id="b" type="postblank"><e><i>l'</i><par n="x"/></e></section>
      <section id="c" type="preblank"><e><i>'s</i><par n="x"/></e></section>
      <section id="d" type="inconditional"><e><i>.</i><par n="x"/></e></section></dictionary>""")
    acx.write_text('<analysis-chars><char value="\'"><equiv-char value="’"/></char></analysis-chars>')
    assert not run("lt-comp", "lr", path, binary, acx).stderr
    automata = [load_letters(source(path), acx=source(acx)), load_letters(source(binary))]
    text = "L'casa's l’casa’s l'hora l’horari cosa. a mida a midas 3,5%? 3.x 4a qz qa ca\xadsa\n"
    assert_same("-a", binary, automata, text)


@pytest.mark.parametrize(
    ("name", "language", "flag"),
    [("es-pt/es-pt", "spa", "-a"), ("spa-cat/cat-spa", "cat", "-w"), ("eng-spa/eng-spa", "eng", "-a")],
)
def test_installed_analysers_on_news(shared, name, language, flag):
    binary = Path(f"/usr/share/apertium/apertium-{name}.automorf.bin")
    if not binary.exists():
        pytest.skip(f"{binary} is not installed")
    lines = (shared / f"corpora/ntrex/tune.{language}").read_text().splitlines(keepends=True)[:120]
    assert_same(
        flag, binary, [load_letters(source(binary))], run("apertium-destxt", text="".join(lines)).stdout
    )
