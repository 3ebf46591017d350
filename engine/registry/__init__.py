"""Finds scenario files, validates them and builds their models."""
