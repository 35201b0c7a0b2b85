"""Times the import of XLIFF units that all have one source: `python tests/benchmarks/xliff.py`."""

import re
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))


def seconds(pair, size):
    from trasllat.assist.jobs.job import new_job
    from trasllat.assist.jobs.xliff import read_xliff, write_xliff

    job = new_job(pair, b"Abierto.\n\n" * size)
    text = write_xliff(job.brief, job.units, ("es", "ca")).decode()
    numbers = iter(range(size))
    text = re.sub(r'id="(\d+)"[^>]*', lambda found: f'id="u{hash(found[1]):x}"', text)
    data = re.sub("<target.*</target>", lambda _: f"<target>Obert {next(numbers)}.</target>", text).encode()
    start = time.process_time()
    job.offer(read_xliff(data, "a.xlf", job.units, "ca").changed)
    spent = time.process_time() - start
    assert [unit.target.text for unit in job.units] == [f"Obert {number}." for number in range(size)]
    return spent


if __name__ == "__main__":
    import trasllat

    spa_cat = trasllat.load_pair("spa-cat")
    small, large = (min(seconds(spa_cat, size) for _ in range(3)) for size in (1000, 10_000))
    print(f"1,000 units: {small:.2f} s; 10,000 units: {large:.2f} s; ratio: {large / small:.1f}")
