"""Runs a pipeline over a whole input: in batches, in worker processes, into a file."""

import gc


def collect_seldom() -> None:
    """Tune the garbage collector of a process that is ours alone.

    Trees are many small objects that die young, which makes the default sweeps a waste.
    """
    gc.set_threshold(50_000, 20, 100)
