"""From text to facts: single values, established headings and title pages."""
