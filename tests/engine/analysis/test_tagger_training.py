import pytest

import toy
from trasllat.analysis.counts import write_counts
from trasllat.assist.authoring.tagger_training import Cancelled, held_out_accuracy, train

RAW = "La kata tira. Lo dog tira. Mi tira la kata. La pisa. Mi pisa. " * 10


def tagged(pair, text, **options):
    model = write_counts(train(pair, RAW, "raw", raw=True, **options))
    trained = pair.edited(pair.modules.sources.edits | {"languages/aaa/tagger.tsv": model})
    return toy.run(trained, text, last="tagger"), model


def treebank(*documents):
    lines = []
    for document in documents:
        lines.append("# newdoc")
        for number, word in enumerate(document.split(), 1):
            form, lemma, upos = word.split("/")
            lines.append("\t".join([str(number), form, lemma, upos, *"______"]))
        lines.append("")
    return "\n".join(lines)


def test_raw_text_teaches_homographs_through_unambiguous_words(pair):
    output, _ = tagged(pair, "La pisa. Mi pisa.")
    assert output.index("pisa<n>") < output.index("pisar<v>")


def test_raw_training_keeps_to_the_constraints(pair):
    forbidding = pair.edited({"languages/aaa/tagset.txt": toy.TAGSET + "enforce PRN N"})
    output, model = tagged(forbidding, "Mi pisa.")
    assert "pisa<n>" in output
    assert "PRN\tV" not in model


@pytest.mark.parametrize(("corpus", "raw"), [(RAW, True), (treebank(*["dog/dog/NOUN"] * 9), False)])
def test_training_reports_progress_and_can_be_cancelled(pair, corpus, raw):
    shares = []
    train(pair, corpus, "c", raw=raw, progress=shares.append)
    assert shares == sorted(shares) and shares[-1] == 1
    shares.clear()
    with pytest.raises(Cancelled):
        train(pair, corpus, "c", raw=raw, progress=shares.append, cancelled=lambda: len(shares) == 3)
    assert len(shares) == 3


def test_held_out_documents_are_measured_word_by_word_and_not_learnt(pair):
    tagset = toy.TAGSET + "upos ADP <pr>\nlemma PRON mi<prn> yo"
    pair = pair.edited({"languages/aaa/tagset.txt": tagset})
    unseen = "mi/yo/PRON a/a/ADP vez/vez/VERB del/de/ADP Blip/Blip/PROPN blop/blop/NOUN katas/kata/NOUN"
    corpus = treebank("lo/lo/DET dog/dog/NOUN", unseen)
    counts = train(pair, corpus, "c", held_out=2)
    assert {lemma for lemma, _, _ in counts.form} == {"lo", "dog"}
    accuracy = held_out_accuracy(pair, counts, corpus, "c", 2)
    assert (accuracy.words, accuracy.right, accuracy.right_as_written) == (7, 5, 4)
    assert {word for word, _, _ in accuracy.mistakes} == {"vez", "blop"}
