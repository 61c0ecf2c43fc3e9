"""What library systems hold: GND RDF, lobid's JSON, PICA and MARC."""
