"""A source's facts with their titles: what stands between the rules and every job."""

from rakm_ld.corpus.corpus import Corpus
from rakm_ld.corpus.labels import Label
from rakm_ld.corpus.loading import corpora_of, corpus_of
from rakm_ld.corpus.statements import label_statements, write_labels

__all__ = ["Corpus", "Label", "corpora_of", "corpus_of", "label_statements", "write_labels"]
