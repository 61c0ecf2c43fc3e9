"""RDF in memory and on disk. A term is its N-Triples spelling, a plain string.

Strings are cheap to hash and share, and pass to pyoxigraph and the SHACL engines unchanged, so a
user's literal is never rewritten.
"""
