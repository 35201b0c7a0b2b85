from itertools import pairwise

import pytest

import toy
import trasllat
from trasllat.assist.advice.alternatives import alternatives_at
from trasllat.pipeline.trace import trace_of

GUESSER = r"""format 1
prefix <(n|v)> re anti=kontra
doubled k
joint /a\+g/a-+g/
base noun <n> /$/a/ -> <n><m><sg> /$/l/
suffix ita f -> in m from noun
respell /k/ch/
suffix zon f -> tio m
suffix izar v -> iser v
never w
keys qwertyuiop asdfghjkl
confused ck
name tags <np><ant>
name given Roma<np>
name title dr\.
name surname <n> <adj>
name never krisis<n>
name alone <v><pres>
name predicate <v><past>
"""


def load(folder, guesser=GUESSER):
    lexicon = toy.LEXICON + "korazon\tf\thert\tm\n"
    manifest = toy.FILES["toy.toml"] + 'guesser = "guess.txt"\n'
    return toy.load(folder, {"toy.toml": manifest, "guess.txt": guesser, "words.tsv": lexicon})


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return load(tmp_path_factory.mktemp("guesser"))


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("las fakazons bonas", "zos fachatios gutos"),
        ("fakizav fakizarmi", "fachisev fachiser me"),
        ("la antikkata bona retirav", "zo kontra-gat guto rewerfev"),
        ("las katitas", "zos gatlins"),
        ("Fakazon wakazon blip", "*Fakazon *wakazon *blip"),
        ("kroazon corazon krazon korrazon", "*kroazon *corazon *krazon *korrazon"),
        ("Roma Kata Bona tira la Kata", "Rom Kata Bona werfe zo Gat"),
        ("lo dr. Dog, Blip Dog, Roma Krisis", "zo dr. Dog, *Blip Dog, Rom Krise"),
        ("Tira tirav, Tira", "Tira werfev, Tira"),
        ("ROMA KATA", "ROM GAT"),
    ],
)
def test_guesses_also_in_a_pipe(pair, source, target):
    assert pair.translate(source).text == target
    stages = pair.stage_names
    for last, first in pairwise(stages[1:6]):
        assert toy.run(pair, toy.run(pair, source, last=last), first=first) == target


def test_a_guess_is_flagged_and_leads_to_its_line(pair):
    known, guessed = pair.translate("la fakazon").segments[0].words
    assert (known.guessed, guessed.guessed, guessed.entry.line) == (False, True, 8)


def test_a_name_can_be_read_as_the_common_word(pair):
    assert pair.translate("Roma Kata", [trasllat.Choice(5, 9, reading="Kata<n><f><sg>")]).text == "Rom Gat"


def test_a_slip_gets_suggestions_that_agree_when_taken(pair):
    segment = pair.translate("las kroazons bonas").segments[0]
    (offer,) = [other for other in alternatives_at(pair, segment, (4, 12)) if other.kind == "spelling"]
    assert (offer.description, offer.translation.text) == ("if 'korazons' was meant", "zos herts gutos")
    assert alternatives_at(pair, offer.translation, (4, 12))[0].text == "herts"
    assert "a slip for korazons?" in trace_of(pair, segment).columns[1].cells["analyser"][0].note
    assert all(other.kind != "variety" for other in alternatives_at(pair, segment, (4, 12)))


def test_the_forms_of_other_varieties_are_alternatives(pair):
    segment = pair.translate("tirav tirav").segments[0]
    (offer,) = [other for other in alternatives_at(pair, segment, (6, 11)) if other.kind == "variety"]
    assert (offer.description, offer.translation.text) == ("north", "werfev werfew")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("sufix a f -> b f", "did you mean 'suffix'"),
        ("suffix a f b f", "expected 'suffix SOURCE"),
        ("suffix a f -> b nope", "no such paradigm"),
        ("suffix a f -> b f from x", "no base 'x'"),
        ("respell a", "expected /expression/replacement/"),
    ],
)
def test_a_bad_line_is_named(tmp_path, line, message):
    with pytest.raises(trasllat.TrasllatError, match=f"guess.txt:2:1: .*{message}"):
        load(tmp_path, "format 1\n" + line)
