"""From typed facts to uniform titles: one function for one rule, with its paragraph."""
