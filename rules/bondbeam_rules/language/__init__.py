"""Reads, checks and compiles the packs, which are written in the rule language."""
