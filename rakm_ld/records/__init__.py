"""Records out: GND authority records, descriptions of editions, and their PICA and MARC."""
