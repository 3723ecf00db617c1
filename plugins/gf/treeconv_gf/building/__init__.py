"""From a treebank to a GF grammar of its language. Start at `steps`."""
