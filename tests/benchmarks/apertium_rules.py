"""Converted rules and the native HMM tagger beside Apertium's programs, given the same streams.

    python tests/benchmarks/apertium_rules.py [--text tune|report] [--differences] [MODE:LANGUAGE ...]

"Whole" is against one run of the program over the whole text, where variables last from line to line.
"""

import argparse
import os
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

import oracle
from trasllat.analysis.hmm_file import read_hmm
from trasllat.analysis.hmm_tagger import HmmTagger
from trasllat.apertium.t1x import convert_t1x
from trasllat.text import views
from trasllat.transfer.morphtrans.program import compile_rules
from trasllat.transfer.morphtrans.runtime import Transfer

MODES = "es-pt:spa pt-es:por spa-cat:spa cat-spa:cat es-gl:spa por-cat:por cat-por:cat"


def timed(work):
    """The result, and the CPU time of this process and its children."""
    start = time.process_time() + sum(os.times()[2:4])
    result = work()
    return result, time.process_time() + sum(os.times()[2:4]) - start


def compare(title, commands, streams, stage, takes, gives, verbose):
    expected, theirs = timed(lambda: oracle.run(commands, streams))
    segments = [next(takes.read(stream, title)) for stream in streams]
    results, ours = timed(lambda: [stage(segment) for segment in segments])
    found = [gives.write(result) for result in results]
    share, differences = oracle.agreement(expected, found)
    whole = oracle.run(commands, ["".join(streams)])[0].split("[\n]")[: len(streams)]
    count = sum(len(oracle.units(stream)) for stream in expected)
    print(
        f"{title:18} {count:6} forms, equal {share:8.3%}, whole {oracle.agreement(whole, found)[0]:8.3%};"
        f" {ours:.2f} s, Apertium {theirs:.2f} s"
    )
    for difference in differences[:8] if verbose else ():
        print("   ", *difference)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modes", nargs="*", default=MODES.split())
    parser.add_argument("--text", default="report", choices=["tune", "report"])
    parser.add_argument("--differences", action="store_true")
    options = parser.parse_args()
    for mode, language in (item.split(":") for item in options.modes):
        commands = oracle.commands_of(mode)
        if commands is None:
            print(f"{mode} is not installed")
            continue
        text = Path(
            os.environ["TRASLLAT_TEST_DATA"], "corpora/ntrex", f"{options.text}.{language}"
        ).read_text()
        at = oracle.position(commands, "apertium-tagger")
        streams = oracle.run(commands[:at], oracle.as_streams(text.splitlines()))
        tagger = HmmTagger(read_hmm(Path(commands[at][-1]).read_bytes(), mode))
        compare(f"{mode} tagger", commands[at : at + 2], streams, tagger, views.GRAPH, views.TAGGED, False)
        before, transfer = oracle.up_to_transfer(commands)
        streams = oracle.run(before[at:], streams)
        rules = Transfer(compile_rules(convert_t1x(transfer[2]), mode), lambda form: False)
        compare(
            f"{mode} transfer", [transfer], streams, rules, views.BILINGUAL, views.TARGET, options.differences
        )


if __name__ == "__main__":
    main()
