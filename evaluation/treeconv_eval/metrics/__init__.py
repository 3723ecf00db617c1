"""The metrics, one a module, and what they share."""
