import pytest

import toy
from trasllat import Choice, TrasllatError
from trasllat.analysis.counts import write_counts
from trasllat.assist.authoring.tagger_training import train
from trasllat.pipeline.trace import weigh

STREAM = """\
^la/lo<det><f><sg>$ ^kata/kata<n><f><sg>$ ^tira/tirar<v><pres>$ ^Milan/Milan<np>$
^lo/lo<det><m><sg>$ ^dog/dog<n><m><sg>$ ^tirav/tirar<v><past>$ ^la/lo<det><f><sg>$ ^vez/vez<n><f><sg>$
"""
TREEBANK = (
    "1 la lo DET _ _ 2 det _ _\n2 pisa pisa NOUN _ _ 3 nsubj _ _\n3 pisa pisar VERB _ _ 0 root _ _\n"
    "4-5 del _ _ _ _ _ _ _ _\n4 de de ADP _ _ 6 case _ _\n5 lo lo DET _ _ 6 det _ _\n"
    "6 blorp blorp NOUN _ _ 3 obl _ _\n\n"
).replace(" ", "\t")


@pytest.fixture(scope="module", params=[STREAM, TREEBANK], ids=["stream", "conllu"])
def trained(request, pair):
    return pair.edited({"languages/aaa/tagger.tsv": write_counts(train(pair, request.param * 5, "corpus"))})


def readings(pair, text, choices=()):
    return [word.form.key for word in pair.translate(text, choices).segments[0].outputs["tagger"].words]


def test_context_decides_between_readings(trained):
    assert readings(trained, "la pisa pisa")[1:] == ["pisa<n><f><sg>", "pisar<v><pres>"]


def test_a_choice_overrules_the_model(trained):
    assert readings(trained, "la pisa", [Choice(3, 7, reading="pisar<v><pres>")])[1] == "pisar<v><pres>"


def test_the_probabilities_over_each_word_add_up_to_one(trained):
    text = "la pisa blip tirav a vez de min"
    weighed = weigh(trained, trained.translate(text).segments[0])
    for offset in (text.index(word) for word in ("la", "pisa", "blip", "tirav", "min")):
        assert sum(item.probability for item in weighed if item.start <= offset < item.end) == pytest.approx(
            1
        )


def test_an_unknown_word_gets_the_class_that_its_context_suggests(trained):
    (unknown,) = (
        item for item in weigh(trained, trained.translate("la blip").segments[0]) if item.start == 3
    )
    assert unknown.states == ("N",)


def test_a_split_multiword_comes_before_its_gap(pair):
    assert readings(pair, "tirav a vez de min") == ["tirar# de min<v><past>", "a vez<adv>"]


def test_pinning_one_word_breaks_a_multiword_up_but_pinning_its_gap_does_not(pair):
    text = "tirav mult de min"
    assert readings(pair, text, [Choice(11, 13, reading="de<pr>")])[0] == "tirar<v><past>"
    assert readings(pair, text, [Choice(6, 10, reading="mult<adv>")])[0] == "tirar# de min<v><past>"
    both = [Choice(11, 13, reading="de<pr>"), Choice(0, 17, reading="tirar<v><past># de min")]
    assert readings(pair, text, both) == ["tirar# de min<v><past>", "mult<adv>"]


def test_a_constraint_forbids_a_sequence(trained):
    forbidding = trained.edited(
        trained.modules.sources.edits | {"languages/aaa/tagset.txt": toy.TAGSET + "forbid DET N"}
    )
    assert readings(forbidding, "la pisa")[1] == "pisar<v><pres>"


def test_a_capitalised_state_is_favoured(trained):
    def emission(pair):
        (reading,) = pair.translate("Roma").segments[0].outputs["analyser"].tokens[0].analysis.readings
        return pair.modules.markov_model().candidates(reading)[0].emission

    tagset = toy.TAGSET.replace("state ", "state ROMA Roma<np>\nstate ", 1)
    plain, favouring = (
        trained.edited(trained.modules.sources.edits | {"languages/aaa/tagset.txt": text})
        for text in (tagset, tagset + "capitalised ROMA")
    )
    assert emission(favouring) > emission(plain)


def test_a_state_with_no_counts_behaves_like_its_class(pair):
    tagset = toy.TAGSET.replace("state N ", "state N.pisa pisa<n>\nstate N.other ").replace(
        "open N", "open N.other"
    )
    classed = pair.edited({"languages/aaa/tagset.txt": tagset})
    model = write_counts(train(classed, STREAM * 5, "corpus"))
    classed = classed.edited(classed.modules.sources.edits | {"languages/aaa/tagger.tsv": model})
    assert "N.pisa" in tagset and "N.pisa" not in model
    assert readings(classed, "la pisa pisa")[1:] == ["pisa<n><f><sg>", "pisar<v><pres>"]


def test_a_homograph_goes_to_the_lemma_whose_other_forms_are_frequent(pair):
    def verb_share(frequencies):
        forms = train(pair, STREAM, "corpus", frequencies=(frequencies, "list")).form
        verb, noun = (sum(n for key, n in forms.items() if key[0] == lemma) for lemma in ("pisar", "pisa"))
        return verb / (verb + noun)

    others = "pisa 10\nkata 50\nkatas 50\ntira 50\ntirav 50\n"
    assert verb_share(others + "pisav 10") > 0.7 and verb_share(others + "pisas 10") < 0.3


def test_a_bad_list_of_frequencies_names_its_line(pair):
    with pytest.raises(TrasllatError, match=r"list:2: .*a word and its frequency"):
        train(pair, STREAM, "corpus", frequencies=("kata 3\ndog many", "list"))


@pytest.mark.parametrize(
    ("corpus", "message"),
    [("just words", "no tagged word"), ("^a/a<n>/a<v>$", "several readings"), (TREEBANK + "1\tx\n", "c:9: ")],
)
def test_a_corpus_that_cannot_be_learnt_from_says_why(pair, corpus, message):
    with pytest.raises(TrasllatError, match=message):
        train(pair, corpus, "c")
