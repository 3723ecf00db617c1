"""An evaluation for people to read: as text, as a page, and how two runs differ."""
