"""What `explain`, `gaps` and `check` ask of the rules."""
