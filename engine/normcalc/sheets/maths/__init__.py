"""Typeset mathematics, whatever the format."""
