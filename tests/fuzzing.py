"""A seeded fuzzer for every parser of ours. A mutated file must give a result or a located error."""

import io
import random
import re
import signal
import traceback
import zipfile
from contextlib import closing, contextmanager
from itertools import pairwise
from pathlib import Path

import apertium_toy
import english_spanish
import toy
import trasllat
import trasllat_pairs
from documents import archive, docx, odt, rtf, run, translated
from trasllat.analysis.conllu import read_conllu
from trasllat.analysis.counts import read_counts
from trasllat.analysis.frequencies import read_frequencies
from trasllat.analysis.guesser_file import read_guesser
from trasllat.analysis.tagset import read_tagset
from trasllat.apertium.importer import import_mode
from trasllat.apertium.modes import checkout_modes
from trasllat.assist.advice.style import read_style
from trasllat.assist.checks.files import check
from trasllat.assist.jobs.placing import Placer
from trasllat.assist.jobs.store import JobFile
from trasllat.assist.jobs.xliff import read_xliff, write_xliff
from trasllat.assist.memory.sentences import with_sentences
from trasllat.assist.memory.store import Memory
from trasllat.assist.memory.tmx import read_tmx, write_tmx
from trasllat.assist.trials.testbed import read_testbed
from trasllat.generation.spelling_rules import read_spelling_rules
from trasllat.lexicon.paradigm_file import read_paradigms
from trasllat.pipeline.parsed_input import translate_parsed
from trasllat.text.decoding import decode
from trasllat.text.diagnostics import Problems
from trasllat.transfer.patterns.files import read_patterns
from trasllat.transfer.selection import read_selection
from trasllat.transfer.trees.rule_files import read_rule_files
from working import job_of

SAMPLES = Path(__file__).parent / "samples"
BUNDLED = Path(trasllat_pairs.__file__).parent
PATIENCE = 30
"""Seconds of processor time, after which one input counts as a hang."""
_PIECE = re.compile(rb"\w+|\s+|.", re.DOTALL)
_ODD = [
    *(bytes([sign]) for sign in b"<>{}[]()\\\"'&;#$%^/|*+?=:,.-@~ \t\n\r\0"),
    *(text.encode() for text in ("ñ", "²", "٣", "İ", "\u2028", "\ufeff", "\ufffc", "\U0001f600", "-1", "0")),
    *(b"\xff", b"9" * 30, b"&#0;", b"\\1", b"<!--", b"]]>", b"(" * 300),
]
TEXT = "La kata bona de Roma pisa. Lo dog tira mult de min, 12.5."
PAGE = '<p>La <b>kata <i>bona</i></b> <img src="a.png"> de <a href="x">Roma</a>. Lo dog pisa.</p>'
CONLLU = (
    "# text = the dog sleeps\n"
    "1\tthe\tthe\tDET\t_\t_\t2\tdet\t_\t_\n2\tdog\tdog\tNOUN\t_\tNumber=Sing\t3\tnsubj\t_\t_\n"
    "3\tsleeps\tsleep\tVERB\t_\t_\t0\troot\t_\tSpaceAfter=No\n\n"
)


def mutated(data, chance):
    """An archive stays an archive most of the time, so that the readers of its parts are reached."""
    if data.startswith(b"PK") and chance.random() < 0.9:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            files = {name: package.read(name) for name in package.namelist()}
        (name,) = chance.choices(list(files), [min(len(part), 3000) + 1 for part in files.values()])
        return archive(files | {name: mutated(files[name], chance)})
    if b"\0" in data[:100]:
        changed = bytearray(data)
        filled = [offset for offset, byte in enumerate(data) if byte]
        for offset in chance.choices(filled, k=chance.randint(1, 4)):
            changed[offset] = chance.randrange(256)
        return bytes(changed)
    pieces = _PIECE.findall(data)
    for _ in range(chance.choice([1, 1, 1, 2, 4])):
        start, other = (chance.randrange(len(pieces) or 1) for _ in range(2))
        end = start + chance.choice([1, 1, 1, 2, 5, 20])
        pieces[start:end] = chance.choice(
            [
                [],
                pieces[start:end] * chance.choice([2, 2, 50]),
                pieces[other : other + end - start],
                [chance.choice(_ODD)],
                [chance.choice(_ODD), *pieces[start:end]],
                [piece.swapcase() for piece in pieces[start:end]],
            ]
        )
    return b"".join(pieces[: chance.randrange(len(pieces) + 1)] if chance.random() < 0.05 else pieces)


