"""The rule books' worked examples. The titles are the books'; the facts are model-labelled."""

from functools import cache

import pytest

import rakm_ld
from tests.helpers import CONFORMANCE, table

BOOKS = ("rak-musik", "gnd", "ids")
CASES = [
    pytest.param(book, row, id=f"{row['rule']}: {row['resource'].split('/')[-1]} {row['profile']}")
    for book in BOOKS
    for row in table(CONFORMANCE / f"{book}.tsv")
]


@cache
def derived(book, profile):
    return {item.resource: item for item in rakm_ld.label(CONFORMANCE / f"{book}.ttl", profile)}


@pytest.mark.parametrize(("book", "row"), CASES)
def test_worked_example(book, row):
    assert derived(book, row["profile"])[row["resource"]].title == row["expected"]


@pytest.mark.parametrize("book", [*BOOKS, "faults"])
@pytest.mark.parametrize("profile", ["rak", "rak-oeb", "swb", "dma", "gnd", "ids", "rda"])
def test_every_resource_is_explained(book, profile):
    for item in derived(book, profile).values():
        assert item.title or item.notes, item.resource
        assert all(part.rule for part in (*item.elements, *item.omitted)), item.resource
        assert "$" not in item.display
