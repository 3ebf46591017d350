"""Runs a scenario backwards, from a result to one of its inputs."""
