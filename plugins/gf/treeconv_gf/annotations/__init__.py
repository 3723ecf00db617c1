"""What both directions read: the rule lines that label the arguments of GF functions."""
