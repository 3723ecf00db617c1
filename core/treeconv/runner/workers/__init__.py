"""Spreads batches of sentences over worker processes or a Dask cluster."""
