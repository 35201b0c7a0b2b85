import trasllat
from trasllat.pipeline.parsed_input import translate_parsed

SENTENCE = """\
1 El el DET _ _ 2 det _ _
2 perro perro NOUN _ _ 3 {} _ _
3 vio ver VERB _ _ 0 root _ _
4 el el DET _ _ 5 det _ _
5 gato gato NOUN _ _ 3 {} _ _

""".replace(" ", "\t")


def test_a_treebanks_subject_takes_the_basque_ergative():
    pair = trasllat.load_pair("spa-eus")
    treebank = SENTENCE.format("nsubj", "obj") + SENTENCE.format("obj", "nsubj")
    first, second = (
        segment.text.lower().split() for segment in translate_parsed(pair, treebank, "f", "conllu", True)
    )
    assert {"txakurrak", "katua"} <= set(first) and {"txakurra", "katuak"} <= set(second)
