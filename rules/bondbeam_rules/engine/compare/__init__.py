"""Two standards set side by side on one project."""
