import pytest

import toy
from trasllat.assist.memory.entry import Entry
from trasllat.assist.memory.store import Memory
from trasllat.assist.memory.tmx import read_tmx, write_tmx
from trasllat.formats.inline import Formatted
from trasllat.text.diagnostics import TrasllatError

FOREIGN = """<?xml version="1.0" encoding="{encoding}"?><!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="bbb"/><body>
<tu><note>n</note>
<tuv xml:lang="BBB-x"><seg>Ä <bpt i="1">&lt;b></bpt>wolf<ept i="1">&lt;/b></ept>.</seg></tuv>
<tuv lang="ccc"><seg>no</seg></tuv><tuv xml:lang="aaa"><seg>Lo <hi>dog</hi>.</seg></tuv></tu>
<tu><tuv xml:lang="aaa"><seg>alone</seg></tuv></tu></body></tmx>"""


def entries(*pairs):
    return [Entry(Formatted(source), Formatted(target)) for source, target in pairs]


@pytest.fixture
def memory(tmp_path):
    memory = Memory(tmp_path / "new" / "m.sqlite")
    memory.add(
        entries(("El río baja muy lleno hoy.", "A"), ("El río baja lleno.", "B"), ("Otra cosa.", "100%")), "x"
    )
    return memory


def test_matches_are_ranked_and_only_the_same_text_is_perfect(memory):
    found = memory.matches("El río  baja muy lleno hoy.")
    assert [(match.target, match.score == 100) for match in found] == [("A", True), ("B", False)]
    assert 90 < memory.matches("el río baja muy lleno hoy")[0].score < 100
    assert memory.matches("Nada que ver con esto.") == []


def test_a_correction_replaces_and_another_window_sees_it(memory):
    memory.matches("Otra cosa.")
    Memory(memory.path).add(entries(("Otra cosa.", "C")), "x", correcting=True)
    assert [match.target for match in memory.matches("Otra cosa.")] == ["C"]
    assert memory.exact(["Otra  cosa.", "Otra"]) == {"Otra  cosa.": entries(("Otra cosa.", "C"))[0]}


def test_the_concordance_ignores_case_and_accents(memory):
    assert [match.target for match in memory.concordance("RIO BAJA")] == ["B", "A"]
    assert [match.source for match in memory.concordance("%")] == ["Otra cosa."]


def test_a_damaged_memory_is_named(memory):
    memory.path.write_text("no database" * 50)
    with pytest.raises(TrasllatError, match=r"m\.sqlite.*damaged"):
        memory.matches("a")


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "windows-1252"])
def test_another_tools_tmx_is_read(encoding):
    data = FOREIGN.format(encoding=encoding).encode(encoding)
    assert [entry.texts for entry in read_tmx(data, "m.tmx", ("aaa", "bbb"))] == [("Lo dog.", "Ä wolf.")]


def test_another_tool_reads_our_tmx():
    from translate.storage.tmx import tmxfile

    theirs = tmxfile.parsestring(write_tmx(entries(("a < b\0", "c & d")), ("es", "ca")))
    assert [(unit.source, unit.target) for unit in theirs.units] == [("a < b ", "c & d")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<html/>", "not a TMX"),
        ("<tmx><tu>", "well-formed"),
        ('<!DOCTYPE tmx [<!ENTITY e "x">]><tmx>&e;</tmx>', "entities"),
        (FOREIGN.format(encoding="UTF-8"), "its languages are BBB-x, aaa, ccc"),
    ],
)
def test_an_unusable_tmx_is_refused(text, cause):
    with pytest.raises(TrasllatError, match=cause):
        read_tmx(text.encode(), "m.tmx", ("es", "ca"))


def test_the_command_takes_sentences_from_a_memory(tmp_path):
    (tmp_path / "m.tmx").write_text(FOREIGN.format(encoding="UTF-8"), encoding="utf-8")
    line = "translate", toy.write(tmp_path), "--memory", tmp_path / "m.tmx"
    assert toy.command(*line, stdin="Lo dog. Lo blah.\r\n")[:2] == (0, "Ä wolf. Zo *blah.\r\n")
    assert toy.command(*line, "-f", "html", stdin="<p>Lo <b>dog</b>.")[1].endswith(" <b>wolf</b>.")
