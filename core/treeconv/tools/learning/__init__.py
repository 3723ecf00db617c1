"""`treeconv learn`: rules from corrected trees. Start at `command`."""
