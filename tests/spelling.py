"""Hunspell as a witness of written forms."""

import os
import shutil
import subprocess

import pytest


def refused(dictionary, texts):
    if not shutil.which("hunspell"):
        pytest.skip("hunspell is not installed")
    result = subprocess.run(
        ["hunspell", "-d", dictionary, "-i", "utf-8", "-L"],
        input="\n".join(texts) + "\n",
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"LC_ALL": "C.UTF-8"},
        check=False,
    )
    if result.returncode:
        pytest.skip(f"hunspell has no dictionary {dictionary}")
    return set(result.stdout.splitlines())
