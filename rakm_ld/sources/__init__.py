"""From files, folders and graphs to one RDF graph. A source's kind is found from its content."""

from rakm_ld.sources.dataset import DEFAULT_BASE, Dataset
from rakm_ld.sources.inputs import Input, Source, Sources
from rakm_ld.sources.loading import load

__all__ = ["DEFAULT_BASE", "Dataset", "Input", "Source", "Sources", "load"]
