"""What this package contributes to treeconv."""
