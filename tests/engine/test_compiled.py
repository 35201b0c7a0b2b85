import copy
import os
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import trasllat
from trasllat import compiled

needs_compiled = pytest.mark.skipif(not compiled.in_use(), reason="the engine has not been compiled")
IS_COMPILED = "from trasllat.text import case; print(type(case.case_of).__name__ != 'function')"


def python(*arguments, **environment):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, check=True).stdout


@needs_compiled
@pytest.mark.parametrize("name", ["spa-cat", "cat-spa", "eng-hun", "spa-eus"])
def test_compiled_and_plain_give_the_same_trace(name, tmp_path):
    sample = tmp_path / "sample.txt"
    sample.write_text(trasllat.load_pair(name).sample() + "\nİSTANBUL ΟΔΌΣ, ﬁn: «ß» 3.º x²!", "utf-8")
    trace = "-m", "trasllat", "trace", name, sample
    assert python(*trace) == python(*trace, TRASLLAT_PLAIN="1")


@needs_compiled
def test_an_edit_to_a_hot_module_takes_effect_at_once(tmp_path):
    engine = shutil.copytree(Path(trasllat.__file__).parent, tmp_path / "trasllat")
    assert python("-c", IS_COMPILED, PYTHONPATH=str(tmp_path)).strip() == b"True"
    assert python("-c", IS_COMPILED, PYTHONPATH=str(tmp_path), TRASLLAT_PLAIN="1").strip() == b"False"
    with (engine / "text/words.py").open("a") as source:
        source.write("# edited\n")
    assert python("-c", IS_COMPILED, PYTHONPATH=str(tmp_path)).strip() == b"False"


def test_a_translation_can_be_copied_and_pickled(pair):
    translation = pair.translate("La kata.")
    for other in (copy.deepcopy(translation), pickle.loads(pickle.dumps(translation))):
        assert other.segments[0].words == translation.segments[0].words
