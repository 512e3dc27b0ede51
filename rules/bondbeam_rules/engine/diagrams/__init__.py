"""P-M interaction diagrams, drawn from the resistance that a pack defines."""
