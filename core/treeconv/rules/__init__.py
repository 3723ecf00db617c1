"""The one rule language: reading rule files into patterns and directives."""
