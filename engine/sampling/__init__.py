"""Propagates uncertain inputs through a scenario."""
