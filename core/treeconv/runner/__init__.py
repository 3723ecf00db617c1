"""Runs a pipeline over a whole input: in batches, in worker processes, into a file."""
