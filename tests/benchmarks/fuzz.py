"""The long run of the fuzzer: `python tests/benchmarks/fuzz.py [MUTATIONS] [SEED] [PART OF A NAME]`.

It prints each distinct failure, and keeps its input in the folder that it names.
"""

import os
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))


def main(times="2000", seed="1", only=""):
    from fuzzing import Parsers

    seen, kept = set(), None
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"TRASLLAT_CACHE": f"{folder}/cache", "TRASLLAT_DATA": f"{folder}/data"}
        parsers = Parsers(Path(folder))
        names = [name for name in parsers.cases if only in name]
        for name in names:
            for data, trace in parsers.failures(name, seed, int(times)):
                if (place := [line for line in trace.splitlines() if "File " in line][-1]) not in seen:
                    seen.add(place)
                    kept = kept or Path(tempfile.mkdtemp(prefix="fuzz-"))
                    (kept / str(len(seen))).write_bytes(data)
                    print(f"{name}: {kept / str(len(seen))}", *trace.splitlines()[-9:], sep="\n", flush=True)
    print(f"{len(names)} files, {times} mutations of each: {len(seen)} distinct failures")
    return bool(seen)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
