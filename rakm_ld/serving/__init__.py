"""The live server: the site's pages, SPARQL, reconciliation and the workbench."""
