"""A tiny Apertium pair, as its source folder."""

from pathlib import Path

import pytest

INSTALLED = Path("/usr/share/apertium")
SYMBOLS = "".join(f'<sdef n="{tag}"/>' for tag in ["n", "vblex", "det", "pr", "adj", "m", "f", "sg", "sent"])


def dix(*entries, final=""):
    """Each entry is `left:right`, with tags as in a stream. The first is on line 3."""

    def side(text):
        for tag in ["n", "vblex", "det", "pr", "adj", "m", "f", "sg", "sent"]:
            text = text.replace(f"<{tag}>", f'<s_n="{tag}"/>')
        return text.replace(" ", "<b/>").replace("~", "<a/>").replace("s_n=", "s n=")

    def section(kind, lines):
        pairs = (map(side, line.split(":")) for line in lines)
        body = "".join(f"<e><p><l>{left}</l><r>{right}</r></p></e>\n" for left, right in pairs)
        return f'<section id="{kind}" type="{kind}">\n{body}</section>\n'

    sections = section("standard", entries) + (section("inconditional", [final]) if final else "")
    return f"<dictionary><alphabet/><sdefs>{SYMBOLS}</sdefs>\n{sections}</dictionary>\n"


RULES = """<transfer>
<section-def-cats>
  <def-cat n="det"><cat-item tags="det.*"/></def-cat><def-cat n="noun"><cat-item tags="n.*"/></def-cat>
</section-def-cats>
<section-def-attrs><def-attr n="gen"><attr-item tags="m"/><attr-item tags="f"/></def-attr></section-def-attrs>
<section-rules>
<rule comment="agree"><pattern><pattern-item n="det"/><pattern-item n="noun"/></pattern><action>
  <let><clip pos="1" side="tl" part="gen"/><clip pos="2" side="tl" part="gen"/></let>
  <out><lu><clip pos="1" side="tl" part="whole"/></lu><b pos="1"/>
  <lu><clip pos="2" side="tl" part="whole"/></lu></out>
</action></rule>
</section-rules></transfer>
"""
MODES = """<modes><mode name="aa-bb" install="yes"><pipeline>
<program name="lt-proc"><file name="aa-bb.automorf.bin"/></program>
<program name="apertium-tagger -g $2"><file name="aa-bb.prob"/></program>
<program name="apertium-pretransfer"/>
<program name="apertium-transfer">
  <file name="aa-bb.t1x"/><file name="aa-bb.t1x.bin"/><file name="aa-bb.autobil.bin"/></program>
<program name="lt-proc $1"><file name="aa-bb.autogen.bin"/></program>
<program name="lt-proc -p"><file name="aa-bb.autopgen.bin"/></program>
</pipeline></mode></modes>
"""
STOP = ".:.<sent>"
FILES = {
    "modes.xml": MODES,
    "apertium-aa-bb.aa-bb.t1x": RULES,
    "apertium-aa-bb.aa.dix": dix(
        "la:el<det><f><sg>",
        "kata:kata<n><f><sg>",
        "kata:katar<vblex>",
        "de:de<pr>",
        "kata negra:kata negra<n><f><sg>",
        "negra:negro<adj><f><sg>",
        "sr.:sr.<n><m><sg>",
        final=STOP,
    ),
    "apertium-aa-bb.aa-bb.dix": dix(
        "el<det>:o<det>",
        "kata<n><f>:gat<n><m>",
        "kata<n><f>:mixa<n><f>",
        "katar<vblex>:tasta<vblex>",
        "de<pr>:de<pr>",
        "kata negra<n><f>:pantera<n><f>",
        "negro<adj>:preto<adj>",
        ".<sent>:.<sent>",
    ),
    "apertium-aa-bb.bb.dix": dix(
        "o:o<det><m><sg>",
        "a:o<det><f><sg>",
        "gat:gat<n><m><sg>",
        "mixa:mixa<n><f><sg>",
        "tasta:tasta<vblex>",
        "~de:de<pr>",
        "pantera:pantera<n><f><sg>",
        "preta:preto<adj><f><sg>",
        final=STOP,
    ),
    "apertium-aa-bb.post-bb.dix": dix("~de o :do ", "~de a :da "),
}


def installed(name):
    if not (INSTALLED / name).exists():
        pytest.skip(f"{INSTALLED / name} is not installed")
    return INSTALLED / name


def write(folder, changes=None):
    """Its tags are Spanish ones, so it borrows the installed Spanish tagger."""
    folder.mkdir(parents=True)
    (folder / "aa-bb.prob").write_bytes(installed("apertium-es-pt/es-pt.prob").read_bytes())
    for name, text in (FILES | (changes or {})).items():
        (folder / name).write_text(text)
    return folder
