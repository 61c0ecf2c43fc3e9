"""A catalogue of works as pages and linked data, for a static site and for the server alike."""