class Parsers:
    """`cases` gives, by name, a valid file and a function that reads and uses its bytes."""

    def __init__(self, folder):
        self.folder = folder
        self.pair = toy.load(folder / "toy")
        self.cases = dict(
            [*self._data_files(), *self._pairs(), *self._documents(), *self._work(), *self._streams()]
        )

    def failures(self, name, seed, times):
        """Yields the input and the traceback of each mutation that is handled wrongly."""
        valid, use = self.cases[name]
        use(valid)
        for turn in range(times):
            data = mutated(valid, random.Random(f"{name} {seed} {turn}"))
            try:
                with _time_limit():
                    use(data)
            except trasllat.TrasllatError as failure:
                if not all(own.location.file and own.message for own in failure.diagnostics):
                    yield data, traceback.format_exc()
            except Exception:
                yield data, traceback.format_exc()

    def _data_files(self):
        def reading(read):
            return lambda data: read(decode(data, "file"), "file")

        tree_rules = sorted((BUNDLED / "pairs/spa-eus/rules").glob("*.xml"))
        others = [(path.read_text("utf-8"), path.name) for path in tree_rules if path.stem != "node-order"]
        readers = {
            "languages/spa/style.toml": read_style,
            "languages/spa/tagset.txt": read_tagset,
            "languages/spa/postgenerator.txt": read_spelling_rules,
            "languages/eng/paradigms.txt": read_paradigms,
            "pairs/spa-eus/guesser.txt": read_guesser,
            "pairs/spa-eus/selection.txt": read_selection,
            "pairs/eng-hun/testbed.txt": read_testbed,
            "pairs/eng-hun/symbols.pat": lambda text, file: read_patterns(text, file, Problems()),
            "pairs/spa-eus/rules/node-order.xml": lambda text, file: read_rule_files([*others, (text, file)]),
        }
        yield from ((name, ((BUNDLED / name).read_bytes(), reading(read))) for name, read in readers.items())
        counts = (BUNDLED / "languages/eng/tagger.tsv").read_bytes().splitlines(keepends=True)
        yield "tagger counts", (b"".join(counts[:10] + counts[10::500]), reading(read_counts))
        yield "CoNLL-U", (CONLLU.encode(), reading(lambda *read: list(read_conllu(*read))))
        yield "frequencies", (b"dog\t12\ncat\t3\n", reading(lambda *read: list(read_frequencies(*read))))

    def _pairs(self):
        def changing(path, use):
            valid = path.read_bytes()

            def change(data):
                path.write_bytes(data)
                try:
                    use()
                finally:
                    path.write_bytes(valid)

            return valid, change

        def translating(manifest, text, **options):
            def use():
                check(str(manifest), options.get("glossary"))
                trasllat.load_pair(manifest, **options).translate(text)

            return use

        manifest = toy.write(self.folder / "changed")
        for name in filter(toy.FILES.get, toy.FILES):
            yield f"toy {name}", changing(manifest.parent / name, translating(manifest, TEXT))
        glossary = self.folder / "terms.csv"
        glossary.write_text('Terms\nid;aaa;bbb;note\n1;kata;"hund";a note\n2;dog bono;gat;\n')
        yield "glossary", changing(glossary, translating(manifest, TEXT, glossary=glossary))
        for strategy in ("patterns", "trees"):
            manifest = english_spanish.write(self.folder / strategy, strategy)
            for name in english_spanish.FILES:
                if name == manifest.name or (name in manifest.read_text() and name != "words.tsv"):
                    use = translating(manifest, "The old dog sees the house.")
                    yield f"{strategy} {name}", changing(manifest.parent / name, use)
        if apertium_toy.INSTALLED.joinpath("apertium-es-pt").exists():
            checkout = apertium_toy.write(self.folder / "checkout")

            def importing():
                for mode in checkout_modes(checkout).values():
                    imported = import_mode(mode, self.folder / "imported", force=True)
                    trasllat.load_pair(imported.manifest).translate("el gato de la casa.")

            for name in [*apertium_toy.FILES, "aa-bb.prob"]:
                yield f"Apertium {name}", changing(checkout / name, importing)

    def _documents(self):
        table = "<w:tbl><w:tr><w:tc><w:p>" + run("Lo dog") + "</w:p></w:tc></w:tr></w:tbl>"
        documents = {
            "a.txt": f"{TEXT}\r\n\r\nLa {{kata}} <b>bona</b> %s --de.".encode("cp1252"),
            "a.html": PAGE.encode() + b"".join(map(Path.read_bytes, sorted(SAMPLES.glob("*.html")))),
            "a.rtf": rtf(
                r"La {\b kata} \'e9\u233? {\field{\*\fldinst HYPERLINK x}{\fldrslt bona}}\par Lo dog"
            ),
            "a.docx": docx(f"<w:p>{run('La ')}{run('kata', '<w:b/>')}</w:p>{table}"),
            "a.odt": odt(
                '<text:p>La <text:span text:style-name="b">kata</text:span><text:s text:c="2"/></text:p>'
            ),
        }
        packages = (
            path for path in sorted(SAMPLES.parent.rglob("*")) if path.suffix in (".docx", ".odt", ".rtf")
        )
        for name, data in (documents | {path.name: path.read_bytes() for path in packages}).items():
            yield name, (data, lambda data, name=name: translated(self.pair, data, name))

    def _work(self):
        job = job_of(self.pair, PAGE, "a.html")
        job.confirm(0)
        unit, file = job.units[0], self.folder / "file"

        def importing_tmx(data):
            entries = list(
                with_sentences(read_tmx(data, "a.tmx", ("es", "ca")), self.pair.modules.fragmenter())
            )
            write_tmx(entries, ("es", "ca"))
            for entry in entries:
                Placer(unit.source, unit.codes, unit.rendering).on_entry(entry)

        def opening_job(data):
            file.write_bytes(data)
            with closing(JobFile(file)) as opened:
                opened.load(self.pair)

        def searching_memory(data):
            file.write_bytes(data)
            memory = Memory(file)
            memory.matches("Cierre la ventana.")
            memory.entries()

        for name in ("codes.tmx", "omegat-tags.tmx", "paragraph.tmx", "dates.tmx"):
            yield name, ((SAMPLES / name).read_bytes(), importing_tmx)
        xliff = write_xliff(job.brief, job.units, ("aaa", "bbb")).replace(b"guto", b"fine")
        yield "XLIFF", (xliff, lambda data: read_xliff(data, "a.xlf", job.units, "bbb"))
        JobFile.create(self.folder / "a.trjob", job).close()
        yield "job", ((self.folder / "a.trjob").read_bytes(), opening_job)
        Memory(self.folder / "m.sqlite").add(
            read_tmx((SAMPLES / "codes.tmx").read_bytes(), "", ("es", "ca")), ""
        )
        yield "memory", ((self.folder / "m.sqlite").read_bytes(), searching_memory)

    def _streams(self):
        trees = english_spanish.load(self.folder / "streams", "trees")
        for pair, text in ((self.pair, TEXT), (trees, "The old dog sees the house.")):
            names = pair.stage_names
            for last, first in pairwise(names):
                stream = toy.run(pair, text, last=last).encode()
                yield (
                    f"{pair.name} stream for {first}",
                    (
                        stream,
                        lambda data, pair=pair, first=first: toy.run(pair, decode(data, "stream"), first),
                    ),
                )
        yield (
            "parsed input",
            (
                CONLLU.encode(),
                lambda data: list(translate_parsed(trees, decode(data, "a"), "a", "conllu", True)),
            ),
        )


@contextmanager
def _time_limit():
    def stop(*_):
        raise TimeoutError("this input hangs its parser")

    if not hasattr(signal, "SIGVTALRM"):
        yield
        return
    signal.signal(signal.SIGVTALRM, stop)
    signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
