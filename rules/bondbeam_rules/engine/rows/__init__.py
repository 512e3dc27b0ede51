"""The rows over which rules are evaluated: one for each wall, storey, direction or load case that a scope has."""
