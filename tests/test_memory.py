import gc

import rakm_ld
from rakm_ld.model import Work
from tests.support import EXAMPLES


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
