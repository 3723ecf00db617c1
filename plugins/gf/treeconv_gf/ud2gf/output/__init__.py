"""The sentence's tree, with backups for the words that no rule took."""
