"""A seeded, structure-aware fuzzer for the project reader, the rule language and the table readers."""
