"""A treeconv plugin."""
