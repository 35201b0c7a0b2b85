"""Imported pairs and dictionaries beside Apertium, on the whole NTREX text.

    python tests/benchmarks/apertium_pairs.py [--differences] [--only PART] [MODE:LANGUAGE ...]

With --differences only the tuning half is used, and some differences are shown.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

import oracle

DATA = Path(os.environ["TRASLLAT_TEST_DATA"])
TRASLLAT = [sys.executable, "-m", "trasllat"]


def run(*command, text="", **options):
    """The output, and the time on the clock."""
    start = time.perf_counter()
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True, **options)
    return done.stdout, time.perf_counter() - start


def news(language, options):
    halves = ["tune"] if options.differences else ["tune", "report"]
    return "".join((DATA / f"corpora/ntrex/{half}.{language}").read_text() for half in halves)


def report(title, expected, found, split, options):
    share, differences = oracle.agreement(expected[0].split("\n"), found[0].split("\n"), split)
    count = len(split(expected[0]))
    print(f"{title:32} {share:8.3%} of {count}; {found[1]:.1f} s, Apertium {expected[1]:.1f} s", flush=True)
    for difference in differences[:10] if options.differences else ():
        print("   ", *difference)


def as_sets(stream):
    return [frozenset(unit.split("/")) for unit in oracle.units(stream)]


def analyses(folder, options):
    source = DATA / "apertium/es-pt/apertium-es-pt.es.dix"
    run("lt-comp", "lr", source, folder / "es.bin")
    installed = [(Path(oracle.commands_of(mode)[0][-1]), language) for mode, language in options.modes]
    for path, language in [(source, "spa"), *installed]:
        text = run("apertium-destxt", text=news(language, options))[0]
        expected = run("lt-proc", folder / "es.bin" if path is source else path, text=text)
        report(path.name, expected, run(*TRASLLAT, "lookup", "analyse", path, text=text), as_sets, options)


def loading(folder, options):
    """The whole command, with an empty cache and then again."""
    env = os.environ | {"TRASLLAT_CACHE": str(folder / "empty")}
    for path in sorted(DATA.glob("apertium/es-pt/*.dix")):
        if (size := path.stat().st_size / 1e6) > 1:
            first, *times = [
                run(*TRASLLAT, "lookup", "analyse", path, text="casa", env=env)[1] for _ in range(6)
            ]
            theirs = run("lt-comp", "lr", path, folder / "out.bin")[1]
            print(
                f"{path.name:32} {size:.1f} MB: {first:.2f} s, cached {min(times):.2f}; lt-comp {theirs:.2f}"
            )


def translations(folder, options):
    for mode, language in options.modes:
        summary = run(*TRASLLAT, "import-apertium", mode, folder / mode)[0]
        is_native = " runs " not in summary
        env = os.environ | ({"PATH": str(folder)} if is_native else {})
        text = news(language, options)
        found = run(*TRASLLAT, "translate", "-u", folder / mode, text=text, env=env)
        title = f"{mode}{', no program on the PATH' * is_native}"
        report(title, run("apertium", "-u", mode, text=text), found, str.split, options)


def export(folder, options):
    """The bundled pair's dictionaries, exported and run by lttoolbox, on the forms that its stages meet."""
    import trasllat
    from trasllat.text.exact import joined_text

    paths = run(*TRASLLAT, "export-dix", "spa-cat", folder)[0].split("\n")
    pair = trasllat.load_pair("spa-cat")
    segments = pair.translate(news("spa", options), lines=True).segments
    readings = {
        token.analysis.surface: {joined_text(reading.forms) for reading in token.analysis.readings}
        for segment in segments
        for token in segment.graph.tokens
        if token.analysis.surface.isalpha()
        and all(r.entry and not r.guessed for r in token.analysis.readings)
    }
    known = [
        word.origin
        for segment in segments
        for word in segment.outputs["transfer"].words
        if word.origin and word.origin.equivalents[0].entry and not word.origin.source.reading.guessed
    ]
    first = {
        f"^{w.source.form.key}$": pair.modules.bilingual().equivalents[w.source.form][0].form for w in known
    }
    generated = pair.modules.generator().generated
    surfaces = {f"^{form}$": " ".join(generated[form][0]) for form in first.values() if generated[form][2]}
    for path, direction, flag, ours, theirs in (
        (paths[0], "lr", "-a", readings, lambda line: set(line[1:-1].split("/")[1:])),
        (
            paths[1],
            "lr",
            "-b",
            {key: [form.key] for key, form in first.items()},
            lambda line: line[1:-1].split("/")[1:2],
        ),
        (paths[2], "rl", "-g", surfaces, str),
    ):
        run("lt-comp", direction, path, folder / "out.bin")
        lines = run("lt-proc", flag, folder / "out.bin", text="\n".join(ours) + "\n")[0].splitlines()
        different = [
            (key, ours[key], line) for key, line in zip(ours, lines, strict=True) if theirs(line) != ours[key]
        ]
        print(f"{Path(path).name:32} {1 - len(different) / len(ours):8.3%} of {len(ours)} distinct forms")
        for difference in different[:10] if options.differences else ():
            print("   ", *difference)


def main():
    parts = {part.__name__: part for part in (loading, analyses, translations, export)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modes", nargs="*", default=["es-pt:spa", "spa-cat:spa", "eng-spa:eng"])
    parser.add_argument("--only", choices=parts)
    parser.add_argument("--differences", action="store_true")
    options = parser.parse_args()
    options.modes = [item.split(":") for item in options.modes]
    for name in [options.only] if options.only else parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder), options)


if __name__ == "__main__":
    main()
