import pytest

import toy


@pytest.mark.parametrize(
    ("text", "stream"),
    [
        ("pisa", "^pisa/pisa<n><f><sg>/pisar<v><pres>$"),
        ("del dog", "^del/de<pr>+lo<det><m><sg>$ ^dog/dog<n><m><sg>$"),
        ("pisarmi", "^pisarmi/pisar<v><inf>+mi<prn>$"),
        ("Dogs DEL", "^Dogs/Dog<n><m><pl>$ ^DEL/DE<pr>+LO<det><m><sg>$"),
        ("roma Roma", "^roma/*roma$ ^Roma/Roma<np>$"),
        ("Dr. 3.5, $", "^Dr./Dr.<abbr>$ ^3.5/3.5<num>$^,/,<punct>$ ^\\$/=\\$$"),
        ("do\u00adg", "^do\u00adg/dog<n><m><sg>$"),
        ("a\nvez", "^a/a<pr>/a vez<adv><span:2>$[\n]^vez/vez<n><f><sg>$"),
    ],
)
def test_readings(pair, text, stream):
    assert sorted(toy.run(pair, text, last="analyser").replace("$", "/").split("/")) == sorted(
        stream.replace("$", "/").split("/")
    )


@pytest.mark.parametrize(
    ("text", "span"),
    [("tirav de min", "3"), ("tirav mult de min", "4,1"), ("tirav a vez mult de min", "6,3")],
)
def test_a_multiword_runs_beside_its_words_and_may_be_split_by_adverbs(pair, text, span):
    stream = toy.run(pair, text, last="analyser")
    assert stream.startswith(f"^tirav/tirar<v><past>/tirar<v><past># de min<span:{span}>$")
    assert stream.count("^") == len(text.split())


def test_only_adverbs_split_a_multiword(pair):
    assert "span" not in toy.run(pair, "tirav dog de min", last="analyser")


@pytest.mark.parametrize(
    ("text", "segments"),
    [
        ("Dog. Kata! dog. Dr. Dog", ["Dog. ", "Kata! dog. ", "Dr. Dog"]),
        ("\n\nlo\ndog\n\n\nkata\r\n \r\ndog", ["\n\nlo\ndog\n\n\n", "kata\r\n \r\n", "dog"]),
        ("Title\n" + "Dog " * 20 + "lo\nDog", ["Title\n", "Dog " * 20 + "lo\nDog"]),
    ],
)
def test_sentences_and_paragraphs(pair, text, segments):
    assert [segment.text for segment in pair.segments(text)] == segments


def test_text_with_no_punctuation_is_still_cut(pair):
    assert max(len(segment.text) for segment in pair.segments("dog " * 5000)) < 3100
