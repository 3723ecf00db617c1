"""Safe calls into GF's runtime. These are the only modules that import pgf."""
