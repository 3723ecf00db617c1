"""A compiled grammar as conversions use it: its own functions, and any coined word."""
