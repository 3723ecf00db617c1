"""Commands for people who write rules and plugins. They work for any `Converter`."""
