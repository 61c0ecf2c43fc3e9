import inspect
import os
import subprocess
import sys

import pytest

import rakm_ld
from rakm_ld.cli import main
from tests.helpers import run

GERMAN = "Das Profil"


def test_every_command_and_function_takes_a_language():
    assert all(any("--lang" in p.opts for p in own.params) for own in main.commands.values())
    functions = filter(inspect.isfunction, (getattr(rakm_ld, name) for name in rakm_ld.__all__))
    assert [f for f in functions if "language" not in inspect.signature(f).parameters] == []


def test_the_language_of_a_call_ends_with_it():
    with pytest.raises(rakm_ld.InputError, match=GERMAN):
        rakm_ld.label("x", "none", language="de")
    with pytest.raises(rakm_ld.InputError, match="There is no profile"):
        rakm_ld.label("x", "none")


@pytest.mark.parametrize(
    ("variables", "options", "word"),
    [
        ({"RAKM_LD_LANG": "de"}, [], "Es fehlt"),
        ({"RAKM_LD_LANG": "de"}, ["--lang", "en"], "Missing"),
        ({"LC_ALL": "de_DE.UTF-8"}, [], "Missing"),
        ({"RAKM_LD_LANG": "xx"}, [], "Set it to de or en"),
    ],
)
def test_where_the_language_comes_from(variables, options, word):
    done = run("label", *options, env=os.environ | variables)
    assert (done.returncode, word in done.stderr) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_follows_its_locale():
    reader, terminal = os.openpty()
    command, env = (
        [sys.executable, "-m", "rakm_ld", "label"],
        os.environ | {"LC_ALL": "de_AT.UTF-8"},
    )
    done = subprocess.run(command, stdout=terminal, stderr=subprocess.PIPE, env=env, text=True)
    os.close(reader)
    os.close(terminal)
    assert "Es fehlt" in done.stderr
