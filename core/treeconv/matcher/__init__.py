"""The one matcher: conditions on the nodes of all three models."""
