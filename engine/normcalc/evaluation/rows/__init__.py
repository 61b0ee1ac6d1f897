"""Entries that are written for one row, with `each`."""
