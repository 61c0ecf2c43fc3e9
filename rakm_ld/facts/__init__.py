"""From a graph to typed facts. A faulty value becomes a note on its resource, never an error."""

from rakm_ld.facts.reader import read_facts

__all__ = ["read_facts"]
