import random
from collections import defaultdict
from pathlib import Path

import pytest

import oracle
from trasllat.analysis.hmm_file import read_hmm
from trasllat.analysis.hmm_tagger import HmmTagger
from trasllat.analysis.hmm_words import Slots
from trasllat.text import views
from trasllat.text.choices import Choice
from trasllat.text.diagnostics import TrasllatError


def installed(mode):
    """The commands before the tagger, the tagger with pretransfer, and the tagger's file."""
    commands = oracle.commands_of(mode) or pytest.skip(f"the Apertium mode {mode} is not installed")
    at = oracle.position(commands, "apertium-tagger")
    return commands[:at], commands[at : at + 2], Path(commands[at][-1]).read_bytes()


def graph_of(stream):
    return next(views.GRAPH.read(stream, "stream"))


@pytest.fixture(scope="module")
def spanish():
    before, _, data = installed("es-pt")
    stream = oracle.run(before, ["Vino con el vino del Xyzzy para dárselo."])[0]
    return HmmTagger(read_hmm(data, "es-pt.prob")), graph_of(stream)


@pytest.mark.parametrize(("mode", "language"), [("es-pt", "spa"), ("spa-cat", "spa"), ("eng-spa", "eng")])
def test_it_chooses_as_apertium_does(shared, mode, language):
    before, tagging, data = installed(mode)
    lines = (shared / f"corpora/ntrex/tune.{language}").read_text().splitlines()[:150]
    streams = oracle.run(before, oracle.as_streams(lines))
    hmm = read_hmm(data, mode)
    tagger, slots = HmmTagger(hmm), Slots(hmm)

    def agreement(streams):
        found = [views.TAGGED.write(tagger(graph_of(stream))) for stream in streams]
        return oracle.agreement(oracle.run(tagging, streams), found)

    def is_trained_for(stream):
        return all(s.states in hmm.classes for t in graph_of(stream).tokens for s in slots.of[t.analysis])

    assert agreement(streams)[0] > 0.99
    # Only an ambiguity class that training never saw makes apertium-tagger depend on the text before.
    familiar = list(filter(is_trained_for, streams))
    assert len(familiar) > 30
    assert agreement(familiar) == (1, [])


def test_joined_forms_are_split_and_share_their_span(spanish):
    tagger, graph = spanish
    words = tagger(graph).words
    assert [word.form.head_text for word in words[4:7]] == ["de", "el", "*Xyzzy"]
    assert words[4].start == words[5].start == graph.tokens[4].start


def test_a_pinned_reading_is_taken(spanish):
    tagger, graph = spanish
    token = graph.tokens[3]
    verb = next(str(reading) for reading in token.analysis.readings if "<vblex>" in str(reading))
    assert str(tagger(graph).words[3].form) == "vino<n><m><sg>"
    assert str(tagger(graph, [Choice(token.start, token.end, reading=verb)]).words[3].form) == verb


def test_each_word_has_all_its_readings_weighed(spanish):
    tagger, graph = spanish
    by_start = defaultdict(list)
    for item in tagger.weigh(graph):
        by_start[item.start].append(item)
    for token in graph.tokens:
        assert {item.reading for item in by_start[token.start]} == set(token.analysis.readings)
        assert sum(item.probability for item in by_start[token.start]) == pytest.approx(1)
    best = by_start[graph.tokens[3].start][0]
    assert (str(best.reading), best.probability > 0.9) == ("vino<n><m><sg>", True)


def test_an_empty_segment_keeps_its_blank(spanish):
    assert spanish[0](graph_of("[\n]")).trailing == "[\n]"
    assert spanish[0].weigh(graph_of("[\n]")) == []


def test_the_files_of_all_installed_hmm_taggers_are_read():
    installed("es-pt")
    commands = [words for mode in oracle.MODES.glob("*.mode") for words in oracle.commands_of(mode.stem)]
    for file in {
        words[-1] for words in commands if words[:2] == ["apertium-tagger", "-g"] and len(words) == 3
    }:
        assert "TAG_SENT" in read_hmm(Path(file).read_bytes(), file).names


def test_a_truncated_file_is_a_located_error():
    data = installed("es-pt")[2]
    for size in [0, 1, 100, *range(1000, len(data), len(data) // 12), len(data) - 1]:
        with pytest.raises(TrasllatError, match=r"^cut\.prob: error: .* at byte \d+"):
            read_hmm(data[:size], "cut.prob")


def test_a_damaged_file_is_refused_or_tags(spanish):
    data = installed("es-pt")[2]
    chance = random.Random(3)
    for _ in range(40):
        damaged = bytearray(data)
        damaged[int(chance.triangular(-4000, 6000))] = chance.randrange(256)
        try:
            tagger = HmmTagger(read_hmm(bytes(damaged), "bad.prob"))
        except TrasllatError as failure:
            assert str(failure).startswith("bad.prob: error: ")
        else:
            assert tagger(spanish[1]).words
            assert tagger.weigh(spanish[1])
