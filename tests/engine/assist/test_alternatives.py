from trasllat import Choice
from trasllat.assist.advice.alternatives import alternatives_at, homographs, readings_at


def test_homographs_and_multiwords_are_doubts(pair):
    text = "Dog. Lo dog pisa a vez"
    segment = pair.translate(text, [Choice(12, 16, reading="pisar<v><pres>")]).segments[1]
    assert [(text[h.start : h.end], h.decided) for h in homographs(pair, segment)] == [
        ("pisa", True),
        ("a vez", False),
    ]


def test_readings_are_offered_in_plain_words_with_what_they_lead_to(pair):
    segment = pair.translate("pisa", [Choice(0, 4, reading="pisar<v><pres>")]).segments[0]
    options = readings_at(pair, segment, (0, 4))
    assert {(option.description, option.text, option.current) for option in options} == {
        ("pisa: noun, f, singular", "stein", False),
        ("pisar: verb, pres", "trampe", True),
    }
    assert all(0 < option.probability < 1 for option in options)


def test_a_multiword_can_be_taken_word_by_word(pair):
    options = readings_at(pair, pair.translate("a vez").segments[0], (0, 5))
    assert [option.translation.text for option in options] == ["oft", "to mal"]


def test_alternatives_come_inflected_with_their_neighbours_agreeing(pair):
    options = alternatives_at(pair, pair.translate("las katas bonas").segments[0], (4, 9))
    assert [(option.kind, option.description, option.text, option.phrase) for option in options] == [
        ("equivalent", "animal", "gats", "zos gats gutos"),
        ("equivalent", "tool", "arpas", "zas arpas gutas"),
        ("untranslated", "", "katas", "zas katas gutas"),
    ]


def test_a_word_left_untranslated_can_be_translated_again(pair):
    segment = pair.translate("dog", [Choice(0, 3, untranslated=True)]).segments[0]
    assert [option.translation.text for option in alternatives_at(pair, segment, (0, 3))] == ["dog", "hund"]
