import pytest

from tests.helpers import EX, EXAMPLES
from tests.servers import served


@pytest.fixture(scope="session")
def root():
    with served(EXAMPLES, "--base", EX, "--query-seconds", 6, "--query-rows", 500) as address:
        yield address
