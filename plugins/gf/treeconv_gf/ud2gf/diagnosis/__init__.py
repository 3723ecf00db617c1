"""What `explain`, `check` and `gaps` say about UD→GF. A conversion needs none of it."""
