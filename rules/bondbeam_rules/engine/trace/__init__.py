"""Reads a trace back from the columns, for the rows that are asked for. Nothing here changes a result."""
