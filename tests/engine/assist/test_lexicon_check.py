import toy
from trasllat.assist.checks.files import check

INFINITIVE_ONLY = toy.PARADIGMS + "paradigm defective <v>\n  lemma  <inf>\n  lemma+v  <past>\n"
DEFECTIVE = {
    "words.tsv": toy.LEXICON + "solar\tv\tpleger\tdefective\nyacer\tv\tliger\tdefective\n",
    "languages/bbb/paradigms.txt": INFINITIVE_ONLY,
}


def warnings(folder, files):
    """Each with the first cell of the row that it points to."""
    rows = files["words.tsv"].splitlines()
    return [
        (rows[problem.location.line - 1].split("\t")[0], problem.message)
        for problem in check(str(toy.write(folder, files)))
        if problem.location.file.endswith("words.tsv")
    ]


def test_a_sound_lexicon_draws_no_warning(tmp_path):
    assert warnings(tmp_path, {"words.tsv": toy.LEXICON}) == []


def test_a_form_that_the_equivalent_lacks(tmp_path):
    message = "solar<v><pres> translates to pleger<v><pres>, which 'defective' cannot generate"
    assert warnings(tmp_path, DEFECTIVE) == [("solar", message + "; rows that fail alike: 1 more")]


def test_a_rule_may_replace_the_form_that_is_lacking(tmp_path):
    rule = 'attribute tense := {"<pres>", "<past>"};\n'
    rule += 'rule past detect verb { $1.target.tense := "<past>"; send $1.target }\n'
    assert warnings(tmp_path, DEFECTIVE | {"rules.trf": toy.DECLARATIONS + rule}) == []


def test_an_enclitic_with_no_row(tmp_path):
    table = toy.LEXICON.replace("mi\t<prn>\tme\t<prn>\n", "")
    assert warnings(tmp_path, {"words.tsv": table}) == [
        ("pisar", "'pisar' joins with mi<prn>, which no row translates")
    ]


def test_two_paradigms_that_write_one_form_differently(tmp_path):
    table = toy.LEXICON + "marcar\tv\ttramper\tv root=trimp\n"
    [(lemma, message)] = warnings(tmp_path, {"words.tsv": table})
    assert lemma == "marcar"
    assert message.startswith("tramper<v><pres> is 'trimp' here, but 'trampe' by 'v' at ")


def test_homonyms_of_two_genders_do_not_clash(tmp_path):
    assert warnings(tmp_path, {"words.tsv": toy.LEXICON + "roka\tf\tstein\tf\n"}) == []


def test_a_table_alone_gets_the_warnings_of_the_pair_that_lists_it(tmp_path):
    manifest = toy.write(tmp_path, DEFECTIVE)
    alone = check(str(tmp_path / "words.tsv"))
    assert len(alone) == 1
    assert alone == [found for found in check(str(manifest)) if found.location.file.endswith("words.tsv")]


def test_a_table_of_no_pair_is_checked_for_clashes(tmp_path):
    toy.write(tmp_path, {"more.tsv": toy.LEXICON + "marcar\tv\ttramper\tv root=trimp\n"})
    [clash] = check(str(tmp_path / "more.tsv"))
    assert clash.message.startswith("tramper<v><pres> is 'trimp' here")
