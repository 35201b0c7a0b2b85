import toy
from trasllat.assist.checks.files import check

FILES = {
    "rules.trf": 'include "own.trf";\ninclude "common.trf";\n' + toy.RULES,
    "own.trf": "state mine;",
    "common.trf": 'include "deep.trf";\nstate ours;',
    "deep.trf": "state below;",
}


def unused(target):
    names = [found.message.split("'")[1] for found in check(str(target)) if "never used" in found.message]
    return {"mine", "ours", "below"}.intersection(names)


def test_what_an_included_file_declares_must_be_used(tmp_path):
    assert unused(toy.write(tmp_path, FILES)) == unused(tmp_path / "rules.trf") == {"mine", "ours", "below"}


def test_unless_another_grammar_includes_it_too(tmp_path):
    other = {"back.trf": '# include "own.trf";\ninclou "common.trf";'}
    assert unused(toy.write(tmp_path, FILES | other)) == {"mine"}
