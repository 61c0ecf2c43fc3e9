"""The review page: a thin layer over `revising`."""
