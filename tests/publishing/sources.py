"""The examples that make up a site."""

from tests.helpers import EXAMPLES

SOURCES = [EXAMPLES / name for name in ("editions.ttl", "works.csv", "works.ttl")]
