"""Works in other models: RDF by a mapping, and MEI."""
