"""The rules for editions: descriptions, their notes, and main and added entries."""
