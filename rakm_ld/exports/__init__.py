"""A corpus as a table of works, or as the records of library systems."""
