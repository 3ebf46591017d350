"""Runs a graph, on floats or on arrays."""
