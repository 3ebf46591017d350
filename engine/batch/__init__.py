"""Runs a scenario once for each row of a table. `job.run_batch` does the whole of it."""
