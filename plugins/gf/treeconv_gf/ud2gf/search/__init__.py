"""The bottom-up search. `analysis` works one sentence through."""
