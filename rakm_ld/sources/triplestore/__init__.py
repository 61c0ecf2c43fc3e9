"""Reading from and writing to a SPARQL endpoint."""
