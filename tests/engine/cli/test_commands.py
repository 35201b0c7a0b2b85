import json
import os

import pytest

import toy
from toy import command


@pytest.fixture
def manifest(tmp_path):
    return toy.write(tmp_path / "pair")


def test_translate_marks_unknown_words_unless_told_not_to(manifest):
    assert command("translate", manifest, stdin="La kata * blip\r\n") == (0, "Zo gat * *blip\r\n", "")
    assert command("translate", manifest, "-u", stdin="La kata * blip")[1] == "Zo gat * blip"


def test_lines_keeps_rules_from_crossing_them(manifest):
    assert command("translate", manifest, stdin="la\nkata\n")[1] == "zo\ngat\n"
    assert command("translate", manifest, "--lines", stdin="la\nkata\n")[1] == "za\ngat\n"


def test_files_are_written_as_utf8_in_any_locale_and_the_input_is_safe(manifest, tmp_path):
    source, target = tmp_path / "in.txt", tmp_path / "out.txt"
    source.write_text("dog ñ", encoding="utf-16")
    assert (
        command("translate", manifest, source, target, env=os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0"})[0]
        == 0
    )
    assert target.read_bytes() == "hund *ñ".encode()
    assert "this is the input file" in command("translate", manifest, source, source)[2]
    assert source.read_text(encoding="utf-16") == "dog ñ"


def test_stages_work_in_a_pipe(manifest):
    tagged = command("translate", manifest, "--to", "tagger", stdin="La kata")[1]
    assert tagged == "^Lo<det><f><sg>$ ^kata<n><f><sg>$"
    folder = manifest.parent
    sent = command("transfer", folder / "rules.trf", "--bilingual", folder / "words.tsv", stdin=tagged)[1]
    assert sent == "^Zo<det><m><sg>$ ^gat<n><m><sg>$"
    assert command("translate", manifest, "--from", "generator", stdin=sent)[1] == "Zo gat"


def test_transfer_uses_the_papers_stream_when_formlex_is_declared(manifest):
    rules = manifest.with_name("paper.trf")
    rules.write_text(
        'lema := "[a-z]+"; formlex := "[a-z]+[^/]+/"; cua := "/"; separa := "[ \\n]+";\n' + toy.RULES
    )
    stream = "[[<p>]]lo<det><f><sg>/ [[<a href=x/>]]kata<n><f><sg>/\n"
    output = command("transfer", rules, "--bilingual", manifest.with_name("words.tsv"), stdin=stream)[1]
    assert output == "[[<p>]]zo<det><m><sg>/ [[<a href=x/>]]gat<n><m><sg>/\n"


def test_the_papers_example_compiles_and_runs_unchanged(shared):
    rules = shared / "papers" / "det-noun.trf"
    stream = "^Un<det><ind><f><sg>$[<b>] ^señal<n><f><sg>$ ^el<det><def><f><pl>$ ^crisis<n><f><sp>$"
    assert command("transfer", rules, "--bilingual", "spa-cat", stdin=stream)[1] == (
        "^Un<det><ind><m><sg>$[<b>] ^senyal<n><m><sg>$ ^el<det><def><f><pl>$ ^crisi<n><f><pl>$"
    )
    code, _, warnings = command("check", rules)
    assert (code, warnings.count("compares a thing with itself")) == (0, 2)


def test_trace_shows_each_stage_and_the_rules_that_fired(manifest):
    text = command("trace", manifest, stdin="la kata")[1]
    assert "rule phrase (rules.trf:10): la kata" in text
    assert text.splitlines()[-1].split() == ["reformatter", "zo", "gat"]
    (segment,) = json.loads(command("trace", manifest, "--json", stdin="la kata")[1])["segments"]
    assert segment["stages"]["transfer"] == "^zo<det><m><sg>$ ^gat<n><m><sg>$"
    assert segment["words"][1]["entry"]["line"] == 3


def test_check_reports_the_errors_of_every_file(tmp_path):
    broken = {
        "rules.trf": "detect x {}",
        "words.tsv": toy.LEXICON + "a\tnope\tb\tm\n",
        "languages/bbb/post.txt": "?",
    }
    code, summary, errors = command("check", toy.write(tmp_path, broken))
    assert (code, summary.partition(": ")[2]) == (1, "3 errors, no warnings\n")
    assert all(place in errors for place in ("rules.trf:1:8: ", "words.tsv:22: ", "post.txt:1:1: "))


def test_train_tagger_writes_a_model_that_the_pair_uses(manifest, tmp_path):
    corpus = tmp_path / "corpus.txt"
    corpus.write_text("^la/lo<det><f><sg>$ ^pisa/pisar<v><pres>$\n" * 9)
    assert (
        command("train-tagger", manifest, corpus, "-o", manifest.parent / "languages/aaa/tagger.tsv")[0] == 0
    )
    assert command("translate", manifest, stdin="la pisa")[1] == "za trampe"


def test_pairs_lists_the_bundled_ones():
    assert "spa-cat\tSpanish → Catalan\n" in command("pairs")[1]


@pytest.mark.parametrize(
    ("arguments", "stdin", "message"),
    [
        (
            ["translate", "spa-cta"],
            b"",
            "spa-cta: error: there is no such pair or manifest; did you mean 'spa-cat'?",
        ),
        (
            ["translate", "{pair}", "missing.txt"],
            b"",
            "missing.txt: error: cannot read this file: no such file",
        ),
        (["translate", "{pair}", "-", "no/folder.txt"], b"", "folder.txt: error: cannot write this file"),
        (["translate", "{pair}", "--to", "taggr"], b"", "did you mean 'tagger'?"),
        (["translate", "{pair}", "--from", "tagger", "--to", "analyser"], b"", "comes before"),
        (
            ["translate", "{pair}", "--from", "transfer"],
            b"^a<n>$",
            "<stdin>:1:1: error: expected ^source form/",
        ),
        (["translate", "{pair}", "--encoding", "klingon"], b"a", "unknown encoding 'klingon'"),
        (["translate", "{pair}"], b"\x7fELF\0\0\0\0\x01", "this is a binary file"),
    ],
)
def test_bad_input_gets_a_clear_error(manifest, arguments, stdin, message):
    code, output, errors = command(*(argument.format(pair=manifest) for argument in arguments), stdin=stdin)
    assert (code, output) == (1, "") and message in errors


def test_a_document_in_the_place_of_the_pair_is_named_as_such(tmp_path):
    (tmp_path / "letter.txt").write_text("La kata")
    assert "this is a document; name a pair before it" in command("translate", tmp_path / "letter.txt")[2]


def test_training_overwrites_none_of_its_inputs(manifest, tmp_path):
    first, second = tmp_path / "a.txt", tmp_path / "b.txt"
    for path in (first, second):
        path.write_text("La kata")
    code, _, errors = command("train-tagger", manifest, first, "--raw", "--also", second, "-o", second)
    assert (code, second.read_text()) == (1, "La kata")
    assert "this is an input file" in errors
    assert "needs --held-out" in command("train-tagger", manifest, first, "--mistakes", "3")[2]


def test_patterns_are_checked_alone_in_their_xml_form_too(tmp_path):
    (tmp_path / "a.xml").write_text('<patterns>\n<root name="S"/></patterns>')
    assert "a.xml:2: error: unknown symbol 'S'" in command("check", tmp_path / "a.xml")[2]
