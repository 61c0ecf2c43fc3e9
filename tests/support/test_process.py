import gc
import subprocess
import sys

import pytest

import rakm_ld
from rakm_ld.facts.model import Work
from tests.helpers import EXAMPLES


def test_a_long_running_program_does_not_pile_up_old_results():
    """Works and their parts point to each other, so only the garbage collector frees them."""

    def works():
        return sum(isinstance(thing, Work) for thing in gc.get_objects())

    gc.collect()
    before = works()
    for _ in range(100):
        each = len(rakm_ld.label(EXAMPLES / "works.ttl"))
    assert gc.isenabled()
    assert works() - before < 50 * each


@pytest.mark.parametrize(("command", "collects"), [("serve", "True"), ("label", "False")])
def test_of_the_commands_only_the_server_collects_garbage(command, collects):
    program = "import atexit, gc, rakm_ld.cli; atexit.register(lambda: print(gc.isenabled()))\n"
    arguments = [sys.executable, "-c", f"{program}rakm_ld.cli.main()", command, "--help"]
    assert subprocess.check_output(arguments, text=True).split()[-1] == collects


def test_first_calls_from_many_threads_agree_and_leave_the_process_as_it_was(tmp_path):
    (tmp_path / "w.mrc").write_bytes(rakm_ld.convert(EXAMPLES / "works.ttl", "marc"))
    program = f"""
import gc, logging, sys, warnings
from concurrent.futures import ThreadPoolExecutor
import openpyxl, pymarc, pyshacl, rdflib, rakm_ld

def state():
    loggers = (logging.getLogger(name) for name in ("", "pymarc", "rdflib", "rakm_ld"))
    logs = [(own.level, own.handlers[:]) for own in loggers]
    return gc.isenabled(), warnings.filters[:], logs, rdflib.NORMALIZE_LITERALS

def job(number):
    source = ({str(EXAMPLES / "works.csv")!r}, {str(tmp_path / "w.mrc")!r})[number % 2]
    found = rakm_ld.label(source, language=("de", "en")[number // 2 % 2])
    return [(item.title, item.notes, item.omitted) for item in found]

before = state()
sys.setswitchinterval(1e-5)
with ThreadPoolExecutor(8) as pool:
    together = list(pool.map(job, range(8)))
sys.setswitchinterval(5e-3)
assert together == list(map(job, range(8)))
rakm_ld.validate({str(EXAMPLES / "works.csv")!r}, engine="pyshacl", only=["one-key"])
assert state() == before, (state(), before)
"""
    subprocess.run([sys.executable, "-c", program], check=True)
