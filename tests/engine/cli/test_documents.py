import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import pytest

import toy
from documents import docx, read_back, run
from trasllat.formats.plain import LONGEST_BLOCK, blocks


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    return toy.write(tmp_path_factory.mktemp("toy"))


def start(*arguments, **options):
    return subprocess.Popen(
        [sys.executable, "-m", "trasllat", "translate", *arguments], stdin=subprocess.PIPE, **options
    )


def test_a_word_document_is_translated_and_traced_but_not_streamed(pair, manifest, tmp_path):
    source, target = tmp_path / "in.docx", tmp_path / "out.docx"
    source.write_bytes(docx(f"<w:p>{run('la ')}{run('kata', '<w:b/>')}</w:p>"))
    assert toy.command("translate", manifest, source, target) == (0, "", "")
    assert read_back(pair, target.read_bytes()) == ["zo {bold}gat{}"]
    assert "zo gat" in toy.command("trace", manifest, source)[1]
    code, _, errors = toy.command("translate", manifest, source, "--to", "tagger")
    assert code == 1 and "a stream cannot carry a DOCX file" in errors


def test_a_filter_may_change_a_page_between_stages(manifest):
    stream = toy.command(
        "translate", manifest, "-f", "html", "--to", "deformatter", stdin="<p>la <b>kata</b>"
    )[1]
    changed = stream.removesuffix("la kata") + "la pisa"
    assert toy.command("translate", manifest, "--from", "analyser", stdin=changed)[1] == "<p>zo <b>stein</b>"


def test_text_keeps_its_byte_order_mark_and_line_ends(manifest):
    assert (
        toy.command("translate", manifest, stdin="\ufeffla\r\nkata\r\n\r\ndog")[1]
        == "\ufeffzo\r\ngat\r\n\r\nhund"
    )


def test_text_is_translated_as_it_arrives(manifest):
    with start(manifest, stdout=subprocess.PIPE) as process:
        process.stdin.write(b"lo dog\n\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"zo hund\n"


def test_an_endless_line_is_held_in_bounded_blocks(pair):
    pieces = ["lo dog " * 5000] * 20
    found = list(blocks(pieces, False, lambda text: max(segment.start for segment in pair.segments(text))))
    assert "".join(found) == "".join(pieces)
    assert max(map(len, found)) < LONGEST_BLOCK + len(pieces[0])


def test_a_long_run_shows_progress_and_leaves_no_file_when_cancelled(manifest, tmp_path):
    screen, terminal = pytest.importorskip("pty", exc_type=ImportError).openpty()
    os.set_blocking(screen, False)
    shown = b""
    with start(
        manifest, "-", tmp_path / "out.txt", stderr=terminal, env=os.environ | {"TERM": "xterm"}
    ) as process:
        deadline = time.monotonic() + 60
        while b"Translating" not in shown and time.monotonic() < deadline:
            process.stdin.write(b"lo dog\n\n")
            process.stdin.flush()
            time.sleep(0.1)
            with suppress(BlockingIOError):
                shown += os.read(screen, 4096)
        process.send_signal(signal.SIGTERM)
        assert process.wait(60) == 130
    os.close(screen)
    os.close(terminal)
    assert b"Translating" in shown
    assert not list(tmp_path.iterdir())


def test_the_input_is_not_overwritten_through_standard_input(manifest, tmp_path):
    path = tmp_path / "a.txt"
    path.write_text("lo dog")
    with path.open() as file:
        done = subprocess.run(
            [sys.executable, "-m", "trasllat", "translate", manifest, "-", path],
            stdin=file,
            capture_output=True,
        )
    assert b"this is the input file" in done.stderr
    assert path.read_text() == "lo dog"


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("\ufeff" + "".join(f"la kata {n} zzz{' ' * 400}\n" for n in range(500)), ["--lines"]),
        ("".join(f"la kata {n}{' ' * 400}\n\n" for n in range(500)), ["--to", "tagger"]),
        ("".join(f"<p>la <b>kata</b> {n} <code>la kata</code></p>" for n in range(250)), ["-f", "html"]),
    ],
    ids=["text", "stream", "document"],
)
def test_two_jobs_give_what_one_does(manifest, tmp_path, text, options):
    source = tmp_path / "in"
    source.write_text(text, "utf-8")
    one, two = (toy.command("translate", manifest, source, *options, "--jobs", jobs) for jobs in (1, 2))
    assert one == two and one[0] == 0 and "249" in one[1]


def test_text_is_not_written_under_a_documents_name(manifest, tmp_path):
    code, _, errors = toy.command("translate", manifest, "-", tmp_path / "out.DOCX", stdin="la kata")
    assert code == 1 and "out.DOCX" in errors and "name a .txt file" in errors
    assert not (tmp_path / "out.DOCX").exists()


def test_a_mistake_in_the_pair_is_reported_from_another_process(tmp_path):
    manifest = toy.write(tmp_path)
    (tmp_path / "rules.trf").write_text("detect nothing { }")
    code, output, errors = toy.command("translate", manifest, "--jobs", 2, stdin="la kata")
    assert (code, output) == (1, "") and "rules.trf:1" in errors
