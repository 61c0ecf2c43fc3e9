import multiprocessing
import os
import signal
import subprocess
import sys
import time
from itertools import count, islice

import pytest

from rakm_ld import InputError
from rakm_ld.support import workers

needs_cores = pytest.mark.skipif((os.cpu_count() or 1) < 2, reason="there is only one core")


def with_process(number):
    time.sleep(0.002)
    return number, os.getpid()


def fatal_elsewhere(number):
    if multiprocessing.parent_process():
        os._exit(1)
    return with_process(number)


def until_shared(results):
    """Some results beyond the first that another process gave."""
    found = []
    for result in results:
        found.append(result)
        if result[1] != os.getpid():
            return [*found, *islice(results, 50)]
    return found


@needs_cores
def test_other_processes_take_over_and_the_order_stays():
    with workers.sharing():
        found = until_shared(workers.mapped(with_process, range(20_000)))
    assert [number for number, _ in found] == [*range(len(found))]
    assert found[0][1] == os.getpid() != found[-1][1]


def test_a_library_call_and_a_short_input_start_no_process(monkeypatch):
    monkeypatch.delattr(workers, "_shared")
    assert len([*workers.mapped(with_process, range(100))]) == 100
    with workers.sharing():
        assert len([*workers.mapped(with_process, range(workers.ALONE))]) == workers.ALONE
    monkeypatch.setenv("RAKM_LD_CORES", "1")
    with workers.sharing():
        assert len([*workers.mapped(with_process, range(100))]) == 100


@needs_cores
def test_the_work_goes_on_when_a_process_is_killed():
    with workers.sharing():
        results = workers.mapped(fatal_elsewhere, count())
        found = [*islice(results, workers.ALONE + 1)]
        assert multiprocessing.active_children()
        while multiprocessing.active_children():
            found.append(next(results))
        found += islice(results, 20)
    assert found == [(number, os.getpid()) for number in range(len(found))]


@needs_cores
def test_no_worker_outlives_a_killed_command():
    program = (
        "from itertools import count; from rakm_ld.support import workers\n"
        "from tests.support.test_workers import until_shared, with_process\n"
        "with workers.sharing():\n"
        "    until_shared(results := workers.mapped(with_process, count()))\n"
        "    print(flush=True); input()"
    )
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", program], **pipes) as command:
        assert command.stdout.readline()
        command.send_signal(signal.SIGTERM)
        # The workers hold the same pipes, which end only with the last of them.
        assert command.communicate(timeout=60)[0] == b""


@pytest.mark.parametrize("given", ["0", "viele", "-2"])
def test_a_wrong_number_of_cores_is_refused(given, monkeypatch):
    monkeypatch.setenv("RAKM_LD_CORES", given)
    with pytest.raises(InputError, match="RAKM_LD_CORES"), workers.sharing():
        pass
