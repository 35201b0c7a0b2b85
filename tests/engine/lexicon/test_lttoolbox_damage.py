"""Damaged dictionaries give a located error, and never another exception."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from apertium_toy import dix
from toy import command
from trasllat import TrasllatError
from trasllat.lexicon.lttoolbox import filters
from trasllat.lexicon.lttoolbox.bin_file import BinAutomaton, index_bin
from trasllat.lexicon.lttoolbox.dix_compiler import DixAutomaton, compile_letters
from trasllat.lexicon.lttoolbox.dix_file import read_dix
from trasllat.lexicon.lttoolbox.dix_writer import write_dix
from trasllat.lexicon.lttoolbox.walk import Lookup, Walk
from trasllat.lexicon.model import Direction


def numbers(*values):
    return b"".join(bytes([value]) if value < 64 else (value | 0x4000).to_bytes(2) for value in values)


def binary(states, headers=True, weighted=False):
    """One tag, <n>; labels 0 to 2 are a:a, b:b and nothing:<n>. State 0 is initial, and the last final."""
    weight = numbers(0, 0) if weighted else b""
    name = "main@standard"
    data = b"LTTB" + bytes(8) if headers else b""
    data += numbers(0, 1, 1, ord("n"), 3, 98, 98, 99, 99, 1, 0, 1, len(name), *map(ord, name))
    data += b"LTTD" + int(weighted).to_bytes(8) if headers else b""
    data += numbers(0, 1, len(states) - 1) + weight + numbers(len(states))
    for arcs in states:
        data += numbers(len(arcs)) + b"".join(numbers(*arc) + weight for arc in arcs)
    return data


AB = [[(0, 1)], [(1, 1)], [(2, 1)], []]
"""Each arc is its label's and its target's increment."""


def from_bin(data):
    return BinAutomaton(data, "a.bin", index_bin(data, "a.bin"))


def from_dix(text):
    dictionary = read_dix(text.encode() if isinstance(text, str) else text, "a.dix")
    return DixAutomaton(compile_letters(dictionary, Direction.FORWARD, "a.dix"), "a.dix")


def analysed(automaton, text):
    return "".join(filters.analyse(Walk(automaton, Lookup()), text))


def use(automaton):
    analysed(automaton, "ab Ab a b.")
    "".join(filters.analyse(Walk(automaton, Lookup(compounds=True)), "abab"))
    "".join(filters.translate(Walk(automaton, Lookup()), "^ab<n>$ ^$", "in"))
    "".join(filters.generate(Walk(automaton, Lookup()), "^ab<n>$ ^$", "in"))
    "".join(filters.postgenerate(Walk(automaton, Lookup(), True), "~ab a[x]b ab"))


@pytest.mark.parametrize("options", [{"headers": False}, {}, {"weighted": True}])
def test_every_format_is_read_and_every_truncation_located(options):
    data = binary(AB, **options)
    assert analysed(from_bin(data), "ab") == "^ab/ab<n>$"
    for size in range(len(data)):
        with pytest.raises(TrasllatError, match=r"a.bin: error: at byte \d+, "):
            from_bin(data[:size])


def test_an_epsilon_loop_is_located(tmp_path):
    data = binary([[(0, 1)], [(2, 1)], [(2, 2)]])
    with pytest.raises(TrasllatError, match=r"a.bin: error: at byte \d+, .*epsilon loop"):
        analysed(from_bin(data), "a")
    (tmp_path / "a.bin").write_bytes(data)
    code, _, errors = command("check", tmp_path / "a.bin")
    assert code == 1 and "epsilon loop" in errors


@given(st.booleans(), st.lists(st.tuples(st.integers(0, 200), st.binary(max_size=4)), min_size=1, max_size=4))
def test_fuzzed_binaries(weighted, changes):
    data = bytearray(binary(AB, weighted=weighted))
    for offset, new in changes:
        data[offset % len(data) : offset % len(data) + 1] = new
    with suppress(TrasllatError):
        automaton = from_bin(bytes(data))
        use(automaton)
        automaton.check()


@given(st.text("ab[]()|*+?-^\\ ", max_size=10))
def test_fuzzed_patterns(expression):
    with suppress(TrasllatError):
        use(from_dix(wrapped(f"<e><re>{expression}</re></e>")))


def wrapped(entries, paradigms="", head=""):
    return (
        f'{head}<dictionary><sdefs><sdef n="noun"/></sdefs>\n<pardefs>{paradigms}</pardefs>\n'
        f'<section id="main" type="standard">{entries}</section></dictionary>'
    )


def paradigm(name, *calls):
    return f'<pardef n="{name}"><e>' + "".join(f'<par n="{call}"/>' for call in calls) + "</e></pardef>"


DOUBLING = '<pardef n="0"><e/><e><i>a</i></e></pardef>' + "".join(paradigm(n + 1, n, n) for n in range(40))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (wrapped("<e><i>a</e>"), r":3:\d+: error: this is not well-formed XML: mismatched tag"),
        (wrapped("<e><i>a</i></e>")[:-20], r":3:\d+: error: this is not well-formed XML"),
        ("<modes/>", r":1:1: error: <modes> cannot stand here"),
        (wrapped('<e><i>a<s n="nuon"/></i></e>'), r":3:43: error: no <sdef> .*did you mean 'noun'"),
        (wrapped('<e><par n="x"/></e>'), r":3:39: error: no paradigm 'x'"),
        (wrapped("", paradigm("a", "a")), r":2:\d+: error: the paradigm 'a' calls itself"),
        (wrapped("", paradigm("a", "b") + paradigm("b", "a")), r":2:\d+: error: no paradigm 'b'.*cycle"),
        (wrapped("", paradigm("a") + paradigm("b", "a") + paradigm("a", "b")), r":2:\d+: error: .*cycle"),
        (wrapped("<e><re>a*</re></e>"), r":3: error: the left side of this entry can be empty"),
        (wrapped("<e><re>(a</re></e>"), r":3:\d+: error: .*'\(' is not closed"),
        (wrapped('<e w="heavy"><i>a</i></e>'), r":3:\d+: error: the weight 'heavy' is not a number"),
        (wrapped("<e><p><l>a</l></p></e>"), r":3:\d+: error: a <p> holds one <l> and then one <r>"),
        (wrapped("<e><i>&a;</i></e>", head='<!DOCTYPE d [<!ENTITY a "b">]>'), r":1:\d+: error: XML entities"),
        (wrapped("<e><i>&a;</i></e>", head='<!DOCTYPE d SYSTEM "dix.dtd">'), r":3:\d+: error: XML entities"),
        (
            wrapped('<e><i>a</i><par n="40"/></e>', DOUBLING),
            r":\d: error: the paradigms here combine in over",
        ),
    ],
    ids=range(15),
)
def test_a_damaged_dix_is_located(text, message):
    with pytest.raises(TrasllatError, match="a.dix" + message):
        use(from_dix(text))


def test_deeply_nested_paradigms():
    chain = '<pardef n="0"><e><i>b</i></e></pardef>' + "".join(
        f'<pardef n="{n + 1}"><e><par n="{n}"/><p><l/><r>c</r></p></e></pardef>' for n in range(90)
    )
    assert analysed(from_dix(wrapped('<e><i>a</i><par n="90"/></e>', chain)), "ab") == f"^ab/ab{'c' * 90}$"
    chain += "".join(paradigm(n + 1, n, 0) for n in range(90, 5000))
    with pytest.raises(TrasllatError, match=r"a.dix:2:\d+: error: paradigms nest more than"):
        from_dix(wrapped("", chain))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "iso-8859-1"])
@pytest.mark.parametrize("declared", ["UTF-8", "ISO-8859-1"])
def test_any_encoding_whatever_is_declared(encoding, declared):
    text = f'<?xml version="1.0" encoding="{declared}"?>\r\n' + dix("año:año<n>")
    assert analysed(from_dix(text.encode(encoding)), "año") == "^año/año<n>$"


def test_the_model_is_written_as_it_was_read():
    read = read_dix(dix("de l&lt;a:de<pr>+el<det># x", "~a:a+b<n>", final=".:.<sent>").encode(), "a.dix")
    again = read_dix(write_dix(read, "").encode(), "a.dix")
    assert sorted(e._replace(note=None) for e in again.entries) == sorted(
        e._replace(note=None) for e in read.entries
    )
