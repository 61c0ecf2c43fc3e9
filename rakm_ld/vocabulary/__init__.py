"""The musical knowledge of ontology/vocabularies, as typed objects."""
