"""Decides which formula, table or default gives each variable, from the names that were given."""
