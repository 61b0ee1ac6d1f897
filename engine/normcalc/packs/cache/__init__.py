"""Keeping proved packs between runs, as data."""
