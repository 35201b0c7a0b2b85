"""A small English to Spanish pair, once with pattern pairs and once with dependency trees."""

import toy
import trasllat

LANGUAGE = r"""
format = 1
paradigms = "paradigms.txt"
names = "<np>"
[sentences]
end = '[.!?]'
start = '[A-Z]'
[[tokens.verbatim]]
tags = "<punct>"
pattern = '[.,!?()]'
"""
FEATURES = """
feature number <sg> <pl> either=<sp> undetermined=<ND>
feature gender <m> <f> either=<mf> undetermined=<GD>
"""
ENGLISH = """
paradigm n <n>
  lemma    <sg>
  lemma+s  <pl>
paradigm v <v>
  lemma    <pl>
  lemma+s  <sg>
"""
SPANISH = """
paradigm m <n>
  lemma    <m><sg>
  lemma+s  <m><pl>
paradigm f <n>
  lemma    <f><sg>
  lemma+s  <f><pl>
paradigm adj <adj>
  stem root = lemma /o$//
  root+o   <m><sg>
  root+a   <f><sg>
  root+os  <m><pl>
  root+as  <f><pl>
paradigm el <det>
  =el   <m><sg>
  =la   <f><sg>
  =los  <m><pl>
  =las  <f><pl>
paradigm v <v>
  stem root = lemma /r$//
  root     <sg>
  root+n   <pl>
"""
WORDS = """\
eng|eng paradigm|spa|spa paradigm|rank
the|<det>|el|el
cat|n|gato|m
house|n|casa|f
house|n|edificio|m|2
table|n|mesa|f
count|n|conde|m
count|v|calcular|v
||confiar|v
watch|n|cronómetro|m
watch|v|mirar|v
sing|v|cantar|v
white|<adj>|blanco|adj
on|<pr>|sobre|<pr>
||en|<pr>
||a|<pr>
do|<aux>||
Ann|<np>|Ana|<np>
""".replace("|", "\t")

PATTERNS = """\
# English to Spanish.
format 1

feature num: sg pl
feature gen: m f

list people: count ann

word DET: "<det>" -> (gen=m, num=sg)
word ADJ: "<adj>" -> (gen=m, num=sg)
word N: "<n>" (num, ^gen) -> (gen, num)
word NAME: "<np>" (num=sg)
word V: "<v>" (num) -> (num)
word P: "<pr>"

symbol NP (lex, num)
symbol PP (lex)
symbol VP (num) -> (num)
symbol S

root S

# the white house: la casa blanca
pattern noun-phrase
  NP[N.*] = DET? ADJ? N
  -> DET[N.*] N ADJ[N.gen, N.num]

pattern name
  NP[NAME.*] = NAME

pattern prepositional-phrase
  PP[P.lex] = P NP

pattern verb
  VP[V.num] = V NP?
  # A person takes "a".
  -> V[^num] "a<pr>" NP if NP.lex in people
  -> V[^*] NP

pattern adjunct
  VP[VP.num] = VP PP

pattern count-on overrides verb, adjunct
  VP[V.num] = V(lex=count) P(lex=on) NP
  -> V[lex=confiar, ^num] P[lex=en] NP

pattern sentence cost 0.5
  S = NP VP(num=NP.num)
  -> NP VP[NP.num]
"""


def rules(*rules, declarations=""):
    """A rule file. Each rule is its attributes, then its definitions and its actions between semicolons."""

    def rule(attributes, definitions, actions):
        defs = "".join(f"<def>{text}</def>\n" for text in definitions.split(";"))
        acts = "".join(f"<act>{text}</act>\n" for text in actions.split(";"))
        return f"<rule {attributes}><match>\n{defs}</match><actions>\n{acts}</actions></rule>\n"

    return f"<rules>{declarations}\n{''.join(rule(*parts) for parts in rules)}</rules>"


NEXT, PREVIOUS = "following-sibling::CHUNK[1]", "preceding-sibling::CHUNK[1]"
TREES = {
    "parser.xml": rules(
        ("id='noun'", "C := //CHUNK[has(NODE/@pos, 'n np')]", "C/@type := 'sn'; C/@per := {NODE/@num}"),
        ("id='verb'", "C := //CHUNK[NODE/@pos='v']", "C/@type := 'verb-chunk'"),
        (
            "id='modifier' order='backward'",
            f"C := //CHUNK[has(NODE/@pos, 'det adj')]; N := {NEXT}[@type='sn']/NODE",
            "move(C, N)",
        ),
        (
            "id='subject'",
            f"V := //CHUNK[@type='verb-chunk']; S := {PREVIOUS}[@type='sn']",
            "move(S, V); S/@si := 'subj'",
        ),
        (
            "id='object'",
            f"V := //CHUNK[@type='verb-chunk']; O := {NEXT}[@type='sn']",
            "move(O, V); O/@si := 'obj'",
        ),
        declarations="<attribute name='num' values='sg pl'/><attribute name='gen'/>",
    ),
    "lexical.xml": rules(
        (
            "id='words'",
            "N := //NODE",
            "N/@lem := &lexicon(N); N/@mi := &lexiconTags(N);"
            "N/@mark := &lexiconMark(N); N/@sem := &semDict(N/@lem)",
        ),
        ("id='gender'", "N := //NODE[@pos='n']", "N/@gen := {substring(@mi, 3, 1)}"),
    ),
    "chunks.xml": rules(
        ("id='agree'", "N := //NODE[@pos='n']; M := NODE", "M/@mi := M/@pos + '.' + N/@gen + '.' + N/@num"),
        ("id='adjective'", "A := //NODE[@pos='adj']", "A/@relord := 'right'"),
        (
            "id='personal-a'",
            "O := //CHUNK[@si='obj'][has(NODE/@sem, 'person')]",
            "A := node(O); A/@lem := 'a'; A/@mi := 'pr'; A/@relord := 'left'; A/@rank := '-1'",
        ),
    ),
    "order.xml": rules(
        ("id='nodes'", "C := //CHUNK", "order(C)"), ("id='chunks'", "S := /SENTENCE", "order(S)")
    ),
    "semantics.txt": "conde person noble\nAna person\n",
}

HEAD = 'format = 1\nsource = "eng"\ntarget = "spa"\nlexicon = "words.tsv"\n'
FILES = TREES | {
    "patterns.toml": HEAD + 'patterns = "grammar.pat"\n',
    "trees.toml": HEAD
    + '[trees]\nparser = "parser.xml"\nstages = ["lexical.xml", "chunks.xml", "order.xml"]\n'
    + 'semantics = "semantics.txt"\n',
    "words.tsv": WORDS,
    "grammar.pat": PATTERNS,
    "languages/eng/language.toml": LANGUAGE,
    "languages/eng/paradigms.txt": FEATURES + ENGLISH,
    "languages/spa/language.toml": 'postgenerator = "post.txt"' + LANGUAGE,
    "languages/spa/paradigms.txt": FEATURES + SPANISH,
    "languages/spa/post.txt": "a el -> al 0\n",
}


def write(folder, strategy):
    toy.write_files(folder, FILES)
    return folder / f"{strategy}.toml"


def load(folder, strategy):
    return trasllat.load_pair(write(folder, strategy))
