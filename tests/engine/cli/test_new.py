import pytest

import toy
import trasllat
from trasllat.assist.authoring.new_pair import copy_pair, start_pair
from trasllat.assist.checks.files import check
from trasllat.pipeline.manifest import read_manifest
from trasllat.pipeline.own_copy import save_file


def test_the_template_translates_and_passes_its_tests(tmp_path):
    code, manifest, _ = toy.command("new", tmp_path / "ENG-ita")
    assert (code, check(manifest.strip())) == (0, [])
    assert toy.command("test", manifest.strip())[0] == 0
    assert trasllat.load_pair(tmp_path / "ENG-ita").translate("bim zug").text == "sefa lalo"


def test_a_bundled_language_is_not_replaced_by_the_template(tmp_path):
    manifest = start_pair(tmp_path, "spa", "por", empty=True)
    assert [path.name for path in (tmp_path / "languages").iterdir()] == ["por"]
    assert trasllat.load_pair(manifest).translate("casa").text == "*casa"


@pytest.mark.parametrize("codes", [("a", "../b"), ("a", "A"), ("", "b")])
def test_bad_codes_leave_nothing_behind(tmp_path, codes):
    with pytest.raises(trasllat.TrasllatError, match="code"):
        start_pair(tmp_path / "new", *codes)
    assert not list(tmp_path.iterdir())


def test_a_folder_with_files_is_left_alone(tmp_path):
    manifest = toy.write(tmp_path / "a-b")
    code, _, errors = toy.command("new", tmp_path / "a-b", "--copy", manifest)
    assert code == 1
    assert "already exists" in errors


def test_a_copy_of_ones_own_copy_stands_alone(tmp_path, spa_cat):
    own = save_file(spa_cat.modules.manifest, "sample.spa.txt", "La deuda.")
    pair = trasllat.load_pair(copy_pair(tmp_path / "copy", own))
    assert pair.translate(pair.sample()).text == "El deute."
    assert all(file.path.startswith(str(tmp_path)) for file in pair.modules.sources.read_so_far().values())
    assert "based-on" not in pair.modules.manifest.settings


def test_an_edited_bundled_manifest_still_finds_the_bundled_files(spa_cat):
    manifest = spa_cat.modules.manifest
    own = read_manifest(
        save_file(manifest, "spa-cat.toml", manifest.settings.text.replace("Spanish", "Mine"))
    )
    assert (own.title.split()[0], own.folders[1]) == ("Mine", manifest.path.parent)


def test_a_folder_that_cannot_be_made_is_named_as_the_user_knows_it(tmp_path):
    (tmp_path / "file").touch()
    assert "file: error: cannot make this folder" in toy.command("new", tmp_path / "file" / "aa-bb")[2]
