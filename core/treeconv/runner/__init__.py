"""Runs a pipeline over a whole input: in batches, in worker processes, into a file."""

import gc


def collect_seldom() -> None:
    """Tune the garbage collector of a process that is ours alone.

    Trees are many small objects that die young. The default sweeps them while they are in use,
    and a far higher threshold lets dead ones push the live out of the processor's cache. What
    survives a sweep is mostly caches, which are not worth another.
    """
    gc.set_threshold(4000, 500, 100)
