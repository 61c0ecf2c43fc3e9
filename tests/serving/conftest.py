import pytest

from tests.helpers import EX
from tests.publishing.sources import SOURCES
from tests.servers import served


@pytest.fixture(scope="session")
def root():
    with served(*SOURCES, "--base", EX, "--query-seconds", 6, "--query-rows", 500) as address:
        yield address
