import toy


def evaluate(folder, source, reference, *options):
    (folder / "source.txt").write_bytes(source.encode("utf-16"))
    (folder / "reference.txt").write_bytes(reference.encode())
    return toy.command("evaluate", toy.write(folder), "source.txt", "reference.txt", *options, cwd=folder)


def test_scores_and_coverage(tmp_path):
    source, reference = "la kata bona blip\r\n\r\nZap dog .\r\n", "zo gat guto blop\n\nZap hund ."
    code, report, _ = evaluate(tmp_path, source, reference, "--words", "1")
    lines = [" ".join(line.split()) for line in report.splitlines()]
    assert code == 0
    assert [line.split()[0] for line in lines[:2]] == ["chrF", "BLEU"]
    assert lines[2:7] == ["TER 14.3", "WER 14.3", "source words 6", "unknown, lower case 1 16.67%", "1 blip"]


def test_files_that_are_not_aligned_are_refused(tmp_path):
    code, _, errors = evaluate(tmp_path, "dog\ndog\n", "hund\n")
    assert code == 1
    assert errors.startswith("reference.txt: error: it has 1 lines and source.txt has 2")
