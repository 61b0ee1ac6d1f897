"""YAML with the place of every value, and its schemas."""
