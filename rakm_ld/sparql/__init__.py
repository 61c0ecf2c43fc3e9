"""The query library, and the store on which it runs."""
