"""Fifty clients at once for a minute, on loopback: are the answers right, and is memory steady?

TRASLLAT_TEST_DATA=../shared python tests/benchmarks/server.py [SECONDS]
"""

import os
import random
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

sys.path.insert(0, str(Path(__file__).parent.parent))

import trasllat
from serving import server

CLIENTS = 50


def megabytes(process):
    return int(Path(f"/proc/{process.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


def main(seconds):
    lines = (
        (Path(os.environ["TRASLLAT_TEST_DATA"]) / "corpora/ntrex/tune.spa").read_text("utf-8").splitlines()
    )
    pair = trasllat.load_pair("spa-cat")
    expected = {line.strip(): pair.translate(line.strip()).text for line in lines}
    with server("spa-cat") as (client, process), ThreadPoolExecutor(CLIENTS) as pool:
        end = time.monotonic() + seconds

        def ask(seed):
            chance, results = random.Random(seed), []
            # Threads that share one pool can close each other's connections.
            with httpx.Client(base_url=client.base_url, trust_env=False, timeout=60) as own:
                while (start := time.monotonic()) < end:
                    line = chance.choice(lines).strip()
                    reply = own.post("/translate", data={"langpair": "spa|cat", "format": "txt", "q": line})
                    is_right = reply.json()["responseData"]["translatedText"] == expected[line]
                    results.append((is_right, time.monotonic() - start))
            return results

        futures = [pool.submit(ask, seed) for seed in range(CLIENTS)]
        memory = []
        for _ in range(6):
            time.sleep(seconds / 6)
            memory.append(f"{megabytes(process):.0f}")
        results = [result for future in futures for result in future.result()]
    wrong = sum(not right for right, _ in results)
    median = statistics.median(wait for _, wait in results)
    print(f"{len(results)} requests, {wrong} wrong, median wait {median * 1000:.0f} ms")
    print(f"MB over time: {' '.join(memory)}")


if __name__ == "__main__":
    main(float(sys.argv[1]) if len(sys.argv) > 1 else 60)
