"""The real server, on a free loopback port."""

import subprocess
import sys
from contextlib import contextmanager

import httpx


@contextmanager
def server(*pairs):
    """Gives a client for it, and its process."""
    line = [sys.executable, "-m", "trasllat", "serve", "--port", "0", *map(str, pairs)]
    with subprocess.Popen(line, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = process.stderr.readline().removeprefix("Listening on ").strip()
            assert address.startswith("http://127.0.0.1:"), address
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                yield client, process
        finally:
            process.terminate()
        assert "Traceback" not in process.stderr.read()
