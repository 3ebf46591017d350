"""Unit definitions for pint, and the spellings that are accepted for them."""
