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
