"""A tiny pair in two made-up languages, which also shows that the engine knows none."""

import subprocess
import sys

import trasllat

LANGUAGE = r"""
format = 1
paradigms = "paradigms.txt"
names = "<np>"
{extra}
[sentences]
end = '[.!?]'
start = '[A-Z]'
abbreviations = ["dr."]
[tokens]
abbreviation = "<abbr>"
[[tokens.verbatim]]
tags = "<num>"
pattern = '\d+(\.\d+)*'
[[tokens.verbatim]]
tags = "<punct>"
pattern = '[.,!?«»]'
[split-multiwords]
head = "<v>"
gap = "<adv>"
[labels]
"<n>" = "noun"
"<v>" = "verb"
"<sg>" = "singular"
"""

PARADIGMS = """
feature number <sg> <pl> either=<sp> undetermined=<ND>
feature gender <m> <f> either=<mf> undetermined=<GD>
endings clitics
  mi  +mi<prn>
paradigm m <n>
  lemma    <m><sg>
  lemma+s  <m><pl>
paradigm f <n>
  lemma    <f><sg>
  lemma+s  <f><pl>
paradigm f.sp <n>
  lemma    <f><sp>
paradigm adj <adj>
  stem root = lemma /o$//
  root+o   <m><sg>
  root+a   <f><sg>
  root+os  <m><pl>
  root+as  <f><pl>
paradigm adj.mf <adj>
  lemma    <mf><sg>
  lemma+s  <mf><pl>
paradigm det <det> like adj
paradigm v <v>
  stem root = lemma /r$//
  root     <pres>
  root+v   <past>
  root+w   <past>  variety=north
  lemma    <inf>
  lemma    <inf>  @clitics  analyse-only
paradigm of <pr>
  lemma
  lemma+l  +lo<det><m><sg>  analyse-only
"""

LEXICON = """\
aaa|aaa paradigm|bbb|bbb paradigm|rank|sense
lo|det|zo|det
kata|f|gat|m||animal
kata|f|arpa|f|2|tool
dog|m|hund|m
pisa|f|stein|m
pisar|v|tramper|v
krisis|f.sp|krise|f
bono|adj|guto|adj
fort|adj.mf|starko|adj
de|of|of|<pr>
mi|<prn>|me|<prn>
mult|<adv>|viel|<adv>
a vez|<adv>|oft|<adv>
a|<pr>|to|<pr>
vez|f|mal|m
tirar|v|werfer|v
tirar# de min|v|finder# to lack|v
min|<adv>|less|<adv>
Roma|<np>|Rom|<np>
nix|<part>||
""".replace("|", "\t")

DECLARATIONS = """\
attribute gen := {"<m>", "<f>", "<mf>", "<GD>"};
attribute nbr := {"<sg>", "<pl>", "<sp>", "<ND>"};
category det := "<det>";
category noun := "<n>";
category adj := "<adj>";
category adv := "<adv>";
category verb := "<v>";
category name := "<np>";
category prep := "<pr>";
"""

RULES = (
    DECLARATIONS
    + """\
rule phrase detect det noun adj? {
    $1.target.gen := $2.target.gen; $3.target.gen := $2.target.gen;
    send $1.target &1 $2.target &2 $3.target
}
"""
)

TAGSET = """
state DET <det>
state N <n>
state V <v>
state NAME <np>
state PRN <prn>
open N V NAME
upos NOUN <n>
upos VERB <v>
upos DET <det>
upos PRON <prn>
upos PROPN <np>
"""

FILES = {
    "toy.toml": 'format = 1\nsource = "aaa"\ntarget = "bbb"\nlexicon = "words.tsv"\nrules = "rules.trf"\n',
    "words.tsv": LEXICON,
    "rules.trf": RULES,
    "languages/aaa/language.toml": LANGUAGE.format(extra='tagset = "tagset.txt"\ntagger = "tagger.tsv"'),
    "languages/aaa/paradigms.txt": PARADIGMS,
    "languages/aaa/tagset.txt": TAGSET,
    "languages/aaa/tagger.tsv": "",
    "languages/bbb/language.toml": LANGUAGE.format(extra='postgenerator = "post.txt"\nvarieties = ["north"]'),
    "languages/bbb/paradigms.txt": PARADIGMS,
    "languages/bbb/post.txt": "transparent «\nof zo -> ov 0\nz[oa]<det> [aeiou].* -> z'~ =\n",
}


def write(folder, files=None):
    """Write the pair, with `files` in place of its own. Returns its manifest."""
    write_files(folder, FILES | (files or {}))
    return folder / "toy.toml"


def write_files(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def load(folder, files=None, **options):
    return trasllat.load_pair(write(folder, files), **options)


def run(pair, text, first="deformatter", last="reformatter", **options):
    return "".join(pair.run(text, "<test>", [], first, last, **options))


def command(*arguments, stdin=b"", **options):
    """Run the real `trasllat` command. Returns its exit code, output and errors."""
    stdin = stdin.encode() if isinstance(stdin, str) else stdin
    line = [sys.executable, "-m", "trasllat", *map(str, arguments)]
    done = subprocess.run(line, input=stdin, capture_output=True, timeout=120, **options)
    assert b"Traceback" not in done.stderr
    return done.returncode, done.stdout.decode(), done.stderr.decode()
