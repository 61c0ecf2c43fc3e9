"""Checks a graph against the shapes, on either of two engines."""
