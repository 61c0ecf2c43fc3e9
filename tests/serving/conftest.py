import pytest

from tests.servers import served
from tests.support import EX, EXAMPLES


@pytest.fixture(scope="session")
def root():
    with served(EXAMPLES, "--base", EX, "--query-seconds", 6, "--query-rows", 500) as address:
        yield address
