"""Units, values as people type them, and the dimensions of expressions."""
