"""The exported functions, one module for each command."""
