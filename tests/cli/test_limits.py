"""Absurd input is refused or set aside within a small memory, and no ending leaves half a file."""

import gzip
import io
import os
import signal
import subprocess
import sys
import zipfile

import pytest

from tests.helpers import EXAMPLES, HEAD, run

resource = pytest.importorskip("resource")

WORK = HEAD + ":w a rakm:Work ; rakm:form form:sonate ; "
ROW = "title,heading,opus,scoring\n"


def capped(kind, most):
    return {"preexec_fn": lambda: resource.setrlimit(kind, (most, most))}


def workbook_bomb():
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * (100 << 20))
    return data.getvalue()


ABSURD = {
    "gzip": (lambda: gzip.compress(HEAD.encode() + b" \n" * (50 << 20)), 2, "200 times"),
    "xlsx": (workbook_bomb, 2, "200 times"),
    "term": (lambda: f'{WORK} rakm:title "{"x" * (20 << 20)}" .', 2, "16 MB"),
    "json": (lambda: '{"a":' * 100_000 + "1" + "}" * 100_000, 2, "nested"),
    "turtle": (lambda: WORK + ":p [ " * 50_000 + ":p 1" + " ]" * 50_000 + " .", 0, "1 resource"),
    "record": (lambda: "003@ $0123\n022A $a" + "x" * (20 << 20), 2, "longer than"),
    "line": (lambda: ROW + "x" * (20 << 20), 2, "131,072"),
    "columns": (lambda: ROW + "Lied" + "," * (2 << 20), 0, "1 resource"),
    "cell": (lambda: ROW + "x" * 50_000, 0, "1 to check"),
    "heading": (lambda: ROW + ",Oper" + "$pTeil" * 100, 0, "1 to check"),
    "number": (lambda: ROW + "Sonate,," + "9" * 1_000, 0, "1 to check"),
    "count": (
        lambda: WORK + "rakm:scoring [ rakm:medium medium:horn ; rakm:count 1000000000 ] .",
        0,
        "1 to check",
    ),
    "count in a cell": (lambda: ROW + "Sonate,,1,Horn (1000000000)", 0, "1 to check"),
    "digits": (lambda: f"{WORK} rakm:completionYear {'9' * 100_000} .", 0, "1 to check"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
@pytest.mark.parametrize("name", ABSURD)
def test_absurd_input(tmp_path, name):
    make, code, said = ABSURD[name]
    data = make()
    (path := tmp_path / "input").write_bytes(data if isinstance(data, bytes) else data.encode())
    done = run("label", path, "-o", tmp_path / "out.ttl", **capped(resource.RLIMIT_DATA, 400 << 20))
    assert (done.returncode, said in done.stderr) == (code, True), done.stderr[:500]


@pytest.mark.parametrize(
    "command",
    [["label"], ["validate", "-f", "html"], ["convert", "--to", "marcxml"], ["describe"]],
    ids=lambda command: command[0],
)
def test_a_disk_that_fills_up_leaves_the_old_file(tmp_path, command):
    (target := tmp_path / "result").write_text("old")
    done = run(*command, EXAMPLES, "-o", target, **capped(resource.RLIMIT_FSIZE, 200))
    assert (done.returncode, "cannot be written" in done.stderr) == (2, True), done.stderr
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("result", "old")]


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_an_interruption_leaves_no_file(tmp_path, name):
    os.mkfifo(source := tmp_path / "source")
    command = [sys.executable, "-m", "rakm_ld", "label", source, "-o", tmp_path / "out.tsv"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        with source.open("w"):  # returns once the command has begun to read
            process.send_signal(getattr(signal, name))
        said = process.stderr.read()
    assert (process.returncode, said) == (130, "Interrupted.\n")
    assert list(tmp_path.iterdir()) == [source]


def test_the_launcher_lets_an_interrupted_server_clean_up(tmp_path):
    program = """
import sys, run
run.PYTHON, run.set_up = sys.executable, lambda extra: None  # the tests' own installation
sys.exit(run.main("serve", "--port", "0"))
"""
    with subprocess.Popen(
        [sys.executable, "-c", program],
        cwd=EXAMPLES.parent,
        env={**os.environ, "TMPDIR": str(tmp_path)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    ) as process:
        ready = process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)  # as a terminal does
        said = process.stdout.read()
    assert ready.startswith("Serving at")
    assert (process.returncode, said, list(tmp_path.iterdir())) == (130, "Interrupted.\n", [])


def test_an_interruption_is_not_lost_while_the_server_starts():
    """Python ignores what is raised in a finalizer, and every import runs one."""
    program = """
import signal, weakref, rakm_ld
try:
    rakm_ld.serve(
        port=0, when_ready=lambda _: weakref.finalize(set(), signal.raise_signal, signal.SIGINT)
    )
except KeyboardInterrupt:
    print("interrupted")
"""
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, timeout=30, check=False
    )
    assert (done.stdout, done.stderr) == ("interrupted\n", "")
