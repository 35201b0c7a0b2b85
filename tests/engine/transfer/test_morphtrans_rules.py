"""What rules do. Each test gives rules, a text in the toy language, and its translation."""

import pytest

import toy


@pytest.fixture
def translate(pair):
    def run(rules, text):
        return pair.edited({"rules.trf": toy.DECLARATIONS + rules}).translate(text).text

    return run


def test_with_no_rule_it_is_word_for_word(translate):
    assert translate("", "la kata fort, krisis blip") == "za gat starko, krise *blip"


def test_the_longest_pattern_wins_and_then_the_first(translate):
    rules = """
        detect det { send "short" }
        detect det noun { send "first" }
        detect det noun { send "second" }"""
    assert translate(rules, "la kata la") == "first short"


def test_an_absent_optional_word_is_empty_and_takes_its_blank_along(translate):
    rules = "detect det? adv? noun adj? { send $4.target &3 $3.target &1 $1.target &2 $2.target }"
    assert translate(rules, "dog, lo dog bono") == "hund, guto hund zo"


def test_context_must_match_but_is_left_for_the_next_rule(translate):
    rules = 'detect prep / name { send "at" }  detect name { send upper $1.target }'
    assert translate(rules, "a Roma a dog") == "at ROM to hund"


def test_state_crosses_patterns_but_not_sentences(translate):
    rules = """state last := "<m>";
        detect noun { last := $1.target.gen; send $1.target }
        detect adj { $1.target.gen := last; send $1.target }"""
    assert translate(rules, "krisis mult bono. Bona") == "krise viel guta. Guto"


def test_the_state_named_variety_starts_as_the_variety_asked_for(tmp_path):
    rules = {"rules.trf": toy.DECLARATIONS + 'state variety := "none"; detect noun { send variety }'}
    assert toy.load(tmp_path, rules).translate("dog").text == "none"
    assert toy.load(tmp_path, rules, variety="north").translate("dog").text == "north"


def test_the_previous_word_is_seen_as_its_rule_left_it(translate):
    rules = """detect noun { $1.target.nbr := "<pl>"; send $1.target }
        detect adj { if ($previous is noun) $1.target.nbr := $previous.target.nbr; send $1.target }"""
    assert translate(rules, "bono dog bono") == "guto hunds gutos"


def test_a_rule_that_declines_leaves_no_trace_and_the_next_is_tried(translate):
    rules = """state seen;
        detect det noun { seen := "x"; $1.target.lem := "y"; send "long"; if ($2.source.lem == "dog") reject }
        detect det { send $1.target.lem seen }"""
    assert translate(rules, "lo dog la kata") == "zo hund long"


def test_macros_take_words_and_may_call_macros(translate):
    rules = """macro copy($to, $from) { $to.target.gen := $from.target.gen; say($to) }
        macro say($1) { send $1.target &1 }
        detect det noun { copy($1, $2); say($2) }"""
    assert translate(rules, "la kata") == "zo gat"


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("$1.source.lem in pets", True),
        ('$1.source.lem in {"a", "b"}', False),
        ('$1.source.lem starts "ka" and $1.source.lem ends "ta" and $1.source.tags contains "<f>"', True),
        ('$1.source.lem ends in {"x", "ata"}', True),
        ('not $1.source.gen == "<f>" or $1 is adj', False),
        ('"a" == "b" and "a" == "b" or "a" == "a"', True),
        ('net $1.meta == "gat" i no ($1.meta.noun != "<n>")', True),
        ('$1.meta.adj == "" and $1.target is noun', True),
        ('recase("Aa", $1.source) == "Kata<n><f><sg>"', True),
    ],
)
def test_conditions(translate, condition, holds):
    rules = f'list pets := {{"dog", "kata"}}; detect noun {{ if ({condition}) send "yes" else send "no" }}'
    assert translate(rules, "kata") == ("yes" if holds else "no")


def test_else_binds_to_the_nearest_if(translate):
    rules = 'detecta noun { envia "a"; si ("x" == "y") si ("x" == "x") envia "b" altrament envia "c"; }'
    assert translate(rules, "dog") == "a"


def test_a_long_chain_of_branches_compiles(translate):
    chain = " else ".join(f'if ($1.source.lem == "w{n}") send "{n}"' for n in range(2000))
    assert translate(f'detect noun {{ {chain} else send "last" }}', "dog") == "last"


def test_a_word_goes_between_a_multiwords_head_and_tail(translate):
    rules = 'detect verb adv { send $1.target.head $1.target.tags &1 $2.target " " $1.target.tail }'
    assert translate(rules, "Tirav mult de min") == "Findev viel to lack"


SWAP = "detect noun adj { send $2.target &1 $1.target }"
INSERT = 'detect noun { send "zo<det><m><sg> " $1.target }  detect name { send "zo<det><m><sg> " $1.target }'
DELETE = "detect prep noun { drop $1; send $2.target }  detect det { drop $1 }"


@pytest.mark.parametrize(
    ("rules", "text", "expected"),
    [
        (SWAP, "Dog bono", "Guto hund"),
        (SWAP, "DOG BONO", "GUTO HUND"),
        (SWAP, "mi Dog bono", "me guto Hund"),
        (SWAP, "«Dog bono»", "«Guto hund»"),
        (INSERT, "Dog", "Zo hund"),
        (INSERT, "mi DOG", "me ZO HUND"),
        (INSERT, "Roma, mi Roma", "Zo Rom, me zo Rom"),
        (DELETE, "A dog", "Hund"),
        (DELETE, "Lo dog", "Hund"),
        ("", "Nix dog nix, nix dog", "Hund, hund"),
        ('detect noun { $1.target.lettercase := "aa"; send $1.target }', "Dog", "hund"),
        ("detect noun { send lower($1.target) }", "Dog", "hund"),
    ],
)
def test_capitals_survive_reordering_insertion_and_deletion(translate, rules, text, expected):
    assert translate(rules, text) == expected


@pytest.mark.parametrize(
    ("rules", "text", "expected"),
    [
        (SWAP, "dog\nbono", "guto\nhund"),
        (DELETE, "mi a\ndog mi", "me hund\nme"),
        (DELETE, "mi\tlo\n", "me\t\n"),
        ("detect noun adj { send $1.target &1 $2.target &1 $2.target }", "dog\nbono", "hund\nguto guto"),
        ("", "mi a\nvez mi", "me\noft me"),
    ],
)
def test_format_is_delivered_exactly_once(translate, rules, text, expected):
    assert translate(rules, text) == expected


def test_a_rule_that_fails_names_its_line_and_its_words_go_word_for_word(pair):
    rules = toy.DECLARATIONS + 'state x := "0123456789";\ndetect noun { x := x x x x x x x x x x; send "ok" }'
    (segment,) = pair.edited({"rules.trf": rules}).translate("dog dog dog dog").segments
    assert segment.text == "ok ok ok hund"
    assert [problem.location.line for problem in segment.problems] == [11]
